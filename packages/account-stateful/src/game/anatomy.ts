/** A transaction and its traces, decoded for people. */

import type { StateDiff } from "@paradigms/ledger-ethereum/blocks/access.ts";
import { inEther } from "@paradigms/ledger-ethereum/coin.ts";
import type { CallFrame } from "@paradigms/ledger-ethereum/inspect/traces.ts";
import { type Accounts, abbreviate } from "@paradigms/ledger-ethereum/vm/accounts.ts";
import type { AnatomyRow, AnatomySection } from "@paradigms/shared-game";
import { type LogDescription, type ParamType, type Transaction, ZeroAddress } from "ethers";
import { decodeEnded, eventsIn, type RawLog } from "./client/encoding.ts";
import { countedAbi } from "./counter.ts";
import type { GameDeployment } from "./deployed.ts";
import { describeSlot, gameName, slotsBehind, unpackGame } from "./storage.ts";

interface Effects {
  readonly diff: StateDiff;
  readonly calls: CallFrame;
  readonly logs: readonly RawLog[];
}

export function requestSections(
  deployed: GameDeployment,
  transaction: Transaction,
  from: string,
): AnatomySection[] {
  const { players } = deployed;
  const { to, value, nonce, gasLimit } = transaction;
  const envelope = [
    { label: "from", value: players.shortName(from), tags: ["signer"] },
    { label: "to", value: to === null ? "a new contract" : players.shortName(to) },
    { label: "value", value: inEther(value) },
    { label: "nonce", value: String(nonce) },
    { label: "gas limit", value: gasLimit.toLocaleString("en-US") },
  ];
  return [
    ...section("request", "Transaction", envelope),
    ...section("request", "Call", callRows(deployed, transaction)),
  ];
}

export function effectSections(
  deployed: GameDeployment,
  { diff, calls, logs }: Effects,
): AnatomySection[] {
  const { client, players } = deployed;
  const events = eventsIn(logs, client.address);
  const eventRows = events.map((event) => ({ label: event.name, value: summary(event, players) }));
  return [
    ...section("effect", "Storage", storageRows(deployed, diff, events)),
    ...section("effect", "Events", eventRows),
    ...section("effect", "Transfers", transferRows(calls, players)),
    ...section("effect", "Accounts", accountRows(diff, players)),
  ];
}

function section(
  role: AnatomySection["role"],
  title: string,
  rows: AnatomyRow[],
): AnatomySection[] {
  return rows.length === 0 ? [] : [{ role, title, rows }];
}

function callRows({ client, players }: GameDeployment, { to, data }: Transaction): AnatomyRow[] {
  if (data === "0x") return [];
  const undecoded = [{ label: "data", value: abbreviate(data) }];
  try {
    // The counted game has every function of the plain one.
    const call = to === client.address ? countedAbi.parseTransaction({ data }) : null;
    if (call === null) return undecoded;
    const rows = valueRows(call.fragment.inputs, call.args, players);
    return [{ label: "function", value: call.name }, ...rows];
  } catch {
    return undecoded;
  }
}

function valueRows(
  types: readonly ParamType[],
  values: readonly unknown[],
  players: Accounts,
): AnatomyRow[] {
  return types.flatMap((type, index) => {
    const value = values[index];
    if (type.isTuple() && Array.isArray(value)) {
      const fields = valueRows(type.components, value, players);
      return fields.map((row) => ({ ...row, label: `${type.name}.${row.label}` }));
    }
    return { label: type.name, value: show(type, value, players) };
  });
}

function show({ name, type }: ParamType, value: unknown, players: Accounts): string {
  if (type === "address") return nameOrNone(String(value), players);
  if (name === "id") return gameName(String(value));
  if (name === "stake" || name === "amount") return inEther(BigInt(String(value)));
  return name === "timeLimit" ? `${value} s` : String(value);
}

function summary(event: LogDescription, players: Accounts): string {
  if (event.name === "Ended") {
    const { status, winner, board } = decodeEnded(event);
    const by = winner === null ? "" : `, winner ${players.shortName(winner)}`;
    return `${gameName(event.args.id)}, ${status}${by}, board ${board}`;
  }
  return valueRows(event.fragment.inputs, event.args, players)
    .map(({ label, value }) => (label === "id" || label === value ? value : `${label} ${value}`))
    .join(", ");
}

function storageRows(
  { client, players }: GameDeployment,
  { pre, post }: StateDiff,
  events: readonly LogDescription[],
): AnatomyRow[] {
  const contract = client.address.toLowerCase();
  const [before, after] = [pre[contract]?.storage ?? {}, post[contract]?.storage ?? {}];
  const known = slotsBehind(events);
  return Object.keys({ ...before, ...after }).flatMap((slot) => {
    const [was, is] = [BigInt(before[slot] ?? 0), BigInt(after[slot] ?? 0)];
    const label = describeSlot(slot, known.get(slot), players);
    const holds = known.get(slot)?.holds;
    if (holds === "game") return gameRows(label, was, is, players);
    const format = holds === "debt" ? inEther : String;
    return { label, before: format(was), value: format(is) };
  });
}

function gameRows(label: string, was: bigint, is: bigint, players: Accounts): AnatomyRow[] {
  const fields = (word: bigint): Record<string, string> => {
    const { phase, guest, deadline, board } = unpackGame(word);
    return { phase, guest: nameOrNone(guest, players), deadline: String(deadline), board };
  };
  const [before, after] = [fields(was), fields(is)];
  return [
    { label, value: was === 0n ? "filled" : is === 0n ? "cleared" : "changed" },
    ...Object.entries(after).map(([field, value]) =>
      before[field] === value
        ? { label: field, value }
        : { label: field, before: before[field], value },
    ),
  ];
}

/** A call that failed moved nothing, and nor did those below it. */
function transferRows(call: CallFrame, players: Accounts): AnatomyRow[] {
  if (call.error !== undefined) return [];
  const below = (call.calls ?? []).flatMap((inner) => transferRows(inner, players));
  const amount = BigInt(call.value ?? 0);
  if (amount === 0n || call.to === undefined) return below;
  const label = `${players.shortName(call.from)} to ${players.shortName(call.to)}`;
  return [{ label, value: inEther(amount) }, ...below];
}

function accountRows({ pre, post }: StateDiff, players: Accounts): AnatomyRow[] {
  return Object.entries(post).flatMap(([address, { balance, nonce }]) => {
    const [name, was] = [players.shortName(address), pre[address]];
    const rows: AnatomyRow[] = [];
    if (nonce !== undefined) {
      rows.push({ label: `${name}'s nonce`, before: `${was?.nonce ?? 0}`, value: `${nonce}` });
    }
    if (balance !== undefined) {
      const before = inEther(BigInt(was?.balance ?? 0));
      rows.push({ label: `${name}'s balance`, before, value: inEther(BigInt(balance)) });
    }
    return rows;
  });
}

function nameOrNone(address: string, players: Accounts): string {
  return address === ZeroAddress ? "none" : players.shortName(address);
}
