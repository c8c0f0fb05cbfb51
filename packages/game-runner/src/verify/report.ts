import type { ReportHead } from "@paradigms/bench/platforms";

export interface VerifyReport extends ReportHead {
  readonly ok: boolean;
  /** The seed of a quick run's sample. Null when every position was walked. */
  readonly seed: number | null;
  readonly chains: Readonly<Record<string, ChainVerification>>;
}

/** Counts of what the chain was seen to do as the rules say. */
export interface ChainVerification {
  readonly positions: number;
  readonly legalMoves: number;
  /** Moves onto a taken cell, refused as such. */
  readonly illegalMoves: number;
  /** Live positions ended by timeout, with the waiting player paid. */
  readonly timeouts: number;
  readonly mismatches: number;
  /** The shortest mismatch. Null where there is none. */
  readonly counterexample: Counterexample | null;
}

export interface Counterexample {
  readonly problems: readonly string[];
  /** The text of a file that `compare` runs. */
  readonly scenario: string;
}
