import { createHash } from "node:crypto";
import {
  type Address,
  addAssets,
  type LucidEvolution,
  type TxBuilder,
  type UTxO,
} from "@lucid-evolution/lucid";
import {
  EMPTY_BOARD,
  type Game,
  hasLine,
  isFree,
  isFull,
  markToMove,
  type OpenGame,
  type PlayingGame,
  place,
  playerToMove,
  type Result,
  type Terms,
  waitingPlayer,
} from "@paradigms/shared-game";
import type { Seconds } from "@paradigms/shared-ledger";
import { guestCoins, seedAmong } from "./coins.ts";
import type { Contract, Scripts } from "./contract.ts";
import {
  BURN,
  type Ending,
  encodeCreate,
  encodeEnd,
  encodeGame,
  encodeJoin,
  encodeMove,
  encodeOutRef,
  keyHashOf,
} from "./plutus-data.ts";

/**
 * A game as the chain has it now.
 *
 * @example const open = (await client.games()).filter(({ state }) => state.phase === "open");
 */
export interface LiveGame {
  /** The name of its thread token, in hex. */
  readonly id: string;
  /** `host` and `guest` are addresses, and `opponent` is the hash of a payment key. */
  readonly state: Game;
  readonly utxo: UTxO;
}

/**
 * A game's id, and the transaction that will create it.
 *
 * @example const { id, tx } = await client.build.create({ stake: 5_000_000n, timeLimit: 3600 });
 */
export interface NewGame {
  readonly id: string;
  readonly tx: TxBuilder;
}

export interface Setting {
  readonly lucid: LucidEvolution;
  readonly contract: Contract;
  /** Outputs that hold the scripts, by hash. A script that is not here goes in the transaction. */
  readonly references: ReadonlyMap<string, UTxO>;
  /** What the selected wallet can spend. */
  readonly coins: () => Promise<UTxO[]>;
  readonly now: () => Seconds;
  readonly slack: Seconds;
}

/** Joint funding for the local chain, which must also build what a guest cannot pay for. */
export const WITH_TRUSTED_COINS = Symbol("fundJointly with trusted coins");

type Payout = readonly [to: Address, lovelace: bigint];

/**
 * Builds each action for the selected wallet, legal or not: only the scripts judge. What comes
 * back is Lucid's own builder, to which more can be added before `complete()`.
 *
 * @example await client.send((await client.build.move(game, 1, 1)).attachMetadata(674, "centre"));
 */
export class Transactions {
  readonly #setting: Setting;

  constructor(setting: Setting) {
    this.#setting = setting;
  }

  /** Without an opponent, anyone but the host may join. */
  async create(terms: Terms & { readonly opponent?: Address }): Promise<NewGame> {
    return this.#mint(terms, await this.#seed(), null);
  }

