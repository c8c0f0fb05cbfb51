/** Stands between Hardhat's EVM and the network that it forks, so that it only reads, and each thing once. */
import { InputError, isJsonObject } from "@paradigms/shared-ledger";
import type { ForkSource } from "@paradigms/shared-ledger/rpc";
import { RpcFailure } from "@paradigms/shared-ledger/server";
import { toQuantity } from "ethers";
import * as v from "valibot";
import { measuredForkOf } from "../forks.ts";
import { serveJsonRpc } from "../rpc/endpoint.ts";

export interface Upstream {
  readonly url: string;
  readonly chainId: number;
  readonly block: number;
  readonly timestamp: number;
  /** The fork that the network runs, of the two that we measure. */
  readonly hardfork: string;
  close(): Promise<void>;
}

/** What Hardhat takes for a development network, of which it keeps nothing on disk. */
const LOCAL = 31_337;

const hex = (pattern: RegExp) => v.pipe(v.string(), v.regex(pattern));
const WORD = hex(/^0x[\da-f]{1,64}$/i);
const HEADER = v.nullable(
  v.looseObject({ number: WORD, timestamp: WORD, gasLimit: WORD, hash: hex(/^0x[\da-f]{64}$/i) }),
);

/** What a node must answer, by method. Hardhat would take `null` for zero, or for no code. */
const ANSWERS: Readonly<Record<string, v.GenericSchema>> = {
  eth_getBalance: WORD,
  eth_getTransactionCount: WORD,
  eth_getStorageAt: WORD,
  eth_getCode: v.pipe(
    hex(/^0x[\da-f]*$/i),
    v.check((code) => code.length % 2 === 0),
  ),
  eth_getLogs: v.array(v.looseObject({ address: WORD, topics: v.array(WORD) })),
};

export async function openUpstream(source: ForkSource): Promise<Upstream> {
  const chainId = Number(await source.call("eth_chainId", [], WORD));
  const block = Number(
    await source.read(
      "the fork's block",
      v.union([WORD, v.pipe(v.number(), v.safeInteger(), v.minValue(0))]),
      async (node) => source.block ?? node.call("eth_blockNumber"),
    ),
  );
  if (source.block !== undefined && source.block !== block) {
    throw new InputError(
      `the state file serves other workloads at block ${block}. Run all of them to move it to block ${source.block}.`,
    );
  }
  // Its transactions may be of kinds that only that network knows.
  const header = (name: unknown) =>
    source.read(`block ${name}`, HEADER, async (node) => {
      const method = String(name).length === 66 ? "eth_getBlockByHash" : "eth_getBlockByNumber";
      const found = await node.call(method, [name, false]);
      return isJsonObject(found) ? { ...found, transactions: [] } : found;
    });
  const first = await header(toQuantity(block));
  if (first === null) throw new InputError(`the fork's node has no block ${block}.`);

  const answer = (method: string, params: unknown[]): unknown => {
    if (method === "eth_chainId") return toQuantity(LOCAL);
    if (method === "net_version") return String(LOCAL);
    if (method === "eth_blockNumber") return toQuantity(block);
    if (method.startsWith("eth_getBlockBy")) return header(params[0]);
    // Hardhat asks whether the network knows each transaction that it does not.
    if (method.startsWith("eth_getTransaction") && !method.endsWith("Count")) return null;
    if (!method.startsWith("eth_get")) throw RpcFailure.lacking(method);
    return source.call(method, params, ANSWERS[method] ?? v.unknown());
  };
  const { url, close } = await serveJsonRpc(answer);
  return {
    url,
    close,
    chainId,
    block,
    timestamp: Number(first.timestamp),
    hardfork: measuredForkOf(first),
  };
}
