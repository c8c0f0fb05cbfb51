import { RpcFailure } from "@paradigms/shared-ledger/server";
import { BrowserProvider, type Eip1193Provider } from "ethers";
import type { EthereumRpc } from "./json-rpc.ts";

/** An ethers provider over the endpoint's handler. Its `request` makes it an EIP-1193 one too, as viem takes. */
export class StudyProvider extends BrowserProvider implements Eip1193Provider {
  readonly #rpc: EthereumRpc;

  constructor(rpc: EthereumRpc, chainId: number) {
    // Without ethers' cache, which outlives a block here.
    super({ request: async () => null }, chainId, { staticNetwork: true, cacheTimeout: -1 });
    this.#rpc = rpc;
  }

  /** Without ethers' queue, which waits on a timer. */
  override async send(method: string, params: unknown[] | object): Promise<unknown> {
    try {
      return await this.request({ method, params });
    } catch (fault) {
      if (!(fault instanceof RpcFailure) || !/^eth_(call|estimateGas)$/.test(method)) throw fault;
      const { code, message, data } = fault;
      throw this.getRpcError(
        { id: 0, jsonrpc: "2.0", method, params },
        { id: 0, error: { code, message, data } },
      );
    }
  }

  /** Unlike a node, it throws for a transaction that reverts, also for a caller that never waits. */
  request({ method, params }: Parameters<Eip1193Provider["request"]>[0]): Promise<unknown> {
    const list: unknown[] = Array.isArray(params) ? params : [];
    if (method === "eth_sendRawTransaction") return this.#rpc.setUp(String(list[0]));
    return this.#rpc.answer(method, list);
  }
}
