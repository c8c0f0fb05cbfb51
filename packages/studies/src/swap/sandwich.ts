/** Whoever orders the block trades before and after a victim, once for each slippage limit. */
import { type Pool as Reserves, swap, type Trade } from "@paradigms/shared-pool";
import { after, type Market, OPENED, RESERVE } from "./market.ts";

/** In hundredths of a percent. */
const LIMITS = [10n, 50n, 100n, 500n];

/** The attacker pays the pool's fee twice, so a sale of less than 0.3% of the reserve is not worth it. */
const SALE: Trade = { aForB: true, amountIn: RESERVE / 50n, minOut: 1n };

export interface Exchange<Pool, Transaction> extends Market<Pool, Transaction> {
  /** Gives a trader both tokens, and lets them sell either in the pool. */
  enrol(pool: Pool, by: string): Promise<unknown>;
  send(transaction: Transaction): Promise<unknown>;
  balanceOfB(of: string): Promise<bigint>;
}

export interface Attack<Pool> {
  readonly pool: Pool;
  readonly victim: string;
  readonly attacker: string;
  /** The victim's. */
  readonly trade: Trade;
  /** The largest purchase after which the victim's trade still succeeds. */
  readonly front: Trade;
  /** The sale that wins the attacker's A back from these reserves. The B that is left is the gain. */
  back(reserves: Reserves): Trade;
}

/** Builds the attacker's purchase, the victim's trade and the attacker's sale. */
export type Steps<Transaction> = readonly (() => Promise<Transaction>)[];

export function threeSwaps<Pool, Transaction>(
  market: Market<Pool, Transaction>,
  { pool, victim, attacker, trade, front, back }: Attack<Pool>,
): Steps<Transaction> {
  return [
    () => market.swap(pool, attacker, front),
    () => market.swap(pool, victim, trade),
    () => market.swap(pool, attacker, back([front, trade].reduce(after, OPENED))),
  ];
}

export function sandwich<Pool, Transaction>(
  exchange: Exchange<Pool, Transaction>,
  stepsOf: (attack: Attack<Pool>) => Steps<Transaction> | Promise<Steps<Transaction>> = (attack) =>
    threeSwaps(exchange, attack),
) {
  const steps: (() => Promise<Transaction>)[] = [];
  const before = new Map<string, bigint>();
  const bought = async (by: string) => (await exchange.balanceOfB(by)) - (before.get(by) ?? 0n);

  async function openFor(index: number, traders: readonly string[]): Promise<Pool> {
    const pool = await exchange.open(index);
    for (const by of traders) {
      await exchange.enrol(pool, by);
      before.set(by, await exchange.balanceOfB(by));
    }
    return pool;
  }

  return {
    description:
      "at each slippage limit, an attacker buys before a victim who sells 2% of a pool's reserve, and sells afterwards. Loss and gain are in token B, before network fees",
    size: 3 * LIMITS.length,
    async setUp() {
      const alone = await openFor(1, ["lone trader"]);
      await exchange.send(await exchange.swap(alone, "lone trader", SALE));
      const quote = await bought("lone trader");
      steps.length = 0;
      for (const [at, limit] of LIMITS.entries()) {
        const { victim, attacker } = partiesAt(limit);
        const pool = await openFor(at + 2, [victim, attacker]);
        const trade = { ...SALE, minOut: quote - (quote * limit) / 10_000n };
        steps.push(...(await stepsOf({ pool, victim, attacker, trade, ...planAgainst(trade) })));
      }
    },
    build: (i: number) => (steps[i] as () => Promise<Transaction>)(),
    async observe() {
      const quote = await bought("lone trader");
      const figures: Record<string, bigint> = { "bought without an attack": quote };
      for (const limit of LIMITS) {
        const { victim, attacker } = partiesAt(limit);
        figures[`${percent(limit)} limit: victim's loss`] = quote - (await bought(victim));
        figures[`${percent(limit)} limit: attacker's gain`] = await bought(attacker);
      }
      return figures;
    },
  };
}

function percent(limit: bigint): string {
  return `${Number(limit) / 100}%`;
}

function partiesAt(limit: bigint): { victim: string; attacker: string } {
  return { victim: `victim at ${percent(limit)}`, attacker: `attacker at ${percent(limit)}` };
}

function planAgainst(trade: Trade): Pick<Attack<unknown>, "front" | "back"> {
  const buying = (amountIn: bigint): Trade => ({ aForB: true, amountIn, minOut: 1n });
  const tooMuch = least((amount) => swap(after(OPENED, buying(amount)), trade) === "Slippage");
  const front = buying(tooMuch - 1n);
  const selling = (amountIn: bigint): Trade => ({ aForB: false, amountIn, minOut: front.amountIn });
  return {
    front,
    back: (reserves) =>
      selling(least((amount) => typeof swap(reserves, selling(amount)) !== "string")),
  };
}

/** By bisection, the least amount that is enough, up to the reserve. */
function least(isEnough: (amount: bigint) => boolean): bigint {
  let [low, high] = [0n, RESERVE];
  while (low + 1n < high) {
    const middle = (low + high) / 2n;
    if (isEnough(middle)) high = middle;
    else low = middle;
  }
  return high;
}
