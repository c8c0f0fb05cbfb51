/** The swap workloads that every chain has, over that chain's way to open a pool and to trade. */
import { type Deposit, type Pool as Reserves, swap, type Trade } from "@paradigms/shared-pool";
import { upTo } from "../tokens/bundles.ts";

export const RESERVE = 1_000_000_000n;

export const DEPOSIT: Deposit = { maxA: RESERVE, maxB: RESERVE, minShares: 0n };

/** Small enough that 10,000 of them in a row all meet its minimum. */
export const GENEROUS: Trade = { aForB: true, amountIn: 1_000_000n, minOut: 1n };

/**
 * B for C, through a pool of A and B and a pool of A and C. `between` is the least of A that the
 * first hop gives, and 10,000 of these in a row all meet both minimums.
 */
export const ROUTE = { amountIn: 10_000n, between: 8000n, minOut: 1n };

/** The size of a workload that is there only for what one transaction costs. */
export const FEW = 4;

/** What a wallet would send with a slippage limit of 0.5%. Each swap moves the price by 0.2%. */
function tight(): Trade {
  return { ...GENEROUS, minOut: ((RESERVE - after(OPENED, GENEROUS).reserveB) * 995n) / 1000n };
}

/** A pool with `DEPOSIT` in it. */
export const OPENED: Reserves = { reserveA: RESERVE, reserveB: RESERVE, shares: RESERVE };

/** What a trader works out before signing. */
export function after(pool: Reserves, trade: Trade): Reserves {
  const outcome = swap(pool, trade);
  if (typeof outcome === "string") throw new Error(`The quote was refused: ${outcome}`);
  return outcome;
}

export interface Market<Pool, Transaction> {
  /** A pool of A and B with `DEPOSIT` in it. The first is the one that traders share. */
  open(index: number): Promise<Pool>;
  /** Anything that a trader must do before selling A there. */
  admit?(pool: Pool, by: string): Promise<unknown>;
  swap(pool: Pool, by: string, trade: Trade): Promise<Transaction>;
}

export const trader = (i: number): string => `trader ${i}`;
export const newcomer = (i: number): string => `newcomer ${i}`;

export const FIRST_SWAP = {
  description: "each trader buys a token that they have never held",
  size: FEW,
};

export async function swapWorkloads<Pool, Transaction>(
  size: number,
  market: Market<Pool, Transaction>,
) {
  const shared = await market.open(0);
  for (const i of upTo(size)) await market.admit?.(shared, trader(i));
  const own: Pool[] = [];
  const workloads = {
    "one-pool": (i: number) => market.swap(shared, trader(i), GENEROUS),
    "many-pools": {
      async setUp() {
        for (const i of upTo(size)) {
          const pool = await market.open(i + 1);
          await market.admit?.(pool, trader(i));
          own.push(pool);
        }
      },
      build: (i: number) => market.swap(own[i] as Pool, trader(i), GENEROUS),
    },
    "one-pool-tight": {
      description: "each trader allows 0.5% less than the price that all of them saw",
      build: (i: number) => market.swap(shared, trader(i), tight()),
    },
  };
  return { shared, workloads };
}
