/** A development node, such as geth's or anvil, as the home of a ledger for studies. */
import {
  coins,
  InputError,
  type Key,
  messageOf,
  type Outgoing,
  pause,
  poll,
  type Seconds,
  type Snapshot,
  STARTING_COINS,
} from "@paradigms/shared-ledger";
import { RpcError } from "@paradigms/shared-ledger/rpc";
import { keccak256, Transaction, toQuantity } from "ethers";
import { ETHER } from "../coin.ts";
import { type EvmNode, type Mined, MOST_GAS } from "../vm/evm-node.ts";
import type { EthereumNode } from "./ethereum-node.ts";

const POLLING = { intervalMs: 5, patience: 20 };
/** A wallet that the key pays for gets at most this share of what the key has left. */
const SHARE = 1_000n;

export class DevelopmentNode implements EvmNode {
  readonly chainId: number;
  feeRecipient = "";
  prices = { baseFee: 0n, priorityFee: 0n };
  gasLimit = MOST_GAS;
  now: Seconds = 0;
  readonly #node: EthereumNode;
  readonly #owner: Key;
  readonly #onActivity: () => void;
  /** The wallets that the owner has paid, and that pay it back. */
  readonly #debtors: Key[] = [];

  private constructor(node: EthereumNode, owner: Key, onActivity: () => void) {
    this.chainId = node.chainId;
    this.#node = node;
    this.#owner = owner;
    this.#onActivity = onActivity;
  }

  static async open(
    node: EthereumNode,
    owner: Key,
    onActivity: () => void,
  ): Promise<DevelopmentNode> {
    await node.ask("debug_traceTransaction", keccak256("0x")).catch((fault) => {
      if (!(fault instanceof RpcError)) throw fault;
      if (!fault.lacksMethod) return;
      throw new InputError(
        "the node has no debug API, which a study needs. Start geth with --http.api eth,debug.",
      );
    });
    const opened = new DevelopmentNode(node, owner, onActivity);
    const { maxFeePerGas, maxPriorityFeePerGas: priorityFee } = await node.prices();
    opened.prices = { baseFee: maxFeePerGas - priorityFee, priorityFee };
    await opened.#observe("latest");
    return opened;
  }

  request<Reply = string>(method: string, ...params: unknown[]): Promise<Reply> {
    return this.#node.ask(method, ...params);
  }

  serve(method: string, params: unknown[]): Promise<unknown> {
    return this.request(method, ...params);
  }

  nonce(address: string): Promise<number> {
    return this.#node.nonce(address, "latest");
  }

  async mine(raw: string): Promise<Mined> {
    const invalid = (await this.#hasGap(raw))
      ? "nonce too high"
      : await this.request("eth_sendRawTransaction", raw).then(
          () => null,
          (fault) => (fault instanceof RpcError ? fault.reason : Promise.reject(fault)),
        );
    if (invalid !== null) return { invalid };
    const transactionId = keccak256(raw);
    const receipt = await poll(
      POLLING,
      () => this.#node.receipt(transactionId),
      (cause) => new Error(`Transaction ${transactionId} may have landed. ${messageOf(cause)}`),
    );
    await this.#observe(receipt.blockNumber);
    return receipt;
  }

  async hashOf(raw: string): Promise<string> {
    return keccak256(raw);
  }

  /** Sets the balance where the node allows that, and otherwise pays from the owner's key. */
  async fund(wallet: Key): Promise<void> {
    this.#onActivity();
    const node = this.#node;
    const [address, whole] = [node.addressOf(wallet), coins(STARTING_COINS, ETHER)];
    try {
      await this.request("hardhat_setBalance", address, toQuantity(whole));
    } catch (fault) {
      if (!(fault instanceof RpcError)) throw fault;
      const owner = node.addressOf(this.#owner);
      const share = (await node.balance(owner)) / SHARE;
      if (share < this.gasLimit * (this.prices.baseFee + this.prices.priorityFee)) {
        throw new InputError(`the key has too little to fund the study's wallets. Fund ${owner}.`);
      }
      this.#debtors.push(wallet);
      const missing = (share < whole ? share : whole) - (await node.balance(address));
      if (missing > 0n) await this.#deliver(await node.pay(this.#owner, address, missing));
    }
  }

  async wait(seconds: Seconds): Promise<void> {
    const until = this.now + seconds;
    if (!(await this.#node.advance(seconds))) {
      console.error(`This node's clock cannot be moved, so this really waits ${seconds} s.`);
    }
    while ((await this.#node.now()) < until) {
      this.#onActivity();
      await pause(250);
    }
    this.now = until;
  }

  async pinNextBlock(): Promise<void> {}

  async snapshot(): Promise<Snapshot> {
    return {
      restore: () => Promise.reject(new InputError("a node's state cannot be brought back.")),
    };
  }

  async close(): Promise<void> {
    try {
      for (const wallet of this.#debtors) {
        this.#onActivity();
        const payment = await this.#node.sweep(wallet, this.#node.addressOf(this.#owner));
        if (payment !== null) await this.#deliver(payment);
      }
    } finally {
      this.#node.close();
    }
  }

  /** A node would queue such a transaction for good. */
  async #hasGap(raw: string): Promise<boolean> {
    try {
      const { from, nonce } = Transaction.from(raw);
      return nonce > (await this.nonce(from ?? ""));
    } catch {
      // The node says what is wrong with it.
      return false;
    }
  }

  async #deliver({ raw }: Outgoing): Promise<void> {
    const mined = await this.mine(`0x${raw}`);
    if ("invalid" in mined) throw new InputError(`the node refused a payment: ${mined.invalid}`);
  }

  async #observe(block: string): Promise<void> {
    type Header = Record<"miner" | "timestamp" | "gasLimit", string>;
    const { miner, timestamp, gasLimit } = await this.request<Header>(
      "eth_getBlockByNumber",
      block,
      false,
    );
    this.feeRecipient = miner.toLowerCase();
    this.now = Number(timestamp);
    // The next block's limit may be a 1,024th lower.
    const room = BigInt(gasLimit) - BigInt(gasLimit) / 512n;
    this.gasLimit = room < MOST_GAS ? room : MOST_GAS;
  }
}
