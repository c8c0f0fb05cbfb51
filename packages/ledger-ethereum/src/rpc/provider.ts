import { BrowserProvider, type Eip1193Provider, toQuantity } from "ethers";
import type { EvmNode } from "../vm/evm-node.ts";
import type { EvmLedger } from "../vm/ledger.ts";

const MOVES_CLOCK = /^evm_(increaseTime|setNextBlockTimestamp)$/;

/** An ethers provider over the ledger. Its `request` makes it an EIP-1193 one too, as viem takes. */
export class StudyProvider extends BrowserProvider implements Eip1193Provider {
  readonly #ledger: EvmLedger<EvmNode>;
  readonly #onActivity: () => void;

  constructor(ledger: EvmLedger<EvmNode>, onActivity: () => void) {
    // Without ethers' cache, which outlives a block here.
    super({ request: async () => null }, ledger.node.chainId, {
      staticNetwork: true,
      cacheTimeout: -1,
    });
    this.#ledger = ledger;
    this.#onActivity = onActivity;
  }

  /** Without ethers' queue, which waits on a timer. */
  override async send(method: string, params: unknown[] | object): Promise<unknown> {
    try {
      return await this.request({ method, params });
    } catch (fault) {
      if (method !== "eth_call" && method !== "eth_estimateGas") throw fault;
      const { message, data } = fault as Error & { data?: unknown };
      const error = { code: 3, message, data };
      throw this.getRpcError({ id: 0, jsonrpc: "2.0", method, params }, { id: 0, error });
    }
  }

  async request({ method, params }: Parameters<Eip1193Provider["request"]>[0]): Promise<unknown> {
    const list: unknown[] = Array.isArray(params) ? params : [];
    if (method === "eth_sendRawTransaction") return this.setUp(String(list[0]));
    if (MOVES_CLOCK.test(method)) throw new Error(`${method} is not offered. Use wait(seconds).`);
    const { node } = this.#ledger;
    if (/^(eth_estimateGas|eth_sendTransaction|evm_mine)$/.test(method)) await node.pinNextBlock();
    // The node would answer with its own defaults, and a study's fees would not be the profile's.
    const { baseFee, priorityFee } = node.prices;
    if (method === "eth_maxPriorityFeePerGas") return toQuantity(priorityFee);
    if (method === "eth_gasPrice") return toQuantity(baseFee + priorityFee);
    return node.request(method, ...list);
  }

  /** Mines a transaction and gives its hash. A refusal throws, also for a caller that never waits. */
  async setUp(raw: string): Promise<string> {
    this.#onActivity();
    const { receipt, mined } = await this.#ledger.execute(raw);
    if (receipt.accepted && mined) return mined.transactionHash;
    throw new Error(`the ledger refused a transaction of ${receipt.payer}: ${receipt.error}`);
  }
}
