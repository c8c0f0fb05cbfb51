import type {
  Address,
  Assets,
  LucidEvolution,
  Script,
  TxBuilder,
  UTxO,
} from "@lucid-evolution/lucid";

/** A transaction's parts, before a wallet adds its coins, its change and the fee. */
export interface Draft {
  readonly reads: readonly UTxO[];
  readonly spends: readonly { readonly utxo: UTxO; readonly redeemer?: string }[];
  readonly outputs: readonly Output[];
  readonly mint?: { readonly assets: Assets; readonly redeemer: string } | undefined;
  readonly withdrawal?: { readonly from: string; readonly amount: bigint } | undefined;
  readonly signer?: Address | undefined;
}

export interface Output {
  readonly address: Address;
  readonly assets: Assets;
  /** Inline. */
  readonly datum: string;
  readonly script?: Script;
}

/** Swaps with two pools of one deployment as one transaction. What one pays out can pay for the other. */
export function bothSwaps(first: Draft, second: Draft): Draft {
  return {
    reads: [...new Set([...first.reads, ...second.reads])],
    spends: [...first.spends, ...second.spends],
    outputs: [...first.outputs, ...second.outputs],
  };
}

/** The constructor 0 with no fields, for a script that ignores its redeemer. */
const UNIT = "d87980";

export function transactionOf(
  lucid: LucidEvolution,
  { reads, spends, outputs, mint, withdrawal, signer }: Draft,
): TxBuilder {
  const tx = lucid.newTx();
  if (reads.length > 0) tx.readFrom([...reads]);
  for (const { utxo, redeemer } of spends) tx.collectFrom([utxo], redeemer);
  for (const { address, assets, datum, script } of outputs) {
    tx.pay.ToAddressWithData(address, { kind: "inline", value: datum }, { ...assets }, script);
  }
  if (mint) tx.mintAssets(mint.assets, mint.redeemer);
  if (withdrawal) tx.withdraw(withdrawal.from, withdrawal.amount, UNIT);
  return signer ? tx.addSigner(signer) : tx;
}
