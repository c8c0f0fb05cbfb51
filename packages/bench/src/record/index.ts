export * from "./baseline.ts";
export { record } from "./record.ts";
export type * from "./report.ts";
export { recordView } from "./view.ts";
