import { outputKey } from "@paradigms/ledger-cardano/blocks/access.ts";
import type { DecodedTransaction } from "@paradigms/ledger-cardano/decoded-transaction.ts";
import type { Refusal } from "@paradigms/ledger-cardano/vm/refusal.ts";

/** No script runs for a game that is not there: the ledger misses its output. */
export function gameRefusalOf(
  { error, missing = [] }: Refusal,
  { inputs, redeemers }: DecodedTransaction,
): string {
  const gameIsGone = redeemers.some(({ purpose, index, data }) => {
    const input = inputs[index];
    // A game's redeemer is a constructor, which CBOR tags. The counter's is a number.
    const spendsGame = purpose === "spend" && data.startsWith("d8");
    return spendsGame && input !== undefined && missing.includes(outputKey(input));
  });
  return gameIsGone ? "GameNotFound" : error;
}
