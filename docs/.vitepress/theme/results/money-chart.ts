import type { RunReport } from "@paradigms/game-runner/pitfalls";
import { barChart, type Content } from "@paradigms/report";

/** Gains to the right of zero and losses to its left, on a scale from `-reach` to `reach`. */
export function moneyChart(
  money: RunReport["money"],
  reach: number,
  format: (coins: string) => string,
): Content {
  const bars = money.map(({ who, change }) => ({
    name: who,
    value: Number(change),
    text: format(change),
    colour: change.startsWith("-") ? "var(--bad)" : "var(--good)",
  }));
  return barChart("Changes of balance", bars, [-reach || -1, reach || 1]);
}
