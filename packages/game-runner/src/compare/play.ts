import { quote } from "@paradigms/bench/input/wording.ts";
import {
  type Action,
  type Chain,
  EMPTY_BOARD,
  type GameId,
  type Observe,
  type Paradigm,
  type Player,
  type Receipt,
  Referee,
  type Turn,
} from "@paradigms/shared-game";
import { formatDecimal, InputError, type Seconds, sum } from "@paradigms/shared-ledger";
import { type ActionStep, actionOf, playersIn, type Scenario } from "../scenario/scenario.ts";
import type { ChainReport, GameReport, StepReport } from "./report.ts";

export interface Played {
  readonly report: ChainReport;
  /** Where the chain departs from the rules. */
  readonly mismatches: readonly string[];
}

export interface PlayOptions {
  readonly explain?: boolean;
  /** With `"last"`, of the last step only. */
  readonly breakdown?: boolean | "last";
  /** Under which Ethereum's gas and fees are given. */
  readonly hardfork?: string | undefined;
  /** Adds each step's cost under every fork. */
  readonly forks?: boolean;
  readonly onStep?: () => void;
}

/** One action as a chain played it. */
export interface PlayedTurn extends Omit<Turn, "receipt"> {
  readonly receipt: Pick<
    Receipt,
    | "accepted"
    | "error"
    | "fee"
    | "deposits"
    | "bytes"
    | "units"
    | "result"
    | "anatomy"
    | "breakdown"
    | "forks"
  >;
}

/** Where a scenario is played: an embedded chain or a node. Games and players go by their names. */
export interface Stage {
  addPlayers(players: readonly Player[]): Promise<void>;
  wait(seconds: Seconds): Promise<void>;
  /** Null until a create under that name has succeeded. */
  idOf(name: string): GameId | null;
  play(name: string, action: Action, observe: Observe): Promise<PlayedTurn>;
  /** The player's change of balance, with fees and deposits set aside. */
  winnings(player: Player): Promise<bigint>;
  /** Where any player's winnings depart from the rules, on a stage that follows them. */
  audit?(): Promise<string[]>;
}

export function embeddedStage(paradigm: Paradigm, chain: Chain): Stage {
  const wait = async (seconds: Seconds): Promise<void> => chain.wait(seconds);
  return Object.assign(new Referee(paradigm, chain), { wait });
}

/** A scenario on one chain: every step is sent, legal or not. It can go on with a longer one. */
export class Playthrough {
  readonly #paradigm: Paradigm;
  readonly #stage: Stage;
  readonly #steps: StepReport[] = [];
  readonly #games = new Map<string, GameReport>();
  readonly #mismatches: string[] = [];
  #played = 0;

  constructor(paradigm: Paradigm, stage: Stage) {
    this.#paradigm = paradigm;
    this.#stage = stage;
  }

  /** Plays the steps that come after those played so far, and reports on all of them. */
  async playOn(
    scenario: Scenario,
    { explain, breakdown, forks, onStep }: PlayOptions,
  ): Promise<Played> {
    const players = playersIn(scenario.steps);
    await this.#stage.addPlayers(players);
    for (const step of scenario.steps.slice(this.#played)) {
      onStep?.();
      const origin = scenario.origins?.[this.#played] ?? `step ${this.#played + 1}`;
      this.#played++;
      const wanted = breakdown === "last" ? this.#played === scenario.steps.length : breakdown;
      if ("wait" in step) await this.#stage.wait(step.wait);
      else
        await this.#act(step, origin, {
          anatomy: explain,
          breakdown: wanted,
          ...(forks && { forks }),
        });
    }

    const winnings: [string, string][] = [];
    for (const player of players) {
      const amount = await this.#stage.winnings(player);
      winnings.push([player, formatDecimal(amount, this.#paradigm.coin.decimals)]);
    }
    const report = {
      steps: [...this.#steps],
      games: Object.fromEntries(this.#games),
      winnings: Object.fromEntries(winnings),
      fees: String(sum(this.#steps.map(({ fee }) => BigInt(fee)))),
    };
    // Each step audits its own players only. This finds money that reached anybody else.
    const found = this.#mismatches;
    return {
      report,
      mismatches: found.length > 0 ? [...found] : ((await this.#stage.audit?.()) ?? []),
    };
  }

  async #act(step: ActionStep, origin: string, observe: Observe): Promise<void> {
    if (step.do === "create" && this.#stage.idOf(step.game) !== null) {
      const remedy = "Give this one a name of its own, as in game: rematch.";
      throw new InputError(`${origin}: the game ${quote(step.game)} was created before. ${remedy}`);
    }
    const action = actionOf(step, this.#paradigm.coin);
    const turn = await this.#stage.play(step.game, action, observe);
    const game = describeGame(turn) ?? this.#games.get(step.game) ?? null;
    if (game !== null) this.#games.set(step.game, game);
    this.#steps.push(describeStep(turn, game));
    this.#mismatches.push(...turn.mismatches.map((each) => `step ${this.#played}: ${each}`));
  }
}

function describeGame({ game, receipt: { result } }: PlayedTurn): GameReport | null {
  if (game === null) {
    return result && { status: result.status, winner: result.winner, board: result.board };
  }
  const board = game.phase === "playing" ? game.board : EMPTY_BOARD;
  return { status: game.phase, winner: null, board };
}

function describeStep({ raw, receipt }: PlayedTurn, game: GameReport | null): StepReport {
  const { accepted, error, fee, deposits, bytes, units, anatomy, breakdown, forks } = receipt;
  const deposit = String(sum(deposits.map(({ amount }) => amount)));
  return {
    accepted,
    error,
    fee: String(fee),
    deposit,
    bytes,
    units,
    ...(forks && { forks }),
    game,
    ...(anatomy && { anatomy, raw }),
    ...(breakdown && { breakdown }),
  };
}
