/** What a transaction does under the newer fork, and what it would take to behave as before. */
import { stateKey } from "../blocks/access.ts";
import { NEWER_FORK, OLDER_FORK } from "../forks.ts";
import { MOST_GAS } from "../vm/evm-node.ts";
import { CallLog, type MadeCall } from "./calls.ts";
import { type Execution, guessing, read } from "./execution.ts";
import { changedKeys, type Run, runOf } from "./trace.ts";

/** Gas beyond a transaction's cap is a reservoir that pays for new state alone, in any call (EIP-8037). */
export const WITH_RESERVOIR = 2n ** 27n;
const MOST_FIXED_CALLS = 4;

export interface Attempt extends Run {
  readonly hardfork: string;
  readonly gasLimit: bigint;
  readonly gasAt: ReadonlyMap<string, bigint> | undefined;
  /** Set where it went a way for which the state is not known, so that its gas may be wrong. */
  readonly isGuess: boolean;
}

export interface ForkComparison {
  /** With the gas limit that a wallet would set, and not the one that it has. */
  readonly actual: Attempt;
  /** The run that behaves as under the older fork. It is `actual` unless the transaction breaks. */
  readonly working: Attempt | undefined;
  /** The call, as the older fork made it, that is given a fixed amount of gas and runs out. */
  readonly starved: MadeCall | undefined;
}

export async function attempt(
  execution: Execution,
  hardfork: string,
  gasLimit = MOST_GAS,
  gasAt?: ReadonlyMap<string, bigint>,
): Promise<Attempt> {
  const { state, guessed } = guessing((key) => read(execution, key));
  const run = await runOf(execution, { hardfork, gasLimit, state }, new CallLog({ gasAt }));
  return { ...run, hardfork, gasLimit, gasAt, isGuess: guessed.length > 0 };
}

/** `older` is its run under the older fork. */
export async function compareForks(older: Run): Promise<ForkComparison> {
  const { execution } = older;
  const newer = (gasLimit?: bigint, gasAt?: Attempt["gasAt"]): Promise<Attempt> =>
    attempt(execution, NEWER_FORK, gasLimit, gasAt);
  const plain = await newer();
  const unbroken = (actual: Attempt): ForkComparison => ({
    actual,
    working: actual,
    starved: undefined,
  });
  if (older.outcome.halt !== null) {
    // The newer fork also takes larger contracts.
    const mayFit =
      execution.transaction.to === null && plain.outcome.gasUsed > 0.9 * Number(MOST_GAS);
    return unbroken(mayFit ? await newer(WITH_RESERVOIR) : plain);
  }
  if (behavesAs(older, plain)) return unbroken(plain);
  // A contract can see the gas limit, through `gasleft()` or the sender's balance.
  if (behavesAs(await attempt(execution, OLDER_FORK), plain) && plain.outcome.halt === null)
    return unbroken(plain);

  const starved = starvedIn(older, plain);
  const ample = await newer(WITH_RESERVOIR);
  if (behavesAs(older, ample)) return { actual: starved ? plain : ample, working: ample, starved };
  const gasAt = new Map<string, bigint>();
  for (let run = plain; gasAt.size < MOST_FIXED_CALLS; ) {
    const site = starvedIn(older, run)?.fixed?.site;
    if (site === undefined || gasAt.has(site)) break;
    run = await newer(MOST_GAS, gasAt.set(site, MOST_GAS));
    if (behavesAs(older, run)) return { actual: plain, working: run, starved };
  }
  const actual = plain.outcome.halt === null || starved ? plain : ample;
  return { actual, working: undefined, starved };
}

/** A limit for an experiment on this run: enough for other values, and soon reached by an endless loop. */
export function ampleGas({ outcome }: Run): bigint {
  return BigInt(3 * outcome.gasUsed + 2_000_000);
}

/** Whether both end alike, apart from the fee. */
export function behavesAs(one: Run, other: Run): boolean {
  const { transaction, block } = one.execution;
  const fees = [transaction.from, block.miner].map((address) => stateKey(address, "balance"));
  const effectsOf = (run: Run): string => {
    const { halt, output, logs, written } = run.outcome;
    const changes = changedKeys(run).flatMap((key) =>
      fees.includes(key) ? [] : `${key} ${written.get(key)}`,
    );
    return JSON.stringify([halt, output, logs, changes.sort()]);
  };
  return effectsOf(one) === effectsOf(other);
}

/** The least amount in a range for which `works` holds. It holds at `most`. */
export async function least(
  [fewest, most]: readonly [bigint, bigint],
  works: (amount: bigint) => Promise<boolean>,
): Promise<number> {
  let [low, high] = [fewest, most];
  while (low < high) {
    const middle = (low + high) / 2n;
    // A limit below the intrinsic gas makes the transaction invalid.
    if (await works(middle).catch(() => false)) high = middle;
    else low = middle + 1n;
  }
  return Number(high);
}

function starvedIn(older: Run, newer: Run): MadeCall | undefined {
  const at = newer.log.calls.findIndex(
    ({ halt }, place) => /out of gas/i.test(halt ?? "") && older.log.calls[place]?.halt === null,
  );
  // Only with ample gas does it show which amounts are fixed. Only the older run has lines.
  let call = newer.log.calls[at];
  while (call && !call.fixed) call = call.parent;
  const own = call && older.log.calls[newer.log.calls.indexOf(call)];
  return own && { ...own, fixed: call?.fixed };
}
