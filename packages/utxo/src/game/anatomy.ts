import { type Assets, Constr, Data, type OutRef, type UTxO } from "@lucid-evolution/lucid";
import { outputKey } from "@paradigms/ledger-cardano/blocks/access.ts";
import { ADA } from "@paradigms/ledger-cardano/coin.ts";
import {
  type DecodedTransaction,
  decodeContent,
  type Redeemer,
} from "@paradigms/ledger-cardano/decoded-transaction.ts";
import { secondOf } from "@paradigms/ledger-cardano/genesis.ts";
import { short } from "@paradigms/ledger-cardano/inspect/names.ts";
import { NETWORK } from "@paradigms/ledger-cardano/vm/accounts.ts";
import type { Anatomy, AnatomyRow, AnatomySection } from "@paradigms/shared-game";
import { formatCoins } from "@paradigms/shared-ledger";
import { gameIdOf } from "./client/client.ts";
import { decodeGame, decodeResult } from "./client/plutus-data.ts";
import { describeOutput, withNames } from "./names.ts";
import type { LocalNode } from "./node.ts";

export function anatomyOf(
  node: LocalNode,
  raw: string,
  tx: DecodedTransaction,
  accepted: boolean,
): Anatomy {
  const { outputs, mint, signers, firstSlot, endSlot } = decodeContent(raw);
  const resolve = (ref: OutRef) => node.ledger.utxos.known(outputKey(ref));
  const named = (ref: OutRef, ...tags: string[]): AnatomyRow => {
    const utxo = resolve(ref);
    const name = `${short(ref.txHash)}#${ref.outputIndex}`;
    if (utxo === undefined) return { label: name, value: "not on the chain", tags };
    return { ...outputRow(node, utxo), tags: [name, ...tags] };
  };
  const spent = tx.inputs.flatMap((ref) => resolve(ref) ?? []);
  const made = outputs.map((utxo) => outputRow(node, utxo));
  const request = [
    ...tx.redeemers.map((redeemer) => ({
      label: `${redeemer.purpose} redeemer`,
      value: inWords(node, redeemer),
    })),
    ...Object.entries(mint).map(([unit, amount]) => ({
      label: "mint",
      value: `${amount > 0n ? "+" : ""}${amount} ${tokenName(unit)}`,
    })),
    { label: "valid from", value: instant(firstSlot) },
    { label: "valid before", value: instant(endSlot) },
    ...signers.map((key) => ({ label: "required signer", value: node.accounts.nameOf(key) })),
    { label: accepted ? "fee" : "fee offered, not paid", value: amountOf({ lovelace: tx.fee }) },
  ];
  const shown = [
    ...tx.referenceInputs.map((ref) => named(ref, "reference")),
    ...tx.collateral.map((ref) => named(ref, "collateral")),
  ];
  const datum = datumRows(node, spent, outputs);
  const sections: AnatomySection[] = [
    { role: "request", title: "Transaction", rows: request },
    {
      role: "input",
      title: accepted ? "Inputs consumed" : "Inputs named",
      rows: tx.inputs.map((ref) => named(ref)),
    },
    { role: "input", title: "Shown, not consumed", rows: shown },
    accepted
      ? { role: "effect", title: "Outputs made", rows: made }
      : { role: "request", title: "Outputs asked for", rows: made },
    { role: "effect", title: "Game's datum", rows: accepted ? datum : [] },
  ];
  return { id: tx.id, sections: sections.filter(({ rows }) => rows.length > 0) };
}

function outputRow(node: LocalNode, utxo: UTxO): AnatomyRow {
  const count =
    utxo.address === node.counter.address && utxo.datum ? `, datum ${Data.from(utxo.datum)}` : "";
  return { label: describeOutput(node, utxo), value: amountOf(utxo.assets) + count };
}

/** Of an accepted transaction, in which the scripts have checked any datum beside a token. */
function datumRows(node: LocalNode, spent: readonly UTxO[], made: readonly UTxO[]): AnatomyRow[] {
  const [before, after] = [spent, made].map((utxos) => {
    const datum = utxos.find((utxo) => gameIdOf(utxo, node.contract) !== null)?.datum;
    const fields = datum ? Object.entries(withNames(node, decodeGame(datum, NETWORK))) : [];
    return new Map(fields.map(([name, value]) => [name, field(name, value)]));
  });
  const names = after?.size ? after.keys() : (before?.keys() ?? []);
  return [...names].map((label) => {
    const [old, value = "gone"] = [before?.get(label), after?.get(label)];
    return old === undefined || old === value ? { label, value } : { label, value, before: old };
  });
}

function field(name: string, value: unknown): string {
  if (typeof value === "bigint") return amountOf({ lovelace: value });
  if (name === "deadline") return clock(Number(value));
  return name === "timeLimit" ? `${value} s` : String(value ?? "anyone");
}

function inWords(node: LocalNode, { purpose, data }: Redeemer): string {
  try {
    const action = Data.from(data);
    if (!(action instanceof Constr)) return String(action);
    if (purpose === "mint") return action.index === 0 ? "Create" : "Burn";
    const result = decodeResult(data);
    if (result === null) return action.index === 0 ? `Move(${action.fields.join(", ")})` : "Join";
    const { index, fields } = action.fields[0] as Constr<Data>;
    const ending = ["Cancel", `LastMove(${fields.join(", ")})`, "Timeout"][index];
    const { status, winner, board } = result;
    const whom = winner && ` ${status === "won" ? "by" : "to"} ${node.accounts.nameOf(winner)}`;
    return `End: ${ending}, ${status}${whom ?? ""}, board ${board}`;
  } catch {
    // Another script's redeemer, or one that no script would take.
    return `${data.slice(0, 16)}…`;
  }
}

function amountOf({ lovelace = 0n, ...tokens }: Assets): string {
  const others = Object.entries(tokens).map(([unit, amount]) => ` + ${amount} ${tokenName(unit)}`);
  return formatCoins(lovelace, ADA) + others.join("");
}

function tokenName(unit: string): string {
  return `token ${short(unit.slice(56))}`;
}

function instant(slot: number | null): string {
  return slot === null ? "any time" : clock(secondOf(slot));
}

function clock(seconds: number): string {
  const date = new Date(seconds * 1000);
  return Number.isNaN(date.getTime())
    ? `second ${seconds}`
    : date.toISOString().replace(".000", "");
}
