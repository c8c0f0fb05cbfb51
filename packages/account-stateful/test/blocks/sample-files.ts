import { traceDiff, tracePrestate } from "@paradigms/ledger-ethereum/inspect/traces.ts";
import type { Chain, Receipt } from "@paradigms/shared-game";
import { keccak256 } from "ethers";
import type { LocalChain } from "../../src/game/local-chain.ts";

/** Hardhat traces no whole block. Its traces of single transactions are put in a node's envelope. */
export async function sampleFiles(
  sent: readonly { raw: string; receipt: Receipt }[],
  chain: Chain,
): Promise<Record<string, string>> {
  const prestates: object[] = [];
  const diffs: object[] = [];
  for (const { raw } of sent) {
    const txHash = keccak256(`0x${raw.replace(/^0x/, "")}`);
    const { node } = chain as LocalChain;
    const [prestate, diff] = [await tracePrestate(node, txHash), await traceDiff(node, txHash)];
    prestates.push({ txHash, result: prestate });
    diffs.push({ txHash, result: diff });
  }
  const reply = (result: object[]): string => JSON.stringify({ jsonrpc: "2.0", id: 1, result });
  return { "ethereum-prestate.json.gz": reply(prestates), "ethereum-diff.json.gz": reply(diffs) };
}
