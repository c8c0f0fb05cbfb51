import {
  type Access,
  type Ledger,
  measured,
  type Platform,
  type Receipt,
  type SignedTransaction,
  submitBlock,
} from "@paradigms/shared-ledger";
import { independentGroups, type TransactionAccess } from "../conflicts/index.ts";

/** One submission. Its keys and its work are the chain's answer. */
export interface Attempt extends TransactionAccess {
  readonly request: number;
  /** From 1. */
  readonly round: number;
  readonly transaction: SignedTransaction;
  readonly receipt: Receipt;
  readonly work: number;
}

/** Transactions that were all built on the ledger's present state. */
export interface Batch {
  readonly transactions: readonly SignedTransaction[];
  /** Builds one of them again, on the state as it is then. Null where that is no longer possible. */
  rebuild(index: number): Promise<SignedTransaction | null>;
  onSubmit?(): void;
}

const NO_KEYS: Access = { reads: [], writes: [] };

/**
 * Submits a batch in order, as one block. Those that reach no block are built again.
 *
 * If every loser tried again in every round, that would take quadratic time, to learn only that
 * all but one lose again. So in each round the losers that conflict with each other take turns
 * until one gets into the block, and each is rebuilt once. Those that only read do not wait.
 */
export async function playRounds(
  { workUnit }: Platform,
  ledger: Pick<Ledger, "submit" | "submitBlock">,
  { transactions, rebuild, onSubmit }: Batch,
): Promise<Attempt[]> {
  const attempts: Attempt[] = [];
  const submit = async (
    firstRequest: number,
    round: number,
    block: readonly SignedTransaction[],
  ): Promise<void> => {
    const receipts = await submitBlock(ledger, block, { access: true }, onSubmit);
    for (const [place, receipt] of receipts.entries()) {
      const { reads, writes } = receipt.access ?? NO_KEYS;
      if (receipt.included && !receipt.access)
        throw new Error("The ledger did not say what a transaction read and wrote.");
      const work = measured(receipt.units, workUnit);
      const [request, transaction] = [firstRequest + place, block[place] as SignedTransaction];
      attempts.push({ request, round, transaction, receipt, reads, writes, work });
    }
  };

  await submit(0, 1, transactions);

  const losers = attempts.filter(({ receipt }) => !receipt.included);
  let queues = independentGroups(losers).map((group) =>
    group.flatMap((at) => losers[at]?.request ?? []).reverse(),
  );
  for (let round = 2; queues.length > 0; round++) {
    for (const queue of queues) {
      for (let index = queue.pop(); index !== undefined; index = queue.pop()) {
        const rebuilt = await rebuild(index);
        if (!rebuilt) continue;
        await submit(index, round, [rebuilt]);
        if (attempts.at(-1)?.receipt.included) break;
      }
    }
    queues = queues.filter((queue) => queue.length > 0);
  }
  // Where no code runs at all, as in Cardano's payments, each transaction counts the same.
  const ranNoCode = attempts.every(({ work }) => work === 0);
  return ranNoCode ? attempts.map((attempt) => ({ ...attempt, work: 1 })) : attempts;
}

export function inBlocks(attempts: readonly Attempt[]): Attempt[] {
  return attempts.filter(({ receipt }) => receipt.included);
}
