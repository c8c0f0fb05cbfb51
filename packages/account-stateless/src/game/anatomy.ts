/** A transaction decoded for people: its accounts, its instructions, and what changed. */

import type { Names } from "@paradigms/ledger-solana/inspect/names.ts";
import { SOL } from "@paradigms/ledger-solana/network.ts";
import type { Change, Processed } from "@paradigms/ledger-solana/vm/bank.ts";
import { COMPUTE_BUDGET_ID, SYSTEM_PROGRAM_ID } from "@paradigms/ledger-solana/vm/programs.ts";
import type { Account } from "@paradigms/ledger-solana/vm/svm.ts";
import type { Instruction } from "@paradigms/ledger-solana/vm/transaction.ts";
import {
  type Anatomy,
  type AnatomyRow,
  type AnatomySection,
  namePlayers,
  nameWinner,
} from "@paradigms/shared-game";
import { formatCoins } from "@paradigms/shared-ledger";
import { getBase58Decoder } from "@solana/codecs";
import { PublicKey } from "@solana/web3.js";
import { COUNTER_ACCOUNT, COUNTER_PROGRAM_ID, LOCAL_PROGRAM_ID } from "./addresses.ts";
import { INSTRUCTIONS } from "./client/instructions.ts";
import { decodeResult } from "./client/layout.ts";
import { gameIn } from "./game-account.ts";

export function anatomyOf(execution: Processed, names: Names): Anatomy {
  const { accounts, calls, access, changes } = execution;
  const signatures = execution.transaction?.signatures ?? [];
  const sections: AnatomySection[] = [
    {
      role: "request",
      title: "Instructions",
      rows: calls.map((call) => ({
        label: names.account(call.program),
        value: describeCall(call, names) ?? `${call.data.length} bytes of data`,
      })),
    },
    {
      role: "input",
      title: "Accounts",
      rows: accounts.map(({ address, signer }) => ({
        label: names.account(address),
        value: `${address.slice(0, 4)}…${address.slice(-4)}`,
        tags: [
          ...(signer ? ["signer"] : []),
          access.writes.includes(address) ? "writable" : "read-only",
        ],
      })),
    },
    { role: "effect", title: "Data", rows: changes.flatMap((change) => dataRows(change, names)) },
    {
      role: "effect",
      title: "Lamports",
      rows: changes.flatMap(({ address, before, after }) =>
        changed(names.account(address), sol(before.lamports), sol(after.lamports)),
      ),
    },
    { role: "effect", title: "Answer", rows: answerRows(execution, names) },
  ];
  const id = getBase58Decoder().decode(signatures[0] ?? new Uint8Array());
  return { id, sections: sections.filter(({ rows }) => rows.length > 0) };
}

function describeCall({ program, data }: Instruction, names: Names): string | undefined {
  const is = (tag: number, length: number): boolean => data[0] === tag && data.length === length;
  switch (program) {
    case COMPUTE_BUDGET_ID:
      if (is(2, 5)) return `limit: ${data.readUInt32LE(1)} units`;
      return is(3, 9) ? `price: ${data.readBigUInt64LE(1)} micro-lamports a unit` : undefined;
    case SYSTEM_PROGRAM_ID:
      return is(2, 12) ? `transfer(${sol(data.readBigUInt64LE(4))})` : undefined;
    case COUNTER_PROGRAM_ID:
      return "increment()";
    case LOCAL_PROGRAM_ID:
      return describeGameCall(data, names);
    default:
      return undefined;
  }
}

function describeGameCall(data: Buffer, names: Names): string | undefined {
  const name = INSTRUCTIONS[data[0] ?? -1];
  if (name === "create" && data.length === 53) {
    const key = new PublicKey(data.subarray(21));
    const opponent = key.equals(PublicKey.default) ? "anyone" : names.owner(key.toBase58());
    return `create(${sol(data.readBigUInt64LE(9))}, ${data.readUInt32LE(17)} s, ${opponent})`;
  }
  if (name === "join" && data.length === 9) return `join(${sol(data.readBigUInt64LE(1))})`;
  if (name === "move" && data.length === 3) return `move(row ${data[1]}, col ${data[2]})`;
  return (name === "cancel" || name === "timeout") && data.length === 1 ? `${name}()` : undefined;
}

function dataRows({ address, before, after }: Change, names: Names): AnatomyRow[] {
  const [old, current] = [fieldsOf(address, before, names), fieldsOf(address, after, names)];
  return [...new Set([...Object.keys(old), ...Object.keys(current)])].flatMap((label) => {
    const [was = "none", value = "none"] = [old[label], current[label]];
    // A game's account is shown whole, as its slot and its datum are on the other chains.
    return was === value && "phase" in current ? { label, value } : changed(label, was, value);
  });
}

function fieldsOf(address: string, account: Account, names: Names): Record<string, string> {
  if (address === COUNTER_ACCOUNT && account.data.length === 8) {
    return { count: String(account.data.readBigUInt64LE()) };
  }
  const stored = gameIn(account);
  if (stored === null) {
    const { length } = account.data;
    return length === 0 ? {} : { [names.account(address)]: `${length} bytes` };
  }
  const game = namePlayers(stored, (player) => names.owner(player));
  const { phase, host } = game;
  const terms = { phase, host, stake: sol(game.stake), "time limit": `${game.timeLimit} s` };
  return game.phase === "open"
    ? { ...terms, guest: game.opponent ?? "anyone" }
    : { ...terms, guest: game.guest, board: game.board, deadline: String(game.deadline) };
}

function answerRows({ error, logs }: Processed, names: Names): AnatomyRow[] {
  if (error !== null) return [{ label: "error", value: error }];
  const result = decodeResult(logs, LOCAL_PROGRAM_ID);
  if (result === null) return [];
  const { status, winner, board } = nameWinner(result, (player) => names.owner(player));
  return [
    { label: "return data", value: winner === null ? status : `${status}, winner ${winner}` },
    { label: "board", value: board },
  ];
}

function changed(label: string, before: string, value: string): AnatomyRow[] {
  return before === value ? [] : [{ label, before, value }];
}

function sol(lamports: bigint): string {
  return formatCoins(lamports, SOL);
}
