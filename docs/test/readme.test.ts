import { readFileSync } from "node:fs";
import { dollars } from "@paradigms/report";
import { expect, it } from "vitest";

const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");
const [costs, tokens, swap] = ["costs", "tokens", "swap"].map((name) =>
  JSON.parse(read(`../data/${name}.json`)),
);

it("quotes the measured fees in the README, with the date of their prices", () => {
  const readme = read("../../README.md");
  const chains = Object.keys(costs.chains);
  const rows: Record<string, (chain: string) => { usd: string }> = {
    "(docs/costs.md)": (chain) =>
      costs.chains[chain].actions.find(({ name }: { name: string }) => name === "move"),
    "an illegal move": (chain) => costs.chains[chain].refused,
    "(docs/tokens.md)": (chain) => tokens.workloads.separate[chain],
    "(docs/swap.md)": (chain) => swap.workloads["many-pools"][chain],
  };
  for (const [heading, cost] of Object.entries(rows)) {
    const fees = chains.map(cost).map(({ usd }) => (Number(usd) === 0 ? "free" : dollars(usd)));
    expect(readme).toContain(`${heading} | ${fees.join(" | ")} |`);
  }
  expect(readme).toContain(`prices of ${costs.about.utxo.price.date}`);
});
