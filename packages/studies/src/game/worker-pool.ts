/** One chain's worker processes. They first measure the workloads between them, and are then timed. */
import { availableParallelism } from "node:os";
import { type Timing, timeOnWorkers } from "@paradigms/bench/timing";
import type { UntimedResult } from "./harness.ts";
import { GameReplayer } from "./replayer.ts";
import type { ChainResult } from "./report.ts";
import type { Workload } from "./workloads.ts";

export interface Settings {
  readonly size: number;
  readonly hardfork?: string | undefined;
  /** 0 leaves out the check on workers. */
  readonly workers: number;
  /** Only the first workload that can be shared out is timed. */
  readonly timeOnce?: boolean | undefined;
  /** The serial runs are repeated until they have taken this long. */
  readonly timedMs: number;
}

/** `onDone` is told of each workload twice: once measured, and once timed. */
export async function measureOn(
  chain: string,
  workloads: readonly Workload[],
  { size, workers, hardfork, timedMs, timeOnce }: Settings,
  onDone: (workload: Workload) => void,
): Promise<Map<Workload, ChainResult>> {
  const pool: GameReplayer[] = [];
  const workersOf = (count: number): GameReplayer[] => {
    while (pool.length < count) pool.push(new GameReplayer(chain, hardfork));
    return pool.slice(0, count);
  };
  let hasTimed = false;
  const time = async (run: UntimedResult["main"]["timed"]): Promise<Timing | null> => {
    if (run === null || workers === 0 || (timeOnce && hasTimed)) return null;
    hasTimed = true;
    const started = performance.now();
    const those = workersOf(Math.min(workers, run.groups.length));
    await Promise.all(those.map((worker) => worker.goTo(run.steps)));
    return timeOnWorkers(run, those, { leastMs: timedMs, started });
  };

  const setUps = [...new Set(workloads.map(({ setUp }) => setUp))];
  const jobs = setUps.map((each) => workloads.filter(({ setUp }) => setUp === each));
  const untimed = new Map<Workload, UntimedResult>();
  const results = new Map<Workload, ChainResult>();
  try {
    const waiting = [...jobs];
    await Promise.all(
      workersOf(Math.min(availableParallelism(), jobs.length)).map(async (worker) => {
        for (let job = waiting.shift(); job !== undefined; job = waiting.shift()) {
          for (const workload of job) {
            untimed.set(
              workload,
              await worker.run("measure", { chain, hardfork, workload: workload.name, size }),
            );
            onDone(workload);
          }
        }
      }),
    );
    for (const workload of jobs.flat()) {
      const { main, variants: others = [] } = untimed.get(workload) ?? {};
      if (main === undefined) continue;
      const timed = await time(main.timed);
      const variants: ChainResult["variants"][number][] = [];
      for (const each of others) variants.push({ ...each, timed: await time(each.timed) });
      results.set(workload, { ...main, timed, variants });
      onDone(workload);
    }
    return results;
  } finally {
    await Promise.all(pool.map((worker) => worker.close()));
  }
}
