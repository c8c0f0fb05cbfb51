import { isDeepStrictEqual } from "node:util";
import type { Ledger, SignedTransaction } from "@paradigms/shared-ledger";
import { independentGroups } from "../conflicts/index.ts";
import { type Attempt, inBlocks, rounded } from "../engine/index.ts";
import type { Replayer } from "./replayer.ts";

/** The independent groups, replayed on processes with a VM each. Never compare times by chain. */
export interface Timing {
  readonly workers: number;
  /** Whether each was confined to a core of its own, which takes Linux and enough cores. */
  readonly pinned: boolean;
  readonly groups: number;
  /** Every written key and every verdict is as in the serial run. */
  readonly sameState: boolean;
  /** All the work over that of the busiest worker. */
  readonly predictedSpeedUp: number;
  /** `serialMs` over `parallelMs`. */
  readonly measuredSpeedUp: number;
  /** The least and the most of that, by turn. */
  readonly spread: readonly [number, number];
  /** How often each of the two was run. The times are totals. */
  readonly passes: number;
  readonly serialMs: number;
  readonly parallelMs: number;
  /** Not in the speed-up: starting the VMs and bringing them to the workload's state. */
  readonly startUpMs: number;
  readonly warmUpMs: number;
}

/** The serial runs are repeated until they have taken this long. */
export const TIMED_MS = 200;
/** A quick run is repeated for about this long, or waking the workers would be what is timed. */
const TURN_MS = 60;

/** What the measuring chain did, for the workers to do again. */
export interface SerialRun {
  /** The transactions that reached a block, in order. */
  readonly included: readonly Attempt[];
  /** Places in `included`. */
  readonly groups: readonly (readonly number[])[];
  /** The final value of every key that they write. */
  readonly state: ReadonlyMap<string, string | undefined>;
}

interface Share {
  readonly worker: Replayer;
  readonly attempts: Attempt[];
  work: number;
}

/** Null where the transactions are one group. The ledger must be as they left it. */
export async function serialRunOf(
  ledger: Ledger,
  attempts: readonly Attempt[],
): Promise<SerialRun | null> {
  const included = inBlocks(attempts);
  const groups = independentGroups(included);
  if (groups.length < 2) return null;
  const keys = [...new Set(included.flatMap(({ writes }) => writes))];
  const values = await ledger.read(keys);
  return { included, groups, state: new Map(keys.map((key, index) => [key, values[index]])) };
}

/**
 * Runs the groups on all workers and checks the outcome, which warms them up too. Then it times one
 * worker against all in turns, so that a change in the machine's load falls on both. The workers
 * are at the state before the run, to which they began to come at `started`.
 */
export async function timeOnWorkers(
  run: SerialRun,
  workers: readonly Replayer[],
  { leastMs, started }: { readonly leastMs: number; readonly started: number },
): Promise<Timing> {
  const startUpMs = performance.now() - started;
  const shares = shareOut(run, workers);
  const pinned = await Promise.all(workers.map((worker, place) => worker.pin(place)));
  let sameState = false;
  const checkMs = await elapsed(async () => {
    const agreed = await Promise.all(shares.map((share) => endsAsSerial(share, run)));
    sameState = !agreed.includes(false);
  });

  const inTurn = Math.max(1, Math.round(Math.min(TURN_MS, leastMs) / checkMs));
  const turn = async (those: readonly Omit<Share, "work">[]): Promise<number> => {
    await Promise.all(those.map(({ worker }) => worker.rewind()));
    return elapsed(() =>
      Promise.all(those.map(({ worker, attempts }) => worker.repeat(signed(attempts), inTurn))),
    );
  };

  const ratios: number[] = [];
  let [serialMs, parallelMs] = [0, 0];
  do {
    const alone = workers.filter((_, index) => index === ratios.length % workers.length);
    const one = await turn(alone.map((worker) => ({ worker, attempts: [...run.included] })));
    const all = await turn(shares);
    [serialMs, parallelMs] = [serialMs + one, parallelMs + all];
    ratios.push(rounded(one / all, 2));
  } while (serialMs < leastMs);

  const work = shares.map((share) => share.work);
  const total = work.reduce((sum, each) => sum + each);
  return {
    workers: workers.length,
    pinned: !pinned.includes(false),
    groups: run.groups.length,
    sameState,
    predictedSpeedUp: total === 0 ? 1 : rounded(total / Math.max(...work), 3),
    measuredSpeedUp: rounded(serialMs / parallelMs, 2),
    spread: [Math.min(...ratios), Math.max(...ratios)],
    passes: ratios.length * inTurn,
    serialMs: rounded(serialMs, 1),
    parallelMs: rounded(parallelMs, 1),
    startUpMs: rounded(startUpMs, 1),
    warmUpMs: rounded(checkMs, 1),
  };
}

/** The heaviest group first, each to the worker that has least. */
function shareOut({ included, groups }: SerialRun, workers: readonly Replayer[]): Share[] {
  const shares = workers.map((worker): Share => ({ worker, attempts: [], work: 0 }));
  const weighed = groups.map((group) => {
    const attempts = group.flatMap((place) => included[place] ?? []);
    return { attempts, work: attempts.reduce((sum, { work }) => sum + work, 0) };
  });
  for (const { attempts, work } of weighed.sort((a, b) => b.work - a.work)) {
    const lightest = shares.reduce((least, share) => (share.work < least.work ? share : least));
    lightest.attempts.push(...attempts);
    lightest.work += work;
  }
  return shares;
}

function signed(attempts: readonly Attempt[]): SignedTransaction[] {
  return attempts.map(({ transaction }) => transaction);
}

/** No two groups write the same key, so the workers' keys together are the whole final state. */
async function endsAsSerial(share: Share, { state }: SerialRun): Promise<boolean> {
  const keys = share.attempts.flatMap(({ writes }) => writes);
  const verdicts = share.attempts.map(({ receipt: { error, fee } }) => ({ error, fee }));
  return isDeepStrictEqual(
    [await share.worker.submit(signed(share.attempts)), await share.worker.read(keys)],
    [verdicts, keys.map((key) => state.get(key))],
  );
}

async function elapsed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}
