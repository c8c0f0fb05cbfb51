import type { CsvValue } from "@paradigms/report";
import type { ChainCosts, Cost, CostsReport } from "./report.ts";

const AMOUNTS = [
  "transactions",
  "bytes",
  "fee",
  "baseFee",
  "contractFee",
  "depositLocked",
  "depositReturned",
  "usd",
] as const;

type Item = Partial<Cost> & { readonly name: string; readonly value?: string | number };

/** One row for each cost, limit and parameter. Amounts are in the chain's smallest unit. */
export function costsCsv({ chains, about }: CostsReport): CsvValue[][] {
  const units = [
    ...new Set(Object.values(about).flatMap(({ unitLabels }) => Object.keys(unitLabels))),
  ];
  const rows = Object.entries(chains).flatMap(([chain, costs]) =>
    Object.entries(itemsOf(costs)).flatMap(([kind, items]) =>
      items.map((item) => [
        chain,
        kind,
        item.name,
        costs.pricing,
        about[chain]?.coin.unit ?? null,
        ...AMOUNTS.map((key) => item[key] ?? null),
        ...units.map((unit) => item.units?.[unit] ?? null),
        item.value ?? null,
      ]),
    ),
  );
  return [["chain", "kind", "name", "pricing", "feeUnit", ...AMOUNTS, ...units, "value"], ...rows];
}

function itemsOf(costs: ChainCosts): Record<string, readonly Item[]> {
  const { capacity } = costs;
  return {
    action: [...costs.actions, costs.refused, costs.payment],
    game: costs.games,
    floor: [{ name: "quickest win", ...costs.floor, value: costs.floor.arithmetic }],
    deployment: [costs.deployment],
    perGame: costs.perGame.map((each) => ({ name: `over ${each.games} games`, ...each })),
    designChoice: costs.designChoices.flatMap(({ options }) => options),
    predictedCapacity: [
      { name: "moves per block", value: capacity.movesPerBlock },
      { name: "moves per second", value: capacity.movesPerSecond },
      { name: "moves per second, sustained", value: capacity.sustainedMovesPerSecond },
      { name: "binding limit", value: capacity.bindingLimit },
    ],
    parameter: Object.entries(costs.profile).map(([key, { value, unit }]) => ({
      name: `${key} (${unit})`,
      value,
    })),
  };
}
