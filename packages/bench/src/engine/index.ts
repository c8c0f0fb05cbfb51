/** Sends many transactions to any ledger at once, and measures what becomes of them. */

export { summarize } from "./measurement.ts";
export type * from "./report.ts";
export { rounded } from "./rounded.ts";
export { type Attempt, type Batch, inBlocks, playRounds } from "./rounds.ts";
export { traceOf } from "./trace.ts";
