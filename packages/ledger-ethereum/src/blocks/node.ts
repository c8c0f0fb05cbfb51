import { type BlockApi, countOf, InputError, isJsonObject } from "@paradigms/shared-ledger";
import { type NodeClient, NodeError, RpcError } from "@paradigms/shared-ledger/rpc";

const PRESTATE = { tracer: "prestateTracer" };
const DIFF = { ...PRESTATE, tracerConfig: { diffMode: true } };

export const jsonRpc: BlockApi = {
  async connect(client, { timeoutMs }) {
    const newest = countOf(await client.call("eth_blockNumber"));
    if (newest === undefined) throw new NodeError("unreadable", "its block number is no number.");
    // Development chains share an id, and a node that has dropped its history has no genesis.
    const genesis = await client.call("eth_getBlockByNumber", ["0x0", false]).catch(() => null);
    const network = isJsonObject(genesis) ? genesis.hash : await client.call("eth_chainId");
    const node = new TracingNode(client, timeoutMs);
    return {
      network: String(network).replace(/^0x/, ""),
      newest,
      fetch: (number) => node.fetch(number),
    };
  },
};

class TracingNode {
  readonly #client: NodeClient;
  readonly #timeoutMs: number;
  readonly #lacks = new Set<string>();

  constructor(client: NodeClient, timeoutMs: number) {
    this.#client = client;
    this.#timeoutMs = timeoutMs;
  }

  async fetch(number: number): Promise<object> {
    const tag = `0x${number.toString(16)}`;
    const header = await this.#call("eth_getBlockByNumber", [tag, false]);
    if (!isJsonObject(header) || !Array.isArray(header.transactions)) {
      throw new InputError("the node does not have this block. Ask an archive node.");
    }
    const hashes: readonly unknown[] = header.transactions;
    if (hashes.length === 0) return { header, prestate: [], diff: [], receipts: [] };
    const [prestate, diff, receipts] = await Promise.all([
      this.#trace(tag, hashes, PRESTATE),
      this.#trace(tag, hashes, DIFF),
      this.#receipts(tag, hashes),
    ]);
    return { header, prestate, diff, receipts };
  }

  async #trace(tag: string, hashes: readonly unknown[], tracer: object): Promise<unknown> {
    const whole = await this.#try("debug_traceBlockByNumber", [tag, tracer]);
    try {
      // A node may also give up on a single transaction of a block that it traces.
      return await Promise.all(
        hashes.map(async (txHash, index) => {
          const entry: unknown = whole?.length === hashes.length ? whole[index] : undefined;
          if (isJsonObject(entry) && !entry.error) return entry;
          return { txHash, result: await this.#call("debug_traceTransaction", [txHash, tracer]) };
        }),
      );
    } catch (fault) {
      if (!(fault instanceof RpcError)) throw fault;
      if (!fault.lacksMethod) {
        throw new InputError(
          `${fault.message}. Tracing needs the state before the block: for an old one, ask an archive node.`,
        );
      }
      throw new NodeError(
        "refused",
        `${this.#client.endpoint.origin} has no debug API, which tracing a block needs. ` +
          "Switch it on (geth: --http.api eth,debug), or use a provider that offers debug_traceTransaction.",
      );
    }
  }

  async #receipts(tag: string, hashes: readonly unknown[]): Promise<unknown> {
    return (
      (await this.#try("eth_getBlockReceipts", [tag])) ??
      Promise.all(hashes.map((hash) => this.#call("eth_getTransactionReceipt", [hash])))
    );
  }

  /** A list for a whole block, or undefined where it must be asked for by transaction. */
  async #try(method: string, params: readonly unknown[]): Promise<readonly unknown[] | undefined> {
    if (this.#lacks.has(method)) return undefined;
    try {
      const result = await this.#call(method, params);
      return Array.isArray(result) ? result : undefined;
    } catch (fault) {
      if (fault instanceof RpcError && fault.lacksMethod) this.#lacks.add(method);
      if (fault instanceof RpcError || (fault instanceof NodeError && fault.fault === "refused"))
        return undefined;
      throw fault;
    }
  }

  #call(method: string, params: readonly unknown[]): Promise<unknown> {
    return this.#client.call(method, params, { timeoutMs: this.#timeoutMs });
  }
}
