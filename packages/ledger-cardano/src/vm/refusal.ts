import { INSUFFICIENT_FUNDS } from "@paradigms/shared-ledger";

export const UNREADABLE = "DeserialiseFailure";

/** Scalus answers in sentences. Most of these are the Cardano node's names for the same failures. */
const LEDGER_ERRORS: readonly (readonly [RegExp, string])[] = [
  [/^Missing .*inputs in UTxO state/, "BadInputsUTxO"],
  [/^Unreadable/, UNREADABLE],
  [/^Value not conserved/, INSUFFICIENT_FUNDS],
  // Negative where the wallet holds less than the transaction gives back to it.
  [/^Fee or collateral .* collateral Coin\(-/, INSUFFICIENT_FUNDS],
  [/^Fee or collateral/, "FeeOrCollateralTooSmall"],
  [/is outside the validity interval/, "OutsideValidityIntervalUTxO"],
  [/^Missing key hashes/, "MissingVKeyWitnessesUTXOW"],
  [/^Invalid verified signatures/, "InvalidWitnessesUTXOW"],
  [/^Invalid script data hash/, "PPViewHashesDontMatch"],
  [/^Transaction outputs are too small/, "OutputTooSmallUTxO"],
  [/^Transaction outputs exceed maximum value/, "OutputTooBigUTxO"],
  [/^Transaction size /, "MaxTxSizeUTxO"],
  [/^Execution units .*exceed/, "ExUnitsTooBigUTxO"],
  [/^Withdrawals validation failed/, "WithdrawalsNotInRewardsCERTS"],
  [/^Stake certificates validation failed/, "InvalidStakeCertificate"],
  [/^Plutus script validation failed|Plutus script evaluation/, "ScriptFailure"],
];

/** The name in the ledger's answer: a script's last trace, or the rule of the ledger that failed. */
export function refusalOf({
  message,
  traces,
}: {
  message: string;
  traces: readonly string[];
}): string {
  return (
    traces.at(-1) ??
    LEDGER_ERRORS.find(([pattern]) => pattern.test(message))?.[1] ??
    "LedgerRefusal"
  );
}
