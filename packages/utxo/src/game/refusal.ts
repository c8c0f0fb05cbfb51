import type { DecodedTransaction } from "@paradigms/ledger-cardano/decoded-transaction.ts";
import { refusalOf } from "@paradigms/ledger-cardano/vm/refusal.ts";

/** No script runs for a game that is not there: the ledger misses its output. */
export function gameRefusalOf(
  refusal: { message: string; traces: readonly string[] },
  { inputs, redeemers }: DecodedTransaction,
): string {
  const missing = /missing inputs: (.*?), missing collateral/.exec(refusal.message)?.[1] ?? "";
  const gameIsGone = redeemers.some(({ purpose, index, data }) => {
    const input = inputs[index];
    // A game's redeemer is a constructor, which CBOR tags. The counter's is a number.
    const spendsGame = purpose === "spend" && data.startsWith("d8");
    return spendsGame && missing.includes(`"${input?.txHash}",${input?.outputIndex})`);
  });
  return gameIsGone ? "GameNotFound" : refusalOf(refusal);
}
