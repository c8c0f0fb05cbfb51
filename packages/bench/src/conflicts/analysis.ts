import { InputError } from "@paradigms/shared-ledger";
import { buildGraph, type TransactionAccess } from "./graph.ts";
import { type HotKey, hottestKeys } from "./hot-keys.ts";
import { depths, heights, largest } from "./paths.ts";
import { Simulator } from "./simulator.ts";

const CORES: readonly number[] = [1, 2, 4, 8, 16, 32, 64];
const HOT_KEYS = 5;

export interface ConflictOptions {
  /** The numbers of cores to predict for: 1, 2, 4 and so on to 64 by default. */
  readonly cores?: readonly number[];
  /** How many of the hottest keys to report: 5 by default. */
  readonly hotKeys?: number;
  /** Names a key's group, such as its contract. Each group is reported once, by its hottest key. */
  readonly groupOf?: (key: string) => string;
}

/** A prediction: the time on one core over the time on these. */
export interface SpeedUp {
  readonly cores: number;
  readonly speedUp: number;
}

export interface OptimisticSpeedUp extends SpeedUp {
  /** Transactions that ran on stale values, and ran again. */
  readonly reexecutions: number;
}

export interface ConflictReport {
  readonly transactions: number;
  /** The most transactions that must run one after another: 1 when nothing conflicts. */
  readonly longestChain: number;
  /** Whether the speed-ups go by each transaction's `work`, or count each as 1. */
  readonly weighted: boolean;
  /** All the work over that of the heaviest chain. No schedule that keeps the graph beats it. */
  readonly speedUpBound: number;
  /** For a scheduler that knows every key beforehand, and itself takes no time. */
  readonly speedUps: readonly SpeedUp[];
  /** Hottest first. Empty when nothing conflicts. */
  readonly hotKeys: readonly HotKey[];
}

/**
 * How far transactions, given in block order, could run in parallel. A later one waits for an
 * earlier one if either writes a key that both use.
 *
 * @example
 * const bump = { reads: [], writes: ["counter"] };
 * analyzeConflicts([bump, bump]).longestChain; // 2
 */
export function analyzeConflicts(
  transactions: Iterable<TransactionAccess>,
  { cores = CORES, hotKeys = HOT_KEYS, groupOf }: ConflictOptions = {},
): ConflictReport {
  if (!Number.isInteger(hotKeys) || hotKeys < 0) {
    throw new InputError(`"hotKeys" must be a whole number from 0, not ${hotKeys}.`);
  }
  const graph = buildGraph(transactions);
  const simulator = cores.length === 0 ? null : new Simulator(graph, "scheduled");
  const work = total(graph.work);
  return {
    transactions: graph.size,
    longestChain: largest(depths(graph)),
    weighted: graph.weighted,
    speedUpBound: ratio(work, largest(heights(graph, graph.work))),
    speedUps: cores.map((count) => ({
      cores: count,
      speedUp: count === 1 ? 1 : ratio(work, simulator?.run(count).time ?? 0),
    })),
    hotKeys: hottestKeys(graph, hotKeys, groupOf),
  };
}

/** The speed-ups of a node that finds the keys by running: see `Execution`. */
export function optimisticSpeedUps(
  transactions: Iterable<TransactionAccess>,
  cores: readonly number[] = CORES,
): OptimisticSpeedUp[] {
  const graph = buildGraph(transactions);
  const simulator = new Simulator(graph, "optimistic");
  const work = total(graph.work);
  return cores.map((count) => {
    const { time, reexecutions } = simulator.run(count);
    return { cores: count, speedUp: ratio(work, time), reexecutions };
  });
}

function total(work: Float64Array): number {
  return work.reduce((sum, each) => sum + each, 0);
}

/** To three decimals. Where there is no work, nothing is gained. */
function ratio(work: number, time: number): number {
  return time === 0 ? 1 : Math.round((1000 * work) / time) / 1000;
}
