import type { Ask } from "./fees.ts";

interface Block {
  readonly transactions: readonly Record<"hash" | "from" | "nonce", string>[];
}

/**
 * The hash of the transaction that used a nonce, read from its block, or null where the node shows
 * none. A missing receipt proves nothing, since a node may index receipts after it has the block.
 */
export async function transactionWithNonce(
  ask: Ask,
  from: string,
  nonce: number,
): Promise<string | null> {
  const tag = (block: number): string => `0x${block.toString(16)}`;
  const isUsedBy = async (block: number): Promise<boolean> =>
    Number(await ask("eth_getTransactionCount", from, tag(block))) > nonce;

  // Backwards in growing steps, because a full node keeps the state of recent blocks only.
  let used = Number(await ask("eth_blockNumber"));
  let unused = used - 1;
  for (let step = 2; unused >= 0 && (await isUsedBy(unused)); step *= 2) {
    [used, unused] = [unused, Math.max(-1, unused - step)];
  }
  while (used - unused > 1) {
    const middle = Math.floor((used + unused) / 2);
    if (await isUsedBy(middle)) used = middle;
    else unused = middle;
  }
  const block = await ask<Block | null>("eth_getBlockByNumber", tag(used), true);
  const found = block?.transactions.find(
    (each) => each.from.toLowerCase() === from.toLowerCase() && Number(each.nonce) === nonce,
  );
  return found?.hash ?? null;
}