  /**
   * Creates and joins at once, with the guest's `coins`. Both players must sign it. The list is the
   * guest's word, so each coin is looked up on the chain, and must be locked by the guest's key.
   */
  async fundJointly(terms: Terms, guest: Address, coins: readonly UTxO[]): Promise<NewGame> {
    const checked = await guestCoins(this.#setting.lucid, guest, coins, terms.stake);
    return this[WITH_TRUSTED_COINS](terms, guest, checked);
  }

  async [WITH_TRUSTED_COINS](
    terms: Terms,
    guest: Address,
    coins: readonly UTxO[],
  ): Promise<NewGame> {
    const seed = await this.#seed();
    const { id, tx } = await this.#mint({ ...terms, opponent: guest }, seed, guest);
    // One wallet on both sides needs no second purse. The policy refuses it.
    if (guest === (await this.#player())) return { id, tx };

    const change = addAssets({ lovelace: -terms.stake }, ...coins.map(({ assets }) => assets));
    if ((change.lovelace ?? 0n) < 0n) {
      throw new Error(`The guest's coins do not cover the stake of ${terms.stake} lovelace.`);
    }
    tx.collectFrom([...coins]).addSigner(guest);
    return { id, tx: Object.keys(change).length > 0 ? tx.pay.ToAddress(guest, change) : tx };
  }

  async cancel(game: LiveGame): Promise<TxBuilder> {
    const result = { status: "cancelled", winner: null, board: EMPTY_BOARD } as const;
    return this.#end(game, { do: "cancel" }, result, [game.state.host, game.state.stake]);
  }

  /** `stake` is what the guest pays. */
  async join(game: LiveGame, stake: bigint = game.state.stake): Promise<TxBuilder> {
    const guest = await this.#player();
    const { from, until } = this.#interval();
    const tx = await this.#spend(game, encodeJoin(guest));
    const next = started(game.state, guest, until);
    return valid(this.#lock(tx, game.id, next, potOf(game) + stake), from, until);
  }

  async move(game: LiveGame, row: number, col: number): Promise<TxBuilder> {
    const { state } = game;
    const { from, until } = this.#interval(state.phase === "playing" ? state.deadline : undefined);
    const goOn = async (next: Game) => {
      const tx = await this.#spend(game, encodeMove(row, col));
      return valid(this.#lock(tx, game.id, next, potOf(game)), from, until);
    };
    const cell = [row, col].every((index) => [0, 1, 2].includes(index)) ? row * 3 + col : -1;
    // No state follows from such a move, and the script will say why.
    if (state.phase === "open" || !isFree(state.board, cell)) return goOn(state);

    const board = place(state.board, cell);
    const end = async (result: Result, ...payouts: Payout[]) =>
      valid(await this.#end(game, { do: "move", row, col }, result, ...payouts), from, until);
    if (hasLine(board, markToMove(state.board))) {
      const mover = playerToMove(state);
      return end({ status: "won", winner: keyHashOf(mover), board }, [mover, 2n * state.stake]);
    }
    if (isFull(board)) {
      const drawn = { status: "drawn", winner: null, board } as const;
      return end(drawn, [state.host, state.stake], [state.guest, state.stake]);
    }
    return goOn({ ...state, board, deadline: until + state.timeLimit });
  }

  async timeout(game: LiveGame): Promise<TxBuilder> {
    const now = this.#setting.now();
    const state =
      game.state.phase === "playing" ? game.state : started(game.state, game.state.host, now);
    const winner = waitingPlayer(state);
    const result = { status: "forfeited", winner: keyHashOf(winner), board: state.board } as const;
    const tx = await this.#end(game, { do: "timeout" }, result, [winner, 2n * state.stake]);
    // As early as it can be, since a node's clock may lag. An emulator's slots may start mid-second.
    return tx.validFrom(Math.min(now, state.deadline + 1) * 1000);
  }

  async #mint(
    terms: Terms & { opponent?: Address },
    seed: UTxO,
    guest: Address | null,
  ): Promise<NewGame> {
    const { stake, timeLimit } = terms;
    const host = await this.#player();
    const opponent = terms.opponent === undefined ? null : keyHashOf(terms.opponent);
    const open: OpenGame = { phase: "open", host, opponent, stake, timeLimit };
    const id = createHash("sha256").update(encodeOutRef(seed), "hex").digest("hex");
    const tx = this.#using("token", this.#setting.lucid.newTx())
      .collectFrom([seed])
      .mintAssets({ [this.#unit(id)]: 1n }, encodeCreate(seed, open, guest))
      .addSigner(host);
    if (guest === null) return { id, tx: this.#lock(tx, id, open, stake) };

    const { from, until } = this.#interval();
    return {
      id,
      tx: valid(this.#lock(tx, id, started(open, guest, until), 2n * stake), from, until),
    };
  }

  async #spend({ state, utxo }: LiveGame, redeemer: string): Promise<TxBuilder> {
    return this.#using(holderOf(state), this.#setting.lucid.newTx())
      .collectFrom([utxo], redeemer)
      .addSigner(await this.#player());
  }

  async #end(
    game: LiveGame,
    ending: Ending,
    result: Result,
    ...payouts: Payout[]
  ): Promise<TxBuilder> {
    const tx = this.#using("token", await this.#spend(game, encodeEnd(ending, result)));
    tx.mintAssets({ [this.#unit(game.id)]: -1n }, BURN);
    const tag = { kind: "inline", value: encodeOutRef(game.utxo) } as const;
    for (const [to, lovelace] of payouts) tx.pay.ToAddressWithData(to, tag, { lovelace });
    return tx;
  }

  #lock(tx: TxBuilder, id: string, state: Game, lovelace: bigint): TxBuilder {
    const { address } = this.#setting.contract[holderOf(state)];
    const datum = { kind: "inline", value: encodeGame(state) } as const;
    return tx.pay.ToContract(address, datum, { lovelace, [this.#unit(id)]: 1n });
  }

  #using(name: keyof Scripts, tx: TxBuilder): TxBuilder {
    const { script, hash } = this.#setting.contract[name];
    const reference = this.#setting.references.get(hash);
    return reference ? tx.readFrom([reference]) : tx.attach.Script(script);
  }

  /** Its first and last second. The slack stops short of a deadline that is still ahead. */
  #interval(deadline = Number.POSITIVE_INFINITY): { from: Seconds; until: Seconds } {
    const { lucid, slack } = this.#setting;
    const now = this.#setting.now();
    const genesis = Math.ceil((lucid.config().slotConfig?.zeroTime ?? 0) / 1000);
    const until = Math.max(now, Math.min(now + slack, deadline - 1));
    return { from: Math.max(now - slack, genesis), until };
  }

  async #seed(): Promise<UTxO> {
    const seed = seedAmong(await this.#setting.coins());
    if (seed === undefined) throw new Error(`The wallet ${await this.#player()} has no coins.`);
    return seed;
  }

  #player(): Promise<Address> {
    return this.#setting.lucid.wallet().address();
  }

  #unit(id: string): string {
    return this.#setting.contract.token.hash + id;
  }
}

function potOf({ utxo }: LiveGame): bigint {
  return utxo.assets.lovelace ?? 0n;
}

function holderOf({ phase }: Game): "lobby" | "play" {
  return phase === "open" ? "lobby" : "play";
}

function started({ host, stake, timeLimit }: Game, guest: Address, now: Seconds): PlayingGame {
  const deadline = now + timeLimit;
  return { phase: "playing", host, guest, stake, timeLimit, board: EMPTY_BOARD, deadline };
}

function valid(tx: TxBuilder, from: Seconds, until: Seconds): TxBuilder {
  return tx.validFrom(from * 1000).validTo((until + 1) * 1000);
}
