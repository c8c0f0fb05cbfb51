export { runPitfalls } from "./lab.ts";
export type * from "./report.ts";
