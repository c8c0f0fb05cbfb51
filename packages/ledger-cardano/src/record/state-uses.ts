/** The state on which two transactions like this one would conflict, from one of them. */
import { addAssets, getAddressDetails, type UTxO } from "@lucid-evolution/lucid";
import type { ConflictCondition, StateUse } from "@paradigms/shared-ledger";
import type { Credential } from "../certificates.ts";
import { type DecodedTransaction, decodeContent } from "../decoded-transaction.ts";
import { causeOf, type Role, roleOfInput } from "../inspect/causes.ts";
import { readableName } from "../inspect/names.ts";
import { policyOf, scriptRuns } from "../inspect/script-runs.ts";
import { payingCoin } from "../vm/receipt.ts";
import type { LedgerState } from "../vm/state.ts";
import type { Contracts } from "./contracts.ts";

const ownerOf = ({ address }: UTxO) => getAddressDetails(address).paymentCredential;

/** A transaction is all or nothing, so each script in it conflicts on all that it touches. */
export function stateUses(
  state: LedgerState,
  contracts: Contracts,
  raw: string,
  tx: DecodedTransaction,
): StateUse[] {
  const { outputs } = decodeContent(raw);
  const running = scriptRuns(state, raw, tx).map(({ hash }) => hash);
  const coin = payingCoin(state, tx);
  const sender = coin && getAddressDetails(coin.address);
  const uses = new Map<string, StateUse>();
  const add = (name: string, when: ConflictCondition, writes: boolean, role?: Role): void => {
    const use = { name, variable: name, when, writes, ...(role && causeOf(role)) };
    uses.set(`${name} ${when} ${writes}`, use);
  };
  const addToken = (unit: string): void =>
    add(`the sender's output with ${tokenName(unit)}`, "same-sender", true, "wallet");

  for (const input of state.resolve(tx.inputs)) {
    const { type, hash = "" } = ownerOf(input) ?? {};
    if (type === "Script") {
      const when = contracts.conditionOn(input, running);
      add(contracts.stateAt(hash), when, true, roleOfInput(input, outputs));
    } else if (hash !== sender?.paymentCredential?.hash) {
      add(OTHER_WALLET, "same-output", true, "wallet");
    } else {
      // Such as a badge, which the sender shows by spending it and keeps.
      const isAsked = (unit: string): boolean =>
        unit !== "lovelace" && running.some((script) => contracts.holds(script, policyOf(unit)));
      for (const unit of Object.keys(input.assets).filter(isAsked)) addToken(unit);
    }
    const asking = running.find((script) => contracts.holds(script, input.txHash));
    if (asking) add(`${contracts.name(asking)}: the output that it names`, "always", true);
  }
  for (const unit of tokensSent(state, raw, tx)) addToken(unit);
  for (const input of state.resolve(tx.referenceInputs)) {
    if (input.scriptRef && !input.datum && !input.datumHash) continue;
    const { type, hash = "" } = ownerOf(input) ?? {};
    const name = type === "Script" ? contracts.stateAt(hash) : OTHER_WALLET;
    add(name, contracts.conditionOn(input, running), false, "read");
  }

  const register = ({ type, hash }: Credential, what: string, writes: boolean): void => {
    const isSender = [sender?.paymentCredential?.hash, sender?.stakeCredential?.hash].includes(
      hash,
    );
    if (type === "script") add(`${contracts.name(hash)}: ${what}`, "always", writes);
    else if (isSender) add(`the sender's ${what}`, "same-sender", writes);
    else add(`another key's ${what}`, "unknown", writes);
  };
  for (const each of tx.withdrawals) register(each, "stake account", each.amount > 0n);
  for (const each of tx.certificates) {
    register(each, each.subject === "stake" ? "stake account" : "registration", true);
  }
  return [...uses.values()];
}

const OTHER_WALLET = "another wallet's output";

/** Those of which the sender holds less afterwards. Others only pass through with the change. */
export function tokensSent(state: LedgerState, raw: string, tx: DecodedTransaction): string[] {
  const coin = payingCoin(state, tx);
  const held = (utxos: readonly UTxO[]) =>
    addAssets(
      ...utxos
        .filter((utxo) => coin && ownerOf(utxo)?.hash === ownerOf(coin)?.hash)
        .map(({ assets }) => assets),
    );
  const after = held(decodeContent(raw).outputs);
  return Object.entries(held(state.resolve(tx.inputs))).flatMap(([unit, amount]) =>
    unit !== "lovelace" && amount > (after[unit] ?? 0n) ? unit : [],
  );
}

export function tokenName(unit: string): string {
  return readableName(unit) ?? "a native token";
}
