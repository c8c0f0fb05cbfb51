import { pipeline, Readable } from "node:stream";
import { constants, createGunzip, gunzipSync } from "node:zlib";
import { InputError } from "@paradigms/shared-ledger";
import { utf16In } from "../input/text.ts";

export type Chunks = AsyncIterable<Buffer>;

const HEAD_BYTES = 512;
const CHUNK_BYTES = 2 ** 18;

/** By their first bytes, in hex. */
const OTHER_PACKINGS: Readonly<Record<string, string>> = {
  "1f8b": "gzip twice over",
  "504b0304": "zip",
  "28b52ffd": "zstd",
  fd377a58: "xz",
  "425a68": "bzip2",
};

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export function refuseOtherPacking(bytes: Buffer): void {
  const head = bytes.toString("hex", 0, 4);
  const isTar = bytes.toString("latin1", 257, 262) === "ustar" && bytes[99] === 0;
  const packing = isTar
    ? "tar"
    : Object.entries(OTHER_PACKINGS).find(([magic]) => head.startsWith(magic))?.[1];
  if (packing !== undefined) throw new InputError(`packed with ${packing}. Unpack it first.`);
}

/** Gzip ends with the unpacked size of its last member. In a damaged file it may be anything. */
export function statedSize(packed: Buffer): number {
  return packed.length < 4 ? 0 : packed.readUInt32LE(packed.length - 4);
}

/** Undefined where it unpacks to more than `limit`. */
export function gunzip(packed: Buffer, limit: number): Buffer | undefined {
  // With room for all of it, nothing needs copying after.
  const stated = statedSize(packed);
  const chunkSize = stated < limit ? stated + constants.Z_DEFAULT_CHUNK : undefined;
  try {
    return gunzipSync(packed, { maxOutputLength: limit, chunkSize });
  } catch (fault) {
    if ((fault as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE") return undefined;
    throw gzipFault(fault);
  }
}

function gzipFault(fault: unknown): unknown {
  const { code, message } = fault as NodeJS.ErrnoException;
  if (!code?.startsWith("Z_")) return fault;
  const cause = code === "Z_BUF_ERROR" ? "truncated" : `damaged (${message})`;
  return new InputError(`the gzip data is ${cause}. Save it again.`);
}

/** A stream without its gzip, and in UTF-8 if it was in UTF-16. */
export async function unpacked(packed: Chunks): Promise<Chunks> {
  const outer = await peek(packed);
  const { head, chunks } = isGzip(outer.head) ? await peek(gunzipped(outer.chunks)) : outer;
  refuseOtherPacking(head);
  const encoding = utf16In(head);
  return encoding === undefined ? chunks : transcoded(chunks, encoding);
}

async function* gunzipped(chunks: Chunks): AsyncGenerator<Buffer> {
  try {
    // A fault ends the loop below, so the callback has nothing to do.
    yield* pipeline(
      Readable.from(chunks, { objectMode: false }),
      createGunzip({ chunkSize: CHUNK_BYTES }),
      () => {},
    );
  } catch (fault) {
    throw gzipFault(fault);
  }
}

async function* transcoded(chunks: Chunks, encoding: string): AsyncGenerator<Buffer> {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of chunks) yield Buffer.from(decoder.decode(chunk, { stream: true }));
}

/** A stream's first bytes, and the whole of it. */
export async function peek(stream: Chunks): Promise<{ head: Buffer; chunks: Chunks }> {
  const rest = stream[Symbol.asyncIterator]();
  let head: Buffer = Buffer.alloc(0);
  while (head.length < HEAD_BYTES) {
    const { done, value } = await rest.next();
    if (done) break;
    head = head.length === 0 ? value : Buffer.concat([head, value]);
  }
  async function* chunks(): AsyncGenerator<Buffer> {
    try {
      yield head;
      yield* { [Symbol.asyncIterator]: () => rest };
    } finally {
      await rest.return?.();
    }
  }
  return { head, chunks: chunks() };
}
