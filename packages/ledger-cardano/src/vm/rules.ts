/** The rules of cardano-ledger's Conway era that Scalus lacks, under the node's names for them. */
import type { UTxO } from "@lucid-evolution/lucid";
import { type Certificate, registryKey } from "../certificates.ts";
import type { DecodedTransaction } from "../decoded-transaction.ts";
import { PARAMETERS } from "./parameters.ts";
import type { Refusal } from "./refusal.ts";
import { scriptBytes } from "./utxo-set.ts";

const MAX_REFERENCE_SCRIPT_BYTES = 204_800;

/** A stake account or a DRep. */
export interface Registration {
  readonly deposit: bigint;
  readonly rewards: bigint;
  readonly pool?: string | undefined;
  readonly drep?: Certificate["drep"];
}

/** By `registryKey`. Undefined where it is not registered. */
export type Registry = (key: string) => Registration | undefined;

interface Environment {
  /** Its inputs and reference inputs. */
  readonly outputs: readonly UTxO[];
  readonly horizon: number;
  readonly registry: Registry;
}

const refuse = (error: string, message: string): Refusal => ({
  accepted: false,
  error,
  message,
  reason: `${error}: ${message}`,
});

export function brokenRule(
  tx: DecodedTransaction,
  { outputs, horizon, registry }: Environment,
): Refusal | undefined {
  if (outputs.reduce((sum, each) => sum + scriptBytes(each), 0) > MAX_REFERENCE_SCRIPT_BYTES) {
    return refuse(
      "ConwayTxRefScriptsSizeTooBig",
      "a transaction may use 204,800 bytes of reference scripts at most",
    );
  }
  // Only a Plutus script is given its bounds as times.
  if (tx.redeemers.length > 0 && (tx.endSlot ?? 0) >= horizon) {
    return refuse(
      "TimeTranslationPastHorizon",
      `a transaction that runs a script must expire before slot ${horizon}`,
    );
  }
  if (!tx.valid) return undefined;
  for (const { type, hash } of tx.withdrawals) {
    const account = registry(registryKey("stake", hash));
    if (type === "key" && account && !account.drep) {
      return refuse("ConwayWdrlNotDelegatedToDRep", "a key must delegate its vote to withdraw");
    }
  }
  if (tx.proposals.some((deposit) => deposit !== PARAMETERS.govActionDeposit)) {
    const message = `a proposal's deposit is ${PARAMETERS.govActionDeposit} lovelace`;
    return refuse("ProposalDepositIncorrect", message);
  }
  return undefined;
}

/** What a transaction leaves of each registration that it changes. */
export function registrationsAfter(
  { withdrawals, certificates, valid }: DecodedTransaction,
  before: Registry,
  knows: (key: string) => boolean,
): Map<string, Registration | undefined> | Refusal {
  const changed = new Map<string, Registration | undefined>();
  if (!valid) return changed;
  const registry: Registry = (key) => (changed.has(key) ? changed.get(key) : before(key));
  for (const { hash, amount } of withdrawals) {
    const key = registryKey("stake", hash);
    const account = registry(key);
    if (account && amount > 0n) changed.set(key, { ...account, rewards: 0n });
  }
  for (const certificate of certificates) {
    const { subject, hash, change, pool, drep } = certificate;
    if (subject !== "stake" && subject !== "drep") continue;
    const key = registryKey(subject, hash);
    const refusal = (subject === "drep" ? drepRule : stakeRule)(certificate, registry(key));
    if (refusal) return refusal;
    const delegate = drepKey(certificate);
    if (delegate && knows(delegate) && !registry(delegate)) {
      return refuse("DelegateeDRepNotRegisteredDELEG", "that DRep is not registered");
    }
    const old = change > 0 ? { deposit: depositOf(certificate), rewards: 0n } : registry(key);
    const delegation = { ...(pool && { pool }), ...(drep && { drep }) };
    changed.set(key, old && change >= 0 ? { ...old, ...delegation } : undefined);
  }
  return changed;
}

function drepKey({ drep }: Certificate): string | undefined {
  return typeof drep === "object" ? registryKey("drep", drep.hash) : undefined;
}

/** Scalus has these too, but clients look for the node's names in the message. */
function stakeRule({ change }: Certificate, account?: Registration): Refusal | undefined {
  if (change > 0 === (account === undefined)) return undefined;
  const message = account
    ? "StakeKeyRegisteredDELEG: the stake account is registered already"
    : "StakeKeyNotRegisteredDELEG: the stake account is not registered";
  return { accepted: false, error: "InvalidStakeCertificate", message };
}

function drepRule({ change, amount }: Certificate, drep?: Registration): Refusal | undefined {
  if (change > 0) {
    if (drep) return refuse("ConwayDRepAlreadyRegistered", "the DRep is registered already");
    if (amount === PARAMETERS.drepDeposit) return undefined;
    const message = `a DRep's deposit is ${PARAMETERS.drepDeposit} lovelace`;
    return refuse("ConwayDRepIncorrectDeposit", message);
  }
  if (!drep) return refuse("ConwayDRepNotRegistered", "the DRep is not registered");
  if (change === 0 || amount === drep.deposit) return undefined;
  return refuse("ConwayDRepIncorrectRefund", `the DRep's deposit was ${drep.deposit} lovelace`);
}

/** What a certificate locks, or releases where negative. A pool is repaid when its last epoch ends. */
export function depositOf({ subject, change, amount }: Certificate): bigint {
  if (subject === "pool") return change > 0 ? PARAMETERS.poolDeposit : 0n;
  return BigInt(change) * (amount ?? PARAMETERS.keyDeposit);
}

/** A sentence for each rule that bears on the transaction, and that neither Scalus nor we apply. */
export function notModelled(tx: DecodedTransaction, knows: (key: string) => boolean): string[] {
  const has = (test: (certificate: Certificate) => unknown): boolean => tx.certificates.some(test);
  const drained = tx.withdrawals.filter(({ amount }) => amount > 0n).map(({ hash }) => hash);
  const cases = [
    [
      has(({ pool }) => pool),
      "Stake pools are not modelled: a network rejects a delegation to a pool that is not registered.",
    ],
    [
      has(({ subject }) => subject === "pool"),
      "Stake pools are not modelled: each registration pays a deposit, and a retirement is rejected.",
    ],
    [
      tx.proposals.length + tx.voters.length > 0 || has(({ subject }) => subject === "committee"),
      "Governance is not modelled: a network also checks proposals, voters and committee members against its state.",
    ],
    [
      tx.certificates.map(drepKey).some((key) => key && !knows(key)),
      "This DRep was never registered here: a network rejects the delegation unless it is registered there.",
    ],
    [
      tx.statesTreasury,
      "The treasury is not modelled: a network rejects a transaction that states a wrong value for it.",
    ],
    [
      has(({ change, hash }) => change < 0 && drained.includes(hash)),
      "Scalus rejects a withdrawal of rewards together with the account's deregistration, which a network accepts.",
    ],
  ] as const;
  return cases.flatMap(([applies, note]) => (applies ? note : []));
}
