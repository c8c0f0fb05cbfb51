import { timingsView } from "@paradigms/bench/timing/view.ts";
import {
  type Content,
  chainName,
  chainParts,
  dim,
  fold,
  grouped,
  inCoins,
  lines,
  meter,
  note,
  onPage,
  paragraph,
  type Report,
  right,
  section,
  statements,
  table,
  times,
  twoLines,
} from "@paradigms/report";
import { parallelCsv } from "./csv.ts";
import type { Measurement, ParallelReport, WorkloadReport } from "./report.ts";
import { drawResult, drawSpeedUps, waysRound } from "./view-charts.ts";
import { drawLanes } from "./view-lanes.ts";

const METER_COLUMNS = 24;
const LANES = { cores: 8, discovery: "optimistic" } as const;

interface Row {
  readonly chain: string;
  readonly label: string;
  readonly measurement: Measurement;
}

export function parallelView(report: ParallelReport): Report {
  const content = [
    section(
      "1. Building a block: what the model allows",
      note(
        "Outcomes, conflicts and fees are read from real transactions. Speed-ups are predictions from ",
        "their conflicts and their work, rebuilds included, for a scheduler that costs nothing.",
      ),
      report.workloads.map((workload) =>
        section(
          `${workload.name}: ${workload.description} (${grouped(workload.size)} at once)`,
          onPage(() => drawResult(report, workload)),
          workloadFigures(report, workload),
          onPage(() =>
            fold(
              `The predicted schedule on ${LANES.cores} cores: a column is a core, and a brick a transaction`,
              drawLanes(report, workload, LANES),
            ),
          ),
        ),
      ),
      atAGlance(report),
    ),
    section("2. Block validation: the most that more cores could give", validation(report)),
    section("3. What the networks' nodes do today", nodesToday(report)),
    section("4. What was timed here", timings(report)),
  ];
  const title = "How far each paradigm runs in parallel";
  return { command: "parallel", title, content, csv: () => parallelCsv(report) };
}

export function nodesToday(report: ParallelReport): Content {
  return statements(
    chainParts(report, report.execution).map((each) => [chainName(each), each.data.nodesToday]),
  );
}

function atAGlance({ workloads, execution }: ParallelReport): Content {
  if (workloads.length < 2) return "";
  const cores = Object.values(workloads[0]?.chains ?? {})[0]?.predicted.speedUps.at(-1)?.cores;
  const columns = Object.entries(execution).map(([chain, { access }]) =>
    access === "discovered" ? `${chain}, optimistic` : chain,
  );
  const cell = ({ predicted, rebuilds, submitted, acceptedAtOnce }: Measurement): string => {
    const failed = submitted - acceptedAtOnce - rebuilds.accepted;
    return [
      times((predicted.optimistic ?? predicted.speedUps).at(-1)?.speedUp ?? 1).padStart(5),
      ...(rebuilds.accepted > 0 ? [`${grouped(rebuilds.accepted)} rebuilt`] : []),
      ...(failed > 0 ? [`${grouped(failed)} failed`] : []),
    ].join(", ");
  };
  return section(
    `At a glance: predicted speed-up of building on ${cores} cores`,
    table(
      "Every workload on every chain",
      ["", ...columns],
      workloads.map(({ name, chains }) => [name, ...Object.values(chains).map(cell)]),
    ),
  );
}

function validation({ workloads, execution }: ParallelReport): Content {
  const models = Object.keys(execution).flatMap((chain) =>
    (workloads[0]?.chains[chain]?.checking ?? []).map((model, at) => ({
      chain,
      at,
      title: at === 0 ? chain : `${chain}, ${model.name}`,
      serial: model.serial,
    })),
  );
  const rows = workloads.map(({ name, chains }) => [
    name,
    ...models.map(({ chain, at }) =>
      times(chains[chain]?.predicted.checking[at]?.speedUpBound ?? 1),
    ),
  ]);
  return [
    note(
      "A prediction for a node that is given the same transactions as a finished block. Where the " +
        "block carries the values that each starts from, none has to wait for another.",
    ),
    table(
      "The speed-up bound of validation",
      ["", ...models.map(({ title }) => right(title))],
      rows,
    ),
    paragraph("What stays serial:"),
    statements(models.map(({ title, serial }) => [title, serial])),
  ];
}

