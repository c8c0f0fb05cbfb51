import type { Receipt } from "@paradigms/shared-game";
import type { Network, Profile } from "@paradigms/shared-ledger";
import type { Capacity } from "./report.ts";

/** How many such moves fit in a block, each in a game of its own, so no one account's limit binds. */
export function capacity(move: Receipt, network: Network, profile: Profile): Capacity {
  const limits = network
    .blockSpace(move, profile)
    .filter(({ key, used }) => key === undefined && used > 0)
    .map(({ limit, used, capacity }) => ({ limit, moves: Math.floor(capacity / used) }));
  const binding = limits.reduce((least, each) => (each.moves < least.moves ? each : least));
  return {
    movesPerBlock: binding.moves,
    movesPerSecond: Math.round((10 * binding.moves) / Number(profile.blockTime)) / 10,
    bindingLimit: binding.limit,
    limits,
  };
}
