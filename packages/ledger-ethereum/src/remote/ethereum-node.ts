/** Any node that speaks Ethereum's JSON-RPC. */
import {
  type Inclusion,
  InputError,
  type Key,
  type LedgerNode,
  type NetworkIdentity,
  type NodeAddress,
  type Outgoing,
  type Seconds,
} from "@paradigms/shared-ledger";
import { expectChain, GREETING, NodeClient, RpcError } from "@paradigms/shared-ledger/rpc";
import {
  computeAddress,
  getAddress,
  isAddress,
  JsonRpcApiProvider,
  type JsonRpcPayload,
  type JsonRpcResult,
  keccak256,
  type Provider,
  SigningKey,
  Transaction,
  toQuantity,
} from "ethers";
import type { RpcReceipt } from "../vm/evm-node.ts";
import { identify } from "./networks.ts";

export interface Call {
  /** Null creates a contract. */
  readonly to: string | null;
  readonly data?: string;
  readonly value?: bigint;
}

interface Header {
  readonly hash: string;
  readonly timestamp: string;
  readonly baseFeePerGas?: string;
}

export interface Prices {
  readonly maxFeePerGas: bigint;
  readonly maxPriorityFeePerGas: bigint;
}

/** What a call uses, and what the last one must be able to pay for though it does not. */
const ALLOWANCE_GAS = { each: 300_000n, limit: 1_000_000n };

/** The answers that leave no doubt. Any other may come from a proxy that did pass it on. */
const REFUSED =
  /insufficient funds|enough funds|nonce too (low|high)|underpriced|intrinsic gas|gas limit|less than block base fee|exceeds|invalid|chain ?id/i;

export class EthereumNode implements LedgerNode {
  readonly network: NetworkIdentity;
  readonly software: string;
  readonly pollMs: number;
  readonly margin = 30;
  readonly chainId: number;
  /** The same node, for ethers. */
  readonly provider: Provider;
  readonly #client: NodeClient;

  private constructor(client: NodeClient, chainId: number, genesis: string, software: string) {
    this.#client = client;
    this.chainId = chainId;
    this.network = identify(chainId, genesis);
    this.software = software;
    this.pollMs = client.endpoint.isLoopback ? 50 : 1_000;
    this.provider = new Bridge(client, chainId);
  }

  static async connect({ url, token }: NodeAddress): Promise<EthereumNode> {
    const headers = token ? { authorization: `Bearer ${token}` } : undefined;
    const client = new NodeClient(url, { headers, repeatable: true });
    const [chainId, genesis] = await expectChain(client, "Ethereum", async () => {
      const id = await client.call("eth_chainId", [], GREETING);
      if (typeof id !== "string" || !/^0x[0-9a-f]+$/i.test(id)) return null;
      const first = (await client.call("eth_getBlockByNumber", ["0x0", false])) as Header | null;
      return typeof first?.hash === "string" ? ([Number(id), first.hash] as const) : null;
    });
    const software = await client.call("web3_clientVersion").catch(() => "an Ethereum node");
    // The name and the version are followed by the system that it runs on.
    const name = client.endpoint.redact(String(software)).split("/").slice(0, 2).join(" ");
    return new EthereumNode(client, chainId, genesis, name);
  }

  async ask<Reply = string>(method: string, ...params: unknown[]): Promise<Reply> {
    return (await this.#client.call(method, params)) as Reply;
  }

  addressOf(key: Key): string {
    return computeAddress(new SigningKey(key));
  }

  readAddress(text: string): string | null {
    return text.startsWith("0x") && isAddress(text) ? getAddress(text) : null;
  }

  async balance(address: string): Promise<bigint> {
    return BigInt(await this.ask("eth_getBalance", address, "latest"));
  }

  async nonce(address: string, block: "latest" | "pending" = "pending"): Promise<number> {
    return Number(await this.ask("eth_getTransactionCount", address, block));
  }

  /** Twice the base fee lasts through six full blocks. */
  async prices(): Promise<Prices> {
    const { baseFeePerGas = "0x0" } = await this.ask<Header>(
      "eth_getBlockByNumber",
      "latest",
      false,
    );
    const tip = await this.ask("eth_maxPriorityFeePerGas").catch(
      unless(() => this.ask("eth_gasPrice")),
    );
    return {
      maxFeePerGas: 2n * BigInt(baseFeePerGas) + BigInt(tip),
      maxPriorityFeePerGas: BigInt(tip),
    };
  }

  async allowance(calls: number): Promise<bigint> {
    const { maxFeePerGas } = await this.prices();
    return (BigInt(calls) * ALLOWANCE_GAS.each + ALLOWANCE_GAS.limit) * maxFeePerGas;
  }

  /** An idle development node's latest block can be of any age, so the pending one is asked too. */
  async now(): Promise<Seconds> {
    const latest = await this.ask<Header>("eth_getBlockByNumber", "latest", false);
    const pending = await this.ask<Header | null>("eth_getBlockByNumber", "pending", false).catch(
      unless(() => null),
    );
    return Math.max(Number(latest.timestamp), Number(pending?.timestamp ?? 0));
  }

  async advance(seconds: Seconds): Promise<boolean> {
    const once = { repeatable: false };
    const moved = await this.#client.call("evm_increaseTime", [seconds], once).then(
      () => true,
      unless(() => false),
    );
    if (moved) await this.#client.call("evm_mine", [], once);
    return moved;
  }

