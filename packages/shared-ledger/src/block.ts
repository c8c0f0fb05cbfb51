import type { BlockApi } from "./block-node.ts";
import { InputError } from "./input-error.ts";
import type { Access } from "./receipt.ts";

/**
 * Recognises and decodes the block files of one network. It runs no VM.
 *
 * `content` is one entry of a file, once unpacked and out of its JSON-RPC envelope: parsed JSON, or a
 * `Uint8Array` where the file is binary or hex. A fault in it is an `InputError`.
 */
export interface BlockReader {
  /** The files that it reads, for a message: "Solana's getBlock". */
  readonly format: string;
  /** What to keep in mind of any figure from this network's blocks. */
  readonly caveats: readonly string[];
  /** Whether the content is meant as a block of this network. It may still be damaged. */
  recognises(content: unknown): boolean;
  read(content: unknown, options?: BlockOptions): Block | BlockPart;
  /** Whether the content is a message that a stream of blocks has between them, such as a rollback. */
  readonly isAside?: (content: unknown) => boolean;
  /** The account that a key belongs to, where an account has several. */
  readonly ownerOf?: (key: string) => string;
  /** The names of well-known accounts, by address. */
  readonly labels?: Readonly<Record<string, string>>;
  /** Present where `read` gives parts. */
  readonly parts?: PartJoiner;
  /** The kinds of node that serve this network's blocks. */
  apis(): Promise<readonly BlockApi[]>;
}

export interface Block {
  /** Null where the file does not say. */
  readonly number: BlockNumber | null;
  /** The same for any two copies of one block. Null where the file does not say. */
  readonly id: string | null;
  /** In block order. */
  readonly transactions: readonly BlockTransaction[];
  /** What `work` counts, in words. Null where the file does not give it for every transaction. */
  readonly workUnit: string | null;
  /** Whether the file forces conflicts to be assumed, so that the true chain may be shorter. */
  readonly upperBound: boolean;
  /** What else the file tells, under camelCase names: its hash, how many votes it holds. */
  readonly details: Readonly<Record<string, string | number | null>>;
  /** The same block under other definitions, by camelCase name. */
  readonly variants: Readonly<Record<string, BlockVariant>>;
  /** What to keep in mind of this block in particular. */
  readonly notes: readonly string[];
  /** Present where the file overstates conflicts, and a variant understates them. */
  readonly range?: BlockRange | undefined;
}

export interface BlockNumber {
  /** What it counts: `block`, `slot` or `height`. */
  readonly unit: string;
  readonly value: number;
}

export interface BlockRange {
  /** Its name in `variants`. */
  readonly variant: string;
  /** What makes the difference, in words. */
  readonly cause: string;
  /** What the block's most contended state has to do with it, if anything. */
  explain(hottest: { key: string; name: string; writers: number; readers: number }): string | null;
}

export interface BlockTransaction extends Access {
  readonly work?: number;
}

export interface BlockVariant {
  /** "without votes" */
  readonly label: string;
  readonly transactions: readonly BlockTransaction[];
}

/** One of the replies that make a block. Plain data, so that it can pass between threads. */
export interface BlockPart<Mark = unknown, Body = unknown> {
  /** Parts of one block have the same. Null where the part does not say. */
  readonly id: string | null;
  /** Enough to tell its partners, and small: it is kept until every file has been read. */
  readonly mark: Mark;
  readonly body: Body;
}

export interface PartJoiner<Mark = unknown, Body = unknown> {
  /** Whether a part adds to those of one block, repeats one of them, or is of another block. */
  fit(part: Mark, others: readonly Mark[]): "adds" | "repeats" | "apart";
  /** The parts that came, in any order. */
  join(parts: readonly BlockPart<Mark, Body>[], options: BlockOptions): Block;
}

export interface BlockOptions {
  /** The account or accounts that fees go to, where a network's files do not name them. */
  readonly feeRecipient?: string | readonly string[] | undefined;
}

const MAX_ACCESSES = 1_000_000;

/** A reader calls this with its running count, so that a small file cannot fill the memory. */
export function limitAccesses(count: number): void {
  if (count <= MAX_ACCESSES) return;
  throw new InputError(
    "over the limit of 1,000,000 reads and writes. No real block comes near it.",
  );
}

/** A whole number from 0, as nodes and libraries write one: a number, a `bigint`, digits or hex. */
export function countOf(value: unknown): number | undefined {
  const isText = typeof value === "string" && /^(\d+n?|0x[\da-f]+)$/i.test(value);
  const count = isText
    ? Number(value.replace(/n$/, ""))
    : typeof value === "bigint"
      ? Number(value)
      : value;
  return typeof count === "number" && Number.isSafeInteger(count) && count >= 0 ? count : undefined;
}

/** Reads each transaction of a block, names the one that is at fault, and limits their accesses. */
export function readTransactions<Given, Read extends Access>(
  transactions: readonly Given[],
  read: (transaction: Given, index: number) => Read,
): Read[] {
  let accesses = 0;
  return transactions.map((transaction, index) => {
    try {
      const result = read(transaction, index);
      accesses += result.reads.length + result.writes.length;
      limitAccesses(accesses);
      return result;
    } catch (fault) {
      if (!(fault instanceof InputError)) throw fault;
      throw new InputError(`transaction ${index}: ${fault.message}`);
    }
  });
}
