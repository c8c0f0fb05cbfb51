/** Cardano's part is with its tampering tests. */
import { compiledPool, compiledRouter } from "@paradigms/account-stateful/pool";
import { PoolClient } from "@paradigms/account-stateless/pool";
import { MaxUint256 } from "ethers";
import { describe, expect, it } from "vitest";
import { openShares } from "../../src/swap/solana.ts";
import { deploy, deployToken } from "../../src/tokens/erc20.ts";
import { issue } from "../../src/tokens/spl.ts";
import { ethereum, solana } from "./markets.ts";

const DEPOSIT = { maxA: 1_000_000n, maxB: 1_000_000n, minShares: 0n };

// 10,000 buy 9,871 in the first pool, and those buy 9,745 in the second.
describe("Ethereum's router", async () => {
  const market = await ethereum();
  const [[a, b], c] = [market.tokens, await deployToken(market, "C")];
  const [ann, bo] = [await market.wallet("ann"), await market.wallet("bo")];
  const second = await deploy(market, "the second pool", compiledPool, a, c);
  const router = await deploy(market, "the router", compiledRouter);
  await c.mint(ann, DEPOSIT.maxB);
  for (const token of [a, c]) await token.connect(ann).approve(second, MaxUint256);
  await second.connect(ann).add(...Object.values(DEPOSIT));
  await market.act("ann", "add", DEPOSIT);
  await b.connect(bo).approve(router, MaxUint256);

  const route = async (to, minOut) => {
    const transaction = router.swap.populateTransaction(market.pool, to, 10_000n, minOut);
    return (await market.submit({ signer: bo, transaction })).error;
  };
  const holdings = (holder) => Promise.all([a, b, c].map((token) => token.balanceOf(holder)));

  it("undoes the first hop when the second misses the slippage limit", async () => {
    expect(await route(second, 9746n)).toBe("Slippage");
    expect((await market.state()).reserveB).toBe(DEPOSIT.maxB);
  });

  it("reverts where the pools have no token A in common", async () => {
    const other = await deploy(market, "another pool", compiledPool, c, a);
    expect(await route(other, 0n)).toBe("InvalidRoute");
  });

  it("passes all of the first hop's proceeds on, and keeps nothing", async () => {
    const [hadA, hadB] = await holdings(bo);
    expect(await route(second, 9745n)).toBeNull();
    expect(await holdings(bo)).toEqual([hadA, hadB - 10_000n, 9745n]);
    expect(await holdings(router)).toEqual([0n, 0n, 0n]);
  });
});

describe("two instructions on Solana", async () => {
  const market = await solana();
  const c = await issue(market, "token C", ["ann", "bo"], DEPOSIT.maxB);
  const second = new PoolClient([market.mints[0], c]);
  const [ann, bo] = [await market.keyOf("ann"), await market.keyOf("bo")];
  await market.send("ann", second.create(ann), openShares(second, ann), second.add(ann, DEPOSIT));
  await market.act("ann", "add", DEPOSIT);

  const route = async (minOut) => {
    const sale = market.pool.swap(bo, { aForB: false, amountIn: 10_000n, minOut: 9800n });
    const purchase = second.swap(bo, { aForB: true, amountIn: 9800n, minOut });
    return (await market.send("bo", sale, purchase)).error;
  };

  it("undo the first hop when the second misses the slippage limit", async () => {
    expect(await route(9800n)).toBe("Slippage");
    expect((await market.state()).reserveB).toBe(DEPOSIT.maxB);
  });

  it("leave the first hop's surplus with the trader", async () => {
    const [before] = await market.holdings("bo");
    expect(await route(1n)).toBeNull();
    expect((await market.holdings("bo"))[0] - before).toBe(71n);
  });
});
