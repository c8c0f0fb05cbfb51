import type {
  Address,
  LucidEvolution,
  Network,
  OutRef,
  TxBuilder,
  UTxO,
} from "@lucid-evolution/lucid";
import type { Terms } from "@paradigms/shared-game";
import { type Seconds, SerialQueue, type WaitOptions } from "@paradigms/shared-ledger";
import compiled from "../../../artifacts/scripts.json" with { type: "json" };
import { MAX_VALIDITY } from "../limits.ts";
import { type Contract, contractOf, type Scripts } from "./contract.ts";
import { Delivery } from "./delivery.ts";
import { decodeGame } from "./plutus-data.ts";
import { findReferences } from "./references.ts";
import { type LiveGame, type Setting, Transactions } from "./transactions.ts";

/**
 * What `TicTacToeClient.connect` takes.
 *
 * @example await TicTacToeClient.connect(lucid, { slack: 120, references });
 */
export interface ClientOptions extends WaitOptions {
  /**
   * For how many seconds before and after now a transaction is valid: 300 by default, and under
   * 1,800. It must reach a block in that time, and the opponent gains as much.
   */
  readonly slack?: Seconds;
  /** Unix time in seconds. The computer's clock by default. */
  readonly now?: () => Seconds;
  /** Another build of the scripts. */
  readonly scripts?: Scripts;
  /** Where the scripts are published. It saves a search that strangers can make slow. */
  readonly references?: readonly OutRef[];
}

export { COLLATERAL } from "./delivery.ts";

/**
 * Plays with the provider and the selected wallet of a Lucid instance. It remembers no game. An error
 * after sending has the `transactionId` and the `game`, and is an `UnknownOutcome` unless the
 * action is known to have failed.
 *
 * @example
 * const client = await TicTacToeClient.connect(lucid);
 * const { id, txHash } = await client.create({ stake: 5_000_000n, timeLimit: 3600 });
 * await client.confirm(txHash);
 */
export class TicTacToeClient {
  /** The same actions, built and not sent. */
  readonly build: Transactions;
  /** The published scripts that it uses. Keep them, to pass to `connect`. */
  readonly references: readonly OutRef[];
  readonly #delivery: Delivery;
  readonly #queue = new SerialQueue();
  readonly #lucid: LucidEvolution;
  readonly #contract: Contract;
  readonly #network: Network;

  private constructor(setting: Setting, network: Network, delivery: Delivery) {
    this.references = [...setting.references.values()].map(({ txHash, outputIndex }) => ({
      txHash,
      outputIndex,
    }));
    this.#delivery = delivery;
    this.build = new Transactions(setting);
    this.#lucid = setting.lucid;
    this.#contract = setting.contract;
    this.#network = network;
  }

  /** Finds the published scripts. Without them it still plays, but each transaction costs more. */
  static async connect(
    lucid: LucidEvolution,
    options: ClientOptions = {},
  ): Promise<TicTacToeClient> {
    const { slack = 300, now = () => Math.floor(Date.now() / 1000), scripts = compiled } = options;
    if (!Number.isInteger(slack) || slack < 0 || 2 * slack >= MAX_VALIDITY) {
      throw new RangeError(
        `slack is ${slack}: use whole seconds from 0 to ${MAX_VALIDITY / 2 - 1}.`,
      );
    }
    const { network } = lucid.config();
    if (network === undefined)
      throw new Error("Lucid has no network: use Lucid(provider, network).");
    const contract = contractOf(scripts, network);
    const references = await findReferences(lucid, contract, options.references);
    const delivery = new Delivery(lucid, options);
    const setting = { lucid, contract, references, coins: () => delivery.coins(), now, slack };
    return new TicTacToeClient(setting, network, delivery);
  }

  /**
   * Builds the transaction that publishes the scripts as reference scripts, once for all games.
   * They go to the policy's address, from which nobody can spend: their minimum ada stays there.
   */
  publishScripts(): TxBuilder {
    const tx = this.#lucid.newTx();
    for (const { script } of Object.values(this.#contract)) {
      tx.pay.ToAddressWithData(this.#contract.token.address, undefined, undefined, script);
    }
    return tx;
  }

  /** Completes, signs and submits. Resolves to the hash, before the transaction is in a block. */
  async send(tx: TxBuilder): Promise<string> {
    return this.#queue.run(() => this.#delivery.submit(tx, null));
  }

  /**
   * Waits until the transaction is in a block, through requests that fail. Use it in place of
   * `lucid.awaitTx`, which gives up while a move is still valid, and on Koios throws once it lands.
   */
  async confirm(txHash: string): Promise<void> {
    await this.#delivery.confirm(txHash);
  }

  async create(
    terms: Terms & { readonly opponent?: Address },
  ): Promise<{ id: string; txHash: string }> {
    return this.#queue.run(async () => {
      const { id, tx } = await this.build.create(terms);
      return { id, txHash: await this.#delivery.submit(tx, id) };
    });
  }

  async cancel(id: string): Promise<string> {
    return this.#act(id, (game) => this.build.cancel(game));
  }

  /** `stake` is what the guest agrees to pay. Without it, they pay whatever the game asks. */
  async join(id: string, stake?: bigint): Promise<string> {
    return this.#act(id, (game) => this.build.join(game, stake));
  }

  async move(id: string, row: number, col: number): Promise<string> {
    return this.#act(id, (game) => this.build.move(game, row, col));
  }

  async timeout(id: string): Promise<string> {
    return this.#act(id, (game) => this.build.timeout(game));
  }

  /** Null where it was never created or is over. */
  async game(id: string): Promise<LiveGame | null> {
    if (!/^[0-9a-f]{64}$/.test(id)) return null;
    const { play, lobby, token } = this.#contract;
    // A join between the first two requests moves the game to where the first has already looked.
    for (const { address } of [play, lobby, play]) {
      const [utxo] = await this.#lucid.utxosAtWithUnit(address, token.hash + id);
      if (utxo) return this.#decode(utxo);
    }
    return null;
  }

  /** Every open and started game. An output without a thread token is no game, whatever it says. */
  async games(): Promise<LiveGame[]> {
    const { lobby, play } = this.#contract;
    const utxos = await Promise.all(
      [lobby, play].map(({ address }) => this.#lucid.utxosAt(address)),
    );
    return utxos.flat().flatMap((utxo) => this.#decode(utxo) ?? []);
  }

  #act(id: string, build: (game: LiveGame) => Promise<TxBuilder>): Promise<string> {
    return this.#queue.run(async () => {
      const game = await this.game(id);
      if (game === null) {
        const message = `GameNotFound: no output holds the token of game ${id}.`;
        throw Object.assign(new Error(message), { code: "GameNotFound" });
      }
      return this.#delivery.submit(await build(game), id);
    });
  }

  #decode(utxo: UTxO): LiveGame | null {
    const id = gameIdOf(utxo, this.#contract);
    if (id === null || !utxo.datum) return null;
    return { id, state: decodeGame(utxo.datum, this.#network), utxo };
  }
}

/** The name of the thread token that an output holds, if any. */
export function gameIdOf({ assets }: UTxO, { token }: Contract): string | null {
  const unit = Object.keys(assets).find((unit) => unit.startsWith(token.hash));
  return unit?.slice(token.hash.length) ?? null;
}
