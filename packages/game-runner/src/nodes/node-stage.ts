import type { Wallet } from "@paradigms/bench/keys";
import type {
  Action,
  Deployed,
  GameEffect,
  GameId,
  GameTransaction,
  Order,
  Player,
} from "@paradigms/shared-game";
import { type Inclusion, InputError, type Key, type Seconds } from "@paradigms/shared-ledger";
import type { PlayedTurn, Stage } from "../compare/play.ts";
import { reach } from "./clock.ts";
import type { Session } from "./session.ts";
import { explain, type TransactionSender } from "./transaction-sender.ts";

interface Setting {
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

/** A node as a scenario's stage. Every step that fits a transaction is sent, legal or not. */
export class NodeStage implements Stage {
  readonly #setting: Setting;
  readonly #tables = new Map<string, Table>();
  /** Each player's first balance, less their fees and deposits. */
  readonly #breakEven = new Map<Player, bigint>();
  #scriptedNow: Seconds = 0;

  constructor(setting: Setting) {
    this.#setting = setting;
  }

  async addPlayers(players: readonly Player[]): Promise<void> {
    for (const player of players) this.#breakEven.set(player, await this.#balance(player));
  }

  idOf(name: string): GameId | null {
    return this.#tables.get(name)?.id ?? null;
  }

  async winnings(player: Player): Promise<bigint> {
    return (await this.#balance(player)) - (this.#breakEven.get(player) ?? 0n);
  }

  /**
   * A node's clock also runs between waits, and cannot be hit to the second. So a wait goes past
   * each deadline that the scenario has passed, and stops well short of each that it has not.
   */
  async wait(seconds: Seconds): Promise<void> {
    const { session } = this.#setting;
    this.#scriptedNow += seconds;
    const dues = [...this.#tables.values()].flatMap(({ due }) => due ?? []);
    const ahead = dues.filter(({ scripted }) => scripted > this.#scriptedNow);
    const passed = dues.filter((due) => !ahead.includes(due));
    const wanted = (await session.ledger.now()) + seconds;
    const safe = Math.min(wanted, ...ahead.map(({ real }) => real - session.ledger.margin));
    // One second more, since a Cardano timeout is valid only from the second after its deadline.
    await reach(session, Math.max(safe, ...passed.map(({ real }) => real + 1)));
  }

  async play(name: string, action: Action): Promise<PlayedTurn> {
    const { deployed, remember, forget } = this.#setting;
    const { key, address: by } = this.#wallet(action.by);
    const invited = "opponent" in action && action.opponent !== undefined;
    const order: Order = {
      ...action,
      ...(invited && { opponent: this.#wallet(action.opponent).address }),
      by,
      game: this.idOf(name),
    };
    const { refusal, transaction } = await deployed.prepare(key, order, { asEmbedded: true });
    const created = action.do === "create" ? transaction?.game : undefined;
    if (created !== undefined && refusal === null) remember(created);
    const { error, fee, units, deposit, result } = await this.#send(transaction, refusal, key);

    if (created !== undefined && error === null) {
      this.#tables.set(name, { id: created, host: action.by, due: null });
    }
    const table = this.#tables.get(name);
    const deposits = table === undefined ? [] : [{ account: table.host, amount: deposit }];
    for (const { account: player, amount } of [{ account: action.by, amount: fee }, ...deposits]) {
      this.#breakEven.set(player, (this.#breakEven.get(player) ?? 0n) - amount);
    }
    if (table !== undefined && result !== null) forget(table.id);
    const game = table !== undefined && error === null ? await deployed.game(table.id) : null;
    if (table !== undefined && error === null) {
      const isPlaying = game?.phase === "playing";
      table.due = isPlaying
        ? { scripted: this.#scriptedNow + game.timeLimit, real: game.deadline }
        : null;
    }

    const raw = transaction?.raw ?? "";
    const named = result && { ...result, winner: this.#nameOf(result.winner) };
    const receipt = {
      accepted: error === null,
      error,
      fee,
      deposits,
      bytes: raw.length / 2,
      units,
      result: named,
    };
    return { raw, receipt, game, mismatches: [] };
  }

  async #send(
    transaction: GameTransaction | null,
    refusal: string | null,
    key: Key,
  ): Promise<Answer> {
    const { session, sender, deployed } = this.#setting;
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

  #balance(player: Player): Promise<bigint> {
    return this.#setting.session.ledger.balance(this.#wallet(player).address);
  }

  #wallet(player: Player): Wallet {
    const wallet = this.#setting.cast.get(player);
    if (wallet === undefined) throw new Error(`"${player}" was never added as a player.`);
    return wallet;
  }

  #nameOf(address: string | null): Player | null {
    return [...this.#setting.cast].find(([, wallet]) => wallet.address === address)?.[0] ?? address;
  }
}
