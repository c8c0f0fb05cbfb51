/** The state on which two transactions like this one would conflict, from what one read and wrote. */
import { addAssets, getAddressDetails, type UTxO } from "@lucid-evolution/lucid";
import type { ConflictCondition, StateUse } from "@paradigms/shared-ledger";
import { outputKey } from "../blocks/access.ts";
import { type Credential, registryKey } from "../certificates.ts";
import { causeOf, type Role, roleOfInput } from "../inspect/causes.ts";
import { readableName } from "../inspect/names.ts";
import { policyOf } from "../inspect/script-runs.ts";
import { accessIn, payingCoin } from "../vm/receipt.ts";
import type { Contracts } from "./contracts.ts";
import type { Sent } from "./replay.ts";

const OTHER_WALLET = "another wallet's output";

const ownerOf = ({ address }: UTxO) => getAddressDetails(address).paymentCredential;

/** A transaction is all or nothing, so each script in it conflicts on all that it touches. */
export function stateUses(contracts: Contracts, sent: Sent): StateUse[] {
  const { ledger, state, tx, content, runs } = sent;
  const written = new Set(accessIn(tx).writes);
  const running = runs.map(({ hash }) => hash);
  const coin = payingCoin(state, tx);
  const sender = coin && getAddressDetails(coin.address);
  const uses = new Map<string, StateUse>();
  const add = (name: string, when: ConflictCondition, writes: boolean, role?: Role, more = {}) => {
    const use = { name, variable: name, when, writes, ...(role && causeOf(role)), ...more };
    uses.set(`${name} ${when} ${writes}`, use);
  };
  const addToken = (unit: string): void =>
    add(`the sender's output with ${tokenName(unit)}`, "same-sender", true, "wallet");

  for (const output of state.resolve([...tx.inputs, ...tx.referenceInputs])) {
    const { type, hash = "" } = ownerOf(output) ?? {};
    const name = type === "Script" ? contracts.stateAt(hash) : OTHER_WALLET;
    const when = contracts.conditionOn(ledger, output, running);
    if (!written.has(outputKey(output))) {
      const isOnlyCode = output.scriptRef && !output.datum && !output.datumHash;
      if (!isOnlyCode) add(name, when, false, "read");
      continue;
    }
    const isSenders = hash === sender?.paymentCredential?.hash;
    if (type === "Script") {
      // An output is spent once, and a transaction that was built on it meanwhile is rejected.
      const limit = { senders: contracts.spendersOf(ledger, output), perBlock: 1 };
      add(name, when, true, roleOfInput(output, content.outputs), limit);
    } else if (!isSenders) add(name, "same-output", true, "wallet");
    else {
      // Such as a badge, which the sender shows by spending it and keeps.
      const isAsked = (unit: string): boolean =>
        unit !== "lovelace" && running.some((script) => contracts.holds(script, policyOf(unit)));
      for (const unit of Object.keys(output.assets).filter(isAsked)) addToken(unit);
    }
    const asking = runs.find(
      (run) => run.redeemer.purpose === "mint" && contracts.holds(run.hash, output.txHash),
    );
    const named = asking && `${contracts.name(asking.hash)}: the output that it names`;
    if (named) add(named, isSenders ? "same-sender" : "same-output", true);
  }
  for (const unit of tokensSent(sent)) addToken(unit);

  const register = (
    { type, hash }: Credential,
    subject: Parameters<typeof registryKey>[0],
  ): void => {
    const what = subject === "stake" ? "stake account" : "registration";
    const writes = written.has(registryKey(subject, hash));
    const own = [sender?.paymentCredential?.hash, sender?.stakeCredential?.hash];
    const when = contracts.hasSiblings(ledger, hash) ? "same-account" : "always";
    if (type === "script") add(`${contracts.name(hash)}: ${what}`, when, writes);
    else if (own.includes(hash)) add(`the sender's ${what}`, "same-sender", writes);
    else add(`another key's ${what}`, "unknown", writes);
  };
  for (const each of tx.withdrawals) register(each, "stake");
  for (const each of tx.certificates) register(each, each.subject);
  return [...uses.values()];
}

/** Those of which the sender holds less afterwards. Others only pass through with the change. */
export function tokensSent({ state, tx, content }: Sent): string[] {
  const coin = payingCoin(state, tx);
  const held = (utxos: readonly UTxO[]) =>
    addAssets(
      ...utxos
        .filter((utxo) => coin && ownerOf(utxo)?.hash === ownerOf(coin)?.hash)
        .map(({ assets }) => assets),
    );
  const after = held(content.outputs);
  return Object.entries(held(state.resolve(tx.inputs))).flatMap(([unit, amount]) =>
    unit !== "lovelace" && amount > (after[unit] ?? 0n) ? unit : [],
  );
}

export function tokenName(unit: string): string {
  return readableName(unit) ?? "a native token";
}
