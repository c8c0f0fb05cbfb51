import type { EthereumNode } from "@paradigms/ledger-ethereum/remote/ethereum-node.ts";
import type {
  Deployed,
  Game,
  GameEffect,
  GameId,
  GameTransaction,
  Order,
  Tried,
} from "@paradigms/shared-game";
import { INSUFFICIENT_FUNDS, InputError, type Key } from "@paradigms/shared-ledger";
import { NodeError, RpcError } from "@paradigms/shared-ledger/rpc";
import { getAddress, Transaction, type TransactionRequest } from "ethers";
import { gameAbi } from "../client/encoding.ts";
import { type GameKey, TicTacToeClient } from "../client/index.ts";
import { gasLimitFor } from "../client/transactions.ts";
import { idOf, keyOf } from "../game-id.ts";

/** Nodes limit the blocks in one query for logs, each to a number of its own. */
const BLOCKS_PER_QUERY = [10_000, 1_000, 100, 10, 5];

export class DeployedContract implements Deployed {
  readonly #node: EthereumNode;
  readonly #client: TicTacToeClient;
  readonly #firstBlock: number;

  constructor(node: EthereumNode, address: string, firstBlock: number) {
    this.#node = node;
    this.#client = new TicTacToeClient(address, node.provider);
    this.#firstBlock = firstBlock;
  }

  isId(text: string): boolean {
    try {
      return Boolean(this.#client.build.cancel(keyOf(text)));
    } catch {
      return false;
    }
  }

  game(id: GameId): Promise<Game | null> {
    const key = keyOf(id);
    return this.#client.game({ ...key, host: getAddress(key.host) });
  }

  async games(): Promise<Map<GameId, Game>> {
    let refusal: unknown;
    for (const blocksPerQuery of BLOCKS_PER_QUERY) {
      try {
        const found = await this.#client.findGames({ fromBlock: this.#firstBlock, blocksPerQuery });
        return new Map(found.map(({ key, game }) => [idOf(key), game]));
      } catch (fault) {
        // Some providers refuse a range with an HTTP status.
        const isTooWide = fault instanceof NodeError && [400, 413].includes(fault.status ?? 0);
        if (!isTooWide && !(fault instanceof RpcError)) throw fault;
        refusal = fault;
      }
    }
    throw refusal;
  }

  async prepare(key: Key, order: Order): Promise<Tried> {
    const node = this.#node;
    const { request, game } = await this.#build(order);
    const call = {
      to: this.#client.address,
      data: request.data ?? "0x",
      value: BigInt(request.value ?? 0),
    };
    const gasLimit = gasLimitFor((await node.estimate(order.by, call)) ?? 0n);
    const prices = await node.prices();
    if ((await node.balance(order.by)) < call.value + gasLimit * prices.maxFeePerGas) {
      return { refusal: INSUFFICIENT_FUNDS, transaction: null };
    }
    const failure = await node.try(order.by, call);
    const signed = await node.sign(key, { ...call, gasLimit }, prices);
    const transaction = { ...signed, game: idOf(game), by: order.by };
    return { refusal: failure && nameOf(failure), transaction };
  }

  async effectOf({ id, raw, by }: GameTransaction): Promise<GameEffect> {
    const receipt = await this.#node.receipt(id);
    if (receipt === null) throw new InputError(`the node has no receipt for ${id}. Try again.`);
    const result = this.#client.resultIn(receipt.logs);
    if (receipt.status === "0x1") return { error: null, result, deposit: 0n };
    // A receipt does not say why a call failed. It changed nothing, so it fails again in its block.
    const { to, data, value } = Transaction.from(`0x${raw}`);
    const failure = await this.#node.try(by, { to, data, value }, receipt.blockNumber);
    return { error: nameOf(failure ?? ""), result, deposit: 0n };
  }

  async #build(order: Order): Promise<{ request: TransactionRequest; game: GameKey }> {
    const { build } = this.#client;
    if (order.do === "create") {
      // One transaction is sent at a time, so the nonce is a salt that is short and never the same.
      const salt = BigInt(await this.#node.nonce(order.by, "latest"));
      const game = { host: order.by, stake: order.stake, timeLimit: order.timeLimit, salt };
      return { request: build.create(game, order.opponent), game };
    }
    const game = keyOf(order.game);
    if (order.do === "join")
      return { request: { ...build.join(game), value: order.stake ?? game.stake }, game };
    if (order.do === "move") return { request: build.move(game, order.row, order.col), game };
    return { request: build[order.do](game), game };
  }
}

function nameOf(failure: string): string {
  if (/funds/i.test(failure)) return INSUFFICIENT_FUNDS;
  const isData = failure.startsWith("0x");
  return (isData && gameAbi.getError(failure.slice(0, 10))?.name) || "Reverted";
}
