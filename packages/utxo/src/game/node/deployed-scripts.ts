import type { OutRef, TxBuilder } from "@lucid-evolution/lucid";
import { decodeTransaction } from "@paradigms/ledger-cardano/decoded-transaction.ts";
import { type CardanoNode, isShortOfFunds } from "@paradigms/ledger-cardano/remote/cardano-node.ts";
import {
  type Deployed,
  type Game,
  type GameEffect,
  type GameId,
  type GameTransaction,
  NotDeployedError,
  type Order,
  RULE_ERRORS,
  type Tried,
} from "@paradigms/shared-game";
import { INSUFFICIENT_FUNDS, InputError, type Key, type Seconds } from "@paradigms/shared-ledger";
import { COLLATERAL, TicTacToeClient } from "../client/client.ts";
import { decodeResult } from "../client/plutus-data.ts";
import { fixedBudget } from "../evaluator.ts";

const RULE = new RegExp(`\\b(${RULE_ERRORS.join("|")})\\b`);

export class DeployedScripts implements Deployed {
  readonly #node: CardanoNode;
  readonly #client: TicTacToeClient;
  /** The time of the last block, which the client takes for the present. */
  readonly #clock: { now: Seconds };

  private constructor(node: CardanoNode, client: TicTacToeClient, clock: { now: Seconds }) {
    this.#node = node;
    this.#client = client;
    this.#clock = clock;
  }

  static async open(node: CardanoNode, references: readonly OutRef[]): Promise<DeployedScripts> {
    const clock = { now: 0 };
    const client = await TicTacToeClient.connect(node.lucid, { references, now: () => clock.now });
    if (client.references.length < references.length) {
      throw new NotDeployedError("the game's scripts are not at these outputs");
    }
    return new DeployedScripts(node, client, clock);
  }

  isId(text: string): boolean {
    return /^[0-9a-f]{64}$/.test(text);
  }

  async game(id: GameId): Promise<Game | null> {
    return (await this.#client.game(id))?.state ?? null;
  }

  async games(): Promise<Map<GameId, Game>> {
    return new Map((await this.#client.games()).map(({ id, state }) => [id, state]));
  }

  /** The trial is Lucid's run of the scripts, with the network's own cost model. */
  async prepare(key: Key, order: Order): Promise<Tried> {
    const node = this.#node;
    this.#clock.now = await node.now();
    await node.actAs(key);
    const sign = async (options: {
      readonly evaluator?: typeof fixedBudget;
    }): Promise<GameTransaction> => {
      const { id, tx } = await node.build(() => this.#build(order));
      const unsigned = await node.build(() =>
        tx.complete({ setCollateral: COLLATERAL, ...options }),
      );
      return { ...(await node.sign(key, unsigned)), game: id, by: order.by };
    };
    try {
      return { refusal: null, transaction: await sign({}) };
    } catch (fault) {
      if (fault instanceof InputError) throw fault;
      if (isShortOfFunds(fault)) return { refusal: INSUFFICIENT_FUNDS, transaction: null };
      const [, refusal] = RULE.exec(String(fault)) ?? [];
      if (refusal === undefined) throw fault;
      if (refusal === "GameNotFound") return { refusal, transaction: null };
      // A script sees only its transaction, so one that fails here fails in every block.
      return {
        refusal,
        transaction: { ...(await sign({ evaluator: fixedBudget })), isInvalid: true },
      };
    }
  }

  /** The policy has checked the result in the redeemer. A winner is always the one who acted. */
  async effectOf({ raw, by }: GameTransaction): Promise<GameEffect> {
    const spend = decodeTransaction(raw).redeemers.find(({ purpose }) => purpose === "spend");
    const result = spend === undefined ? null : decodeResult(spend.data);
    return {
      error: null,
      result: result && { ...result, winner: result.winner && by },
      deposit: 0n,
    };
  }

  async #build(order: Order): Promise<{ id: GameId; tx: TxBuilder }> {
    const { build } = this.#client;
    if (order.do === "create") {
      const { id, tx } = await build.create(order);
      return { id, tx: await this.#node.expiring(tx) };
    }
    const game = await this.#client.game(order.game ?? "");
    if (game === null) throw new Error("GameNotFound");
    const { id } = game;
    if (order.do === "join") return { id, tx: await build.join(game, order.stake) };
    if (order.do === "move") return { id, tx: await build.move(game, order.row, order.col) };
    return { id, tx: await this.#node.expiring(await build[order.do](game)) };
  }
}
