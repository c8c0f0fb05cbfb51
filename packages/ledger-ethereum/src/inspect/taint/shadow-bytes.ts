import { composed, type MaybeTaint, type Run, runsOf, type Taint, WORD } from "./taint.ts";

/** More memory than any transaction has gas for. An instruction that asks for it will halt. */
const BEYOND = 2 ** 23;

/** The taint of each byte of memory, calldata or return data. */
export class ShadowBytes {
  readonly #taints: MaybeTaint[] = [];
  /** Which byte of its taint's word each one is. */
  readonly #places: number[] = [];

  clear(start: number, length: number): void {
    const end = Math.min(start + length, this.#taints.length);
    if (start < end) this.#taints.fill(undefined, start, end);
  }

  /** `run.start` counts from `offset`. */
  put({ start, length, taint, from }: Run, offset = 0): void {
    const end = offset + start + length;
    if (end > BEYOND) return;
    while (this.#taints.length < end) {
      this.#taints.push(undefined);
      this.#places.push(0);
    }
    for (let at = 0; at < length; at++) {
      this.#taints[offset + start + at] = taint;
      this.#places[offset + start + at] = from + at;
    }
  }

  write(start: number, taint: MaybeTaint): void {
    this.clear(start, WORD);
    if (taint) for (const run of runsOf(taint)) this.put(run, start);
  }

  /** Gives this taint to each word of the stretch that has none. */
  fillGaps(start: number, length: number, taint: Taint): void {
    for (let at = start; at < Math.min(start + length, BEYOND); at += WORD) {
      const size = Math.min(WORD, start + length - at);
      if (this.runs(at, size).length === 0) this.put({ start: at, length: size, taint, from: 0 });
    }
  }

  read(start: number): MaybeTaint {
    return start < this.#taints.length ? composed(this.runs(start, WORD)) : undefined;
  }

  /** Writes `length` bytes of `source`, from its byte `from`. */
  copy(start: number, length: number, source: ShadowBytes, from = 0): this {
    const runs = source.runs(from, length);
    this.clear(start, length);
    for (const run of runs) this.put(run, start);
    return this;
  }

  slice(start: number, length: number): ShadowBytes {
    return new ShadowBytes().copy(0, length, this, start);
  }

  /** Their `start` counts from the one given. */
  runs(start: number, length: number): Run[] {
    const runs: Run[] = [];
    const end = Math.min(start + length, this.#taints.length);
    for (let at = start, next = at + 1; at < end; at = next++) {
      const [taint, from] = [this.#taints[at], this.#places[at] as number];
      if (taint === undefined) continue;
      while (next < end && this.#taints[next] === taint && this.#places[next] === from + next - at)
        next++;
      runs.push({ start: at - start, length: next - at, taint, from });
    }
    return runs;
  }
}
