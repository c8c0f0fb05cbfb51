/** The answer of `parallel`, on one screen. */
import {
  behaviourOf,
  findingOf,
  speedUpOf,
  validationOf,
} from "@paradigms/bench/engine/view-outcome.ts";
import {
  type ChainRow,
  type Content,
  capitalised,
  chainParts,
  chainTable,
  count,
  inText,
  networkOf,
  note,
  onPage,
  paragraph,
  stacked,
  statements,
  times,
} from "@paradigms/report";
import type { ChainResult, ParallelReport, WorkloadReport } from "./report.ts";
import { building, mostOf, waysRound } from "./view-charts.ts";

export function overview(report: ParallelReport): Content {
  const { workloads } = report;
  const chains = chainParts(report, report.execution);
  const row = (
    { name, description, chains }: WorkloadReport,
    cell: (result: ChainResult, about: (typeof report.about)[string]) => Content,
  ): ChainRow<unknown> => [
    [inText(name), onPage(() => stacked(name, description))],
    (chain) => {
      const result = chains[chain.name];
      return result && cell(result, chain.about);
    },
  ];
  const [first] = Object.values(workloads[0]?.chains ?? {});
  const { cores } = mostOf(first?.predicted.speedUps ?? []);
  return [
    paragraph(
      `Predicted speed-up of ${count(workloads[0]?.size ?? 0)} transactions that are sent at once:`,
    ),
    chainTable(
      "The speed-up of building a block",
      chains,
      workloads.map((each) => row(each, (result) => speedUpOf(result, building(result)))),
      "building a block",
    ),
    chainTable(
      "The speed-up of validating a block",
      chains,
      workloads.map((each) =>
        row(each, (result, about) => {
          const [lead, ...others] = validationOf(result, about);
          const differing = others.filter(({ speedUp }) => speedUp !== lead?.speedUp);
          const asides = differing.map(({ speedUp, under }) => ` (${times(speedUp)} ${under})`);
          return lead && speedUpOf(result, lead.speedUp, ["reverted"]) + asides.join("");
        }),
      ),
      "validating it",
    ),
    note(
      `Building is on ${cores} cores, with every conflict known. Validation is the most that any number `,
      "of cores could give. Both count reverted and rebuilt transactions.",
      ...chains.map((chain) =>
        chain.about.hardfork
          ? ` ${networkOf(chain)} is under ${capitalised(chain.about.hardfork)}.`
          : "",
      ),
    ),
  ];
}

export function findings(report: ParallelReport): Content {
  return statements(
    report.workloads.map(({ name, description, chains }) => [
      name,
      `${capitalised(description)}. ${findingOf(chainParts(report, chains), withRemedy)}`,
    ]),
  );
}

/** Names the ways by which the same work runs in parallel after all. */
function withRemedy(result: ChainResult): string {
  const ways = waysRound(result).filter(({ predicted }) => predicted.longestChain === 1);
  const remedy = ways.map(({ label }) => label).join(" or ");
  const isParallel = result.predicted.longestChain === 1;
  return behaviourOf(result) + (remedy === "" || isParallel ? "" : `, but not ${remedy}`);
}

/** For each chain, the first workload that was timed on real workers. */
export function measured(report: ParallelReport): Content {
  const clauses = chainParts(report, report.execution).flatMap((chain) => {
    const timed = report.workloads.map(({ chains }) => chains[chain.name]?.timed).find(Boolean);
    if (!timed) return [];
    const { measuredSpeedUp, predictedSpeedUp, workers } = timed;
    return `${networkOf(chain)} ${times(measuredSpeedUp)} on ${workers} workers (predicted ${times(predictedSpeedUp)})`;
  });
  const differs = report.ok ? "" : " A run on workers ended in another state than the serial run.";
  return clauses.length > 0 && paragraph(`Measured here: ${clauses.join(", ")}.${differs}`);
}