export function workloadFigures(report: ParallelReport, workload: WorkloadReport): Content {
  const rows = rowsOf(workload);
  return [
    outcomes(report, rows),
    speedUpTable(rows, workload.size),
    onPage(() => drawSpeedUps(workload.name, chainParts(report, workload.chains))),
    shares(workload),
    statements(chainParts(report, workload.verdict).map((each) => [chainName(each), each.data])),
  ];
}

/** Each chain, and below it the ways round its rebuilds. */
function rowsOf({ chains }: WorkloadReport): Row[] {
  return Object.entries(chains).flatMap(([chain, result]) => [
    { chain, label: chain, measurement: result },
    ...waysRound(result).map((variant) => ({
      chain,
      label: `${chain}, ${variant.label}`,
      measurement: variant,
    })),
  ]);
}

function outcomes({ about }: ParallelReport, rows: readonly Row[]): Content {
  const columns = [
    "",
    ...[
      "sent",
      twoLines("accepted", "at once"),
      twoLines("critical", "path"),
      "rebuilt",
      "blocks",
      "fees lost",
    ].map(right),
    "hottest state",
  ];
  return table(
    "What became of the transactions",
    columns,
    rows.map(({ chain, label, measurement }) => {
      const { submitted, acceptedAtOnce, longestChain, rebuilds, blocks, feesLost } = measurement;
      const counts = [submitted, acceptedAtOnce, longestChain, rebuilds.performed, blocks.needed];
      const fees = feesLost === "0" || !about[chain] ? feesLost : inCoins(feesLost, about[chain]);
      const names = [...new Set(measurement.hotKeys.map(({ name }) => name))];
      return [label, ...counts.map(grouped), fees, names.length > 0 ? lines(...names) : "none"];
    }),
  );
}

function speedUpTable(rows: readonly Row[], size: number): Content {
  const cores = rows[0]?.measurement.predicted.speedUps.map((each) => each.cores) ?? [];
  const most = Math.max(...cores);
  const line = (label: string, speedUps: readonly { speedUp: number }[]): Content[] => [
    label,
    ...speedUps.map(({ speedUp }) => speedUp.toFixed(1)),
    meter((speedUps.at(-1)?.speedUp ?? 0) / Math.min(most, size), METER_COLUMNS),
  ];
  const columns = [
    "predicted speed-up, cores:",
    ...cores.map((count) => right(`${count}`)),
    `on ${most} cores`,
  ];
  return table(
    "The predicted speed-up of building",
    columns,
    rows.flatMap(({ label, measurement: { predicted } }) => {
      const { speedUps, optimistic } = predicted;
      if (optimistic === null) return [line(label, speedUps)];
      const again = ["re-executions", ...optimistic.map((each) => grouped(each.reexecutions))];
      return [
        line(
          `${label}, serial`,
          speedUps.map(() => ({ speedUp: 1 })),
        ),
        line(`${label}, conflicts known`, speedUps),
        line(`${label}, optimistic`, optimistic),
        again.map(dim),
      ];
    }),
  );
}

function shares({ chains }: WorkloadReport): Content {
  const curves = Object.entries(chains).map(([chain, { variants }]) => ({
    chain,
    points: variants.filter(({ share }) => share !== undefined),
  }));
  const points = curves[0]?.points ?? [];
  const cores = points[0]?.predicted.speedUps.at(-1)?.cores;
  if (cores === undefined) return "";
  const figures: [string, (point: Measurement) => string][] = [
    [
      `predicted on ${cores} cores`,
      (point) => times(point.predicted.speedUps.at(-1)?.speedUp ?? 1),
    ],
    ["accepted at once", (point) => grouped(point.acceptedAtOnce)],
    ["blocks", (point) => grouped(point.blocks.needed)],
  ];
  return table(
    "By the share of moves that use the counter",
    ["share that uses the counter", "", ...points.map(({ share }) => right(`${share}%`))],
    figures.flatMap(([title, show]) =>
      curves.map((curve, index) => [
        index === 0 ? title : "",
        curve.chain,
        ...curve.points.map(show),
      ]),
    ),
  );
}

function timings({ workloads, machine }: ParallelReport): Content {
  const rows = workloads.flatMap((workload) =>
    rowsOf(workload).flatMap(({ label, measurement: { timed } }) =>
      timed ? [[[workload.name, label], timed] as const] : [],
    ),
  );
  if (rows.length === 0) {
    return paragraph(
      "Nothing: that takes workers, and transactions that fall into independent groups.",
    );
  }
  return [
    timingsView(["workload", "chain"], rows),
    note(`Cores: ${machine.cores} (${machine.cpu}).`),
  ];
}
