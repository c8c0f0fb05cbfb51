import { InputError } from "@paradigms/shared-ledger";
import { utf16In } from "../input/text.ts";
import { quote } from "../input/wording.ts";
import { openEnvelope, parseJson } from "./json.ts";
import { gunzip, isGzip, refuseOtherPacking } from "./unpack.ts";

/** Of one block, or one part of a block, unpacked. */
export const MAX_BYTES: number = 256 * 2 ** 20;
const MAX_HEX_LENGTH = 16 * 2 ** 20;
const MAX_DECODED_BYTES = 2 ** 20;

export function tooLarge(): InputError {
  return new InputError("over the limit of 256 MiB for one block, unpacked.");
}

/** What a `BlockReader` takes, from a file's bytes, its text, or its parsed JSON. */
export function contentOf(input: unknown): unknown {
  const document = input instanceof Uint8Array ? fromBytes(input) : input;
  const parsed = typeof document === "string" ? fromText(document) : document;
  const result = openEnvelope(parsed);
  return typeof result === "string" ? fromHex(result.trim()) : result;
}

/** Text where the bytes are text, and otherwise the bytes, unpacked. */
function fromBytes(given: Uint8Array): string | Buffer {
  if (given.length > MAX_BYTES) throw tooLarge();
  const packed = Buffer.from(given.buffer, given.byteOffset, given.length);
  const bytes = isGzip(packed) ? gunzip(packed, MAX_BYTES) : packed;
  if (bytes === undefined) throw tooLarge();
  refuseOtherPacking(bytes);

  const utf16 = utf16In(bytes);
  if (utf16 !== undefined) return new TextDecoder(utf16).decode(bytes);
  const head = bytes.toString("hex", 0, 4);
  if (!/^(efbbbf|[0-7]|$)/.test(head)) return bytes;
  // All that a reader uses is ASCII. One accent in a program's log would make UTF-8 a slow copy of
  // twice the size, so that is kept for small files, whose text a message may quote.
  const encoding = bytes.length > MAX_DECODED_BYTES ? "latin1" : "utf8";
  return bytes.toString(encoding, head.startsWith("efbbbf") ? 3 : 0);
}

function fromText(whole: string): unknown {
  if (whole.length > MAX_BYTES) throw tooLarge();
  // This also drops a byte-order mark.
  const text = whole.trim();
  if (text === "") throw new InputError("it is empty. Check that the request succeeded.");
  if (/^[[{"]/.test(text) || text === "null") return parseJson(text);
  if (text.startsWith("HTTP/")) {
    throw new InputError("it starts with HTTP headers. Save the reply's body alone.");
  }
  if (text.startsWith("<")) {
    throw new InputError("an HTML or XML page, not a block. Check the address of the node.");
  }
  return fromHex(text);
}

export function fromHex(text: string): Buffer {
  const spaced = text.replace(/^(0x|\\x)/i, "");
  if (spaced === "" || /[^0-9a-f\s]/i.test(spaced)) {
    throw new InputError(
      `not a block: text that is neither JSON nor hex, starting ${quote(text)}.`,
    );
  }
  if (spaced.length > MAX_HEX_LENGTH) throw new InputError("over the limit of 16 MiB of hex.");
  const digits = spaced.replace(/\s+/g, "");
  if (digits.length % 2 === 1) {
    throw new InputError("the hex is truncated: it has an odd number of digits. Save it again.");
  }
  return Buffer.from(digits, "hex");
}
