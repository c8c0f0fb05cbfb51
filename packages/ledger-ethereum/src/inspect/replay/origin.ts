/** Where a value came from, as far as that decides whether two calls arrive at the same one. */

/** A constant has no origin. */
export interface Origin {
  /** Inputs that it keeps whole: calls that differ in one of them get different values. */
  readonly inputs: readonly string[];
  /** Whether it also depends on inputs in a way that can give two of them one value. */
  readonly isLossy: boolean;
  /** The keys of fixed state that it was read from. */
  readonly state: readonly string[];
  /** How many bits the input has. */
  readonly bits: number;
  /** The bits of the word that tell its inputs apart. */
  readonly telling: bigint;
  /** Of a hash, and of what was added to one: the parts that varied in what was hashed. */
  readonly keys?: readonly HashedKey[] | undefined;
  /** What was added to it last, as an array's index is. */
  readonly index?: Origin | undefined;
}

export interface HashedKey {
  /** In hex, without a prefix. */
  readonly hex: string;
  readonly origin: Origin;
}

export type MaybeOrigin = Origin | undefined;

/** No Solidity argument can have this name. */
export const SENDER = "msg.sender";

/** As many as an address has. Two inputs that agree in this many low bits are taken to be the same. */
const ENOUGH_BITS = 160;
const MOST_SOURCES = 8;
const PLAIN: Origin = { inputs: [], isLossy: false, state: [], bits: 256, telling: 0n };
const LOSSY: Origin = { ...PLAIN, isLossy: true };

/** Bytes lie at the left of their word, and numbers at the right. */
export function input(name: string, bits = 256, isLeftAligned = false): Origin {
  const telling = ones(Math.min(bits, ENOUGH_BITS)) << BigInt(isLeftAligned ? 256 - bits : 0);
  return { ...PLAIN, inputs: [name], bits, telling };
}

/** The hash of bytes of this origin. */
export function hashed(whole: Origin, keys: readonly HashedKey[]): Origin {
  return { ...whole, bits: 256, telling: ones(ENOUGH_BITS), keys, index: undefined };
}

/** What is read at a key of this origin. Different keys may hold the same value. */
export function stored(key: string, at: MaybeOrigin): Origin {
  return varies(at)
    ? LOSSY
    : { ...PLAIN, state: union([key], at?.state ?? []).slice(0, MOST_SOURCES) };
}

/** Whether it can differ between two callers in one state. */
export function varies(origin: MaybeOrigin): boolean {
  return origin !== undefined && (origin.isLossy || origin.inputs.length > 0);
}

/** The result of an operation that can lose what tells inputs apart. */
export function mixed(...origins: readonly MaybeOrigin[]): MaybeOrigin {
  if (origins.some(varies)) return LOSSY;
  return origins.reduce(joined, undefined);
}

/** Both side by side, so that all that either keeps whole is kept. */
export function joined(a: MaybeOrigin, b: MaybeOrigin): MaybeOrigin {
  if (a === undefined || b === undefined || a === b) return a ?? b;
  const state = union(a.state, b.state);
  return {
    ...PLAIN,
    inputs: union(a.inputs, b.inputs).slice(0, MOST_SOURCES),
    isLossy: a.isLossy || b.isLossy || state.length > MOST_SOURCES,
    state: state.slice(0, MOST_SOURCES),
    telling: a.telling | b.telling,
    keys: a.keys ?? b.keys,
  };
}

/** `a + b` and the like, where either can be worked out from the result and the other. */
export function added(a: MaybeOrigin, b: MaybeOrigin): MaybeOrigin {
  if (a === undefined || b === undefined) return a ?? b;
  if (a.keys === undefined && b.keys === undefined) {
    return varies(a) && varies(b) ? LOSSY : joined(a, b);
  }
  return { ...(joined(a, b) ?? a), index: a.keys === undefined ? a : b };
}

/** Only `bits` of the value are left. */
export function narrowed(origin: MaybeOrigin, bits: number): MaybeOrigin {
  return origin === undefined || bits >= Math.min(origin.bits, ENOUGH_BITS)
    ? origin
    : mixed(origin);
}

/** Only the bits of `mask` are left. */
export function masked(origin: MaybeOrigin, mask: bigint): MaybeOrigin {
  return origin === undefined || (origin.telling & ~mask) === 0n ? origin : mixed(origin);
}

/** To the left, or with a negative number to the right. */
export function shifted(origin: MaybeOrigin, by: number): MaybeOrigin {
  if (origin === undefined || by === 0) return origin;
  if (Math.abs(by) >= 256) return mixed(origin);
  const telling = BigInt.asUintN(256, origin.telling << BigInt(by));
  return telling >> BigInt(by) === origin.telling ? { ...origin, telling } : mixed(origin);
}

export function ones(bits: number): bigint {
  return (1n << BigInt(Math.min(bits, 256))) - 1n;
}

/** `sender`, an argument's name, or an ellipsis for what was worked out or looked up. */
export function wordsFor({ inputs, isLossy, state }: Origin): string {
  if (inputs.length === 0 || isLossy || state.length > 0) return "…";
  return inputs.join(", ");
}

function union(a: readonly string[], b: readonly string[]): readonly string[] {
  return b.every((each) => a.includes(each)) ? a : [...new Set([...a, ...b])];
}
