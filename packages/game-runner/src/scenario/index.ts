export { formatScenario } from "./format.ts";
export { scenarioFromMoves } from "./moves.ts";
export { parseScenario, readScenario } from "./parse.ts";
export type { ActionStep, Scenario, Step } from "./scenario.ts";
export { DEFAULTS } from "./scenario.ts";
