import type { Game, Result } from "@paradigms/shared-game";
import type { WaitOptions } from "@paradigms/shared-ledger";
import {
  getAddress,
  isCallException,
  type Provider,
  randomBytes,
  type Signer,
  type TransactionReceipt,
  type TransactionRequest,
  toBigInt,
} from "ethers";
import { Delivery } from "./delivery.ts";
import {
  decodeCreated,
  decodeEnded,
  decodeGame,
  eventsIn,
  type GameKey,
  gameAbi,
  type RawLog,
  topicsOf,
} from "./encoding.ts";
import { gasLimitFor, Transactions } from "./transactions.ts";

export interface NewGame {
  /** In wei. */
  readonly stake: bigint;
  /** Seconds for each move. */
  readonly timeLimit: number;
  /** The only address that may join. By default anyone may. */
  readonly opponent?: string;
  /** Tells this game from the host's others on the same terms. 64 random bits by default. */
  readonly salt?: bigint;
}

export interface Mined {
  readonly receipt: TransactionReceipt;
  /** Null unless the transaction ended the game. */
  readonly result: Result | null;
}

export interface LogRange {
  /** Where to start: the block of the deployment is early enough. The default is 0. */
  readonly fromBlock?: number;
  /** Public nodes limit the range of one query. The default is 10,000. */
  readonly blocksPerQuery?: number;
}

/** Anyone can open games, so reading them one after another could take any time. */
const READS_AT_ONCE = 20;

/**
 * Plays on a deployed `TicTacToe` contract. It knows no rules: each action is first tried on the
 * node, which is free, and a refusal throws ethers' call exception with the contract's error in
 * `revert.name`. Otherwise the action is signed, sent and awaited. An error from then on has the
 * `transactionId` and the `game`, and is an `UnknownOutcome` unless the action is known to have failed.
 *
 * @example
 * const host = new TicTacToeClient(address, signer);
 * const game = await host.create({ stake: parseEther("0.01"), timeLimit: 600 });
 */
export class TicTacToeClient {
  readonly address: string;
  /** The same actions as unsigned transactions. */
  readonly build: Transactions;
  readonly #runner: Provider | Signer;
  readonly #provider: Provider;
  readonly #options: WaitOptions;
  #delivery: Delivery | undefined;

  /** A provider is enough to read and to build. To send, pass a signer that has one. */
  constructor(address: string, runner: Provider | Signer, options: WaitOptions = {}) {
    if (!runner.provider) throw new Error("The signer has no provider. Connect it to one.");
    this.address = getAddress(address);
    this.build = new Transactions(this.address);
    this.#runner = runner;
    this.#provider = runner.provider;
    this.#options = options;
  }

