/** Which script each redeemer of a transaction is for. */
import { getAddressDetails } from "@lucid-evolution/lucid";
import { numberIn, parseCbor } from "../blocks/cbor.ts";
import { type DecodedTransaction, decodeContent, type Redeemer } from "../decoded-transaction.ts";
import type { LedgerState } from "../vm/state.ts";

export interface ScriptRun {
  /** Empty where the redeemer points at no script that we can tell. */
  readonly hash: string;
  readonly redeemer: Redeemer;
}

/** A redeemer names its script by a place among the sorted inputs, policies or stake accounts. */
export function scriptRuns(state: LedgerState, raw: string, tx: DecodedTransaction): ScriptRun[] {
  const hashOf = ({ purpose, index }: Redeemer): string | null | undefined => {
    switch (purpose) {
      case "spend": {
        const [utxo] = state.resolve(tx.inputs.slice(index, index + 1));
        return utxo && getAddressDetails(utxo.address).paymentCredential?.hash;
      }
      case "mint":
        return [...new Set(Object.keys(decodeContent(raw).mint).map(policyOf))].sort()[index];
      case "publish":
        return tx.certificates[index]?.hash;
      case "withdraw":
        return tx.withdrawals.flatMap(({ type, hash }) => (type === "script" ? hash : [])).sort()[
          index
        ];
      case "vote":
        return tx.voters.length === 1 ? tx.voters[0] : undefined;
      default:
        return undefined;
    }
  };
  return tx.redeemers.map((redeemer) => ({ hash: hashOf(redeemer) ?? "", redeemer }));
}

export function policyOf(unit: string): string {
  return unit.slice(0, 56);
}

/** The number of the constructor that Plutus data begins with, by its CBOR tag. */
export function constructorOf(data: string): number | undefined {
  if (!/^d[89]/.test(data)) return undefined;
  const { value, items } = parseCbor(Buffer.from(data, "hex"));
  const tag = Number(value);
  if (tag === 102) return numberIn(items[0]?.items[0]);
  if (tag >= 121 && tag <= 127) return tag - 121;
  return tag >= 1280 && tag <= 1400 ? tag - 1280 + 7 : undefined;
}
