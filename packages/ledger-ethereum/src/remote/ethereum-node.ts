/** Any node that speaks Ethereum's JSON-RPC. */
import {
  type Inclusion,
  InsufficientFundsError,
  type Key,
  type LedgerNode,
  type NetworkIdentity,
  type NodeAddress,
  type Outgoing,
  pause,
  type Seconds,
  type TransactionStatus,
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
import { measuredForkOf } from "../forks.ts";
import type { RpcReceipt } from "../vm/evm-node.ts";
import {
  type Ask,
  capped,
  DEFAULT_FEE_CAP,
  inGwei,
  leastToReplace,
  outbid,
  type Prices,
  rollupReserve,
} from "./fees.ts";
import { identify } from "./networks.ts";
import { transactionWithNonce } from "./nonce-search.ts";

export interface CallRequest {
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

/** What a call uses, and what the last one must be able to pay for though it does not. */
const ALLOWANCE_GAS = { each: 300_000n, limit: 1_000_000n };

/** About the size of a call of a small contract, in bytes that do not compress. */
const TYPICAL_CALL = `0x${Array.from({ length: 10 }, (_, at) => keccak256(Uint8Array.of(at)).slice(2)).join("")}`;

/** EIP-4444's code for history that a node has dropped. */
const PRUNED = 4444;
const ALREADY_KNOWN = /already (known|imported)|known transaction|AlreadyKnown/i;
const UNDERPRICED = /underpriced|below minimum|(fee|price|tip).* (too low|less than)|FeeTooLow/i;
const BEHIND = /(header|block).* not found|unknown block|out ?of ?range/i;
const STATE_READS = ["eth_call", "eth_getBalance", "eth_getCode", "eth_getTransactionCount"];
const CATCH_UP_ATTEMPTS = 25;

export class EthereumNode implements LedgerNode {
  readonly network: NetworkIdentity;
  readonly software: string;
  readonly pollMs: number;
  readonly margin = 30;
  readonly chainId: number;
  /** The same node, for ethers. */
  readonly provider: Provider;
  readonly #client: NodeClient;
  readonly #feeCap: bigint | undefined;
  readonly #ask: Ask = (method, ...params) => this.ask(method, ...params);
  /** Of the last transaction that it saw in a block. No read of the state may be older. */
  #minBlock = 0;
  readonly #receipts = new Map<string, RpcReceipt>();

  private constructor(
    client: NodeClient,
    chainId: number,
    genesis: string | null,
    software: string,
    feeCap: bigint | undefined,
  ) {
    this.#feeCap = feeCap;
    this.#client = client;
    this.chainId = chainId;
    this.network = identify(chainId, genesis);
    this.software = software;
    this.pollMs = client.endpoint.isLoopback ? 50 : 1_000;
    this.provider = new Bridge(this.#ask, chainId);
  }

  static async connect({ url, token, feeCap }: NodeAddress): Promise<EthereumNode> {
    const headers = token ? { authorization: `Bearer ${token}` } : undefined;
    const client = new NodeClient(url, { headers, repeatable: true });
    const [chainId, genesis] = await expectChain(client, "Ethereum", async () => {
      const id = await client.call("eth_chainId", [], GREETING);
      if (typeof id !== "string" || !/^0x[0-9a-f]+$/i.test(id)) return null;
      const first = await client.call("eth_getBlockByNumber", ["0x0", false]).catch((fault) => {
        if (fault instanceof RpcError && (fault.code === PRUNED || /prun/i.test(fault.reason)))
          return null;
        throw fault;
      });
      return [Number(id), (first as Header | null)?.hash ?? null] as const;
    });
    const software = await client.call("web3_clientVersion").catch(() => "an Ethereum node");
    // The name and the version are followed by the system that it runs on.
    const name = client.endpoint.redact(String(software)).split("/").slice(0, 2).join(" ");
    return new EthereumNode(client, chainId, genesis, name, feeCap);
  }

  async hardfork(): Promise<string> {
    return measuredForkOf(await this.ask<Header>("eth_getBlockByNumber", "latest", false));
  }

  /** Behind one URL there may be many nodes, so a read of the state waits for one that has caught up. */
  async ask<Reply = string>(method: string, ...params: unknown[]): Promise<Reply> {
    const call = (given: unknown[]) => this.#client.call(method, given) as Promise<Reply>;
    if (this.#minBlock === 0 || params[1] !== "latest" || !STATE_READS.includes(method))
      return call(params);
    const block = Math.max(this.#minBlock, Number(await this.#client.call("eth_blockNumber")));
    for (let attempt = 1; ; attempt++) {
      try {
        return await call([params[0], toQuantity(block)]);
      } catch (fault) {
        const isBehind = fault instanceof RpcError && BEHIND.test(fault.reason);
        if (!isBehind || attempt === CATCH_UP_ATTEMPTS) throw fault;
        await pause(this.pollMs);
      }
    }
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

  async prices(): Promise<Prices> {
    return capped(await this.#market(), this.#feeCap);
  }

  /** Twice the base fee lasts through six full blocks. */
  async #market(): Promise<Prices> {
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
    const gas = BigInt(calls) * ALLOWANCE_GAS.each + ALLOWANCE_GAS.limit;
    const reserve = await rollupReserve(this.#ask, TYPICAL_CALL, ALLOWANCE_GAS.limit);
    return gas * maxFeePerGas + BigInt(calls + 1) * reserve;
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
  async try(from: string, call: CallRequest, block = "pending"): Promise<string | null> {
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
  async estimate(from: string, call: CallRequest): Promise<bigint | null> {
    return this.ask("eth_estimateGas", requestOf(from, call)).then(
      BigInt,
      unless(() => null),
    );
  }

  async sign(
    key: Key,
    call: CallRequest & { readonly gasLimit: bigint; readonly nonce?: number },
    prices: Prices,
  ): Promise<Outgoing> {
    const nonce = call.nonce ?? (await this.#nextNonce(this.addressOf(key)));
    const { chainId } = this;
    const transaction = Transaction.from({ type: 2, chainId, ...prices, ...call, nonce });
    transaction.signature = new SigningKey(key).sign(transaction.unsignedHash);
    return { id: keccak256(transaction.serialized), raw: transaction.serialized.slice(2) };
  }

  /** A node that is behind counts too few pending transactions. */
  async #nextNonce(address: string): Promise<number> {
    const mined = this.#minBlock === 0 ? 0 : await this.nonce(address, "latest");
    return Math.max(mined, await this.nonce(address));
  }

  /** With the gas that the node estimates, since a fork may price even a payment anew. */
  async signEstimated(key: Key, call: CallRequest): Promise<Outgoing> {
    const from = this.addressOf(key);
    const estimate = await this.ask("eth_estimateGas", requestOf(from, call)).catch((fault) => {
      const isShort = fault instanceof RpcError && /funds|exceeds allowance/i.test(fault.reason);
      throw isShort ? new InsufficientFundsError() : fault;
    });
    const [gasLimit, prices] = [(BigInt(estimate) * 6n) / 5n, await this.prices()];
    if ((await this.balance(from)) < (call.value ?? 0n) + gasLimit * prices.maxFeePerGas) {
      throw new InsufficientFundsError();
    }
    return this.sign(key, { ...call, gasLimit }, prices);
  }

  pay(from: Key, to: string, value: bigint): Promise<Outgoing> {
    return this.signEstimated(from, { to, value });
  }

  async sweep(from: Key, to: string): Promise<Outgoing | null> {
    const address = this.addressOf(from);
    if ((await this.balance(address)) === 0n) return null;
    const gasLimit = BigInt(
      await this.ask("eth_estimateGas", requestOf(address, { to, value: 1n })),
    );
    return this.#signSweep(from, { to, gasLimit }, await this.prices());
  }

  async #signSweep(
    key: Key,
    call: { readonly to: string | null; readonly gasLimit: bigint; readonly nonce?: number },
    { maxFeePerGas }: Prices,
  ): Promise<Outgoing | null> {
    const reserve = await rollupReserve(this.#ask, TYPICAL_CALL, call.gasLimit);
    // With the tip as high as the cap, the price is known beforehand and no gas money is left over.
    const prices = { maxFeePerGas, maxPriorityFeePerGas: maxFeePerGas };
    const value =
      (await this.balance(this.addressOf(key))) - call.gasLimit * maxFeePerGas - reserve;
    if (value <= 0n) return null;
    return { ...(await this.sign(key, { ...call, value }, prices)), isSweep: true };
  }

  async broadcast({ raw }: Outgoing): Promise<string | null> {
    try {
      await this.#client.call("eth_sendRawTransaction", [`0x${raw}`], { repeatable: false });
      return null;
    } catch (fault) {
      if (!(fault instanceof RpcError)) throw fault;
      return ALREADY_KNOWN.test(fault.reason) ? null : fault.reason;
    }
  }

  async replace(key: Key, pending: Outgoing, next: Outgoing): Promise<Outgoing> {
    const [old, cap] = [decode(pending), this.#feeCap ?? DEFAULT_FEE_CAP];
    const { call, prices: market } = decode(next);
    // At the cap it still takes the nonce, and lands if the node does not hold the other.
    const prices = outbid(old.prices, market, cap) ?? market;
    return this.sign(key, { ...call, nonce: old.call.nonce }, prices);
  }

  async raiseFee(
    keys: readonly Key[],
    pending: Outgoing,
    { isLate, reason = "" }: { readonly isLate: boolean; readonly reason: string | undefined },
  ): Promise<{ transaction: Outgoing | null; note: string } | null> {
    const { from, call, prices: old } = decode(pending);
    const key = keys.find((each) => this.addressOf(each) === from);
    const market = await this.#market();
    const baseFee = (market.maxFeePerGas - market.maxPriorityFeePerGas) / 2n;
    const isLow =
      old.maxFeePerGas < baseFee + market.maxPriorityFeePerGas || UNDERPRICED.test(reason);
    if (key === undefined || !(isLow || isLate)) return null;
    if ((await this.nonce(from, "latest")) > call.nonce) return null;

    const cap = this.#feeCap ?? DEFAULT_FEE_CAP;
    const spendable = (await this.balance(from)) - (pending.isSweep ? 0n : call.value);
    const affordable = spendable / call.gasLimit;
    const prices = outbid(old, market, affordable < cap ? affordable : cap);
    const transaction =
      prices &&
      (await (pending.isSweep ? this.#signSweep(key, call, prices) : this.sign(key, call, prices)));
    if (prices && transaction) {
      const bid = inGwei(prices.maxFeePerGas);
      return {
        transaction,
        note: `Signed it again with the same nonce, at up to ${bid}: ${transaction.id}.`,
      };
    }
    const limit =
      leastToReplace(old).maxFeePerGas > cap
        ? `the cap is ${inGwei(cap)}. Run the same command with a higher --max-fee`
        : `the key cannot pay for one. Fund ${from}`;
    return { transaction: null, note: `The transaction may need a higher fee, but ${limit}.` };
  }

  /** One that `status` has seen is kept, since the next node behind the URL may not have it yet. */
  async receipt(id: string): Promise<RpcReceipt | null> {
    return this.#receipts.get(id) ?? this.ask("eth_getTransactionReceipt", id);
  }

  async status(versions: readonly Outgoing[]): Promise<TransactionStatus> {
    const last = versions.at(-1);
    if (last === undefined) return "dropped";
    const included = await this.#inclusion(last.id);
    if (included !== null) return included;
    const { from, call } = decode(last);
    if ((await this.nonce(from, "latest")) <= call.nonce) return "pending";
    for (const { id } of versions) {
      const found = await this.#inclusion(id);
      if (found !== null) return found;
    }
    const hash = await transactionWithNonce(this.#ask, from, call.nonce);
    return hash === null || versions.some(({ id }) => id === hash) ? "pending" : "dropped";
  }

  async #inclusion(id: string): Promise<Inclusion | null> {
    const receipt: (RpcReceipt & { l1Fee?: string }) | null = await this.receipt(id);
    if (!receipt?.blockNumber) return null;
    this.#receipts.set(id, receipt);
    this.#minBlock = Math.max(this.#minBlock, Number(receipt.blockNumber));
    const gas = BigInt(receipt.gasUsed);
    const fee = gas * BigInt(receipt.effectiveGasPrice) + BigInt(receipt.l1Fee ?? 0);
    return { id, accepted: receipt.status === "0x1", fee, units: { gas: Number(gas) } };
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

function decode({ raw }: Outgoing) {
  const { from, to, data, value, gasLimit, nonce, maxFeePerGas, maxPriorityFeePerGas } =
    Transaction.from(`0x${raw}`);
  const prices = {
    maxFeePerGas: maxFeePerGas ?? 0n,
    maxPriorityFeePerGas: maxPriorityFeePerGas ?? 0n,
  };
  return { from: from ?? "", call: { to, data, value, gasLimit, nonce }, prices };
}

function requestOf(from: string, { to, data, value = 0n }: CallRequest): object {
  return { from, to: to ?? undefined, data, value: toQuantity(value) };
}

/** Gives ethers our limits on a reply, and messages without the URL. */
class Bridge extends JsonRpcApiProvider {
  readonly #ask: Ask;

  constructor(ask: Ask, chainId: number) {
    super(chainId, { staticNetwork: true, batchMaxCount: 1, cacheTimeout: -1 });
    this.#ask = ask;
    this._start();
  }

  async _send(payload: JsonRpcPayload | JsonRpcPayload[]): Promise<JsonRpcResult[]> {
    const replies = [payload].flat().map(async ({ id, method, params }) => ({
      id,
      result: await this.#ask(method, ...(params as unknown[])),
    }));
    return Promise.all(replies);
  }
}
