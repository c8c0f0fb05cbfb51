/** Where a value came from, as far as that decides whether two calls arrive at the same one. */

/** A constant has no taint. */
export interface Taint {
  /**
   * Inputs that it keeps whole: calls that differ in one of them get different values. A value that
   * was looked up at a key which inputs picked counts as an input too, named `@` and that key.
   */
  readonly inputs: readonly string[];
  /** The sender and all arguments that it depends on in any way. */
  readonly depends: readonly string[];
  /** Whether it also depends on inputs in a way that can give two of them one value. */
  readonly isLossy: boolean;
  /** The keys of fixed state that it was read from, or `BLOCK` and the like. */
  readonly state: readonly string[];
  /** The bits of the word that tell its inputs apart, and all those that can be set. */
  readonly significantBits: bigint;
  readonly occupiedBits: bigint;
  /** The constant that was added to an input or to a hash. */
  readonly offset?: bigint | undefined;
  /** Of a hash, and of what was added to one: what was hashed, in hex without a prefix. */
  readonly hash?: { readonly hex: string; readonly runs: readonly Run[] } | undefined;
  /** What was added to a hash last, as an array's index is. */
  readonly index?: { readonly taint: Taint; readonly value: bigint } | undefined;
  /** Where the word is put together from several, as in a packed slot or an unaligned copy. */
  readonly runs?: readonly Run[] | undefined;
  /** Of the content of a `bytes` or `string` argument: any stretch of it is an input of its own. */
  readonly part?: ((from: number, length: number) => Taint) | undefined;
  /** Where it says whether a value equals another that is the same for all callers. */
  readonly equality?: Equality | undefined;
}

interface Equality {
  /** The same wherever the same two values are compared. Empty for a value that was worked out. */
  readonly id: string;
  readonly subject: Taint;
  readonly holds: boolean;
}

/** `length` bytes at `start`, which are those at `from` in a word of this taint. */
export interface Run {
  readonly start: number;
  readonly length: number;
  readonly taint: Taint;
  readonly from: number;
}

export type MaybeTaint = Taint | undefined;

/** No Solidity argument can have these names. */
export const [SENDER, VALUE, SIGNER] = ["msg.sender", "msg.value", "the signer"];
/** In place of a key: the block, what another contract returned, and whether a call succeeded. */
export const [BLOCK, REPLY, SUCCESS] = ["block", "reply", "success"];
export const WORD = 32;

/** As many as an address has. Two inputs that agree in this many low bits are taken to be the same. */
const ENOUGH_BITS = 160;
const MOST_SOURCES = 16;
const ALL = ones(256);
const PLAIN: Taint = {
  inputs: [],
  depends: [],
  isLossy: false,
  state: [],
  significantBits: 0n,
  occupiedBits: ALL,
};

/** Bytes lie at the left of their word, and numbers at the right. */
export function input(name: string, bits = 256, isLeftAligned = false): Taint {
  const by = BigInt(isLeftAligned ? 256 - bits : 0);
  const significantBits = ones(Math.min(bits, ENOUGH_BITS)) << by;
  return {
    ...PLAIN,
    inputs: [name],
    depends: [name],
    significantBits,
    occupiedBits: ones(bits) << by,
  };
}

export function hashed(hex: string, runs: readonly Run[]): MaybeTaint {
  const whole = runs.map(keptOf).reduce(joined, undefined);
  return (
    whole && { ...whole, ...UNSHAPED, significantBits: ones(ENOUGH_BITS), hash: { hex, runs } }
  );
}

/** What is read at a key of this taint. */
export function stored(key: string, at: MaybeTaint): Taint {
  if (at && varies(at)) return { ...PLAIN, inputs: [`@${key}`], depends: at.depends };
  return { ...PLAIN, state: union([key], at?.state ?? []).slice(0, MOST_SOURCES) };
}

/** Whether it can differ between two callers in one state. */
export function varies(taint: MaybeTaint): boolean {
  return taint !== undefined && (taint.isLossy || taint.inputs.length > 0);
}

/** The result of an operation that can lose what tells inputs apart. */
export function mixed(a: MaybeTaint, b?: MaybeTaint): MaybeTaint {
  const first = a ?? b;
  if (first === undefined) return undefined;
  const depends = union(first.depends, b?.depends ?? []);
  const state = union(first.state, b?.state ?? []);
  const isLossy = varies(a) || varies(b);
  return { inputs: PLAIN.inputs, depends, isLossy, state, significantBits: 0n, occupiedBits: ALL };
}

/** Both side by side, so that all that either keeps whole is kept. */
export function joined(a: MaybeTaint, b: MaybeTaint): MaybeTaint {
  if (a === undefined || b === undefined || a === b) return a ?? b;
  return {
    inputs: union(a.inputs, b.inputs),
    depends: union(a.depends, b.depends),
    isLossy: a.isLossy || b.isLossy,
    state: union(a.state, b.state),
    significantBits: a.significantBits | b.significantBits,
    occupiedBits: a.occupiedBits | b.occupiedBits,
    hash: a.hash ?? b.hash,
  };
}

