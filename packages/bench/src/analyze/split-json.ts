import { BACKSLASH, CLOSE_ARRAY, CLOSE_OBJECT, OPEN_ARRAY, OPEN_OBJECT, QUOTE } from "./json.ts";
import type { Splitter } from "./splitter.ts";

const NEWLINE = 0x0a;
/** White space, commas, the separator of JSON text sequences and the bytes of a byte-order mark. */
const BETWEEN: ReadonlySet<number> = new Set([
  0x09,
  NEWLINE,
  0x0d,
  0x1e,
  0x20,
  0x2c,
  0xef,
  0xbb,
  0xbf,
]);
/** An array of replies, of blocks or of whole traces, unlike the trace of one block. */
const LIST_ITEM =
  /^\s*(\[|\{\s*"(jsonrpc|id|block(hash|Height|Time)|parentSlot|previousBlockhash|slot|direction|header|type": ?"praos)")/;
const LIST_ITEM_BYTES = 512;
const LONG_STRING = 80;

/**
 * Finds where JSON documents end: one after another, or as the items of one array. A line that is
 * cut short or is no JSON counts as a document, so that it does not take those after it along.
 */
export class JsonSplitter implements Splitter {
  #state: "between" | "value" | "string" | "line" = "between";
  #at = 0;
  #start = 0;
  #depth = 0;
  #inList = false;
  /** Whether all documents so far, and at least one, stood on one line. */
  #byLine: boolean | undefined;
  #lines = 0;

  next(bytes: Buffer, last: boolean): [start: number, end: number] | undefined {
    if (this.#state === "between" && !this.#begin(bytes, last)) return undefined;
    const end = this.#state === "line" ? this.#endOfLine(bytes) : this.#endOfValue(bytes, last);
    if (end === undefined && !last) return undefined;
    this.#byLine = (this.#byLine ?? true) && this.#lines === 0;
    [this.#state, this.#at, this.#depth, this.#lines] = ["between", 0, 0, 0];
    return [this.#start, end ?? bytes.length];
  }

  get isCutShort(): boolean {
    return this.#inList;
  }

  #begin(bytes: Buffer, last: boolean): boolean {
    for (; this.#at < bytes.length; this.#at++) {
      const byte = bytes[this.#at] ?? 0;
      if (BETWEEN.has(byte)) continue;
      if (byte === CLOSE_ARRAY && this.#inList) {
        this.#inList = false;
        continue;
      }
      if (byte === OPEN_ARRAY && !this.#inList) {
        if (!last && bytes.length < this.#at + LIST_ITEM_BYTES) return false;
        this.#inList = LIST_ITEM.test(
          bytes.toString("latin1", this.#at + 1, this.#at + LIST_ITEM_BYTES),
        );
        if (this.#inList) continue;
      }
      this.#start = this.#at;
      this.#state = byte === OPEN_ARRAY || byte === OPEN_OBJECT ? "value" : "line";
      return true;
    }
    return false;
  }

  #endOfLine(bytes: Buffer): number | undefined {
    const end = bytes.indexOf(NEWLINE, this.#at);
    this.#at = bytes.length;
    return end === -1 ? undefined : end;
  }

  #endOfValue(bytes: Buffer, last: boolean): number | undefined {
    // A newline is judged by the byte after it.
    const limit = last ? bytes.length : bytes.length - 1;
    let inString = this.#state === "string";
    let depth = this.#depth;
    let at = this.#at;
    let [plain, newline] = [0, -1];
    for (; at < limit; at++) {
      const byte = bytes[at] ?? 0;
      if (byte === QUOTE) {
        inString = !inString;
        plain = 0;
      } else if (byte === NEWLINE) {
        const opens = bytes[at + 1] === OPEN_OBJECT || bytes[at + 1] === OPEN_ARRAY;
        if (opens && (inString || (this.#byLine === true && this.#lines === 0))) return at;
        this.#lines++;
      } else if (inString) {
        if (byte === BACKSLASH) at++;
        else if (++plain > LONG_STRING) {
          // Most of a trace is contract code. Leap to just before what could end it.
          if (newline < at) newline = indexBefore(limit, bytes, NEWLINE, at);
          at = Math.min(newline, indexBefore(limit, bytes, QUOTE, at)) - 1;
          while (bytes[at] === BACKSLASH) at--;
        }
      } else if (byte === OPEN_ARRAY || byte === OPEN_OBJECT) depth++;
      else if ((byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) && --depth === 0) return at + 1;
    }
    [this.#state, this.#at, this.#depth] = [inString ? "string" : "value", at, depth];
    return undefined;
  }
}

function indexBefore(limit: number, bytes: Buffer, byte: number, from: number): number {
  const index = bytes.indexOf(byte, from);
  return index === -1 ? limit : Math.min(index, limit);
}
