import { checkHardfork } from "@paradigms/bench/platforms";
import type { Chain } from "@paradigms/shared-game";
import type { Coin } from "@paradigms/shared-ledger";
import { findParadigm } from "../paradigms.ts";

/** A local chain with the game deployed. Await each call before making the next. */
export type LocalChain = Omit<
  Chain,
  "tryMoves" | "counter" | "footprint" | "read" | "rediscover"
> & {
  readonly coin: Coin;
};

/**
 * Starts a chain in this process, by its paradigm's name or its network's. On Ethereum, gas and fees
 * are those of the `hardfork` `amsterdam`, unless you name `osaka`.
 *
 * @example
 * const chain = await startChain("solana");
 * await chain.addPlayers(["ann"]);
 * await chain.balance("ann");
 */
export async function startChain(
  name: string,
  { hardfork }: { readonly hardfork?: string } = {},
): Promise<LocalChain> {
  checkHardfork(hardfork);
  const paradigm = findParadigm(name);
  return Object.assign(await paradigm.start({ hardfork }), { coin: paradigm.coin });
}
