/** The name of a transaction that runs no Plutus script, by what it does. */
import { getAddressDetails } from "@lucid-evolution/lucid";
import type { Call } from "@paradigms/shared-ledger";
import { hashOf } from "../vm/utxo-set.ts";
import type { Contracts } from "./contracts.ts";
import type { Sent } from "./replay.ts";
import { tokenName, tokensSent } from "./state-uses.ts";

export function plainCall(
  contracts: Contracts,
  sent: Sent,
): Pick<Call, "contract" | "name" | "isDeployment"> {
  const { tx, content } = sent;
  const { outputs, mint } = content;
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
  const tokens = tokensSent(sent);
  if (tokens.length > 0) return ofTokens(tokens, "transfer");
  const kinds = {
    certificate: tx.certificates,
    withdrawal: tx.withdrawals,
    proposal: tx.proposals,
    vote: tx.voters,
  };
  const [name = "payment"] = Object.entries(kinds).find(([, each]) => each.length > 0) ?? [];
  return { contract: "no script", name };
}
