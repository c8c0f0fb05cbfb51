export { costs } from "./costs.ts";
export { parseFlag, readProfile } from "./profile.ts";
export type * from "./report.ts";
