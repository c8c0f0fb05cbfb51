import {
  type Block,
  type BlockNumber,
  type BlockTransaction,
  countOf,
  InputError,
  isJsonObject,
  readTransactions,
} from "@paradigms/shared-ledger";
import { accessOf } from "./access.ts";
import { AddressBook } from "./base58.ts";
import { VOTE_PROGRAM } from "./reserved-accounts.ts";
import { ASK_FOR_FULL, declaredLocks } from "./transaction.ts";

interface Entry extends BlockTransaction {
  readonly work: number | undefined;
  readonly isVote: boolean;
  readonly failed: boolean;
}

export function readBlock(content: unknown, givenSlot?: unknown): Block {
  if (!isJsonObject(content) || !Array.isArray(content.transactions)) {
    throw new InputError(`a Solana block without its transactions. ${ASK_FOR_FULL}`);
  }
  const book = new AddressBook(content.transactions.length);
  const entries = readTransactions(content.transactions, (entry) => readEntry(entry, book));

  // A transaction that fails before it runs really uses no compute units. One that succeeds does.
  const free = entries.filter(({ work, failed }) => work === 0 && !failed).length;
  const unknown = entries.filter(({ work }) => work === undefined).length;
  const someWork = entries.some(({ work = 0 }) => work > 0);
  const weighted = someWork && free + unknown === 0;
  const transactions = weighted ? entries : entries.map((entry) => ({ ...entry, work: undefined }));
  const others = transactions.filter(({ isVote }) => !isVote);

  const slot = countOf(givenSlot);
  const blockhash = typeof content.blockhash === "string" ? content.blockhash.slice(0, 44) : null;
  const parentSlot = countOf(content.parentSlot) ?? null;
  return {
    number: numberOf("slot", slot) ?? numberOf("height", countOf(content.blockHeight)),
    id: blockhash && `${blockhash} ${parentSlot}`,
    transactions,
    workUnit: weighted ? "compute units" : null,
    upperBound: false,
    details: {
      ...(slot !== undefined && { slot }),
      parentSlot,
      votes: entries.length - others.length,
      failedTransactions: entries.filter(({ failed }) => failed).length,
      blockhash,
    },
    variants: { withoutVotes: { label: "without votes", transactions: others } },
    notes: someWork && !weighted ? [unweighted(free + unknown)] : [],
  };
}

function readEntry(entry: unknown, book: AddressBook): Entry {
  if (!isJsonObject(entry)) throw new InputError("not a transaction.");
  const locks = declaredLocks(entry, book);
  const { reads, writes } = accessOf(locks);
  const meta = isJsonObject(entry.meta) ? entry.meta : {};
  return {
    reads,
    writes,
    work: countOf(meta.computeUnitsConsumed),
    isVote: locks.programs.includes(VOTE_PROGRAM),
    failed: (meta.err ?? null) !== null,
  };
}

function numberOf(unit: string, value: number | undefined): BlockNumber | null {
  return value === undefined ? null : { unit, value };
}

function unweighted(count: number): string {
  return (
    `The node reports no compute units for ${count} of the transactions, as older nodes do for ` +
    "built-in programs. Those still take time, so every transaction counts the same."
  );
}
