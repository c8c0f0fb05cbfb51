/** Waiting for a transaction that has been sent. Its outcome is never guessed. */
import type { Seconds } from "./ledger.ts";

/** The clock behind every wait for a node. A simulation replaces it with one that skips ahead. */
export const timers = {
  now: (): number => Date.now(),
  start: (callback: () => void, milliseconds: number) => setTimeout(callback, milliseconds),
};

export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => timers.start(resolve, milliseconds));
}

export interface WaitOptions {
  /** How long to wait for a transaction's outcome before it counts as unknown: 900 s by default. */
  readonly patience?: Seconds;
}

/** A node that has answered nothing for this long is taken to be down. */
const SILENCE_MS = 30_000;

/**
 * Asks until `look` has an answer. A request that fails says nothing about the transaction, so it
 * is made again. When time runs out, it throws what `unknown` makes of the last cause.
 */
export async function poll<Outcome>(
  { patience = 900, intervalMs }: WaitOptions & { readonly intervalMs: number },
  look: () => Promise<Outcome | null>,
  unknown: (cause: unknown) => Error,
): Promise<Outcome> {
  const deadline = timers.now() + 1000 * patience;
  let failingSince = Number.POSITIVE_INFINITY;
  for (;;) {
    let cause: unknown = `It was in no block after ${patience} seconds.`;
    try {
      const outcome = await look();
      if (outcome !== null) return outcome;
      failingSince = Number.POSITIVE_INFINITY;
    } catch (error) {
      cause = error;
      failingSince = Math.min(failingSince, timers.now());
    }
    if (timers.now() >= Math.min(deadline, failingSince + SILENCE_MS)) throw unknown(cause);
    await pause(intervalMs);
  }
}

export function messageOf(fault: unknown): string {
  return fault instanceof Error ? fault.message : String(fault);
}

/** Runs tasks one at a time, so that no two of them take the same nonce or UTXO. */
export class SerialQueue {
  #last: Promise<unknown> = Promise.resolve();

  run<Value>(task: () => Promise<Value>): Promise<Value> {
    const result = this.#last.then(task);
    this.#last = result.catch(() => undefined);
    return result;
  }
}
