/** A transaction as calls: one for each redeemer, or else one for what it does without a script. */
import { getAddressDetails } from "@lucid-evolution/lucid";
import { type Call, type Receipt, UnitsTally } from "@paradigms/shared-ledger";
import { type DecodedTransaction, decodeContent } from "../decoded-transaction.ts";
import { feeParts, splitUnits } from "../inspect/breakdown.ts";
import { scriptRuns } from "../inspect/script-runs.ts";
import type { CardanoLedger } from "../vm/ledger.ts";
import { hashOf } from "../vm/utxo-set.ts";
import { functionName } from "./blueprints.ts";
import type { Contracts } from "./contracts.ts";
import { stateUses, tokenName, tokensSent } from "./state-uses.ts";

export interface Sent {
  readonly raw: string;
  readonly tx: DecodedTransaction;
  readonly receipt: Receipt;
}

export async function callsOf(
  ledger: CardanoLedger,
  contracts: Contracts,
  sent: Sent,
  withBreakdown: boolean,
): Promise<Call[]> {
  const { raw, tx, receipt } = sent;
  const runs = scriptRuns(ledger.state, raw, tx);
  const isAlone = runs.length <= 1 && receipt.included;
  const common = {
    error: receipt.error,
    state: receipt.accepted ? stateUses(ledger.state, contracts, raw, tx) : [],
    ...(isAlone && { fee: receipt.fee }),
    ...(receipt.notes && { notes: receipt.notes }),
  };
  const named = runs.map(({ hash, redeemer }) => ({
    contract: contracts.name(hash),
    name: functionName(contracts.validator(hash), redeemer),
    units: receipt.included ? { memory: redeemer.memory, steps: redeemer.steps } : receipt.units,
  }));
  if (named.length === 0)
    named.push({ ...plainCall(ledger, contracts, sent), units: receipt.units });
  if (!withBreakdown || !receipt.accepted) return named.map((call) => ({ ...call, ...common }));

  const tallies = named.map(() => new UnitsTally());
  await splitUnits(ledger.state, raw, tx, (at, name, units) => tallies[at]?.add(name, [], units));
  const fee = isAlone ? feeParts(tx, receipt) : {};
  return named.map((call, at) => ({ ...call, ...common, breakdown: tallies[at]?.breakdown(fee) }));
}

function plainCall(
  { state }: CardanoLedger,
  contracts: Contracts,
  { raw, tx }: Sent,
): Pick<Call, "contract" | "name" | "isDeployment"> {
  const { outputs, mint } = decodeContent(raw);
  const [published] = outputs.flatMap(({ scriptRef }) => scriptRef ?? []);
  if (published) {
    const contract = contracts.name(hashOf(published));
    return { contract, name: "reference script", isDeployment: true };
  }
  const [locker] = outputs
    .flatMap(({ address }) => getAddressDetails(address).paymentCredential ?? [])
    .filter(({ type }) => type === "Script");
  if (locker) return { contract: contracts.name(locker.hash), name: "pay to the script" };

  const ofTokens = (units: readonly string[], name: string) => {
    const [first = "", ...others] = new Set(units.map(tokenName));
    return { contract: others.length === 0 ? first : "several native tokens", name };
  };
  const amounts = Object.values(mint);
  if (amounts.length > 0) {
    return ofTokens(Object.keys(mint), amounts.some((amount) => amount > 0n) ? "mint" : "burn");
  }
  const sent = tokensSent(state, raw, tx);
  if (sent.length > 0) return ofTokens(sent, "transfer");
  const kinds = {
    certificate: tx.certificates,
    withdrawal: tx.withdrawals,
    proposal: tx.proposals,
    vote: tx.voters,
  };
  const [name = "payment"] = Object.entries(kinds).find(([, each]) => each.length > 0) ?? [];
  return { contract: "no script", name };
}
