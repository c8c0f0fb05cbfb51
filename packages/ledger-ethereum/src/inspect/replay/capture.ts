import { toQuantity } from "ethers";
import type { RpcReceipt } from "../../vm/evm-node.ts";
import {
  type NodeReader,
  RecordedState,
  type Recording,
  type RpcBlock,
  type RpcTransaction,
  stateAt,
} from "./recording.ts";
import { replay } from "./replay.ts";

type FullBlock = RpcBlock & { readonly transactions: (RpcTransaction & { hash: string })[] };

/** Null where no block holds the transaction. Its state is read from the node as a replay asks for it. */
export async function capture(
  node: NodeReader,
  chainId: number,
  hash: string,
): Promise<Recording | null> {
  const receiptOf = (id: string): Promise<RpcReceipt | null> =>
    node.request("eth_getTransactionReceipt", id);
  const own = await receiptOf(hash);
  if (own === null) return null;
  const block = await node.request<FullBlock>("eth_getBlockByNumber", own.blockNumber, true);
  const atStart = stateAt(node, toQuantity(BigInt(block.number) - 1n));
  const earlier = new Map<string, string>();
  for (const transaction of block.transactions) {
    const isOwn = transaction.hash === own.transactionHash;
    const receipt = (isOwn ? own : await receiptOf(transaction.hash)) ?? own;
    const recording = {
      chainId,
      transaction: { ...transaction, to: transaction.to ?? null },
      block,
      gasPrice: BigInt(receipt.effectiveGasPrice ?? 0),
      state: new RecordedState(async (key) => earlier.get(key) ?? atStart(key)),
      gasUsed: Number(receipt.gasUsed),
      succeeded: receipt.status === "0x1",
    };
    if (isOwn) return recording;
    // A node keeps no state from the middle of a block.
    const { written } = await replay(recording, { hardfork: "osaka" });
    for (const [key, value] of written) earlier.set(key, value);
  }
  return null;
}