  /** Stakes and opens a game. The key is all that either player needs to play it. */
  async create(newGame: NewGame): Promise<GameKey> {
    // Not the nonce, which two creates at once would both read before either is sent.
    const { stake, timeLimit, opponent, salt = toBigInt(randomBytes(8)) } = newGame;
    const key = { host: await this.#signer().getAddress(), stake, timeLimit, salt };
    await this.#send(this.build.create(key, opponent), key);
    return key;
  }

  async cancel(key: GameKey): Promise<Mined> {
    return this.#send(this.build.cancel(key), key);
  }

  /** Pays the game's stake. */
  async join(key: GameKey): Promise<Mined> {
    return this.#send(this.build.join(key), key);
  }

  async move(key: GameKey, row: number, col: number): Promise<Mined> {
    return this.#send(this.build.move(key, row, col), key);
  }

  async timeout(key: GameKey): Promise<Mined> {
    return this.#send(this.build.timeout(key), key);
  }

  /** Sends to `to` all that the signer is `owed`. */
  async withdraw(to: string): Promise<Mined> {
    return this.#send(this.build.withdraw(to), null);
  }

  /** Null where the game was never created or is over. */
  async game(key: GameKey): Promise<Game | null> {
    return decodeGame(key, await this.#view("gameOf", key));
  }

  /** The wei that `recipient` did not take when it was paid, and can still withdraw. */
  async owed(recipient: string): Promise<bigint> {
    return BigInt(await this.#view("owed", recipient));
  }

  /** Every live game, oldest first, from the contract's events. */
  async findGames(range: LogRange = {}): Promise<{ key: GameKey; game: Game }[]> {
    const games: { key: GameKey; game: Game }[] = [];
    const keys = await this.#liveKeys(range);
    for (let first = 0; first < keys.length; first += READS_AT_ONCE) {
      const batch = keys.slice(first, first + READS_AT_ONCE);
      const read = await Promise.all(
        batch.map(async (key) => [key, await this.game(key)] as const),
      );
      for (const [key, game] of read) if (game !== null) games.push({ key, game });
    }
    return games;
  }

  /** How the first game that ends in these logs ended, or null where none does. */
  resultIn(logs: readonly RawLog[]): Result | null {
    const [ended] = topicsOf("Ended");
    const endings = logs.filter(({ topics }) => topics[0] === ended);
    const [event] = eventsIn(endings, this.address);
    return event === undefined ? null : decodeEnded(event);
  }

  async #liveKeys({ fromBlock = 0, blocksPerQuery = 10_000 }: LogRange): Promise<GameKey[]> {
    if (!Number.isSafeInteger(fromBlock) || fromBlock < 0) {
      throw new RangeError(`fromBlock must be a whole number from 0, not ${fromBlock}.`);
    }
    if (!Number.isSafeInteger(blocksPerQuery) || blocksPerQuery < 1) {
      throw new RangeError(`blocksPerQuery must be a whole number from 1, not ${blocksPerQuery}.`);
    }
    const filter = { address: this.address, topics: [topicsOf("Created", "Ended")] };
    const latest = await this.#provider.getBlockNumber();
    const keys = new Map<string, GameKey>();
    for (let first = fromBlock; first <= latest; first += blocksPerQuery) {
      const toBlock = Math.min(first + blocksPerQuery - 1, latest);
      const logs = await this.#provider
        .getLogs({ ...filter, fromBlock: first, toBlock })
        .catch((error) => explainPruning(error, first));
      for (const event of eventsIn(logs, this.address)) {
        if (event.name === "Created") keys.set(event.args.id, decodeCreated(event));
        else keys.delete(event.args.id);
      }
    }
    return [...keys.values()];
  }

  async #view(name: string, argument: unknown): Promise<string> {
    const data = gameAbi.encodeFunctionData(name, [argument]);
    const reply = await this.#provider.call({ to: this.address, data });
    if (reply === "0x") throw this.#noContract();
    return reply;
  }

  async #send(transaction: TransactionRequest, key: GameKey | null): Promise<Mined> {
    const signer = this.#signer();
    // An address without code accepts any call, and would keep the stake.
    if ((await this.#provider.getCode(this.address)) === "0x") throw this.#noContract();
    const { gasLimit: least, ...call } = transaction;
    await tryOnNode(signer, call);
    // The estimate fails where only the next block's time makes the action legal.
    const gasLimit = least && gasLimitFor(await signer.estimateGas(call).catch(() => 0n));
    this.#delivery ??= new Delivery(signer, this.#provider, this.#options);
    const receipt = await this.#delivery.send({ ...call, gasLimit }, key);
    return { receipt, result: this.resultIn(receipt.logs) };
  }

  #signer(): Signer {
    if ("getAddress" in this.#runner) return this.#runner;
    throw new Error("This client has only a provider. To send, construct it with a signer.");
  }

  #noContract(): Error {
    return new Error(`There is no contract at ${this.address}. Check the address and the network.`);
  }
}

/** Tries at the next block's time, or at the latest block's on a node that has no pending block. */
async function tryOnNode(signer: Signer, call: TransactionRequest): Promise<void> {
  for (const blockTag of ["pending", "latest"]) {
    try {
      await signer.call({ ...call, blockTag });
      return;
    } catch (error) {
      if (isCallException(error) && error.data) {
        throw gameAbi.makeError(error.data, error.transaction);
      }
      if (blockTag === "latest") throw error;
    }
  }
}

function explainPruning(error: unknown, block: number): never {
  if (!/pruned/i.test(String(error))) throw error;
  const remedy = "Set fromBlock to the block of the deployment, or use a node with more history.";
  throw new Error(`The node has pruned block ${block}. ${remedy}`, { cause: error });
}
