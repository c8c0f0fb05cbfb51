import report from "@generated/breakdowns.json";
import type { ChainReport, StepReport } from "@paradigms/game-runner/compare";
import {
  type AboutChain,
  breakdownView,
  type ChainRow,
  type Content,
  chainParts,
  chainTable,
  count,
  el,
  stacked,
} from "@paradigms/report";
import { measured } from "@paradigms/shared-ledger";
import { drawn } from "../drawing.ts";

/** By place in `examples/quick-win.yaml`. */
const ACTIONS = { Create: 0, Join: 1, "An ordinary move": 2, "The winning move": 7 } as const;

const chains = chainParts(report, report.scenarios[0]?.chains ?? {});

/** `largest` is a table of all chains. A chain's name gives the breakdown of its ordinary move. */
export default drawn((part) => {
  if (part === "largest") {
    const rows = Object.entries(ACTIONS).map(
      ([action, place]): ChainRow<ChainReport> => [
        action,
        ({ data, about }) => drawLargest(data.steps[place], about),
      ],
    );
    return chainTable("The largest parts of each action's cost", chains, rows);
  }
  const chain = chains.find(({ name }) => name === part);
  const breakdown = chain?.data.steps[ACTIONS["An ordinary move"]]?.breakdown;
  return chain && breakdown && breakdownView(breakdown, chain);
});

/** Of what runs inside a call, and of the fee where that has several parts. */
function drawLargest(step: StepReport | undefined, { unitLabels }: AboutChain): Content {
  const { units = [], fee = [] } = step?.breakdown ?? {};
  const [unit = "", label] = Object.entries(unitLabels).at(-1) ?? [];
  const [part] = units
    .filter(({ within }) => within.length > 0)
    .sort((a, b) => (b.units[unit] ?? 0) - (a.units[unit] ?? 0));
  const shares = fee.map(({ name, amount }) => ({
    name,
    share: Math.round((100 * Number(amount)) / Number(step?.fee)),
  }));
  const named = shares
    .filter(({ share }) => share > 0)
    .map(({ name, share }) => `${name} ${share}%`);
  return (
    part &&
    stacked(
      el("code", part.name),
      `${count(part.units[unit] ?? 0)} of ${count(measured(step?.units ?? {}, unit))} ${label}`,
      part.within.at(-1) ?? null,
      `fee: ${named.join(", ")}`,
    )
  );
}
