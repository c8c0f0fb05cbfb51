/**
 * A constant-product pool of two tokens, A and B. Every division rounds in the pool's favour.
 * Whether the caller has the tokens or the shares is for the chain's token standard to judge.
 */

// #region state
export interface Pool {
  /** The reserves are whatever the pool holds, so a donation belongs to its shareholders. */
  readonly reserveA: bigint;
  readonly reserveB: bigint;
  /** All that exist, the locked ones too. Zero until the first deposit. */
  readonly shares: bigint;
}
// #endregion state

export const EMPTY_POOL: Pool = { reserveA: 0n, reserveB: 0n, shares: 0n };

/** Nobody gets these. To make one share dear, a first depositor must give up 1,000 times as much. */
export const LOCKED_SHARES = 1000n;

/** In the order of their codes. Only creating a pool can give the first. */
export const POOL_ERRORS = ["InvalidPair", "EmptyPool", "ZeroAmount", "Slippage"] as const;
export type PoolError = (typeof POOL_ERRORS)[number];

export interface Deposit {
  readonly maxA: bigint;
  readonly maxB: bigint;
  readonly minShares: bigint;
}

export interface Withdrawal {
  readonly shares: bigint;
  readonly minA: bigint;
  readonly minB: bigint;
}

export interface Trade {
  readonly aForB: boolean;
  readonly amountIn: bigint;
  readonly minOut: bigint;
}

/** The pool afterwards, or why the action is refused. */
export type Outcome = Pool | PoolError;

// #region add
export function add(pool: Pool, { maxA, maxB, minShares }: Deposit): Outcome {
  const { reserveA, reserveB, shares: total } = pool;
  const isFirst = total === 0n;
  // The geometric mean makes `minShares` a limit on the price too.
  const shares = isFirst
    ? geometricMean(maxA, maxB) - LOCKED_SHARES
    : min((maxA * total) / reserveA, (maxB * total) / reserveB);
  if (shares <= 0n) return "ZeroAmount";
  if (shares < minShares) return "Slippage";

  if (isFirst) return changed(pool, maxA, maxB, shares + LOCKED_SHARES);
  // Only what the shares are worth is taken, however dear a donation has made them.
  const price = (reserve: bigint): bigint => (shares * reserve + total - 1n) / total;
  return changed(pool, price(reserveA), price(reserveB), shares);
}
// #endregion add

// #region remove
export function remove(pool: Pool, { shares, minA, minB }: Withdrawal): Outcome {
  if (pool.shares === 0n) return "EmptyPool";
  if (shares <= 0n) return "ZeroAmount";
  const a = (shares * pool.reserveA) / pool.shares;
  const b = (shares * pool.reserveB) / pool.shares;
  if (a < minA || b < minB) return "Slippage";

  return changed(pool, -a, -b, -shares);
}
// #endregion remove

// #region swap
export function swap(pool: Pool, { aForB, amountIn, minOut }: Trade): Outcome {
  const { reserveA, reserveB } = pool;
  const [reserveIn, reserveOut] = aForB ? [reserveA, reserveB] : [reserveB, reserveA];
  if (reserveIn === 0n || reserveOut === 0n) return "EmptyPool";
  if (amountIn <= 0n) return "ZeroAmount";
  const afterFee = amountIn * 997n;
  const amountOut = (afterFee * reserveOut) / (reserveIn * 1000n + afterFee);
  if (amountOut === 0n) return "ZeroAmount";
  if (amountOut < minOut) return "Slippage";

  return aForB ? changed(pool, amountIn, -amountOut, 0n) : changed(pool, -amountOut, amountIn, 0n);
}
// #endregion swap

/** The square root of `a * b`, rounded down, by Newton's method. Zero unless both are positive. */
export function geometricMean(a: bigint, b: bigint): bigint {
  if (a <= 0n || b <= 0n) return 0n;
  let root = a + b;
  while (root * root > a * b) root = (root + (a * b) / root) / 2n;
  return root;
}

function changed({ reserveA, reserveB, shares }: Pool, a: bigint, b: bigint, more: bigint): Pool {
  return { reserveA: reserveA + a, reserveB: reserveB + b, shares: shares + more };
}

function min(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}
