/**
 * The second half of `record`: analysing. An analyser knows its chain and no test runner, and works
 * from the recording alone. No name that it gives holds a key or address that may differ between runs.
 */
import type { Profile } from "./network.ts";
import type { Cause, Receipt, SourceLine } from "./receipt.ts";
import type { Execution } from "./recorder.ts";

export interface AnalyserOptions {
  /** All that this chain's recorders gave to `Capture.context`, in order. */
  readonly context: readonly unknown[];
  readonly profile: Profile;
  readonly breakdown: boolean;
  /** Asks for breakdowns too, on a chain where they have lines of source and are quick. */
  readonly sourceLines?: boolean | undefined;
  readonly hardfork: string | undefined;
}

export interface Analyser {
  /** Await each before the next. If it throws, that execution alone is listed as unseen. */
  analyse(execution: Execution): Promise<readonly Call[]>;
  /** What is known only once every execution has been seen. */
  conclude(): Promise<Conclusions>;
}

export interface Conclusions {
  readonly calls?: readonly Call[];
  /** Sentences that open the report, such as that the suite's VM accepted what the ledger rejects. */
  readonly findings?: readonly string[];
  readonly notes?: readonly string[];
  readonly untaken?: readonly UntakenPaths[];
  readonly unreached?: readonly Unreached[];
  readonly breaks?: readonly Break[];
}

/** When two calls of one function conflict on a piece of state. */
export type ConflictCondition =
  | "always"
  | "same-sender"
  | "same-argument"
  | "same-account"
  | "same-output"
  | "unknown";

/** What happens when many different users call a function at once. */
export type Contention = "none" | "per-key" | "global" | "single-caller" | "unknown";

export interface Verdict {
  readonly contention: Contention;
  /** A few words: `owner only`, or why it is unknown. */
  readonly reason: string;
}

export interface CalledFunction {
  readonly contract: string;
  /** The function, instruction or redeemer. */
  readonly name: string;
}

/** Whose code it is. A `helper` is a mock, or anything else that exists only for the tests. */
export type Role = "own" | "dependency" | "helper";

/** One call of a contract's function. */
export interface Call
  extends CalledFunction,
    Pick<Receipt, "error" | "units" | "forks" | "breakdown" | "notes"> {
  /** `own` by default. */
  readonly role?: Role;
  /** Set where it deploys the contract, and calls no function. */
  readonly isDeployment?: boolean;
  /** Set where another contract made it. Its cost is its frame's. */
  readonly isInner?: boolean;
  /** Set where it counts for the verdict, and for the cost only if the function has no other call. */
  readonly isSupplementary?: boolean;
  /** Why it could not be measured. It then goes to `unseen`, and its other fields are ignored. */
  readonly unmeasured?: string;
  /** The test that made it, where the runner says. */
  readonly test?: string | undefined;
  /** Of the transaction that carries it. */
  readonly fee?: bigint;
  /** `units` without the part that random keys decide, where there is one. Baselines hold these. */
  readonly steadyUnits?: Receipt["units"];
  /** The budget that the sender paid for, where that is more than `units`. */
  readonly declaredUnits?: Receipt["units"];
  /** How much of one transaction's limit it takes, from 0 to 1. */
  readonly shareOfLimit?: number;
  /** A digest of the code that ran, which no key changes. See `Platform.keyNoise`. */
  readonly build?: string;
  /** The state that it creates, and the gas that the coming fork charges for that. */
  readonly creates?: { readonly gas: number; readonly names: readonly string[] };
  /** Where an experiment showed more than `state` does: that only one account can call it, say. */
  readonly verdict?: Verdict;
  /** Of a call that succeeded. The sender's own nonce and fee are left out. */
  readonly state: readonly StateUse[];
}

export interface StateUse extends Partial<Cause> {
  /** `Token: _balances[to]` */
  readonly name: string;
  /** What it is a part of: `Token: _balances`. */
  readonly variable: string;
  /** Where that is stored, by which different functions are matched. `variable` by default. */
  readonly place?: string;
  /** By where its key comes from. */
  readonly when: ConflictCondition;
  readonly writes: boolean;
  /** What callers must share to meet on it: `to`, `pool`. With it, any condition is `per-key`. */
  readonly per?: string;
  /** What kind of account it is: `LbPair`, `the sender's token account`. */
  readonly type?: string;
  /** The most different senders that used one such account or output, in the whole recording. */
  readonly senders?: number;
  /** How many such calls one block can hold on it. */
  readonly perBlock?: number;
}

/** What a function could do on paths that no call took. It can only widen the verdict. */
export interface UntakenPaths extends CalledFunction {
  readonly verdicts: readonly Verdict[];
  /** What it would write there. */
  readonly state: readonly StateUse[];
}

/** A line that writes state, and that no test ran. */
export interface Unreached {
  readonly contract: string;
  readonly source: SourceLine;
}

/** What works under the older fork and not under the newer one. */
export interface Break extends CalledFunction {
  readonly cause: "gas-limit" | "inner-gas" | "behaviour" | "deployment";
  readonly role: Role;
  /** What goes wrong, as a sentence that follows the function's name. */
  readonly problem: string;
  readonly advice: string;
  /** The gas that the transaction or the inner call is given, and what it now needs. */
  readonly given?: number;
  readonly needed?: number;
  /** A gas limit with which the unchanged transaction was replayed and behaved as before. */
  readonly gasLimit?: number;
  readonly source?: SourceLine;
}
