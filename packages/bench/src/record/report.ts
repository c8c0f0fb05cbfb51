import type {
  Break,
  Breakdown,
  CalledFunction,
  Cause,
  ConflictCondition,
  Contention,
  Role,
  StateUse,
  Unreached,
  Unseen,
} from "@paradigms/shared-ledger";
import type { ReportHead } from "../platforms.ts";
import type { Spread } from "../study/report.ts";

export interface RecordReport extends ReportHead {
  /** The command's exit status: 128 more than the signal's number where one ended it, or us. */
  readonly status: number;
  /** Sentences that the user should read first. */
  readonly findings: readonly string[];
  readonly breaks: readonly (Break & OfChain)[];
  /** The project's own first, and of those the most contended. */
  readonly functions: readonly RecordedFunction[];
  readonly deployments: readonly RecordedFunction[];
  /** State on which different users queue, the most contended first. */
  readonly hotState: readonly HotState[];
  /** State on which different functions conflict with each other. */
  readonly shared: readonly SharedState[];
  readonly unseen: readonly RecordedUnseen[];
  readonly unreached: readonly Unreached[];
  readonly notes: readonly string[];
}

interface OfChain {
  readonly chain: string;
}

export type Units = Readonly<Record<string, Spread<number>>>;

export type FunctionName = CalledFunction & OfChain;

export interface RecordedUnseen extends Unseen, OfChain {
  /** Set where `names` are not functions, so that it is not known which ones were called. */
  readonly hidesCalls: boolean;
}

export interface RecordedFunction extends FunctionName {
  readonly role: Role;
  /** Set where the tests reached it only through another contract. Its cost is then its frame's. */
  readonly inner?: true;
  readonly calls: number;
  readonly reverted: number;
  /** How many more calls could not be analysed. */
  readonly partial?: number;
  /** How often each error came. */
  readonly errors: Readonly<Record<string, number>>;
  /** Over the calls that succeeded. Null where none did. */
  readonly cost: RecordedCost | null;
  /** A deployment has neither. */
  readonly contention?: Contention;
  readonly reason?: string;
  /** The evidence, the widest first. With no call that succeeded, there is one entry, and it is `unknown`. */
  readonly conflicts: readonly Conflict[];
  readonly notes: readonly string[];
  /** A digest of the code that ran, where random keys can move its cost. */
  readonly build?: string;
  /** Of a call near the median cost, when asked for. */
  readonly breakdown?: Breakdown;
}

export interface RecordedCost {
  readonly units: Units;
  /** `units` without the part that random keys decide. A baseline holds these. */
  readonly steadyUnits: Units;
  /** The budgets that senders paid for, where those are more than `units`. */
  readonly declaredUnits?: Units;
  /** Of one transaction's limit, from 0 to 1, for the call that takes most. */
  readonly shareOfLimit?: number;
  /** Of the transactions that carry it. */
  readonly fee?: Spread<string>;
  readonly usd?: Spread<string>;
  /** By the fork's name, the older first. */
  readonly forks?: Readonly<Record<string, ForkCost>>;
  /** From the older fork to the newer. */
  readonly change?: ForkChange;
}

export interface ForkCost {
  readonly units: Units;
  readonly steadyUnits: Units;
  /** How many calls break under it. Their `units` are what they need once that is mended. */
  readonly failed: number;
  /** Where calls differ in the state that they create: the medians of those with most, and with least. */
  readonly first?: number;
  readonly later?: number;
}

export interface ForkChange {
  readonly percent: number;
  /** The two parts of the change in the median. The rest is negative where it got cheaper. */
  readonly newState: number;
  readonly rest: number;
  /** The slots and accounts that the median call creates. */
  readonly creates: readonly string[];
}

export interface Conflict extends Cause, Pick<StateUse, "per" | "type" | "senders" | "perBlock"> {
  readonly name: string;
  readonly when: ConflictCondition;
  /** How many of the calls that were analysed wrote it. */
  readonly writtenBy: number;
  /** Set where it is written only on a path that no test took. */
  readonly untested?: true | undefined;
}

export interface FunctionUse extends CalledFunction {
  readonly writes: boolean;
}

export interface HotState extends Cause, OfChain, Pick<StateUse, "type" | "senders" | "perBlock"> {
  readonly name: string;
  /** What callers must share to meet on it. Null where it is everyone's. */
  readonly per: string | null;
  readonly functions: readonly FunctionUse[];
}

export interface SharedState extends OfChain {
  readonly name: string;
  /** `same-key` where they conflict only if they come to the same entry, account or output. */
  readonly when: "always" | "same-key" | "unknown";
  readonly functions: readonly FunctionUse[];
}
