import type { ReportHead } from "@paradigms/bench/platforms";
import type { Anatomy, Board, Game, Result } from "@paradigms/shared-game";
import type { Breakdown, Receipt } from "@paradigms/shared-ledger";
import type { Step } from "../scenario/index.ts";

export interface CompareReport extends ReportHead {
  /** With `--rpc`: what played the scenarios. */
  readonly node?: { readonly network: string; readonly software: string };
  readonly scenarios: readonly ScenarioReport[];
}

/** The report of `compare --explain` on one scenario, as the playground shows it. */
export interface PlayedScenario extends CompareReport {
  /** The scenario, as a file that `compare` runs. */
  readonly file: string;
}

export interface ScenarioReport {
  readonly name: string;
  /** The chains agree with each other and with the rules. */
  readonly agree: boolean;
  /** They agree, and every `expect` was met. */
  readonly ok: boolean;
  /** Each disagreement and unmet expectation, in a sentence. */
  readonly problems: readonly string[];
  /** The scenario's steps, waits included. */
  readonly script: readonly Step[];
  readonly chains: Readonly<Record<string, ChainReport>>;
  /** With `--rpc`, where `chains` has the node's answers: those of the embedded VM. */
  readonly embedded?: Readonly<Record<string, ChainReport>>;
}

export interface ChainReport {
  /** One for each action; none for a wait. */
  readonly steps: readonly StepReport[];
  /** Each game that was created, by name. */
  readonly games: Readonly<Record<string, GameReport>>;
  /** Each player's change of balance in coins, with fees and deposits set aside. */
  readonly winnings: Readonly<Record<string, string>>;
  /** All fees together, in the smallest unit. */
  readonly fees: string;
}

export interface StepReport {
  readonly accepted: boolean;
  readonly error: string | null;
  /** In wei, lamports or lovelace. */
  readonly fee: string;
  /** Locked beside the stakes, or released when negative. In the same unit. */
  readonly deposit: string;
  readonly bytes: number;
  readonly units: Readonly<Record<string, number>>;
  /** Where a coming fork changes the cost: under each, by its name. */
  readonly forks?: NonNullable<Receipt["forks"]>;
  /** The step's game afterwards. Null while it has never been created. */
  readonly game: GameReport | null;
  /** With `--explain`. */
  readonly anatomy?: Anatomy;
  /** With `--explain`: the signed transaction, in hex. */
  readonly raw?: string;
  /** With `--breakdown`. */
  readonly breakdown?: Breakdown;
}

export interface GameReport {
  readonly status: Game["phase"] | Result["status"];
  readonly winner: string | null;
  readonly board: Board;
}
