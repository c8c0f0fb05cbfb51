import { InputError } from "@paradigms/shared-ledger";
import { fromHex, MAX_BYTES, tooLarge } from "./content.ts";
import { truncated } from "./json.ts";
import { CborSplitter } from "./split-cbor.ts";
import { JsonSplitter } from "./split-json.ts";
import type { Splitter } from "./splitter.ts";
import { type Chunks, peek, unpacked } from "./unpack.ts";

/** One block, or one part of a block, as it stands in a file. */
export type Document = { readonly json: Uint8Array } | { readonly binary: Uint8Array };

const MAX_CBOR_BYTES = 2 * 2 ** 20;
const MAX_DOCUMENTS = 100_000;
const WHOLE: Splitter = {
  next: (bytes, last) => (last && bytes.length > 0 ? [0, bytes.length] : undefined),
};

/** The documents of a file of any length. Only one is in memory at a time. */
export async function* documentsIn(packed: Chunks): AsyncGenerator<Document> {
  const { head, chunks } = await peek(await unpacked(packed));
  const text = head.toString("latin1", 0, 4096).replace(/^\xef\xbb\xbf/, "");
  const isBinary = /^[\x80-\xff]/.test(text);
  if (isBinary || /^\s*(0x|\\x)?[\da-f]{2}[\s\dx\\a-f]*$/i.test(text)) {
    const bytes = isBinary ? chunks : fromHexLines(chunks);
    const splitter = /^(\s*(0x|\\x)?(8|9|d8|d9)|[\x80-\x9f\xd8\xd9])/i.test(text)
      ? new CborSplitter()
      : WHOLE;
    const overLimit = (): InputError =>
      new InputError("over the limit of 2 MiB for a block of CBOR.");
    const limit = splitter === WHOLE ? MAX_BYTES : MAX_CBOR_BYTES;
    for await (const binary of split(
      bytes,
      splitter,
      limit,
      splitter === WHOLE ? tooLarge : overLimit,
    )) {
      yield { binary };
    }
    return;
  }
  // Anything else is taken whole, to be refused by name.
  const splitter = /^\W?\s*[[{"]/.test(text) ? new JsonSplitter() : WHOLE;
  for await (const json of split(chunks, splitter, MAX_BYTES, tooLarge)) yield { json };
}

async function* split(
  chunks: Chunks,
  splitter: Splitter,
  limit: number,
  overLimit: () => InputError,
): AsyncGenerator<Buffer> {
  let room = Buffer.alloc(0);
  let [from, to, count] = [0, 0, 0];
  function* ready(last: boolean): Generator<Buffer> {
    for (;;) {
      const [start, end] = splitter.next(room.subarray(from, to), last) ?? [];
      if (start === undefined || end === undefined) break;
      if (end - start > limit) throw overLimit();
      if (++count > MAX_DOCUMENTS) {
        throw new InputError("over the limit of 100,000 entries in a file. Split it.");
      }
      // A copy, since the room is used again.
      yield Buffer.from(room.subarray(from + start, from + end));
      from += end;
    }
    if (to - from > limit) throw overLimit();
  }

  for await (const chunk of chunks) {
    if (to + chunk.length > room.length) {
      const needed = to - from + chunk.length;
      const next = 2 * needed > room.length ? Buffer.allocUnsafe(2 * needed) : room;
      [to, from, room] = [room.copy(next, 0, from, to), 0, next];
    }
    to += chunk.copy(room, to);
    yield* ready(false);
  }
  yield* ready(true);
  if (splitter.isCutShort) throw truncated();
}

/** Hex may be wrapped anywhere, and each block in it may have a prefix of its own. */
async function* fromHexLines(chunks: Chunks): AsyncGenerator<Buffer> {
  let rest = "";
  let idle = 0;
  for await (const chunk of chunks) {
    const digits = (rest + chunk.toString("latin1")).replace(/\xef\xbb\xbf|0x|\\x|\s+/gi, "");
    idle = digits.length > rest.length ? 0 : idle + chunk.length;
    if (idle > MAX_BYTES) throw tooLarge();
    // The last digit may be the start of a prefix.
    const whole = Math.max(0, digits.length - 1) & ~1;
    rest = digits.slice(whole);
    if (whole > 0) yield fromHex(digits.slice(0, whole));
  }
  if (rest !== "") yield fromHex(rest);
}
