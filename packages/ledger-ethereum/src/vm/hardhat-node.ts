import { createRequire } from "node:module";
import {
  defaultProfile,
  type Seconds,
  type Snapshot,
  scaled,
  vmUnavailable,
} from "@paradigms/shared-ledger";
import { BrowserProvider, type Provider, toQuantity } from "ethers";
import { createHardhatRuntimeEnvironment } from "hardhat/hre";
import type { NetworkConnection } from "hardhat/types/network";
import { gasPrices, network } from "../network.ts";
import { type EvmNode, MOST_GAS, type RpcReceipt } from "./evm-node.ts";

export const CHAIN_ID = 31_337;
const FEE_RECIPIENT = "0x0000000000000000000000000000000000000fee";
export const PRICES = gasPrices(defaultProfile(network));

const GENESIS = new Date("2026-01-01T00:00:00Z");

/** Hardhat's network in this process: one block for each transaction, and a clock that stands. */
export class HardhatNode implements EvmNode {
  readonly chainId = CHAIN_ID;
  readonly feeRecipient = FEE_RECIPIENT;
  readonly prices = PRICES;
  readonly gasLimit = MOST_GAS;
  /** For the client, which takes any ethers provider. */
  readonly provider: Provider;
  readonly #connection: NetworkConnection;
  #now: Seconds = GENESIS.getTime() / 1000;

  private constructor(connection: NetworkConnection) {
    this.#connection = connection;
    this.provider = new DirectProvider(this);
  }

  static async start(): Promise<HardhatNode> {
    // Hardhat reports to its makers when it cannot explain a revert. This is its only switch.
    process.env.HARDHAT_DISABLE_TELEMETRY = "true";
    // Its EVM keeps the last 100,000 states, even undone ones. It rebuilds any that it drops.
    process.env.__EDR_MAX_CACHED_STATES ??= "2048";
    // It wants a project. Its own folder is one that always exists, and is never the user's.
    const project = createRequire(import.meta.url).resolve("hardhat/package.json");
    const local = {
      type: "edr-simulated" as const,
      hardfork: "osaka",
      chainId: CHAIN_ID,
      accounts: [],
      coinbase: FEE_RECIPIENT,
      blockGasLimit: scaled(defaultProfile(network), "blockGasLimit"),
      initialBaseFeePerGas: PRICES.baseFee,
      initialDate: GENESIS,
      allowBlocksWithSameTimestamp: true,
      throwOnTransactionFailures: false,
    };
    const hardhat = await createHardhatRuntimeEnvironment({ networks: { local } }, {}, project);
    const connection = await hardhat.network.create("local").catch((fault) => {
      const isMissing = /[\\/]edr[\\/]index\.js/.test(String(fault.stack));
      throw isMissing ? vmUnavailable("Hardhat's EVM", "ethereum") : fault;
    });
    return new HardhatNode(connection);
  }

  get now(): Seconds {
    return this.#now;
  }

  request<Reply = string>(method: string, ...params: unknown[]): Promise<Reply> {
    return this.#connection.provider.request({ method, params }) as Promise<Reply>;
  }

  async mine(raw: string): Promise<RpcReceipt | { readonly invalid: string }> {
    await this.pinNextBlock();
    let hash: string;
    try {
      hash = await this.request("eth_sendRawTransaction", raw);
    } catch (error) {
      return { invalid: error instanceof Error ? error.message : String(error) };
    }
    return this.request<RpcReceipt>("eth_getTransactionReceipt", hash);
  }

  async wait(seconds: Seconds): Promise<void> {
    await this.pinNextBlock(this.#now + seconds);
    await this.request("evm_mine");
    this.#now += seconds;
  }

  async balance(address: string): Promise<bigint> {
    return BigInt(await this.request("eth_getBalance", address, "latest"));
  }

  async nonce(address: string): Promise<number> {
    return Number(await this.request("eth_getTransactionCount", address, "latest"));
  }

  async storage(address: string, slot: string): Promise<bigint> {
    return BigInt(await this.request("eth_getStorageAt", address, slot, "latest"));
  }

  async snapshot(): Promise<Snapshot> {
    const now = this.#now;
    let id = await this.request("evm_snapshot");
    return {
      restore: async () => {
        if (!(await this.request<boolean>("evm_revert", id))) {
          throw new Error("This snapshot is void: an earlier one has been restored since.");
        }
        // Reverting uses the snapshot up.
        id = await this.request("evm_snapshot");
        this.#now = now;
      },
    };
  }

  close(): Promise<void> {
    return this.#connection.close();
  }

  /** Left alone, the time would follow the wall clock and the base fee fall with each block. */
  async pinNextBlock(time: Seconds = this.#now): Promise<void> {
    await Promise.all([
      this.request("evm_setNextBlockTimestamp", toQuantity(time)),
      this.request("hardhat_setNextBlockBaseFeePerGas", toQuantity(PRICES.baseFee)),
    ]);
  }
}

/** Without ethers' cache, which outlives a block here, and its queue, which waits on a timer. */
class DirectProvider extends BrowserProvider {
  readonly #node: HardhatNode;

  constructor(node: HardhatNode) {
    const wallet = { request: ({ method }: { method: string }) => node.request(method) };
    super(wallet, CHAIN_ID, { staticNetwork: true, cacheTimeout: -1 });
    this.#node = node;
  }

  override send(method: string, params: unknown[]): Promise<unknown> {
    return this.#node.request(method, ...params);
  }
}
