import * as fc from "fast-check";
import { expect, it } from "vitest";
import { add, EMPTY_POOL, geometricMean, LOCKED_SHARES, remove, swap } from "../src/pool.ts";

const amount = fc.integer({ min: 0, max: 80 }).chain((bits) => fc.bigInt(1n, 2n ** BigInt(bits)));
const pools = fc.record({
  reserveA: amount,
  reserveB: amount,
  shares: amount.map((n) => n + 1000n),
});
const holds = (property) => fc.assert(property, { seed: 14, numRuns: 2000 });
const accepted = (outcome) => {
  fc.pre(typeof outcome !== "string");
  return outcome;
};

it("charges 0.3% of the input", () => {
  const pool = { reserveA: 10n ** 15n, reserveB: 10n ** 15n, shares: 2000n };
  const trade = { aForB: true, amountIn: 100_000n, minOut: 99_699n };
  expect(swap(pool, trade).reserveB).toBe(pool.reserveB - 99_699n);
  expect(swap(pool, { ...trade, minOut: 99_700n })).toBe("Slippage");
});

it("locks 1,000 shares of the first deposit", () => {
  expect(add(EMPTY_POOL, { maxA: 500n, maxB: 2004n, minShares: 0n })).toBe("ZeroAmount");
  expect(add(EMPTY_POOL, { maxA: 500n, maxB: 2005n, minShares: 2n })).toBe("Slippage");
  expect(add(EMPTY_POOL, { maxA: 500n, maxB: 2005n, minShares: 1n }).shares).toBe(1001n);
});

it("raises the product of the reserves in every swap", () =>
  holds(
    fc.property(pools, fc.boolean(), amount, (pool, aForB, amountIn) => {
      const next = accepted(swap(pool, { aForB, amountIn, minOut: 0n }));
      return next.reserveA * next.reserveB > pool.reserveA * pool.reserveB;
    }),
  ));

it("gives a depositor back all but one unit, and never more, whatever a share costs", () =>
  holds(
    fc.property(pools, amount, amount, (pool, maxA, maxB) => {
      const next = accepted(add(pool, { maxA, maxB, minShares: 0n }));
      expect(next.reserveA - pool.reserveA).toBeLessThanOrEqual(maxA);
      expect(next.reserveB - pool.reserveB).toBeLessThanOrEqual(maxB);
      const last = remove(next, { shares: next.shares - pool.shares, minA: 0n, minB: 0n });
      expect([0n, 1n]).toContain(last.reserveA - pool.reserveA);
      expect([0n, 1n]).toContain(last.reserveB - pool.reserveB);
    }),
  ));

it("rounds the geometric mean down", () =>
  holds(
    fc.property(amount, amount, (a, b) => {
      const root = geometricMean(a, b);
      return root ** 2n <= a * b && a * b < (root + 1n) ** 2n;
    }),
  ));

it("takes no first deposit of negative amounts", () => {
  expect(add(EMPTY_POOL, { maxA: -5000n, maxB: -5000n, minShares: 0n })).toBe("ZeroAmount");
});

it("locks under 2 ada of a first deposit of 5,000 ada and 2,000 whole tokens", () => {
  const pool = add(EMPTY_POOL, { maxA: 5_000_000_000n, maxB: 2000n, minShares: 0n });
  const left = remove(pool, { shares: pool.shares - LOCKED_SHARES, minA: 0n, minB: 0n });
  expect(left).toEqual({ reserveA: 1_581_140n, reserveB: 1n, shares: LOCKED_SHARES });
});

/** Anything that others can do to a pool: deposit at any ratio, swap, withdraw or donate. */
const meddling = fc.array(
  fc.tuple(fc.constantFrom("add", "swap", "remove", "donate"), amount, amount, fc.boolean()),
  { maxLength: 4 },
);

/** `kept` shares are not the attacker's to burn. */
function meddle(start, moves, kept) {
  let pool = start;
  for (const [move, x, y, aForB] of moves) {
    const own = pool.shares - kept;
    const next = {
      add: () => add(pool, { maxA: x, maxB: y, minShares: 0n }),
      swap: () => swap(pool, { aForB, amountIn: x, minOut: 0n }),
      // biome-ignore lint/complexity/useMathMinMax: Math.min takes no bigint.
      remove: () => remove(pool, { shares: x > own ? own : x, minA: 0n, minB: 0n }),
      donate: () => ({
        ...pool,
        reserveA: pool.reserveA + x - 1n,
        reserveB: pool.reserveB + y - 1n,
      }),
    }[move]();
    if (typeof next !== "string") pool = next;
  }
  return pool;
}

it("lets nobody take more from a deposit than its minimum allows, before it or after", () =>
  holds(
    fc.property(
      fc.option(pools, { nil: EMPTY_POOL, freq: 2 }),
      fc.tuple(amount, amount, fc.bigInt(1n, 100n)),
      fc.tuple(meddling, meddling),
      (seen, [x, y, percent], [before, after]) => {
        // The depositor offers what the quote takes, and accepts `percent` of its shares.
        const quoted = accepted(add(seen, { maxA: x, maxB: y, minShares: 0n }));
        const [maxA, maxB] = [quoted.reserveA - seen.reserveA, quoted.reserveB - seen.reserveB];
        const minted = (from, to) => to.shares - (from.shares || LOCKED_SHARES);
        const minShares = (minted(seen, quoted) * percent) / 100n;

        const met = meddle(seen, before, LOCKED_SHARES);
        const joined = accepted(add(met, { maxA, maxB, minShares }));
        const shares = minted(met, joined);
        const last = meddle(joined, after, LOCKED_SHARES + shares);

        // At the quoted price, the shares are worth no less than `minShares` were in the quote.
        // A first quote's root is rounded down, which may cost one share in all.
        const fair = seen.shares === 0n ? { ...quoted, shares: quoted.shares + 1n } : seen;
        const worth = (pool) => pool.reserveA * fair.reserveB + pool.reserveB * fair.reserveA;
        const promised = minShares * worth(fair) * last.shares;
        expect(joined.reserveA - met.reserveA).toBeLessThanOrEqual(maxA);
        expect(joined.reserveB - met.reserveB).toBeLessThanOrEqual(maxB);
        expect(shares * worth(last) * fair.shares).toBeGreaterThanOrEqual(promised);
      },
    ),
  ));
