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
import { OLDER_FORK } from "../forks.ts";
import { gasPrices, network } from "../network.ts";
import { type EvmNode, type Mined, MOST_GAS, type RpcReceipt } from "./evm-node.ts";
import { impersonatedRequest } from "./impersonation.ts";
import type { Upstream } from "./upstream.ts";

export const CHAIN_ID = 31_337;
const FEE_RECIPIENT = "0x0000000000000000000000000000000000000fee";
export const PRICES = gasPrices(defaultProfile(network));
const BLOCK_GAS = scaled(defaultProfile(network), "blockGasLimit");

const GENESIS = new Date("2026-01-01T00:00:00Z");

export interface NodeOptions {
  /** The network that it starts from. */
  readonly upstream?: Upstream | undefined;
  /**
   * Set for a project's own scripts and tests, which expect what Hardhat and anvil give by default:
   * their funded accounts, and a clock that runs.
   */
  readonly forTests?: boolean;
}

const CLOCK_METHODS =
  /^(evm_(increaseTime|setNextBlockTimestamp|mine|snapshot|revert)|hardhat_mine)$/;

/** Hardhat's network in this process, with a clock that moves only when told to. */
export class HardhatNode implements EvmNode {
  readonly chainId: number;
  readonly feeRecipient = FEE_RECIPIENT;
  readonly prices = PRICES;
  readonly gasLimit = MOST_GAS;
  /** For the client, which takes any ethers provider. */
  readonly provider: Provider;
  readonly #connection: NetworkConnection;
  readonly #options: NodeOptions;
  /** The time at each snapshot that a caller of `request` took. */
  readonly #times = new Map<unknown, Seconds>();
  #now: Seconds;

  private constructor(connection: NetworkConnection, options: NodeOptions) {
    this.#connection = connection;
    this.#options = options;
    this.chainId = options.upstream?.chainId ?? CHAIN_ID;
    this.#now = options.upstream?.timestamp ?? GENESIS.getTime() / 1000;
    this.provider = new DirectProvider(this);
  }

  static async start(options: NodeOptions = {}): Promise<HardhatNode> {
    const { upstream, forTests = false } = options;
    // Hardhat reports to its makers when it cannot explain a revert. This is its only switch.
    process.env.HARDHAT_DISABLE_TELEMETRY = "true";
    // Its EVM keeps the last 100,000 states, even undone ones. It rebuilds any that it drops.
    process.env.__EDR_MAX_CACHED_STATES ??= "2048";
    // It wants a project. Its own folder is one that always exists, and is never the user's.
    const project = createRequire(import.meta.url).resolve("hardhat/package.json");
    const local = {
      type: "edr-simulated" as const,
      hardfork: OLDER_FORK,
      chainId: upstream?.chainId ?? CHAIN_ID,
      ...(upstream && { forking: { url: upstream.url, blockNumber: upstream.block } }),
      ...(!upstream && !forTests && { initialDate: GENESIS }),
      ...(!forTests && { accounts: [], allowBlocksWithSameTimestamp: true }),
      coinbase: FEE_RECIPIENT,
      blockGasLimit: BLOCK_GAS,
      mining: { mempool: { order: "fifo" as const } },
      initialBaseFeePerGas: PRICES.baseFee,
      throwOnTransactionFailures: false,
    };
    const hardhat = await createHardhatRuntimeEnvironment({ networks: { local } }, {}, project);
    const connection = await hardhat.network.create("local").catch((fault) => {
      const isMissing = /[\\/]edr[\\/]index\.js/.test(String(fault.stack));
      throw isMissing ? vmUnavailable("Hardhat's EVM", "ethereum") : fault;
    });
    const node = new HardhatNode(connection, options);
    // Hardhat does not know the fork's own block to be under any rules.
    if (upstream) await node.wait(0);
    return node;
  }

  get now(): Seconds {
    return this.#now;
  }

  request<Reply = string>(method: string, ...params: unknown[]): Promise<Reply> {
    return this.#connection.provider.request({ method, params }) as Promise<Reply>;
  }

