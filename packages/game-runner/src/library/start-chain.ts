import type { Chain } from "@paradigms/shared-game";
import type { Coin } from "@paradigms/shared-ledger";
import { findParadigm } from "../paradigms.ts";

/** A local chain with the game deployed. Await each call before making the next. */
export type LocalChain = Omit<
  Chain,
  "tryMoves" | "counter" | "footprint" | "read" | "rediscover" | "checkerOf"
> & {
  readonly coin: Coin;
};

/**
 * Starts a chain in this process, by its paradigm's name or its network's.
 *
 * @example
 * const chain = await startChain("solana");
 * await chain.addPlayers(["ann"]);
 * await chain.balance("ann");
 */
export async function startChain(name: string): Promise<LocalChain> {
  const paradigm = findParadigm(name);
  return Object.assign(await paradigm.start(), { coin: paradigm.coin });
}
