/** What the outputs of the pool and of its orders hold, and what a transaction tells their scripts. */
import { bs, data, int, list, PAddress, pstruct, type TermBool } from "@harmoniclabs/plu-ts";
import type { Of } from "../terms.ts";

// #region state
/**
 * The inline datum of the one output that is the pool. Its value holds the reserves, of ada (A)
 * and a token (B), and an NFT that shows that it began by the rules.
 */
export const PPool = pstruct({
  Pool: {
    // Names the NFT and the shares.
    id: bs,
    // Token B.
    policy: bs,
    name: bs,
    // All that exist, the locked ones too.
    shares: int,
  },
});
// #endregion state

/** In place of a `bool`, whose two constructors plu-ts numbers the other way round from Plutus. */
const PToken = pstruct({ A: {}, B: {} });

export function isA(token: Of<typeof PToken>): TermBool {
  return PToken.A({}).eq(token);
}

/** One swap of a batch. The pool checks its price, and an order checks that it is its own. */
export const PFill = pstruct({ Fill: { sells: PToken.type, amountIn: int, amountOut: int } });

/** The redeemer that spends a pool. */
export const PPoolAction = pstruct({
  // `root` is the square root of `maxA * maxB`, rounded down.
  Add: { maxA: int, maxB: int, minShares: int, root: int },
  Remove: { shares: int, minA: int, minB: int },
  Swap: { sells: PToken.type, amountIn: int, minOut: int },
  Settle: { fills: list(PFill.type) },
});

/** The redeemer that mints. `seed` is an output that the transaction spends. */
export const PMintAction = pstruct({ Create: { seed: data, policy: bs, name: bs }, Shares: {} });

/** The inline datum of an order. Its value is what it sells, a deposit, and the tip. */
export const POrder = pstruct({
  Order: {
    // A full address, so that the payout keeps the owner's stake credential.
    owner: PAddress.type,
    pool: bs,
    sells: PToken.type,
    amountIn: int,
    minOut: int,
    // Lovelace for whoever settles it.
    tip: int,
  },
});

export const POrderAction = pstruct({ Settle: {}, Cancel: {} });
