import type { Wallet } from "@paradigms/bench/keys";
import {
  type Deployed,
  EMPTY_BOARD,
  type GameEffect,
  type GameId,
  type GameTransaction,
  type Order,
  type Player,
} from "@paradigms/shared-game";
import {
  formatDecimal,
  type Inclusion,
  InputError,
  type Key,
  type Seconds,
  sum,
} from "@paradigms/shared-ledger";
import type { ChainReport, GameReport, StepReport } from "../compare/report.ts";
import { type ActionStep, actionOf, type Scenario } from "../scenario/scenario.ts";
import { reach } from "./clock.ts";
import type { Session } from "./session.ts";
import { explain, type TransactionSender } from "./transaction-sender.ts";

export interface Stage {
  readonly session: Session;
  readonly deployed: Deployed;
  readonly sender: TransactionSender;
  readonly cast: ReadonlyMap<Player, Wallet>;
  /** Called before a game is created, so that a later run can end it. */
  remember(game: GameId): void;
  /** Called once a block shows that it has ended. */
  forget(game: GameId): void;
}

interface Table {
  readonly id: GameId;
  readonly host: Player;
  /** When the player to move runs out of time: by the scenario's clock, and by the node's. */
  due: { readonly scripted: Seconds; readonly real: Seconds } | null;
}

type Answer = GameEffect & Pick<Inclusion, "fee" | "units">;

/** A scenario on a node. Every step that fits a transaction is sent, legal or not. */
export class NodePlaythrough {
  readonly #stage: Stage;
  readonly #tables = new Map<string, Table>();
  readonly #games = new Map<string, GameReport>();
  /** Each player's fees and deposits, which are set aside from their winnings. */
  readonly #spent = new Map<Player, bigint>();
  #scriptedNow: Seconds = 0;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  async play({ steps: script }: Scenario, onStep: () => void): Promise<ChainReport> {
    const { session, cast } = this.#stage;
    const balances = async (): Promise<bigint[]> =>
      Promise.all([...cast.values()].map(({ address }) => session.ledger.balance(address)));
    const before = await balances();
    const steps: StepReport[] = [];
    for (const step of script) {
      onStep();
      if ("wait" in step) await this.#wait(step.wait);
      else steps.push(await this.#act(step));
    }
    const after = await balances();
    const winnings = [...cast.keys()].map((player, place) => {
      const won = (after[place] ?? 0n) - (before[place] ?? 0n) + (this.#spent.get(player) ?? 0n);
      return [player, formatDecimal(won, session.paradigm.coin.decimals)];
    });
    const fees = String(sum(steps.map(({ fee }) => BigInt(fee))));
    return {
      steps,
      games: Object.fromEntries(this.#games),
      winnings: Object.fromEntries(winnings),
      fees,
    };
  }

  /**
   * A node's clock also runs between waits, and cannot be hit to the second. So a wait goes past
   * each deadline that the scenario has passed, and stops well short of each that it has not.
   */
  async #wait(seconds: Seconds): Promise<void> {
    const { session } = this.#stage;
    this.#scriptedNow += seconds;
    const dues = [...this.#tables.values()].flatMap(({ due }) => due ?? []);
    const ahead = dues.filter(({ scripted }) => scripted > this.#scriptedNow);
    const passed = dues.filter((due) => !ahead.includes(due));
    const wanted = (await session.ledger.now()) + seconds;
    const safe = Math.min(wanted, ...ahead.map(({ real }) => real - session.ledger.margin));
    // One second more, since a Cardano timeout is valid only from the second after its deadline.
    await reach(session, Math.max(safe, ...passed.map(({ real }) => real + 1)));
  }

  async #act(step: ActionStep): Promise<StepReport> {
    const { session, deployed } = this.#stage;
    const action = actionOf(step, session.paradigm.coin);
    const { key, address: by } = this.#wallet(step.by);
    const invited = "opponent" in action && action.opponent !== undefined;
    const order: Order = {
      ...action,
      ...(invited && { opponent: this.#wallet(action.opponent).address }),
      by,
      game: this.#tables.get(step.game)?.id ?? null,
    };
    const { refusal, transaction } = await deployed.prepare(key, order, { asEmbedded: true });
    if (step.do === "create" && transaction !== null && refusal === null)
      this.#stage.remember(transaction.game);
    const { error, fee, units, deposit, result } = await this.#send(transaction, refusal, key);
    if (result !== null && transaction !== null) this.#stage.forget(transaction.game);

    if (step.do === "create" && transaction !== null && error === null) {
      this.#tables.set(step.game, { id: transaction.game, host: step.by, due: null });
    }
    this.#book(step.by, fee);
    const table = this.#tables.get(step.game);
    if (table !== undefined) {
      this.#book(table.host, deposit);
      if (result !== null)
        this.#games.set(step.game, { ...result, winner: this.#nameOf(result.winner) });
      if (error === null) await this.#look(step.game, table);
    }
    const bytes = (transaction?.raw.length ?? 0) / 2;
    const game = this.#games.get(step.game) ?? null;
    return {
      accepted: error === null,
      error,
      fee: String(fee),
      deposit: String(deposit),
      bytes,
      units,
      game,
    };
  }

  async #send(
    transaction: GameTransaction | null,
    refusal: string | null,
    key: Key,
  ): Promise<Answer> {
    const { session, sender, deployed } = this.#stage;
    const units = Object.fromEntries(
      Object.keys(session.paradigm.unitLabels).map((unit) => [unit, 0]),
    );
    const unpaid = { error: refusal, result: null, deposit: 0n, fee: 0n, units };
    if (transaction === null) return unpaid;
    const settled = await sender.send("play a step", transaction, key);
    const { status } = settled;
    if (status !== "dropped") {
      return { ...status, ...(await deployed.effectOf({ ...transaction, id: status.id })) };
    }
    // The node rejected it, and the trial has the name of the reason.
    if (transaction.isInvalid) return unpaid;
    throw new InputError(explain(settled));
  }

  async #look(name: string, table: Table): Promise<void> {
    const game = await this.#stage.deployed.game(table.id);
    const isPlaying = game?.phase === "playing";
    table.due = isPlaying
      ? { scripted: this.#scriptedNow + game.timeLimit, real: game.deadline }
      : null;
    if (game === null) return;
    this.#games.set(name, {
      status: game.phase,
      winner: null,
      board: isPlaying ? game.board : EMPTY_BOARD,
    });
  }

  #book(player: Player, amount: bigint): void {
    this.#spent.set(player, (this.#spent.get(player) ?? 0n) + amount);
  }

  #wallet(player: Player): Wallet {
    const wallet = this.#stage.cast.get(player);
    if (wallet === undefined) throw new Error(`"${player}" was never added as a player.`);
    return wallet;
  }

  #nameOf(address: string | null): Player | null {
    return [...this.#stage.cast].find(([, wallet]) => wallet.address === address)?.[0] ?? address;
  }
}
