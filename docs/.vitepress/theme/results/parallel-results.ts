import report from "@data/parallel.json";
import {
  type ChainRow,
  type Content,
  chainParts,
  chainTable,
  count,
  el,
  stacked,
  times,
} from "@paradigms/report";
import type { ChainResult, ParallelReport } from "@paradigms/studies/game";
import { nodesToday } from "@paradigms/studies/game/view.ts";
import { building, mostOf, waysRound } from "@paradigms/studies/game/view-charts.ts";
import { drawn } from "../drawing.ts";

const PARTS = { overview: drawOverview, nodes: nodesToday };

export default drawn((part: keyof typeof PARTS) => PARTS[part](report));

function drawOverview(report: ParallelReport): Content {
  const rows = report.workloads.map(
    ({ name, description, chains }): ChainRow<unknown> => [
      stacked(el("code", name), description),
      (chain) => {
        const result = chains[chain.name];
        return result && drawSummary(result);
      },
    ],
  );
  const [first] = Object.values(report.workloads[0]?.chains ?? {});
  const { cores } = mostOf(first?.predicted.speedUps ?? []);
  return [
    chainTable("Every workload on every chain", chainParts(report, report.execution), rows),
    el(
      "p.note",
      `Predicted speed-ups. Building is on ${cores} cores, with every conflict known beforehand. `,
      "Validation is the most that any number of cores could give. ",
      "Both count every transaction that reached a block, rebuilt or not, as if all were in one.",
    ),
  ];
}

function drawSummary(result: ChainResult): Content {
  const { predicted, rebuilds, submitted, acceptedAtOnce } = result;
  const [today, ...forks] = predicted.checking;
  const failed = submitted - acceptedAtOnce - rebuilds.accepted;
  return [
    el(
      "div",
      stacked(
        ["building ", el("b", times(building(result)))],
        rebuilds.accepted > 0 && `${count(rebuilds.accepted)} of ${count(submitted)} rebuilt`,
        failed > 0 && `${count(failed)} of ${count(submitted)} failed`,
        ...waysRound(result).map((way) => `${times(building(way))} ${way.label}`),
      ),
    ),
    stacked(
      ["validation ", el("b", times(today?.speedUpBound ?? 1))],
      ...forks.map(({ speedUpBound, name }) => `${times(speedUpBound)} ${name}`),
    ),
  ];
}
