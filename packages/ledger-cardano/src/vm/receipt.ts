/** A receipt, from nothing but the raw transaction and what the ledger made of it. */
import { getAddressDetails, type UTxO } from "@lucid-evolution/lucid";
import { type Access, type Receipt, sum } from "@paradigms/shared-ledger";
import { accessOf } from "../blocks/access.ts";
import { registryKey } from "../certificates.ts";
import type { DecodedTransaction } from "../decoded-transaction.ts";
import { OUTPUT_OVERHEAD_BYTES } from "../network.ts";
import { lovelaceOf } from "../utxos.ts";
import type { Accounts } from "./accounts.ts";
import { PARAMETERS } from "./parameters.ts";
import { UNREADABLE } from "./refusal.ts";
import { depositOf } from "./rules.ts";
import type { Judgement, LedgerState } from "./state.ts";
import { type Entry, referenceBytes, scriptBytes } from "./utxo-set.ts";

/** What the ledger refuses reaches no block and pays nothing. */
const REFUSED = {
  accepted: false,
  included: false,
  fee: 0n,
  deposits: [],
  units: { memory: 0, steps: 0 },
  details: { scripts: 0, referenceScriptBytes: 0, depositBytes: 0 },
} as const;

const NOBODY = "unknown";

export function unreadable(bytes: number): Receipt {
  return { ...REFUSED, error: UNREADABLE, payer: NOBODY, bytes };
}

export function receiptOf(
  { state, accounts }: { readonly state: LedgerState; readonly accounts: Accounts },
  tx: DecodedTransaction,
  judgement: Judgement,
  bytes: number,
): Receipt {
  const coin = payingCoin(state, tx);
  const payer = coin ? accounts.nameOf(coin.address) : NOBODY;
  if (!judgement.accepted) {
    const { error, reason } = judgement;
    return { ...REFUSED, error, ...(reason && { reason }), payer, bytes };
  }

  const { spent, made } = judgement;
  const lovelace = (entries: readonly Entry[]): bigint =>
    lovelaceOf(entries.map(({ utxo }) => utxo));
  const depositBytes = total(made, chargedBytes) - total(spent, chargedBytes);
  const registered = tx.valid ? sum([...tx.certificates.map(depositOf), ...tx.proposals]) : 0n;
  const amount = BigInt(depositBytes) * PARAMETERS.coinsPerUtxoByte + registered;
  const { units, details } = costOf(state, tx);
  return {
    accepted: tx.valid,
    error: tx.valid ? null : "CollateralTaken",
    included: true,
    payer,
    fee: tx.valid ? tx.fee : lovelace(spent) - lovelace(made),
    deposits: amount === 0n ? [] : [{ account: payer, amount }],
    bytes,
    units,
    details: {
      ...details,
      depositBytes,
      ...(registered !== 0n && { registrationDeposits: Number(registered) }),
    },
  };
}

/** What its fee is worked out from, beside its size. The units are those that it declares. */
export function costOf(
  state: LedgerState,
  tx: DecodedTransaction,
): Pick<Receipt, "units" | "details"> {
  const referenceScriptBytes = total(
    state.resolve([...tx.inputs, ...tx.referenceInputs]),
    scriptBytes,
  );
  return {
    units: {
      memory: total(tx.redeemers, ({ memory }) => memory),
      steps: total(tx.redeemers, ({ steps }) => steps),
    },
    details: { scripts: tx.redeemers.length, referenceScriptBytes },
  };
}

/** A transaction names no payer. It is whoever puts up the collateral, or else a coin. */
export function payingCoin(state: LedgerState, tx: DecodedTransaction): UTxO | undefined {
  return state.resolve(tx.collateral)[0] ?? state.resolve(tx.inputs).find(isCoin);
}

/** What a transaction reads and writes, for `study` and `record`. A withdrawal of nothing only reads. */
export function accessIn(tx: DecodedTransaction, judgement?: Judgement): Access {
  const failed =
    judgement?.accepted && !tx.valid ? { returnsCollateral: judgement.made.length > 0 } : undefined;
  const { reads, writes } = accessOf({ ...tx, failed });
  const drained = tx.withdrawals.filter(({ amount }) => amount > 0n);
  const written = new Set([
    ...drained.map(({ hash }) => registryKey("stake", hash)),
    ...tx.certificates.map(({ subject, hash }) => registryKey(subject, hash)),
  ]);
  const read = tx.withdrawals
    .map(({ hash }) => registryKey("stake", hash))
    .filter((key) => !written.has(key));
  return { reads: [...reads, ...read], writes: [...writes, ...written] };
}

/** What its minimum ada is worked out from. */
export function chargedBytes(entry: Entry): number {
  return OUTPUT_OVERHEAD_BYTES + entry.cbor.length / 2 - referenceBytes(entry);
}

function isCoin({ address }: UTxO): boolean {
  return getAddressDetails(address).paymentCredential?.type === "Key";
}

export function total<Item>(items: readonly Item[], amount: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + amount(item), 0);
}
