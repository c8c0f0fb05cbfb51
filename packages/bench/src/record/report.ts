import type { Breakdown, Cause, ConflictCondition } from "@paradigms/shared-ledger";
import type { ReportHead } from "../platforms.ts";
import type { Spread } from "../study/report.ts";

export interface RecordReport extends ReportHead {
  /** The command's exit status: 128 more than the signal's number where one ended it. */
  readonly status: number;
  /** The most contended first. */
  readonly functions: readonly RecordedFunction[];
  readonly deployments: readonly RecordedFunction[];
  /** State on which different functions conflict with each other. */
  readonly shared: readonly SharedState[];
  readonly notes: readonly string[];
}

export type Units = Readonly<Record<string, Spread<number>>>;

export interface FunctionName {
  readonly chain: string;
  readonly contract: string;
  readonly name: string;
}

export interface RecordedFunction extends FunctionName {
  readonly calls: number;
  readonly reverted: number;
  /** How often each error came. */
  readonly errors: Readonly<Record<string, number>>;
  /** Over the calls that succeeded. Null where none did. */
  readonly cost: RecordedCost | null;
  /** `always` first. With no call that succeeded, there is one entry, and it is `unknown`. */
  readonly conflicts: readonly Conflict[];
  readonly notes: readonly string[];
  /** Of a call near the median cost, when asked for. */
  readonly breakdown?: Breakdown;
}

export interface RecordedCost {
  readonly units: Units;
  /** `units` without the part that random keys decide. A baseline holds these. */
  readonly steadyUnits: Units;
  /** Where each call was all that its transaction did. */
  readonly fee?: Spread<string>;
  readonly usd?: Spread<string>;
  /** By the fork's name, where a coming one changes the cost. */
  readonly forks?: Readonly<Record<string, { readonly units: Units; readonly failed: number }>>;
}

export interface Conflict extends Cause {
  readonly name: string;
  readonly when: ConflictCondition;
  /** How many of the calls that succeeded wrote it. */
  readonly writtenBy: number;
}

export interface SharedState {
  readonly chain: string;
  readonly name: string;
  /** `same-key` where they conflict only if they come to the same entry, account or output. */
  readonly when: "always" | "same-key" | "unknown";
  readonly functions: readonly (Omit<FunctionName, "chain"> & { readonly writes: boolean })[];
}
