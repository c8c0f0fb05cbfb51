/** The package's entry point. Every name here is kept for good, so there are few. */

export type { AnalyzeOptions, BlockInput, BlockReport } from "@paradigms/bench/analyze";
export { analyzeBlock } from "@paradigms/bench/analyze";
export type {
  ConflictOptions,
  ConflictReport,
  TransactionAccess,
} from "@paradigms/bench/conflicts";
export { analyzeConflicts } from "@paradigms/bench/conflicts";
export * from "@paradigms/bench/library/study.ts";
export type {
  Action,
  Environment,
  Game,
  GameId,
  Outcome,
  Receipt,
  Request,
  Result,
  Transaction,
} from "@paradigms/shared-game";
export { applyAction } from "@paradigms/shared-game";
export type { Access } from "@paradigms/shared-ledger";
export { InputError } from "@paradigms/shared-ledger";
export type { ScenarioReport } from "../compare/index.ts";
export { type RunOptions, runScenario } from "./run-scenario.ts";
export { type LocalChain, startChain } from "./start-chain.ts";
