import { readFileSync } from "node:fs";
import { dollars } from "@paradigms/report";
import { expect, it } from "vitest";
import {
  actionsOf,
  BUSY,
  dollarsOf,
  quietPrices,
  turningPoint,
} from "../.vitepress/theme/results/outlay.ts";

const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");
const [costs, tokens, swap] = ["costs", "tokens", "swap"].map((name) =>
  JSON.parse(read(`../data/${name}.json`)),
);
const actions = actionsOf(costs, tokens, swap);
const quiet = quietPrices(costs);
const busy = { ...quiet, ...BUSY };

it("gives at the default prices the fees that the chains charged", () => {
  for (const [chain, { actions: measured }] of Object.entries(costs.chains)) {
    const { usd } = measured.find(({ name }) => name === "move");
    expect(dollarsOf(actions.move, chain, quiet)).toBeCloseTo(Number(usd), 7);
  }
  const turned = { ...quiet, gas: turningPoint(actions.swap, quiet) };
  expect(dollarsOf(actions.swap, "stateful", turned)).toBeCloseTo(
    dollarsOf(actions.swap, "utxo", quiet),
    7,
  );
});

it("quotes those figures in the README, with their assumptions", () => {
  const readme = read("../../README.md");
  const rows = {
    "(docs/costs.md)": "move",
    "(docs/tokens.md)": "transfer",
    "(docs/swap.md)": "swap",
    "first swap": "firstSwap",
  };
  for (const [heading, action] of Object.entries(rows)) {
    const cells = Object.keys(costs.chains).map((chain) => {
      const amounts = [quiet, busy].map((prices) =>
        dollars(dollarsOf(actions[action], chain, prices).toFixed(8)),
      );
      return [...new Set(amounts)].join(" / ");
    });
    expect
      .soft(readme.split("\n").find((line) => line.includes(heading)))
      .toContain(`${heading} | ${cells.join(" | ")} |`);
  }
  expect.soft(readme).toContain(`above ${turningPoint(actions.move, quiet).toFixed(2)} gwei`);
  for (const words of [
    `prices of ${costs.about.utxo.price.date}`,
    `${quiet.gas} gwei`,
    `${BUSY.gas} gwei`,
  ]) {
    expect(readme).toContain(words);
  }
});

it("counts a newcomer's deposit on Cardano as on Solana, and a batched order's settlement", () => {
  const rise = (chain: string) =>
    dollarsOf(actions.firstSwap, chain, quiet) - dollarsOf(actions.swap, chain, quiet);
  for (const [chain, decimals] of [
    ["stateless", 9],
    ["utxo", 6],
  ] as const) {
    const deposit = Number(swap.workloads["first-swap"][chain].deposit) / 10 ** decimals;
    expect(rise(chain)).toBeCloseTo(deposit * Number(quiet.coins[chain]), 6);
  }
  const { workloads } = JSON.parse(read("../data/remedies.json"));
  const [before, after] = ["before", "after"].map((when) => workloads[`orders-${when}`].utxo);
  expect(after.usd).toBe(after.batch.each.usd);
  expect(Number(after.usd)).toBeGreaterThan(Number(before.usd));
});
