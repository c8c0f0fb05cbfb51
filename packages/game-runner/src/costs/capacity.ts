import { blockCapacity, sustainedPerSecond, tightest } from "@paradigms/bench/engine/capacity.ts";
import type { Receipt } from "@paradigms/shared-game";
import type { Network, Profile } from "@paradigms/shared-ledger";
import type { Capacity } from "./report.ts";

/** How many such moves fit in a block, each in a game of its own, so no one account's limit binds. */
export function capacity(move: Receipt, network: Network, profile: Profile): Capacity {
  const limits = blockCapacity(network, profile, [move]);
  const binding = tightest(limits);
  if (binding === null) throw new Error("The move took no block space.");
  return {
    movesPerBlock: binding.transactions,
    movesPerSecond: Math.round((10 * binding.transactions) / Number(profile.blockTime)) / 10,
    sustainedMovesPerSecond: sustainedPerSecond(network, profile, binding.transactions),
    bindingLimit: binding.limit,
    limits: limits.map(({ limit, transactions }) => ({ limit, moves: transactions })),
  };
}
