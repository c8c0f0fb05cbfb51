/** The chain's state in players' names and short words. */
import type { UTxO } from "@lucid-evolution/lucid";
import { short } from "@paradigms/ledger-cardano/inspect/names.ts";
import { type Game, namePlayers } from "@paradigms/shared-game";
import { gameIdOf } from "./client/client.ts";
import type { LocalNode } from "./node.ts";

export function withNames({ accounts }: LocalNode, game: Game): Game {
  return namePlayers(game, (address) => accounts.nameOf(address));
}

/** `host's coin`, `game 3f2a's output`, `the counter`. */
export function describeOutput({ accounts, contract, counter }: LocalNode, utxo: UTxO): string {
  const game = gameIdOf(utxo, contract);
  if (game !== null) return `game ${short(game)}'s output`;
  if (utxo.address === counter.address)
    return utxo.scriptRef ? "the counter's script" : "the counter";
  if (utxo.scriptRef) {
    const { script: code } = utxo.scriptRef;
    const found = Object.entries(contract).find(([, { script }]) => code.endsWith(script.script));
    return found ? `the ${found[0]} script` : "a reference script";
  }
  const owner = accounts.nameOf(utxo.address);
  return owner === utxo.address ? `an output at …${owner.slice(-6)}` : `${owner}'s coin`;
}
