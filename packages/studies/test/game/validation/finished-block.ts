/** Building a block runs its transactions in order. Checking one need not, where it carries their values. */
import { isDeepStrictEqual } from "node:util";
import type { Ledger, SignedTransaction } from "@paradigms/shared-ledger";

/** What a transaction did. */
export interface TransactionEffect {
  readonly error: string | null;
  readonly units: Readonly<Record<string, number>>;
  /** The value that it left behind each key that it wrote, as `Ledger.read` gives them. */
  readonly writes: Readonly<Record<string, string>>;
}

/** Transactions in block order, each with what the block's builder says that it did. */
export type FinishedBlock = readonly (SignedTransaction & TransactionEffect)[];

/** Checks a block on the state before it, and leaves that state as it is. */
export interface BlockChecker {
  /** Runs one transaction from the values that the block gives it, without running any other. */
  check(place: number): Promise<TransactionEffect>;
  /** What is wrong with the block as a whole, by one pass in order that runs no contract. */
  faultsOfOrder(): string[];
}

/** Runs the transactions in order, and leaves the ledger as it was before them. */
export async function buildBlock(
  ledger: Ledger,
  transactions: readonly SignedTransaction[],
): Promise<FinishedBlock> {
  const before = await ledger.snapshot();
  const block: FinishedBlock[number][] = [];
  for (const { raw } of transactions) {
    const { error, units, included, access } = await ledger.submit({ raw }, { access: true });
    const keys = access?.writes ?? [];
    const values = await ledger.read(keys);
    const writes = Object.fromEntries(keys.map((key, at) => [key, values[at] ?? ""]));
    if (included) block.push({ raw, error, units, writes });
  }
  await before.restore();
  return block;
}

/** The places, of those given and in that order, whose verdict, units or writes are not the block's. */
export async function mismatches(
  checker: BlockChecker,
  block: FinishedBlock,
  places: readonly number[],
): Promise<number[]> {
  const found: number[] = [];
  for (const place of places) {
    const { error, units, writes } = block[place] ?? {};
    if (!isDeepStrictEqual(await checker.check(place), { error, units, writes })) found.push(place);
  }
  return found;
}
