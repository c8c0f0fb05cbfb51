import type { TxBuilder } from "@lucid-evolution/lucid";
import { fund, lovelaceOf } from "@paradigms/ledger-cardano/utxos.ts";
import type {
  Chain,
  ChainOptions,
  Footprint,
  Game,
  GameId,
  Move,
  Observe,
  Player,
  Receipt,
  Request,
  Transaction,
} from "@paradigms/shared-game";
import type { Seconds, SignedTransaction, Snapshot } from "@paradigms/shared-ledger";
import { describeOutput, withNames } from "./names.ts";
import { LocalNode } from "./node.ts";
import { prepare, prepareChained, prepareSideBySide } from "./prepare.ts";
import { submit } from "./submit.ts";
import { tryMoves } from "./try-moves.ts";

export class CardanoChain implements Chain {
  readonly node: LocalNode;

  /** With nothing deployed, so that each transaction carries its scripts. */
  constructor(node: LocalNode) {
    this.node = node;
  }

  static async start({ counter }: ChainOptions = {}, node?: LocalNode): Promise<CardanoChain> {
    const chain = new CardanoChain(node ?? (await LocalNode.start()));
    await chain.publishScripts();
    if (counter) await chain.#deploy(() => chain.node.counter.deploy(chain.node.lucid));
    return chain;
  }

  async publishScripts(): Promise<Receipt> {
    const receipt = await this.#deploy(() => this.node.client.publishScripts());
    await this.node.reconnect();
    return receipt;
  }

  async addPlayers(players: readonly Player[], { split = 1 } = {}): Promise<void> {
    this.node.ledger.addAccounts(players, split);
  }

  async now(): Promise<Seconds> {
    return this.node.ledger.now();
  }

  async wait(seconds: Seconds): Promise<void> {
    await this.node.ledger.wait(seconds);
  }

  prepare(request: Request): Promise<Transaction> {
    return prepare(this.node, request);
  }

  prepareTogether(requests: readonly Request[], { chained = false } = {}): Promise<Transaction[]> {
    return (chained ? prepareChained : prepareSideBySide)(this.node, requests);
  }

  submit(transaction: SignedTransaction, observe?: Observe): Promise<Receipt> {
    return submit(this.node, transaction, observe);
  }

  tryMoves(game: GameId, moves: readonly Move[]): Promise<(string | null)[]> {
    return tryMoves(this.node, game, moves);
  }

  async game(id: GameId): Promise<Game | null> {
    const game = await this.node.client.game(id);
    return game && withNames(this.node, game.state);
  }

  async rediscover(): Promise<Map<GameId, Game>> {
    await this.node.reconnect();
    const games = await this.node.client.games();
    return new Map(games.map(({ id, state }) => [id, withNames(this.node, state)]));
  }

  async balance(player: Player): Promise<bigint> {
    return lovelaceOf(this.node.ledger.utxos.at(this.node.accounts.of(player).address));
  }

  async footprint(): Promise<Footprint> {
    const { contract, ledger } = this.node;
    const held = [contract.lobby, contract.play].flatMap(({ address }) => ledger.utxos.at(address));
    return { balance: lovelaceOf(held), entries: held.length };
  }

  async counter(): Promise<number> {
    return Number(this.node.counter.value());
  }

  read(keys: readonly string[]): Promise<string[]> {
    return this.node.ledger.read(keys);
  }

  async describe(key: string): Promise<string> {
    const utxo = this.node.ledger.utxos.known(key);
    return utxo ? describeOutput(this.node, utxo) : this.node.ledger.describe(key);
  }

  snapshot(): Promise<Snapshot> {
    return this.node.ledger.snapshot();
  }

  close(): Promise<void> {
    return this.node.ledger.close();
  }

  async #deploy(build: () => TxBuilder): Promise<Receipt> {
    const { accounts, ledger } = this.node;
    fund(ledger.state, accounts.deployer, 1);
    this.node.actAs(accounts.deployer);
    const raw = await this.node.finish(build(), [accounts.deployer]);
    const receipt = await this.submit({ raw }, { access: true });
    if (!receipt.accepted) throw new Error(`The ledger refused the deployment: ${receipt.error}`);
    return receipt;
  }
}
