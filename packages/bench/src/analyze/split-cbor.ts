import type { Splitter } from "./splitter.ts";

const [BYTES, TEXT, ARRAY, MAP, TAG] = [2, 3, 4, 5, 6];
const BREAK = 0xff;
const OPEN_ENDED = 31;

/** Finds where CBOR items end. It judges nothing: damage is for the item's reader to name. */
export class CborSplitter implements Splitter {
  #at = 0;
  /** For each item that is open, how many more it holds. */
  #open: number[] = [];

  next(bytes: Buffer, last: boolean): [start: number, end: number] | undefined {
    const end = this.#endOfItem(bytes) ?? (last && bytes.length > 0 ? bytes.length : undefined);
    if (end === undefined) return undefined;
    [this.#at, this.#open] = [0, []];
    return [0, end];
  }

  #endOfItem(bytes: Buffer): number | undefined {
    const open = this.#open;
    while (this.#at < bytes.length) {
      const head = bytes[this.#at] ?? 0;
      const [type, short] = [head >> 5, head & 31];
      const width = short < 24 || short > 27 ? 0 : 2 ** (short - 24);
      let value = short === OPEN_ENDED ? Number.POSITIVE_INFINITY : width === 0 ? short : 0;
      for (let byte = 1; byte <= width; byte++) value = 256 * value + (bytes[this.#at + byte] ?? 0);

      const isString = type === BYTES || type === TEXT;
      const end = this.#at + 1 + width + (isString && short !== OPEN_ENDED ? value : 0);
      if (end > bytes.length) return undefined;
      this.#at = end;

      const holdsItems = type === ARRAY || (isString && short === OPEN_ENDED);
      const items = type === TAG ? 1 : type === MAP ? 2 * value : holdsItems ? value : 0;
      if (items > 0) {
        open.push(items);
        continue;
      }
      if (head === BREAK) open.pop();
      while (open.at(-1) === 1) open.pop();
      if (open.length === 0) return end;
      open.push((open.pop() ?? 0) - 1);
    }
    return undefined;
  }
}
