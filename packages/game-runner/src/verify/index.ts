export type * from "./report.ts";
export { verify } from "./verify.ts";
