import { expect } from "vitest";
import { runStudy, type Study } from "../src/library/study.ts";

/** Runs a study of one chain with breakdowns, which must all add up, and gives each workload's result. */
export async function measure(study: Study, size: number) {
  const report = await runStudy(study, { size, breakdown: true, hardfork: "osaka" });
  expect(report.problems).toEqual([]);
  const results = report.workloads.map(({ name, chains }) => [name, Object.values(chains)[0]]);
  for (const [, { transactions }] of results) {
    const explained = transactions.filter(({ breakdown }) => breakdown);
    expect(explained).toHaveLength(1);
    const [{ breakdown, units, fee }] = explained;
    expect(String(breakdown.fee.reduce((sum, { amount }) => sum + BigInt(amount), 0n))).toBe(fee);
    for (const [unit, used] of Object.entries(units)) {
      expect(breakdown.units.reduce((sum, part) => sum + part.units[unit], 0)).toBe(used);
    }
  }
  return Object.fromEntries(results);
}

/** The parts of a workload's breakdown, by `call > call > name`. */
export function partsOf({ transactions }) {
  const { units } = transactions.find(({ breakdown }) => breakdown).breakdown;
  return Object.fromEntries(
    units.map(({ name, within, units }) => [[...within, name].join(" > "), units]),
  );
}
