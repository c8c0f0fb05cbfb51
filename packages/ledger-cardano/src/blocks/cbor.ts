import { InputError } from "@paradigms/shared-ledger";
import { Token, Tokenizer, Type } from "cborg";

/**
 * A CBOR value that remembers its bytes. An id is the hash of those very bytes, and encoding the
 * value again need not give them back.
 */
export interface Item {
  readonly type: Type;
  /** A number, a string, bytes, or the number of a tag. */
  readonly value: unknown;
  /** An array's items, a map's keys and values in turn, or what a tag wraps. */
  readonly items: Item[];
  readonly start: number;
  end: number;
}

/** A level takes a byte at least, so no transaction, at 16,384 bytes, can reach this. */
const MAX_DEPTH = 20_000;
const OPTIONS = { allowBigInt: true, allowIndefinite: true, allowUndefined: true };
const CHUNKED_BYTES = 0x5f;
const CHUNKED_TEXT = 0x7f;

/** Keeps its own stack, because real scripts nest deeper than the call stack goes. */
export function parseCbor(bytes: Uint8Array): Item {
  const open: { readonly item: Item; readonly size: number }[] = [];
  for (let at = 0; ; ) {
    const token = tokenAt(bytes, at);
    const start = at;
    at += token.encodedLength ?? 1;

    let done: Item | undefined;
    if (token.type === Type.break) {
      const ended = open.pop();
      if (ended?.size !== Number.POSITIVE_INFINITY) throw damaged(start);
      if (ended.item.type === Type.map && ended.item.items.length % 2 === 1) throw damaged(start);
      done = ended.item;
    } else {
      const item: Item = { type: token.type, value: token.value, items: [], start, end: at };
      const size = sizeOf(token);
      if (size === 0) done = item;
      else if (open.push({ item, size }) > MAX_DEPTH) {
        throw new InputError("nested deeper than the limit of 20,000 levels of CBOR.");
      }
    }

    while (done !== undefined) {
      done.end = at;
      const parent = open.at(-1);
      if (parent === undefined) return whole(done, bytes);
      done = parent.item.items.push(done) === parent.size ? open.pop()?.item : undefined;
    }
  }
}

function tokenAt(bytes: Uint8Array, at: number): Token {
  // Plutus data cuts a long string into chunks, which cborg leaves to its caller.
  if (bytes[at] === CHUNKED_BYTES) return new Token(Type.bytes, Number.POSITIVE_INFINITY, 1);
  if (bytes[at] === CHUNKED_TEXT) return new Token(Type.string, Number.POSITIVE_INFINITY, 1);
  try {
    return new Tokenizer(bytes.subarray(at), OPTIONS).next();
  } catch (fault) {
    if (!String(fault).includes("not enough data")) throw damaged(at);
    throw new InputError("the CBOR is truncated: it ends in the middle of a value. Save it again.");
  }
}

function sizeOf({ type, value }: Token): number {
  if (type === Type.tag) return 1;
  if (type === Type.array) return Number(value);
  if (type === Type.map) return 2 * Number(value);
  const chunked = (type === Type.bytes || type === Type.string) && typeof value === "number";
  return chunked ? Number.POSITIVE_INFINITY : 0;
}

function whole(item: Item, bytes: Uint8Array): Item {
  if (item.end === bytes.length) return item;
  throw new InputError(
    `more follows the CBOR that ends at byte ${item.end}. Give one block at a time.`,
  );
}

function damaged(at: number): InputError {
  return new InputError(`the CBOR is damaged at byte ${at}. Save it again.`);
}

const SET_TAG = 258;

/** The items of an array, which Conway may mark as a set. */
export function listIn(item: Item | undefined): readonly Item[] | undefined {
  const list = item?.type === Type.tag && item.value === SET_TAG ? item.items[0] : item;
  return list?.type === Type.array ? list.items : undefined;
}

export function entriesIn(item: Item | undefined): [key: Item, value: Item][] | undefined {
  if (item?.type !== Type.map) return undefined;
  return item.items.flatMap((key, index) => {
    const value = item.items[index + 1];
    return index % 2 === 0 && value !== undefined ? [[key, value] as [Item, Item]] : [];
  });
}

export function numberIn(item: Item | undefined): number | undefined {
  return item?.type === Type.uint ? Number(item.value) : undefined;
}

export function bytesIn(item: Item | undefined): Uint8Array | undefined {
  return item?.value instanceof Uint8Array ? item.value : undefined;
}
