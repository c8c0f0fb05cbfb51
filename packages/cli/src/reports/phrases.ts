import type { AboutChain } from "@paradigms/bench";
import type { Step } from "@paradigms/game-runner/scenario";
import { formatCoins } from "@paradigms/shared-ledger";
import type { Line } from "../terminal/table.ts";
import { grouped } from "../terminal/text.ts";

/** The head of a chain's column. */
export function chainTitle(name: string, { vm }: AboutChain): Line[] {
  return [name, { text: vm, tone: "dim" }];
}

export function describeStep(step: Step): string {
  if ("wait" in step) return `wait ${grouped(step.wait)} s`;
  const cell = step.do === "move" ? ` ${step.row},${step.col}` : "";
  return `${step.by}: ${step.do}${cell}${step.game === "main" ? "" : ` in ${step.game}`}`;
}

/** `28,950 gas`, and nothing where no code ran. Millions are rounded, to fit a column. */
export function describeUnits(units: Readonly<Record<string, number>>, about: AboutChain): string {
  return Object.entries(units)
    .filter(([, amount]) => amount > 0)
    .map(([unit, amount]) => {
      const shown =
        amount < 10_000_000 ? grouped(amount) : `${grouped((amount / 1e6).toFixed(1))}M`;
      return `${shown} ${about.unitLabels[unit] ?? unit}`;
    })
    .join(", ");
}

export function inCoins(amount: string, { coin }: AboutChain): string {
  return grouped(formatCoins(BigInt(amount), coin));
}

/** `+5`, `-5` or `0`. */
export function signed(amount: string): string {
  return amount === "0" || amount.startsWith("-") ? grouped(amount) : `+${grouped(amount)}`;
}
