/** What every replaying worker does. Its own module brings a ledger to a state, and calls `replayOn`. */
import type { Ledger, Receipt, SignedTransaction, Snapshot } from "@paradigms/shared-ledger";
import { submitBlock } from "@paradigms/shared-ledger";

export { pinToCore } from "./affinity.ts";

export type Verdict = Pick<Receipt, "error" | "fee">;

process.once("disconnect", () => process.exit());

let running: { readonly ledger: Ledger; readonly start: Snapshot } | undefined;

function state(): NonNullable<typeof running> {
  if (running === undefined) throw new Error("This worker has not started a ledger.");
  return running;
}

/** Its present state is the one to which `rewind` returns. */
export async function replayOn(ledger: Ledger): Promise<void> {
  running = { ledger, start: await ledger.snapshot() };
}

export function rewind(): Promise<void> {
  return state().start.restore();
}

export async function submit(transactions: readonly SignedTransaction[]): Promise<Verdict[]> {
  const receipts = await submitBlock(state().ledger, transactions);
  return receipts.map(({ error, fee }) => ({ error, fee }));
}

export async function repeat(task: {
  transactions: readonly SignedTransaction[];
  passes: number;
}): Promise<void> {
  for (let pass = 0; pass < task.passes; pass++) {
    if (pass > 0) await rewind();
    await submit(task.transactions);
  }
}

export function read(keys: readonly string[]): Promise<string[]> {
  return state().ledger.read(keys);
}
