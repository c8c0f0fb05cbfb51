/** What a chain answered to one transaction. Every report is a function of these. */
export interface Receipt {
  readonly accepted: boolean;
  /**
   * Null when accepted. Otherwise the name that the VM or ledger itself
   * gave: a contract's error, `InsufficientFunds`, or one of the chain's own.
   */
  readonly error: string | null;
  /** The error with its arguments, where it has any. */
  readonly reason?: string;
  /** Set where a contract failed, and would have with any amount of room. Not every ledger can tell. */
  readonly contractFailed?: boolean;
  /** Set where it succeeded and plainly did not do what was meant, so that its figures would mislead. */
  readonly mistake?: string;
  /** Whether it takes room in a block. A refused transaction does where it is charged for. */
  readonly included: boolean;
  readonly payer: string;
  /** Really charged, in the chain's smallest unit. */
  readonly fee: bigint;
  /** Rent or minimum ada: positive when locked, negative when released. */
  readonly deposits: readonly Deposit[];
  /** The size of the signed transaction. */
  readonly bytes: number;
  /** `{ gas }`, `{ computeUnits }` or `{ memory, steps }`. */
  readonly units: Readonly<Record<string, number>>;
  /** Other quantities that the chain's fees and limits depend on, such as signatures. */
  readonly details: Readonly<Record<string, number>>;
  /** Present when asked for. */
  readonly access?: Access;
  /** Present when asked for. */
  readonly breakdown?: Breakdown;
  /** Present when asked for: by key, for those of the keys that the transaction touches. */
  readonly causes?: Readonly<Record<string, Cause>>;
  /** Present when asked for, where a coming fork changes the cost: by the fork's name. */
  readonly forks?: Readonly<Record<string, UnderFork>>;
  /** What a reader must know to trust it, such as a rule of the network that is not modelled. */
  readonly notes?: readonly string[];
}

/** One of a receipt's `units` or `details`. A figure that was not measured is an error, never zero. */
export function measured(figures: Readonly<Record<string, number>>, key: string): number {
  const value = figures[key];
  if (value === undefined) throw new Error(`The receipt has no "${key}".`);
  return value;
}

/** The same transaction on the same state, under one fork's rules. */
export interface UnderFork {
  readonly units: Readonly<Record<string, number>>;
  /** Null where it succeeds. */
  readonly error: string | null;
}

/** Why transactions conflict on a piece of state, and what can be done. */
export interface Cause {
  /**
   * `add` where the transaction only adds to the value or takes from it, and nothing else that it
   * does depends on it. `update` where something does. Found by running it again with other values.
   */
  readonly use: "add" | "update" | "unknown";
  /** Where it is written. */
  readonly source?: SourceLine;
  /** A sentence. */
  readonly remedy?: string;
}

export interface SourceLine {
  /** As the compiler names it: relative to the project. */
  readonly file: string;
  /** From 1. */
  readonly line: number;
  readonly function?: string;
}

export interface Deposit {
  /** By name. */
  readonly account: string;
  readonly amount: bigint;
}

/** The keys of the state that a transaction touches. A key in both lists is a write. */
export interface Access {
  readonly reads: readonly string[];
  readonly writes: readonly string[];
}

/** Where a transaction's cost went. Both lists come from the VM, and add up to the receipt. */
export interface Breakdown {
  readonly units: readonly UnitsPart[];
  readonly fee: readonly FeePart[];
  /** Why a part is coarser than usual. */
  readonly notes?: readonly string[];
  /** The text of each file that a part's `source` names, where it was found. */
  readonly sources?: Readonly<Record<string, string>>;
}

export interface UnitsPart {
  /** The chain's own word: `SLOAD`, `sol_get_sysvar`, `equalsData`. */
  readonly name: string;
  /** The calls that lead there, outermost first. */
  readonly within: readonly string[];
  /** A refund is negative. */
  readonly units: Readonly<Record<string, number>>;
  /** Where the build has a source map. */
  readonly source?: SourceLine;
}

export interface FeePart {
  readonly name: string;
  /** A whole number of the chain's smallest unit, in decimal. */
  readonly amount: string;
}
