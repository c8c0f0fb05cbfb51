import { createRequire } from "node:module";
import { Contract, MaxUint256 } from "ethers";
import { expect, it } from "vitest";
import { deploy } from "../../src/tokens/erc20.ts";
import { amounts, ethereum } from "./markets.ts";

const published = (path) => {
  const { abi, bytecode } = createRequire(import.meta.url)(`@uniswap/${path}.json`);
  return { abi, bytecode };
};

it("pays what Uniswap V2 pays in 1,000 seeded swaps, for less gas than its router", async () => {
  const market = await ethereum();
  const { tokens, pool } = market;
  const ann = await market.wallet("ann");
  const factory = await deploy(market, "factory", published("v2-core/build/UniswapV2Factory"), ann);
  const compiled = published("v2-periphery/build/UniswapV2Router02");
  const { target } = await deploy(market, "router", compiled, factory, ann);
  const router = new Contract(target, compiled.abi, ann);
  for (const token of tokens) await token.connect(ann).approve(router, MaxUint256);
  const [maxA, maxB] = [10n ** 17n, 3n * 10n ** 16n];
  await router.addLiquidity(...tokens, maxA, maxB, 0, 0, ann, MaxUint256);
  await market.act("ann", "add", { maxA, maxB, minShares: 0n });

  // Signing would take most of the time.
  const { node } = market.ledger;
  await node.request("hardhat_impersonateAccount", ann.address);

  /** The last ERC-20 transfer of a swap is its payment. */
  const { topicHash } = tokens[0].interface.getEvent("Transfer");
  async function measure(contract, method, ...args) {
    const data = contract.interface.encodeFunctionData(method, args);
    const transaction = { from: ann.address, to: contract.target, data, gas: "0x40000" };
    const hash = await node.request("eth_sendTransaction", transaction);
    const { logs, gasUsed } = await node.request("eth_getTransactionReceipt", hash);
    return {
      paid: BigInt(logs.findLast(({ topics }) => topics[0] === topicHash).data),
      gas: Number(gasUsed),
    };
  }

  const random = amounts(2n);
  const gas = { ours: [], theirs: [] };
  for (let count = 0; count < 1000; count++) {
    const [aForB, amountIn] = [random(20) % 2n === 0n, 1000n + random(54)];
    const path = (aForB ? tokens : tokens.toReversed()).map((token) => token.target);
    const ours = await measure(pool, "swap", aForB, amountIn, 1n);
    const theirs = await measure(
      router,
      "swapExactTokensForTokens",
      amountIn,
      1n,
      path,
      ann.address,
      2n ** 32n,
    );
    expect(ours.paid).toBe(theirs.paid);
    gas.ours.push(ours.gas);
    gas.theirs.push(theirs.gas);
  }
  expect(Math.max(...gas.ours)).toBeLessThan(Math.min(...gas.theirs));
});