  /** Runs a call for free: null where it succeeds, and else its revert data or the node's reason. */
  async try(from: string, call: Call, block = "pending"): Promise<string | null> {
    try {
      await this.ask("eth_call", requestOf(from, call), block);
      return null;
    } catch (fault) {
      if (!(fault instanceof RpcError)) throw fault;
      const [data] =
        /0x[0-9a-f]{8,}/i.exec(
          /revert/i.test(fault.reason) ? JSON.stringify(fault.data ?? "") : "",
        ) ?? [];
      if (data !== undefined || /revert|funds|out of gas/i.test(fault.reason))
        return data ?? fault.reason;
      if (block === "pending") return this.try(from, call, "latest");
      throw fault;
    }
  }

  /** Null where the node will not say, as for a call that reverts. */
  async estimate(from: string, call: Call): Promise<bigint | null> {
    return this.ask("eth_estimateGas", requestOf(from, call)).then(
      BigInt,
      unless(() => null),
    );
  }

  async sign(
    key: Key,
    call: Call & { readonly gasLimit: bigint },
    prices: Prices,
  ): Promise<Outgoing> {
    const nonce = await this.nonce(this.addressOf(key));
    const transaction = Transaction.from({
      type: 2,
      chainId: this.chainId,
      nonce,
      ...prices,
      ...call,
    });
    transaction.signature = new SigningKey(key).sign(transaction.unsignedHash);
    return { id: keccak256(transaction.serialized), raw: transaction.serialized.slice(2) };
  }

  /** With the gas that the node estimates, since a fork may price even a payment anew. */
  async signEstimated(key: Key, call: Call): Promise<Outgoing> {
    const from = this.addressOf(key);
    const estimate = await this.estimate(from, call);
    if (estimate === null) {
      throw new InputError(`the node would refuse the transaction: ${await this.try(from, call)}`);
    }
    return this.sign(key, { ...call, gasLimit: (estimate * 6n) / 5n }, await this.prices());
  }

  pay(from: Key, to: string, value: bigint): Promise<Outgoing> {
    return this.signEstimated(from, { to, value });
  }

  async sweep(from: Key, to: string): Promise<Outgoing | null> {
    const address = this.addressOf(from);
    const balance = await this.balance(address);
    const gasLimit = balance > 0n ? await this.estimate(address, { to, value: 1n }) : null;
    if (gasLimit === null) return null;
    // With the tip as high as the cap, the price is known beforehand and nothing is left over.
    const { maxFeePerGas } = await this.prices();
    const value = balance - gasLimit * maxFeePerGas;
    const prices = { maxFeePerGas, maxPriorityFeePerGas: maxFeePerGas };
    return value > 0n ? this.sign(from, { to, value, gasLimit }, prices) : null;
  }

  async broadcast({ raw }: Outgoing): Promise<string | null> {
    try {
      await this.#client.call("eth_sendRawTransaction", [`0x${raw}`], { repeatable: false });
      return null;
    } catch (fault) {
      if (fault instanceof RpcError && REFUSED.test(fault.reason)) return fault.reason;
      throw fault;
    }
  }

  receipt(id: string): Promise<RpcReceipt | null> {
    return this.ask("eth_getTransactionReceipt", id);
  }

  async fate({ id, raw }: Outgoing): Promise<Inclusion | "pending" | "lost"> {
    const { from, nonce } = Transaction.from(`0x${raw}`);
    // The nonce is read first: if it was used by then, a receipt is there or will never be.
    const used = await this.nonce(from ?? "", "latest");
    const receipt = await this.receipt(id);
    if (receipt !== null) {
      const fee = BigInt(receipt.gasUsed) * BigInt(receipt.effectiveGasPrice);
      return { accepted: receipt.status === "0x1", fee, units: { gas: Number(receipt.gasUsed) } };
    }
    if (used > nonce) return "lost";
    // On a development chain, a gap before its nonce means that the chain was started afresh.
    return !this.network.isPublic && (await this.nonce(from ?? "")) < nonce ? "lost" : "pending";
  }

  close(): void {
    this.provider.destroy();
    this.#client.close();
  }
}

/** Handles a node's own error, and lets a fault of the connection through. */
function unless<Value>(instead: () => Value): (fault: unknown) => Value {
  return (fault) => {
    if (fault instanceof RpcError) return instead();
    throw fault;
  };
}

function requestOf(from: string, { to, data, value = 0n }: Call): object {
  return { from, to: to ?? undefined, data, value: toQuantity(value) };
}

/** Gives ethers our limits on a reply, and messages without the URL. */
class Bridge extends JsonRpcApiProvider {
  readonly #client: NodeClient;

  constructor(client: NodeClient, chainId: number) {
    super(chainId, { staticNetwork: true, batchMaxCount: 1, cacheTimeout: -1 });
    this.#client = client;
    this._start();
  }

  async _send(payload: JsonRpcPayload | JsonRpcPayload[]): Promise<JsonRpcResult[]> {
    const replies = [payload].flat().map(async ({ id, method, params }) => ({
      id,
      result: await this.#client.call(method, params),
    }));
    return Promise.all(replies);
  }
}
