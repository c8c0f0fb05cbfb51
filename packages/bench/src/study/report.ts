import type { Breakdown, Cause, Receipt } from "@paradigms/shared-ledger";
import type { Measurement, NamedKey, Trace } from "../engine/index.ts";
import type { ReportHead } from "../platforms.ts";
import type { Timing } from "../timing/index.ts";

/** Amounts are decimal strings in the chain's smallest unit, but for `usd`. */
export interface StudiesReport extends ReportHead {
  /** With `--rpc`: what ran the studies. */
  readonly node?: { readonly network: string; readonly software: string };
  readonly studies: readonly StudyReport[];
}

export interface StudyReport {
  readonly name: string;
  /** Every chain and workload that was asked for was measured. */
  readonly ok: boolean;
  /** Why not: each with its file, chain, workload and cause. */
  readonly problems: readonly string[];
  readonly workloads: readonly StudiedWorkload[];
}

export interface StudiedWorkload {
  readonly name: string;
  /** As on the first chain. Each chain's own is its `submitted`. */
  readonly size: number;
  /** By chain name. */
  readonly chains: Readonly<Record<string, WorkloadResult>>;
}

export interface WorkloadResult extends Omit<Measurement, "hotKeys"> {
  readonly description?: string;
  /** The fork of its costs, where the chain has several. */
  readonly hardfork?: string;
  /** Over the accepted transactions, rebuilt ones too, or without any over those that paid. */
  readonly cost: Cost | null;
  /** A prediction: how many such transactions a block has room for. Null where none reached one. */
  readonly perBlock: {
    readonly transactions: number;
    readonly limit: string;
    /** As it can be sustained, which on Ethereum is with blocks half full. */
    readonly perSecond: number;
  } | null;
  /** Only for a workload with `settle`. */
  readonly batch?: Batch;
  /** Only for a workload with `observe`: its own figures, by name. */
  readonly observed?: Readonly<Record<string, string>>;
  /** The state that transactions of the first round conflict on, hottest first. */
  readonly hottest: readonly (NamedKey & Cause)[];
  /** Null where nothing conflicts. */
  readonly bottleneck: Bottleneck | null;
  /** The critical path without the first hot key, the first two, and so on. A prediction. */
  readonly ladder: readonly Rung[];
  /** The transaction of median cost under today's fork and the next, where that changes costs. */
  readonly forks?: NonNullable<Receipt["forks"]>;
  /** Only for a mix. */
  readonly kinds?: readonly Kind[];
  /** Rules that are not modelled, and why a transaction could not be built again. */
  readonly notes: readonly string[];
  /** For the picture of a schedule. */
  readonly trace: Trace;
  /** Only with `--workers`. Null where the transactions are one group. */
  readonly timed?: Timing | null;
  /** Of the first round's signed bytes. It differs between runs of a study with randomness. */
  readonly digest: string;
  /** The first round, in order. */
  readonly transactions: readonly StudiedTransaction[];
}

export interface Rung {
  readonly name: string;
  readonly longestChain: number;
}

/** One workload's part of a mix. */
export interface Kind {
  readonly name: string;
  readonly submitted: number;
  readonly acceptedAtOnce: number;
  readonly cost: Cost | null;
  /** The kinds that its transactions conflict with, itself too, each with the state most in the way. */
  readonly heldBackBy: readonly { readonly kind: string; readonly state: string }[];
}

export interface Batch {
  /** The most of the workload's transactions that one more transaction settled. */
  readonly largest: number;
  /** Why one more did not fit. Null where all that were waiting did. */
  readonly limit: string | null;
  /** Set where `limit` is a contract's own failure, so that `largest` is no capacity. */
  readonly contractFailed?: boolean;
  /** One transaction's mean fee with its part of a batch's, in the `count` at which that is least. */
  readonly each: Money & { readonly count: number };
  /** A prediction: how many a block has room for with their batches, at the best `count` for that. */
  readonly perBlock: (NonNullable<WorkloadResult["perBlock"]> & { readonly count: number }) | null;
  /** Every batch that was tried and accepted, smallest first. */
  readonly tried: readonly (Pick<StudiedTransaction, "fee" | "bytes" | "units"> & {
    readonly count: number;
  })[];
}

interface Money {
  readonly fee: string;
  readonly usd: string;
}

export interface Cost {
  /** All fees together, those of reverted transactions too. */
  readonly total: Money;
  readonly fee: Spread<string>;
  /** The fee in US dollars, at the price in the report's `about`. */
  readonly usd: Spread<string>;
  /** Rent or minimum ada: positive when locked, negative when released. */
  readonly deposit: Spread<string>;
  readonly bytes: Spread<number>;
  readonly units: Readonly<Record<string, Spread<number>>>;
}

export interface Spread<Value> {
  readonly least: Value;
  /** The lower of the middle two, so that it is always a real transaction's. */
  readonly median: Value;
  readonly most: Value;
}

/** The hottest state, together with any that is as hot, such as a sender's nonce and balance. */
export interface Bottleneck {
  readonly names: readonly string[];
  /** Of the first. */
  readonly writers: number;
  readonly readers: number;
  /** Over all of the first round, those that reach no block too, had nothing conflicted on these. */
  readonly longestChainWithout: number;
}

export interface StudiedTransaction {
  readonly accepted: boolean;
  readonly error: string | null;
  /** The error with its arguments, where it has any. */
  readonly reason?: string;
  readonly fee: string;
  readonly deposit: string;
  readonly bytes: number;
  readonly units: Readonly<Record<string, number>>;
  /** On the transaction of median cost, when asked for. */
  readonly breakdown?: Breakdown;
}
