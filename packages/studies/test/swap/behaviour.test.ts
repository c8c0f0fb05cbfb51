import { add, EMPTY_POOL, LOCKED_SHARES, remove, swap } from "@paradigms/shared-pool";
import { afterEach, describe, expect, it } from "vitest";
import { amounts, cardano, ethereum, solana } from "./markets.ts";

const deposit = (maxA, maxB, minShares = 0n) => ({ maxA, maxB, minShares });
const withdrawal = (shares, minA = 0n, minB = 0n) => ({ shares, minA, minB });
const trade = (aForB, amountIn, minOut = 0n) => ({ aForB, amountIn, minOut });

describe.each([
  ["Ethereum", ethereum],
  ["Solana", solana],
  ["Cardano", cardano],
])("the pool on %s", async (chain, start) => {
  const market = await start();
  const empty = await market.ledger.snapshot();
  afterEach(() => empty.restore());

  /** Acts on the chain, and holds its verdict, its state and the user's balances to the specification. */
  async function act(user, action, terms) {
    const [before, held] = [await market.state(), await market.holdings(user)];
    const outcome = { add, remove, swap }[action](before, terms);
    const after = typeof outcome === "string" ? before : outcome;
    const { error } = await market.act(user, action, terms);
    expect(error).toBe(after === before ? outcome : null);
    expect(await market.state()).toEqual(after);
    const locked = before.shares === 0n && after.shares > 0n ? LOCKED_SHARES : 0n;
    expect(await market.holdings(user)).toEqual([
      held[0] + before.reserveA - after.reserveA,
      held[1] + before.reserveB - after.reserveB,
      held[2] + after.shares - before.shares - locked,
    ]);
    return error;
  }

  async function playRandomly(seed, steps, bits) {
    const random = amounts(seed);
    const errors = [await act("ann", "add", deposit(2n ** BigInt(bits), 2n ** BigInt(bits) / 3n))];
    for (let step = 0; step < steps; step++) {
      const user = step % 3 ? "ann" : "bo";
      const [, , shares] = await market.holdings(user);
      const [action, terms] = [
        ["add", deposit(random(bits), random(bits), random(4) - 1n)],
        ["swap", trade(true, random(bits), random(8))],
        ["remove", withdrawal(shares / (1n + random(3)), random(4), random(4))],
        ["swap", trade(false, random(bits), random(8))],
      ][step % 4];
      errors.push(await act(user, action, terms));
    }
    expect(errors.filter((error) => error === null).length).toBeGreaterThan(steps / 3);
  }

  it("gives the specification's amounts in a seeded sequence", () => playRandomly(14n, 40, 29));

  // A wallet's 10,000 ada are 34 bits.
  it.skipIf(chain === "Cardano")("gives them where products take over 128 bits", () =>
    playRandomly(15n, 60, 61),
  );

  it("refuses as the specification does, to the unit", async () => {
    const errors = [];
    for (const [action, terms] of [
      ["swap", trade(true, 5n)],
      ["remove", withdrawal(5n)],
      ["add", deposit(111n, 9027n)],
      ["add", deposit(5000n, 20_000n, 9001n)],
      ["add", deposit(5000n, 20_000n, 9000n)],
      ["add", deposit(5n, 1n)],
      ["swap", trade(true, 0n)],
      ["swap", trade(false, 2n)],
      ["remove", withdrawal(0n)],
      ["remove", withdrawal(10n, 6n, 20n)],
      ["remove", withdrawal(10n, 5n, 21n)],
      ["remove", withdrawal(9000n, 4500n, 18_000n)],
      ["swap", trade(true, 1000n, 1332n)],
      ["swap", trade(true, 1000n, 1331n)],
    ]) {
      errors.push((await act("ann", action, terms)) ?? "ok");
    }
    expect(errors.join(" ")).toBe(
      "EmptyPool EmptyPool ZeroAmount Slippage ok ZeroAmount ZeroAmount ZeroAmount ZeroAmount Slippage Slippage ok Slippage ok",
    );
  });

  it("mints the square root of the first deposit's product, to the unit", async () => {
    const random = amounts(16n);
    const [bits, runs] = chain === "Cardano" ? [32, 2] : [62, 12];
    const pairs = Array.from({ length: runs }, () => [random(bits), random(bits) + 10n ** 7n]);
    const most = 2n ** BigInt(bits);
    for (const [a, b] of [...pairs, [most, most], [most - 1n, most + 1n], [1n, 1001n ** 2n]]) {
      expect(await act("ann", "add", deposit(a, b))).toBeNull();
      const { shares } = await market.state();
      expect([shares ** 2n <= a * b, (shares + 1n) ** 2n > a * b]).toEqual([true, true]);
      await empty.restore();
    }
  });

  it("refuses a first deposit once an attacker has set another price", async () => {
    const terms = deposit(5n * 10n ** 9n, 10n ** 6n);
    const minShares = add(EMPTY_POOL, terms).shares - LOCKED_SHARES;
    await act("ann", "add", deposit(1001n, 1001n));
    expect(await act("bo", "add", { ...terms, minShares })).toBe("Slippage");
  });

  it("lets nobody rob the next depositor with a tiny first deposit and a donation", async () => {
    await act("ann", "add", deposit(1001n, 1001n));
    // Nothing can be paid into an output. A swap is the nearest way to make a share dear.
    if (chain === "Cardano") await act("ann", "swap", trade(true, 10n ** 9n));
    else for (const side of [0, 1]) await market.donate("ann", side, 10n ** 9n);

    const before = await market.holdings("bo");
    expect(await act("bo", "add", deposit(900_000n, 900_000n))).toBe("ZeroAmount");
    expect(await act("bo", "add", deposit(1_900_000n, 1_900_000n))).toBeNull();
    await act("ann", "remove", withdrawal(1n));
    await act("bo", "remove", withdrawal(1n));
    const [a, b] = await market.holdings("bo");
    expect([before[0] - a <= 1n, before[1] - b <= 1n]).toEqual([true, true]);
  });

  it.skipIf(chain === "Cardano")("burns only shares that the caller holds", async () => {
    await act("ann", "add", deposit(5000n, 5000n));
    const { error } = await market.act("bo", "remove", withdrawal(1n));
    expect(error).toMatch(/^(ERC20InsufficientBalance|InsufficientFunds)/);
  });
});
