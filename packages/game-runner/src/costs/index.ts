export { costs } from "./costs.ts";
export type * from "./report.ts";
