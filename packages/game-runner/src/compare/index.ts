export { compare } from "./compare.ts";
export type * from "./report.ts";
export { ScenarioRunner } from "./runner.ts";
