/** Stands between Hardhat's EVM and the network that it forks, so that it only reads, and each thing once. */
import { InputError, isJsonObject } from "@paradigms/shared-ledger";
import type { ForkSource } from "@paradigms/shared-ledger/rpc";
import { RpcFailure } from "@paradigms/shared-ledger/server";
import { toQuantity } from "ethers";
import { serveJsonRpc } from "../rpc/endpoint.ts";

export interface Upstream {
  readonly url: string;
  readonly chainId: number;
  readonly block: number;
  readonly timestamp: number;
  close(): Promise<void>;
}

/** What Hardhat takes for a development network, of which it keeps nothing on disk. */
const LOCAL = 31_337;

export async function openUpstream(source: ForkSource): Promise<Upstream> {
  const chainId = Number(await source.call("eth_chainId"));
  const block = Number(
    await source.read(
      "the fork's block",
      async (node) => source.block ?? node.call("eth_blockNumber"),
    ),
  );
  // Its transactions may be of kinds that only that network knows.
  const header = (name: unknown): Promise<unknown> =>
    source.read(`block ${name}`, async (node) => {
      const method = String(name).length === 66 ? "eth_getBlockByHash" : "eth_getBlockByNumber";
      const found = await node.call(method, [name, false]);
      return isJsonObject(found) ? { ...found, transactions: [] } : null;
    });
  const first = await header(toQuantity(block));
  if (!isJsonObject(first)) throw new InputError(`the fork's node has no block ${block}.`);

  const answer = (method: string, params: unknown[]): unknown => {
    if (method === "eth_chainId") return toQuantity(LOCAL);
    if (method === "net_version") return String(LOCAL);
    if (method === "eth_blockNumber") return toQuantity(block);
    if (method.startsWith("eth_getBlockBy")) return header(params[0]);
    // Hardhat asks whether the network knows each transaction that it does not.
    if (method.startsWith("eth_getTransaction") && !method.endsWith("Count")) return null;
    if (!method.startsWith("eth_get")) throw RpcFailure.lacking(method);
    return source.call(method, params);
  };
  const { url, close } = await serveJsonRpc(answer);
  return { url, close, chainId, block, timestamp: Number(first.timestamp) };
}
