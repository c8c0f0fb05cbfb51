/** What a judge returns: plain data, all of it read from a VM. */
import type { SourceChange } from "@paradigms/shared-game";
import type { Coin } from "@paradigms/shared-ledger";

export type Verdict = AttackVerdict | PatchVerdict | FixVerdict;

/** Tries a student's file on new local chains. */
export type Judge = (file: string) => Promise<Verdict>;

export interface AttackVerdict {
  readonly kind: "attack";
  readonly result: "passed" | "too little" | "works on the real build";
  readonly coin: Coin;
  /** What the attack must take, in the smallest unit. */
  readonly goal: bigint;
  readonly changes: readonly SourceChange[];
  readonly weakened: AttackRun;
  /** Null where the attack failed on the weakened build already. */
  readonly real: AttackRun | null;
}

export interface AttackRun {
  readonly transactions: readonly { readonly payer: string; readonly error: string | null }[];
  /** What the student's function threw, and where. */
  readonly thrown: string | null;
  /** What the chain's state shows, and no transaction's verdict does. */
  readonly notes: readonly string[];
  /** Changes of balance since before the games were staked, fees set aside. They add up to zero. */
  readonly money: Readonly<Record<"attacker" | "victims" | "games" | "elsewhere", bigint>>;
  /** The attacker's gain, less any coins that came from outside the games. */
  readonly taken: bigint;
}

export interface PatchVerdict {
  readonly kind: "patch";
  readonly result: "passed" | "still exploitable" | "breaks the game";
  readonly coin: Coin;
  /** The attack's solution, on the student's build. */
  readonly attack: AttackRun;
  /** How many actions were compared with the rules. */
  readonly played: number;
  /** Of the first action that the build and the rules disagree on. */
  readonly mismatches: readonly string[];
}

export interface FixVerdict {
  readonly kind: "fix";
  readonly result: "passed" | "behaves differently" | "still queues";
  /** The longest critical path that passes, and the most rounds. */
  readonly goal: number;
  readonly original: Contention;
  readonly fixed: Contention;
  /** How many facts of their behaviour were compared. */
  readonly compared: number;
  readonly differences: readonly {
    readonly fact: string;
    readonly original: string;
    readonly fixed: string;
  }[];
}

/** What became of a crowd of transactions that were all built on one state. */
export interface Contention {
  readonly sent: number;
  readonly accepted: number;
  /** More than 1 where transactions reached no block, and had to be built again. */
  readonly rounds: number;
  readonly criticalPath: number;
  readonly hotKeys: readonly { readonly name: string; readonly writers: number }[];
}

/** One exercise of a submission. */
export interface Grade {
  readonly name: string;
  readonly file: string;
  readonly passed: boolean;
  /** The verdict's, or `missing` or `unusable`. */
  readonly result: string;
  /** Why the file could not be judged. */
  readonly reason?: string;
  readonly verdict?: Verdict;
}
