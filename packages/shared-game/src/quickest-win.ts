/** The game on which costs are compared. */
import { rowAndCol } from "./board.ts";
import type { Chain } from "./chain.ts";
import type { Move, Terms } from "./game.ts";
import type { Observe, Receipt } from "./receipt.ts";
import { HOST_WINS } from "./sample-games.ts";

export const QUICKEST_WIN: readonly Move[] = HOST_WINS.map((cell, turn) => ({
  do: "move",
  by: turn % 2 === 0 ? "host" : "guest",
  ...rowAndCol(cell),
}));

/** From `create` to the payout, between the players `host` and `guest`. */
export async function playQuickestWin(
  chain: Chain,
  terms: Terms,
  observe?: Observe,
): Promise<Receipt[]> {
  const create = await chain.prepare({ do: "create", by: "host", opponent: "guest", ...terms });
  const { game } = create;
  const receipts = [await chain.submit(create, observe)];
  for (const action of [{ do: "join", by: "guest" } as const, ...QUICKEST_WIN]) {
    receipts.push(await chain.submit(await chain.prepare({ ...action, game }), observe));
  }
  return receipts;
}