  /** As `request`, for others than the ledger. What they do to the clock, it follows. */
  async serve(method: string, params: unknown[]): Promise<unknown> {
    if (this.#options.forTests || !CLOCK_METHODS.test(method))
      return this.request(method, ...params);
    const [first] = params;
    if (method === "evm_increaseTime") this.#now += Number(first);
    await this.pinNextBlock();
    if (method === "evm_increaseTime") return String(Number(first));
    const reply = await this.request<unknown>(method, ...params);
    if (method === "evm_setNextBlockTimestamp") this.#now = Number(first);
    else if (method === "evm_snapshot") this.#times.set(reply, this.#now);
    else if (method === "evm_revert")
      this.#now = (reply === true && this.#times.get(first)) || this.#now;
    else {
      const latest = await this.request<{ timestamp: string }>(
        "eth_getBlockByNumber",
        "latest",
        false,
      );
      this.#now = Number(latest.timestamp);
    }
    return reply;
  }

  async mine(raw: string): Promise<Mined> {
    await this.pinNextBlock();
    let hash: string;
    try {
      hash = await this.#send(raw);
    } catch (error) {
      return { invalid: error instanceof Error ? error.message : String(error) };
    }
    return this.request<RpcReceipt>("eth_getTransactionReceipt", hash);
  }

  async mineTogether(raws: readonly string[]): Promise<(RpcReceipt | null)[]> {
    const hashes: (string | null)[] = [];
    await this.#withoutMining(async () => {
      for (const raw of raws) hashes.push(await this.#send(raw).catch(() => null));
      // The block holds the whole workload. How many a real block has space for is a separate figure.
      const space = BLOCK_GAS + MOST_GAS * BigInt(raws.length);
      await this.request("evm_setBlockGasLimit", toQuantity(space));
      await this.wait(0);
      await this.request("evm_setBlockGasLimit", toQuantity(BLOCK_GAS));
    });
    const receipts: (RpcReceipt | null)[] = [];
    for (const hash of hashes) {
      const receipt =
        hash === null
          ? null
          : await this.request<RpcReceipt | null>("eth_getTransactionReceipt", hash);
      if (hash !== null && receipt === null) await this.request("hardhat_dropTransaction", hash);
      receipts.push(receipt);
    }
    return receipts;
  }

  /** Hardhat signs for the accounts that it acts for, so only it knows their transactions' hashes. */
  hashOf(raw: string): Promise<string> {
    return this.#withoutMining(async () => {
      const hash = await this.#send(raw);
      await this.request("hardhat_dropTransaction", hash);
      return hash;
    });
  }

  #send(raw: string): Promise<string> {
    const impersonated = impersonatedRequest(raw);
    return impersonated
      ? this.request("eth_sendTransaction", impersonated)
      : this.request("eth_sendRawTransaction", raw);
  }

  async #withoutMining<Result>(work: () => Promise<Result>): Promise<Result> {
    await this.request("evm_setAutomine", false);
    try {
      return await work();
    } finally {
      await this.request("evm_setAutomine", true);
    }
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

  async close(): Promise<void> {
    await this.#connection.close();
    await this.#options.upstream?.close();
  }

  /** Left alone, the time would follow the wall clock and the base fee fall with each block. */
  async pinNextBlock(time: Seconds = this.#now): Promise<void> {
    await Promise.all([
      this.#options.forTests || this.request("evm_setNextBlockTimestamp", toQuantity(time)),
      this.request("hardhat_setNextBlockBaseFeePerGas", toQuantity(PRICES.baseFee)),
    ]);
  }
}

/** Without ethers' cache, which outlives a block here, and its queue, which waits on a timer. */
class DirectProvider extends BrowserProvider {
  readonly #node: HardhatNode;

  constructor(node: HardhatNode) {
    const wallet = { request: ({ method }: { method: string }) => node.request(method) };
    super(wallet, node.chainId, { staticNetwork: true, cacheTimeout: -1 });
    this.#node = node;
  }

  override send(method: string, params: unknown[]): Promise<unknown> {
    return this.#node.request(method, ...params);
  }
}
