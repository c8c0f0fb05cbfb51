import { availableParallelism } from "node:os";
import { reportHead } from "@paradigms/bench/platforms";
import type { OnProgress } from "@paradigms/bench/progress.ts";
import { slices } from "@paradigms/bench/slices.ts";
import { startWorkers } from "@paradigms/bench/workers.ts";
import type { Paradigm } from "@paradigms/shared-game";
import { livePositions, sample } from "./positions.ts";
import type { ChainVerification, VerifyReport } from "./report.ts";
import { summarise } from "./summary.ts";
import type { Tally } from "./walker.ts";

export interface VerifyOptions {
  /** Checks a sample that this seed picks, in place of every position. */
  readonly seed?: number;
  readonly onProgress?: OnProgress;
}

const SAMPLE_SIZE = 60;
/** Large enough that going back up the tree between tasks costs little. */
const TASK_SIZE = 60;
const MOST_WORKERS = 8;

/** Walks the game's positions on each chain, and compares every step with the rules. */
export async function verify(
  paradigms: readonly Paradigm[],
  { seed, onProgress }: VerifyOptions = {},
): Promise<VerifyReport> {
  const all = livePositions();
  const positions = seed === undefined ? all : sample(all, SAMPLE_SIZE, seed);
  const count = Math.min(availableParallelism(), MOST_WORKERS);
  const tasks = slices(positions, Math.min(TASK_SIZE, Math.ceil(positions.length / count)));

  let done = 0;
  const chains: Record<string, ChainVerification> = {};
  for (const { name: chain } of paradigms) {
    // New workers for each chain, so that one VM's memory is gone before the next one loads.
    const pool = startWorkers("verify-worker", import.meta.url, {
      count,
      runtime: "child_process",
    });
    try {
      const tallies = tasks.map(async (task): Promise<Tally> => {
        const tally: Tally = await pool.run({ chain, positions: task }, { name: "check" });
        done += task.length;
        onProgress?.(done, positions.length * paradigms.length, chain);
        return tally;
      });
      chains[chain] = await summarise(chain, await Promise.all(tallies), (mismatch) =>
        pool.run({ chain, mismatch }, { name: "shorten" }),
      );
    } finally {
      await pool.destroy();
    }
  }
  const ok = Object.values(chains).every(({ mismatches }) => mismatches === 0);
  return { ...reportHead(paradigms), ok, seed: seed ?? null, chains };
}
