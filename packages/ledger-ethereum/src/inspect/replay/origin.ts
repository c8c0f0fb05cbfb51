/** Where a value came from, as far as that decides whether two calls arrive at the same one. */

/** A constant has no origin. */
export interface Origin {
  /** Inputs that it keeps whole: calls that differ in one of them get different values. */
  readonly inputs: readonly string[];
  /** Whether it also depends on inputs in a way that can give two of them one value. */
  readonly isLossy: boolean;
  /** The keys of fixed state that it was read from. */
  readonly state: readonly string[];
  /** How many bits the input has, and how far they have been shifted to the left. */
  readonly bits: number;
  readonly shift: number;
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

/** As many as an address has. Two inputs that agree in this many bits are taken to be the same. */
const ENOUGH_BITS = 160;
const MOST_SOURCES = 8;
const PLAIN: Origin = { inputs: [], isLossy: false, state: [], bits: 256, shift: 0 };
const LOSSY: Origin = { ...PLAIN, isLossy: true };

export function input(name: string, bits = 256): Origin {
  return { ...PLAIN, inputs: [name], bits };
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

/** To the left, or with a negative number to the right. */
export function shifted(origin: MaybeOrigin, by: number): MaybeOrigin {
  if (origin === undefined || by === 0) return origin;
  const shift = origin.shift + by;
  return shift < 0 ? mixed(origin) : narrowed({ ...origin, shift }, 256 - shift);
}

/** `sender`, an argument's name, or an ellipsis for what was worked out or looked up. */
export function wordsFor({ inputs, isLossy, state }: Origin): string {
  if (inputs.length === 0 || isLossy || state.length > 0) return "…";
  return inputs.join(", ");
}

function union(a: readonly string[], b: readonly string[]): readonly string[] {
  return b.every((each) => a.includes(each)) ? a : [...new Set([...a, ...b])];
}
