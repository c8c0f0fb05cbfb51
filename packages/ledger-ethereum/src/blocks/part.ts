import { createHash } from "node:crypto";
import type { BlockPart } from "@paradigms/shared-ledger";

/** The traces and the receipts of an empty block all look the same. */
type Kind = "prestate" | "diff" | "header" | "receipts" | "empty";

/** A trace holds no header, so the parts of a block are told by its transactions. */
export interface Mark {
  readonly kind: Kind;
  readonly transactions: number;
  /** A digest of the transactions' hashes. Null from a node too old to give them. */
  readonly hashes: string | null;
  /** The `balances` of a trace's first and last transaction, or else an address that is in them. */
  readonly witnesses: readonly string[];
  readonly blockHash?: string | undefined;
}

export interface TracedTransaction {
  /** Touched in a prestate, changed in a diff. */
  readonly keys: readonly string[];
  /** `ADDRESS=BALANCE` before it ran. A diff's are among those of its prestate. */
  readonly balances: readonly string[];
  /** By how much each balance changed. None in a prestate. */
  readonly gains: readonly { readonly address: string; readonly gain: bigint }[];
}

/** Each kind of part has the fields that it knows. */
interface Body {
  readonly transactions?: readonly TracedTransaction[];
  /** Whether a trace shows signs that storage was used. */
  readonly showsContracts?: boolean;
  readonly notes?: readonly string[];
  readonly gas?: readonly number[];
  readonly miner?: string;
  readonly number?: number | undefined;
  readonly blockHash?: string | undefined;
}

export type Part = BlockPart<Mark, Body>;

export function partOf(
  kind: Kind,
  hashes: readonly unknown[],
  witnesses: readonly string[],
  body: Body,
): Part {
  const id = hashes.every((hash) => typeof hash === "string")
    ? createHash("sha256").update(hashes.join().toLowerCase()).digest("base64")
    : null;
  const { blockHash } = body;
  return {
    id,
    mark: { kind, transactions: hashes.length, hashes: id, witnesses, blockHash },
    body,
  };
}

export function fit(part: Mark, others: readonly Mark[]): "adds" | "repeats" | "apart" {
  if (!others.every((other) => mayShareBlock(part, other))) return "apart";
  const alike = others.filter(({ kind }) => kind === part.kind);
  if (part.kind !== "empty") return alike.length === 0 ? "adds" : "repeats";
  // Two traces, and beside a header perhaps the receipts.
  return alike.length < (others.length > alike.length ? 3 : 2) ? "adds" : "apart";
}

function mayShareBlock(a: Mark, b: Mark): boolean {
  if (a.transactions !== b.transactions) return false;
  if (a.blockHash !== undefined && b.blockHash !== undefined) return a.blockHash === b.blockHash;
  const hashed = a.hashes !== null && b.hashes !== null;
  if (hashed && a.hashes !== b.hashes) return false;
  // The same transactions from another state are another block, as after a reorganisation.
  if (a.kind === b.kind)
    return isAmong(a.witnesses, b.witnesses) && isAmong(b.witnesses, a.witnesses);
  if (hashed) return true;

  const [prestate, other] = a.kind === "prestate" ? [a, b] : [b, a];
  if (prestate.kind !== "prestate") return true;
  return other.kind === "diff"
    ? isAmong(other.witnesses, prestate.witnesses)
    : isAmong(
        other.witnesses,
        prestate.witnesses.map((each) => each.replace(/=.*/, "")),
      );
}

export function isAmong(some: readonly string[], all: readonly string[]): boolean {
  const known = new Set(all);
  return some.every((each) => known.has(each));
}
