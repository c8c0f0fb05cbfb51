/** A transaction taken apart, so that any part can be changed before it is signed again. */
import type { Assets, Script, TxBuilder, UTxO } from "@lucid-evolution/lucid";
import { outputKey } from "@paradigms/ledger-cardano/blocks/access.ts";
import { decodeContent, decodeTransaction } from "@paradigms/ledger-cardano/decoded-transaction.ts";
import { secondOf } from "@paradigms/ledger-cardano/genesis.ts";
import type { Player, Request, Transaction } from "@paradigms/shared-game";
import type { Seconds } from "@paradigms/shared-ledger";
import type { LocalNode } from "../node.ts";
import { prepare } from "../prepare.ts";

interface Output {
  address: string;
  assets: Assets;
  datum?: string | null;
  /** Puts the datum's hash in the output, in place of the datum. */
  hashed?: boolean;
  scriptRef?: Script | null;
}

export interface Draft {
  game: string | null;
  /** Who pays the fee and gets the change. */
  by: Player;
  /** Key hashes that the scripts see as having signed. */
  signers: string[];
  inputs: { utxo: UTxO; redeemer?: string }[];
  references: UTxO[];
  /** Without the change. */
  outputs: Output[];
  mint?: { assets: Assets; redeemer: string };
  /** The first and the last second in which it is valid. */
  from?: Seconds;
  until?: Seconds;
}

/** What the client would send for this request. */
export async function draftOf(node: LocalNode, request: Request): Promise<Draft> {
  const { raw, game } = await prepare(node, request);
  const { inputs, referenceInputs, redeemers } = decodeTransaction(raw);
  const { outputs, mint, signers, firstSlot, endSlot } = decodeContent(raw);
  const redeemerOf = (wanted: string, at: number) =>
    redeemers.find(({ purpose, index }) => purpose === wanted && index === at)?.data;
  const minting = redeemerOf("mint", 0);
  return {
    game,
    by: request.by,
    signers: [...signers],
    inputs: inputs.flatMap((ref, index) => {
      const utxo = node.ledger.utxos.known(outputKey(ref));
      return utxo ? [{ utxo, redeemer: redeemerOf("spend", index) }] : [];
    }),
    references: referenceInputs.flatMap((ref) => node.ledger.utxos.known(outputKey(ref)) ?? []),
    outputs: outputs.slice(0, -1),
    mint: minting === undefined ? undefined : { assets: mint, redeemer: minting },
    from: firstSlot === null ? undefined : secondOf(firstSlot),
    until: endSlot === null ? undefined : secondOf(endSlot) - 1,
  };
}

/** One transaction that does what two do. */
export function merged(first: Draft, second: Draft): Draft {
  const unique = <Item>(items: Item[], key: (item: Item) => string) => [
    ...new Map(items.map((item) => [key(item), item])).values(),
  ];
  const mint = first.mint ?? second.mint;
  return {
    ...first,
    inputs: unique([...first.inputs, ...second.inputs], ({ utxo }) => outputKey(utxo)),
    references: unique([...first.references, ...second.references], outputKey),
    outputs: [...first.outputs, ...second.outputs],
    mint: mint && { ...mint, assets: { ...first.mint?.assets, ...second.mint?.assets } },
  };
}

/** Balanced from the sender's wallet, and signed by the sender and by `others`. */
export async function signDraft(
  node: LocalNode,
  draft: Draft,
  ...others: Player[]
): Promise<Transaction> {
  const { accounts } = node;
  node.actAs(accounts.of(draft.by));
  const signers = [draft.by, ...others].map((player) => accounts.of(player));
  return { raw: await node.finish(assemble(node.lucid.newTx(), draft), signers), game: draft.game };
}

function assemble(
  tx: TxBuilder,
  { inputs, references, outputs, mint, signers, from, until }: Draft,
): TxBuilder {
  if (references.length > 0) tx.readFrom(references);
  for (const { utxo, redeemer } of inputs) tx.collectFrom([utxo], redeemer);
  if (mint) tx.mintAssets(mint.assets, mint.redeemer);
  for (const { address, assets, datum, hashed, scriptRef } of outputs) {
    const attached = datum
      ? ({ kind: hashed ? "asHash" : "inline", value: datum } as const)
      : undefined;
    tx.pay.ToAddressWithData(address, attached, assets, scriptRef ?? undefined);
  }
  for (const signer of signers) tx.addSignerKey(signer);
  if (from !== undefined) tx.validFrom(from * 1000);
  if (until !== undefined) tx.validTo((until + 1) * 1000);
  return tx;
}
