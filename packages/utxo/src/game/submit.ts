/** Adds to the ledger's receipt what the transaction meant for the game. */

import type { DecodedTransaction } from "@paradigms/ledger-cardano/decoded-transaction.ts";
import { lovelaceOf } from "@paradigms/ledger-cardano/utxos.ts";
import { chargedBytes, total } from "@paradigms/ledger-cardano/vm/receipt.ts";
import { nameWinner, type Observe, type Receipt, type Result } from "@paradigms/shared-game";
import { anatomyOf } from "./anatomy.ts";
import { gameIdOf } from "./client/client.ts";
import { decodeResult } from "./client/plutus-data.ts";
import type { LocalNode } from "./node.ts";
import { gameRefusalOf } from "./refusal.ts";

export async function submit(
  node: LocalNode,
  { raw, game = null }: { readonly raw: string; readonly game?: string | null },
  observe: Observe = {},
): Promise<Receipt> {
  const { receipt, judged } = await node.ledger.execute(raw, observe);
  if (judged === null) return { ...receipt, result: null };
  const { tx, judgement } = judged;
  const observed = observe.anatomy && { anatomy: anatomyOf(node, raw, tx, receipt.accepted) };
  if (!judgement.accepted) {
    // The rules name every refusal of the game, and alike on each chain.
    const { reason: _, contractFailed: __, ...plain } = receipt;
    return { ...plain, error: gameRefusalOf(judgement, tx), result: null, ...observed };
  }

  // A stake covers its output's minimum ada, so only a published script locks any beside the stakes.
  const published = judgement.made.filter(
    ({ utxo }) => utxo.scriptRef && utxo.address === node.contract.token.address,
  );
  const amount = lovelaceOf(published.map(({ utxo }) => utxo));
  return {
    ...receipt,
    deposits: amount > 0n ? [{ account: receipt.payer, amount }] : [],
    details: { ...receipt.details, depositBytes: total(published, chargedBytes) },
    result: receipt.accepted ? resultOf(node, tx, game) : null,
    ...observed,
  };
}

/** The result in the redeemer of a game that it spent, which the policy has checked. */
function resultOf(
  node: LocalNode,
  { inputs, redeemers }: DecodedTransaction,
  game: string | null,
): Result | null {
  for (const { purpose, index, data } of redeemers) {
    const [utxo] =
      purpose === "spend" ? node.ledger.state.resolve(inputs.slice(index, index + 1)) : [];
    const id = utxo ? gameIdOf(utxo, node.contract) : null;
    const result = id !== null && id === (game ?? id) ? decodeResult(data) : null;
    if (result) return nameWinner(result, (key) => node.accounts.nameOf(key));
  }
  return null;
}
