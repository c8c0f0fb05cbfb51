import type { ReportHead } from "@paradigms/bench";
import type { Measurement as Figures, Trace } from "@paradigms/bench/engine";
import type { Timing } from "@paradigms/bench/timing";

export interface ParallelReport extends ReportHead {
  /** Every run on workers ended in the state of the serial run. */
  readonly ok: boolean;
  /** By chain name. */
  readonly execution: Readonly<Record<string, ExecutionModel>>;
  /** What the workers were timed on. */
  readonly machine: { readonly cpu: string; readonly cores: number };
  readonly workloads: readonly WorkloadReport[];
}

export interface ExecutionModel {
  /** Whether a transaction states its keys, or must be run to find them. */
  readonly access: "declared" | "discovered";
  /** The key of `unitLabels` in which work is counted. */
  readonly workUnit: string;
  /** How the public network's nodes execute a block, whatever the model allows. */
  readonly nodesToday: string;
}

export interface WorkloadReport {
  readonly name: string;
  readonly size: number;
  /** What happens at once. */
  readonly description: string;
  /** In plain words, computed from the figures: one entry for each chain, by chain name. */
  readonly verdict: Readonly<Record<string, string>>;
  /** By chain name. */
  readonly chains: Readonly<Record<string, ChainResult>>;
}

export interface ChainResult extends Measurement {
  /** For `mixed`, every share. Elsewhere, the chain's own ways round the conflict. */
  readonly variants: readonly Variant[];
}

export interface Variant extends Measurement {
  /** `many-coins`, `chained`, or `share-25` and the like. */
  readonly name: string;
  /** `with many UTXOs`, `chained`, `25% counted` */
  readonly label: string;
  /** For `mixed`: the percentage of the moves that use the counter. */
  readonly share?: number;
}

export interface Measurement extends Figures {
  /** Null where the graph is one group, for the shares of `mixed`, and without workers. */
  readonly timed: Timing | null;
  /** Null for the shares of `mixed`. */
  readonly trace: Trace | null;
}
