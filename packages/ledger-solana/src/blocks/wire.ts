import { InputError } from "@paradigms/shared-ledger";
import { AddressBook } from "./base58.ts";

type Version = "legacy" | 0 | 1;

/** What a message says of its locks. */
export interface Outline {
  readonly version: Version;
  readonly header: Header;
  readonly keys: readonly string[];
  /** For each top-level instruction, its program's place in `keys`. */
  readonly programs: readonly number[];
  /** How many accounts it loads from lookup tables. */
  readonly loads: { readonly writable: number; readonly readonly: number };
}

export interface Header {
  readonly numRequiredSignatures: number;
  readonly numReadonlySignedAccounts: number;
  readonly numReadonlyUnsignedAccounts: number;
}

export function unknownVersion(version: string | number): InputError {
  return new InputError(`unknown transaction version ${version}. Known are legacy, 0 and 1.`);
}

const VERSIONED = 0x80;
const SIGNATURE_BYTES = 64;
const KEY_BYTES = 32;
const BLOCKHASH_BYTES = 32;

export function outlineOfWire(bytes: Buffer, book: AddressBook = new AddressBook()): Outline {
  const cursor = new Cursor(bytes, book);
  // From version 1 on, the version comes first and the signatures last.
  const outline = (bytes[0] ?? 0) >= VERSIONED ? readV1(cursor) : readLegacyOrV0(cursor);
  if (!cursor.atEnd) throw damaged();
  return outline;
}

function readLegacyOrV0(cursor: Cursor): Outline {
  cursor.skip(SIGNATURE_BYTES * cursor.shortU16());
  const prefix = cursor.byte();
  if (prefix === VERSIONED + 1) {
    throw new InputError("marked as version 1, but not laid out as that version is.");
  }
  if (prefix > VERSIONED) throw unknownVersion(prefix - VERSIONED);

  const version = prefix === VERSIONED ? 0 : "legacy";
  const header = headerOf(version === 0 ? cursor.byte() : prefix, cursor);
  const keys = cursor.keys(cursor.shortU16());
  cursor.skip(BLOCKHASH_BYTES);
  const programs: number[] = [];
  for (let left = cursor.shortU16(); left > 0; left--) {
    programs.push(cursor.byte());
    cursor.skip(cursor.shortU16()); // Its accounts
    cursor.skip(cursor.shortU16()); // Its data
  }
  const loads = { writable: 0, readonly: 0 };
  for (let tables = version === 0 ? cursor.shortU16() : 0; tables > 0; tables--) {
    cursor.skip(KEY_BYTES);
    loads.writable += cursor.skip(cursor.shortU16());
    loads.readonly += cursor.skip(cursor.shortU16());
  }
  return { version, header, keys, programs, loads };
}

function readV1(cursor: Cursor): Outline {
  const version = cursor.byte() - VERSIONED;
  if (version === 0) throw new InputError("a message without its signatures.");
  if (version !== 1) throw unknownVersion(version);

  const header = headerOf(cursor.byte(), cursor);
  // Each bit of the mask stands for four bytes of settings.
  const mask = [cursor.u16(), cursor.u16()].map((half) => half.toString(2)).join("");
  cursor.skip(BLOCKHASH_BYTES);
  const instructions = cursor.byte();
  const keys = cursor.keys(cursor.byte());
  cursor.skip(4 * mask.replaceAll("0", "").length);
  const programs: number[] = [];
  let payloads = 0;
  while (programs.length < instructions) {
    programs.push(cursor.byte());
    payloads += cursor.byte() + cursor.u16();
  }
  cursor.skip(payloads + header.numRequiredSignatures * SIGNATURE_BYTES);
  return { version, header, keys, programs, loads: { writable: 0, readonly: 0 } };
}

function headerOf(numRequiredSignatures: number, cursor: Cursor): Header {
  return {
    numRequiredSignatures,
    numReadonlySignedAccounts: cursor.byte(),
    numReadonlyUnsignedAccounts: cursor.byte(),
  };
}

/**
 * Reads in place, and passes over what holds no lock. The decoders of web3.js and Kit, which the
 * tests compare with, take four times as long as parsing the block's JSON.
 */
class Cursor {
  readonly #bytes: Buffer;
  readonly #book: AddressBook;
  #at = 0;

  constructor(bytes: Buffer, book: AddressBook) {
    this.#bytes = bytes;
    this.#book = book;
  }

  get atEnd(): boolean {
    return this.#at === this.#bytes.length;
  }

  skip(count: number): number {
    this.#at += count;
    if (this.#at > this.#bytes.length) throw damaged();
    return count;
  }

  byte(): number {
    this.skip(1);
    return this.#bytes[this.#at - 1] ?? 0;
  }

  u16(): number {
    return this.byte() | (this.byte() << 8);
  }

  /** Seven bits a byte, the lowest first, in up to three bytes. */
  shortU16(): number {
    for (let value = 0, shift = 0; shift <= 14; shift += 7) {
      const byte = this.byte();
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value;
    }
    throw damaged();
  }

  keys(count: number): string[] {
    const keys: string[] = [];
    const start = this.#at;
    this.skip(count * KEY_BYTES);
    for (let at = start; at < this.#at; at += KEY_BYTES) keys.push(this.#book.at(this.#bytes, at));
    return keys;
  }
}

function damaged(): InputError {
  return new InputError("its bytes are cut short or damaged.");
}
