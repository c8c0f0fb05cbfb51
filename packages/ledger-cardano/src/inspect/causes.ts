/** What can be done about an output on which transactions conflict. */
import { getAddressDetails, type UTxO } from "@lucid-evolution/lucid";
import type { Cause } from "@paradigms/shared-ledger";
import { outputKey } from "../blocks/access.ts";
import { type DecodedTransaction, decodeContent } from "../decoded-transaction.ts";
import type { LedgerState } from "../vm/state.ts";

const REMEDIES = {
  continued:
    "Split the UTXO into several that callers choose among, or let callers post orders that one transaction settles in a batch.",
  consumed: "Only one transaction can spend a UTXO, so give each caller a UTXO of their own.",
  wallet:
    "Split the wallet's UTXO into one for each transaction, or chain each transaction on the change of the last.",
  read: "Publish each new value in a new UTXO, and leave the old one unspent until its readers have expired.",
};

/** How a transaction uses an output. A script's is `continued` where the same script gets another. */
export type Role = keyof typeof REMEDIES;

export function roleOfInput({ address }: UTxO, made: readonly UTxO[]): Role {
  const owner = getAddressDetails(address).paymentCredential;
  if (owner?.type !== "Script") return "wallet";
  const isKept = made.some(
    (output) => getAddressDetails(output.address).paymentCredential?.hash === owner.hash,
  );
  return isKept ? "continued" : "consumed";
}

/**
 * `use` stays unknown: a transaction states the outputs that it makes, so it fails on any other
 * value of its input, whether or not its script only adds to that value.
 */
export function causeOf(role: Role): Cause {
  return { use: "unknown", remedy: REMEDIES[role] };
}

export function causesIn(
  state: LedgerState,
  raw: string,
  tx: DecodedTransaction,
  keys: readonly string[],
): Record<string, Cause> {
  const { outputs } = decodeContent(raw);
  const roles = [
    ...state.resolve(tx.referenceInputs).map((utxo) => [utxo, "read"] as const),
    ...state
      .resolve([...tx.collateral, ...tx.inputs])
      .map((utxo) => [utxo, roleOfInput(utxo, outputs)] as const),
  ];
  return Object.fromEntries(
    roles
      .map(([utxo, role]) => [outputKey(utxo), causeOf(role)] as const)
      .filter(([key]) => keys.includes(key)),
  );
}
