/** The pool's three actions. Each ends in `proceed`, which checks what the transaction made. */
import {
  int,
  pfn,
  phoist,
  pInt,
  plet,
  pnot,
  type TermBool,
  type TermInt,
} from "@harmoniclabs/plu-ts";
import { LOCKED_SHARES } from "@paradigms/shared-pool";
import { check, type Verdict, when } from "../terms.ts";

export interface Pool {
  readonly reserveA: TermInt;
  readonly reserveB: TermInt;
  readonly total: TermInt;
}

/** Takes the changes of both reserves, and the shares to mint. */
export type Proceed = (a: TermInt, b: TermInt, minted: TermInt) => Verdict;

type Amounts<Name extends string> = Readonly<Record<Name, TermInt>>;

const min = phoist(pfn([int, int], int)((a, b) => when(a.lt(b), a, b)));

const minus = (amount: TermInt): TermInt => pInt(0).sub(amount);

// #region add
export function add(
  { reserveA, reserveB, total }: Pool,
  { maxA, maxB, minShares, root }: Amounts<"maxA" | "maxB" | "minShares" | "root">,
  proceed: Proceed,
): Verdict {
  // The geometric mean makes `minShares` a limit on the price too. The sender works it out, since
  // a root is cheaper to check than to find.
  const product = maxA.mult(maxB);
  const isRoot = root
    .mult(root)
    .ltEq(product)
    .and(root.add(1).mult(root.add(1)).gt(product));
  const first = root.sub(LOCKED_SHARES);
  const later = min.$(maxA.mult(total).div(reserveA)).$(maxB.mult(total).div(reserveB));
  return plet(when(total.eq(0), first, later)).in((shares) => {
    const price = (reserve: TermInt, max: TermInt) =>
      when(total.eq(0), max, shares.mult(reserve).add(total).sub(1).div(total));
    return check(
      [
        [shares.gt(0).and(maxA.gt(0)), "ZeroAmount"],
        [isRoot, "BadRoot"],
        [shares.gtEq(minShares), "Slippage"],
      ],
      proceed(price(reserveA, maxA), price(reserveB, maxB), shares),
    );
  });
}
// #endregion add

// #region remove
export function remove(
  { reserveA, reserveB, total }: Pool,
  { shares, minA, minB }: Amounts<"shares" | "minA" | "minB">,
  proceed: Proceed,
): Verdict {
  const a = shares.mult(reserveA).div(total);
  const b = shares.mult(reserveB).div(total);
  return check(
    [
      [total.gt(0), "EmptyPool"],
      [shares.gt(0), "ZeroAmount"],
      [a.gtEq(minA).and(b.gtEq(minB)), "Slippage"],
    ],
    proceed(minus(a), minus(b), minus(shares)),
  );
}
// #endregion remove

// #region swap
export function swap(
  { reserveA, reserveB }: Omit<Pool, "total">,
  { aForB, amountIn, minOut }: Amounts<"amountIn" | "minOut"> & { readonly aForB: TermBool },
  proceed: (a: TermInt, b: TermInt, amountOut: TermInt) => Verdict,
): Verdict {
  const reserveIn = when(aForB, reserveA, reserveB);
  const reserveOut = when(aForB, reserveB, reserveA);
  const afterFee = amountIn.mult(997);
  const quote = afterFee.mult(reserveOut).div(reserveIn.mult(1000).add(afterFee));
  return check(
    [
      [reserveA.gt(0).and(reserveB.gt(0)), "EmptyPool"],
      // A redeemer's numbers have a sign, which the other two chains' do not.
      [amountIn.gt(0), "ZeroAmount"],
    ],
    plet(quote).in((amountOut) => {
      const change = (isSold: TermBool) => when(isSold, amountIn, minus(amountOut));
      return check(
        [
          [amountOut.gt(0), "ZeroAmount"],
          [amountOut.gtEq(minOut), "Slippage"],
        ],
        proceed(change(aForB), change(pnot.$(aForB)), amountOut),
      );
    }),
  );
}
// #endregion swap
