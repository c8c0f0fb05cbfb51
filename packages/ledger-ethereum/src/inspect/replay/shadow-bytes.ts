import { joined, type MaybeOrigin, narrowed, type Origin } from "./origin.ts";

/** More memory than any transaction has gas for. An instruction that asks for it will halt. */
const BEYOND = 2 ** 23;

/** The origin of each byte of memory, calldata or return data. */
export class ShadowBytes {
  readonly #bytes: MaybeOrigin[];

  constructor(bytes: MaybeOrigin[] = []) {
    this.#bytes = bytes;
  }

  fill(start: number, length: number, origin: MaybeOrigin): void {
    const end =
      origin === undefined ? Math.min(start + length, this.#bytes.length) : start + length;
    if (end > BEYOND || end <= start) return;
    while (this.#bytes.length < end) this.#bytes.push(undefined);
    this.#bytes.fill(origin, start, end);
  }

  slice(start: number, length: number): ShadowBytes {
    return new ShadowBytes(this.#bytes.slice(start, start + length));
  }

  /** Writes `length` bytes of `source`, from its start. */
  copy(start: number, length: number, source: ShadowBytes): void {
    this.fill(start, length, undefined);
    for (const run of source.runs(0, length)) this.fill(start + run.start, run.length, run.origin);
  }

  /** Of the bytes taken together. */
  read(start: number, length: number): MaybeOrigin {
    let whole: MaybeOrigin;
    for (const run of this.runs(start, length)) {
      whole = joined(whole, narrowed(run.origin, 8 * run.length));
    }
    return whole;
  }

  /** Stretches of one origin, of a word at most. Their `start` counts from the one given. */
  runs(start: number, length: number): { start: number; length: number; origin: Origin }[] {
    const runs: { start: number; length: number; origin: Origin }[] = [];
    const end = Math.min(start + length, this.#bytes.length);
    for (let at = start, next = at; at < end; at = next) {
      const origin = this.#bytes[at];
      while (next < end && next - at < 32 && this.#bytes[next] === origin) next++;
      if (origin !== undefined) runs.push({ start: at - start, length: next - at, origin });
    }
    return runs;
  }
}
