import { INSUFFICIENT_FUNDS } from "@paradigms/shared-ledger";

export const UNREADABLE = "DeserialiseFailure";
export const SCRIPT_FAILURE = "ScriptFailure";
const MALFORMED = "MalformedScriptWitnesses";
const OR_NEWER =
  "It is malformed, or uses a builtin that protocol 11 added, which this ledger cannot run.";

export interface Refusal {
  readonly accepted: false;
  /** A script's last trace, or the rule of the ledger that failed. */
  readonly error: string;
  readonly message: string;
  /** As a receipt has it: without anything that sets one transaction apart from its like. */
  readonly reason?: string;
  /** The keys of the inputs that are not there. */
  readonly missing?: readonly string[];
  /** Set where a Plutus script did not finish. */
  readonly inScript?: boolean;
}

/**
 * Scalus gives a sentence and no code, so a test provokes these from it. Most names are the Cardano
 * node's for the same failures.
 */
const LEDGER_ERRORS: readonly (readonly [RegExp, string])[] = [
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
  [/^Ill-formed scripts/, MALFORMED],
  [/^Withdrawals validation failed/, "WithdrawalsNotInRewardsCERTS"],
  [/^Stake certificates validation failed/, "InvalidStakeCertificate"],
  [/^Plutus script validation failed|Plutus script evaluation/, SCRIPT_FAILURE],
];

export function scalusRefusal(message: string, traces: readonly string[]): Refusal {
  const rule = LEDGER_ERRORS.find(([pattern]) => pattern.test(message))?.[1] ?? "LedgerRefusal";
  if (rule === MALFORMED)
    return {
      accepted: false,
      error: rule,
      message: `${message}. ${OR_NEWER}`,
      reason: `${rule}: ${OR_NEWER}`,
    };
  const inScript = traces.length > 0 || rule === SCRIPT_FAILURE;
  return { accepted: false, error: traces.at(-1) ?? rule, message, inScript };
}
