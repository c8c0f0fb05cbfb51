export { Arena } from "./arena.ts";
export { compare } from "./compare.ts";
export type * from "./report.ts";