/** `a + b` and the like, where either can be worked out from the result and the other. */
export function added(a: MaybeTaint, b: MaybeTaint, [first, second] = [0n, 0n]): MaybeTaint {
  const one = a ?? b;
  if (one === undefined) return undefined;
  if (a === undefined || b === undefined) {
    const offset = BigInt.asIntN(256, (one.offset ?? 0n) + (a ? second : first));
    return { ...one, ...UNSHAPED, index: one.index, offset };
  }
  if (a.hash || b.hash) {
    const [{ offset }, taint, value] = a.hash ? [a, b, second] : [b, a, first];
    return { ...(joined(a, b) ?? a), offset, index: { taint, value } };
  }
  return varies(a) && varies(b) ? mixed(a, b) : { ...(joined(a, b) ?? a), occupiedBits: ALL };
}

/** Two values in different bytes of one word stay apart. If they overlap, the result is what `otherwise` gives. */
export function ored(
  a: Taint,
  b: Taint,
  otherwise: (a: Taint, b: Taint) => MaybeTaint,
): MaybeTaint {
  const runs = [...runsOf(a), ...runsOf(b)].sort((x, y) => x.start - y.start);
  const overlap = runs.some((run, at) => run.start + run.length > (runs[at + 1]?.start ?? WORD));
  return overlap ? otherwise(a, b) : composed(runs);
}

/** Only the bits of `mask` are left. */
export function masked(taint: MaybeTaint, mask: bigint): MaybeTaint {
  if (taint === undefined || (taint.occupiedBits & ~mask) === 0n) return taint;
  const occupiedBits = taint.occupiedBits & mask;
  if (occupiedBits === 0n) return undefined;
  const { start, length } = extentOf(mask);
  if (taint.runs && mask === maskOf(start, length)) return composed(cut(taint.runs, start, length));
  const kept = (taint.significantBits & ~mask) === 0n ? taint : mixed(taint);
  return kept && { ...kept, runs: undefined, occupiedBits };
}

/** To the left, or with a negative number to the right. */
export function shifted(taint: MaybeTaint, by: number): MaybeTaint {
  if (taint === undefined || by === 0) return taint;
  if (Math.abs(by) >= 256) return undefined;
  if (taint.runs && by % 8 === 0) {
    const moved = taint.runs.map((run) => ({ ...run, start: run.start - by / 8 }));
    return composed(cut(moved, 0, WORD));
  }
  const move = (bits: bigint): bigint => BigInt.asUintN(256, bits << BigInt(by));
  const [significantBits, occupiedBits] = [move(taint.significantBits), move(taint.occupiedBits)];
  if (occupiedBits === 0n) return undefined;
  const isKept = significantBits >> BigInt(by) === taint.significantBits;
  const kept = isKept ? { ...taint, significantBits, runs: undefined } : mixed(taint);
  return kept && { ...kept, occupiedBits };
}

/** The taint of the word that these runs make. */
export function composed(runs: readonly Run[]): MaybeTaint {
  const [only, other] = runs;
  if (only && !other && !only.taint.part && only.start === only.from)
    return masked(only.taint, maskOf(only.from, only.length));
  const placed = runs.map((run) =>
    shifted(
      keptOf(run),
      8 * (run.taint.part ? WORD - run.start - run.length : run.from - run.start),
    ),
  );
  const whole = placed.reduce(joined, undefined);
  return whole && { ...whole, runs };
}

/** What a run keeps of its word's taint. */
export function keptOf({ taint, from, length }: Run): MaybeTaint {
  return taint.part ? taint.part(from, length) : masked(taint, maskOf(from, length));
}

/** The bytes of a word that can be set. */
export function runsOf(taint: Taint): readonly Run[] {
  if (taint.runs) return taint.runs;
  const { start, length } = extentOf(taint.occupiedBits);
  return [{ start, length, taint, from: start }];
}

/** The parts of the runs that lie in a stretch. */
export function cut(runs: readonly Run[], start: number, length: number): Run[] {
  return runs.flatMap((run) => {
    const [first, end] = [
      Math.max(run.start, start),
      Math.min(run.start + run.length, start + length),
    ];
    return first < end
      ? { ...run, start: first, length: end - first, from: run.from + first - run.start }
      : [];
  });
}

export function ones(bits: number): bigint {
  return (1n << BigInt(Math.min(bits, 256))) - 1n;
}

const UNSHAPED = {
  runs: undefined,
  equality: undefined,
  index: undefined,
  offset: undefined,
  occupiedBits: ALL,
};

export function maskOf(start: number, length: number): bigint {
  return length === WORD ? ALL : ones(8 * length) << BigInt(8 * (WORD - start - length));
}

/** From the first byte that has a bit set to the last. */
function extentOf(bits: bigint): { start: number; length: number } {
  if (bits === ALL) return { start: 0, length: WORD };
  const bytesIn = (value: bigint): number => Math.ceil(value.toString(16).length / 2);
  return { start: WORD - bytesIn(bits), length: bytesIn(bits) - bytesIn(bits & -bits) + 1 };
}

function union(a: readonly string[], b: readonly string[]): readonly string[] {
  if (b.length === 0 || a === b) return a;
  return b.every((each) => a.includes(each))
    ? a
    : [...new Set([...a, ...b])].slice(0, MOST_SOURCES);
}
