/** `--workers`: the timed check of one workload of a study. */
import { Replayer, type SerialRun, TIMED_MS, type Timing, timeOnWorkers } from "../timing/index.ts";
import type * as Tasks from "./study-replay-worker.ts";

/** Null where a worker builds other transactions than those of `digest`, as with random keys. */
export async function timeStudy(
  setup: Tasks.WorkerSetup,
  count: number,
  run: SerialRun,
  digest: string,
): Promise<Timing | null> {
  const workers = Array.from(
    { length: Math.min(count, run.groups.length) },
    () => new Replayer<typeof Tasks>("study-replay-worker", import.meta.url),
  );
  try {
    const started = performance.now();
    const digests = await Promise.all(workers.map((worker) => worker.run("begin", setup)));
    if (digests.some((each) => each !== digest)) return null;
    return await timeOnWorkers(run, workers, { leastMs: TIMED_MS, started });
  } finally {
    await Promise.all(workers.map((worker) => worker.close()));
  }
}
