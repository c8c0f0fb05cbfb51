/** Where the contracts keep what, by the layout that the compiler reports. */

import { type Accounts, abbreviate } from "@paradigms/ledger-ethereum/vm/accounts.ts";
import { AbiCoder, getAddress, keccak256, type LogDescription, toBeHex } from "ethers";
import game from "../../artifacts/game.json" with { type: "json" };
import { decodeBoard, PHASES } from "./client/encoding.ts";
import { COUNTER_SLOT } from "./counter.ts";

export type Slot =
  | { readonly holds: "game"; readonly id: string }
  | { readonly holds: "debt"; readonly to: string };

/** A mapping cannot be listed, but every write to one of ours comes with an event. */
export function slotsBehind(events: readonly LogDescription[]): Map<string, Slot> {
  const slots = new Map<string, Slot>();
  for (const { args } of events) {
    if (args.id === undefined) {
      const slot = entry("address", args.recipient, game.slots.owed);
      slots.set(slot, { holds: "debt", to: args.recipient });
    } else {
      slots.set(entry("bytes32", args.id, game.slots._games), { holds: "game", id: args.id });
    }
  }
  return slots;
}

export function describeSlot(slot: string, known: Slot | undefined, players: Accounts): string {
  if (known?.holds === "game") return `${gameName(known.id)}'s slot`;
  if (known?.holds === "debt") return `what ${players.shortName(known.to)} is owed`;
  return slot === COUNTER_SLOT ? "the counter" : `slot ${abbreviate(slot)} of the contract`;
}

export function gameName(id: string): string {
  return `game ${id.slice(2, 6)}`;
}

/** The fields of a `Game`, which Solidity packs from the low end of the slot. */
export function unpackGame(word: bigint): {
  phase: string;
  guest: string;
  deadline: number;
  board: string;
} {
  const field = (offset: bigint, bits: number): bigint => BigInt.asUintN(bits, word >> offset);
  return {
    phase: PHASES[Number(field(0n, 8))] ?? "unknown",
    guest: getAddress(toBeHex(field(8n, 160), 20)),
    deadline: Number(field(168n, 48)),
    board: decodeBoard(field(216n, 32)),
  };
}

function entry(type: string, key: string, mapping: number): string {
  return keccak256(AbiCoder.defaultAbiCoder().encode([type, "uint256"], [key, mapping]));
}
