import { validationOf } from "@paradigms/bench/engine/view-outcome.ts";
import { timingsView } from "@paradigms/bench/timing/view.ts";
import {
  type Content,
  chainName,
  chainParts,
  dim,
  fold,
  grouped,
  inCoins,
  inText,
  lines,
  meter,
  networkOf,
  note,
  onPage,
  paragraph,
  type Report,
  right,
  statements,
  table,
  times,
  twoLines,
  withContents,
} from "@paradigms/report";
import { parallelCsv } from "./csv.ts";
import type { Measurement, ParallelReport, WorkloadReport } from "./report.ts";
import { drawResult, drawSpeedUps, waysRound } from "./view-charts.ts";
import { drawLanes } from "./view-lanes.ts";
import { findings, measured, overview } from "./view-summary.ts";

const METER_COLUMNS = 24;
const LANES = { cores: 8, discovery: "optimistic" } as const;

interface Row {
  readonly chain: string;
  readonly label: string;
  readonly measurement: Measurement;
}

/** Without `detail`, a terminal gets only the summary. A page always has both. */
export function parallelView(report: ParallelReport, { detail = false } = {}): Report {
  const details = (): Content =>
    withContents([
      ...report.workloads.map((workload): [string, Content] => [
        `${workload.name}: ${workload.description} (${grouped(workload.size)} at once)`,
        [
          onPage(() => drawResult(report, workload)),
          workloadFigures(report, workload),
          onPage(() =>
            fold(
              `The predicted schedule on ${LANES.cores} cores: a column is a core, and a brick a transaction`,
              drawLanes(report, workload, LANES),
            ),
          ),
        ],
      ]),
      ["What stays serial in block validation", serialParts(report)],
      ["What the networks' nodes do today", nodesToday(report)],
      ["What was timed here", timings(report)],
    ]);
  const content = [
    overview(report),
    findings(report),
    measured(report),
    detail
      ? details()
      : [
          inText(note("For a workload's detail add --workload NAME, or --html FILE for all.")),
          onPage(details),
        ],
  ];
  const title = "How far each paradigm runs in parallel";
  return { command: "parallel", title, content, csv: () => parallelCsv(report) };
}

export function nodesToday(report: ParallelReport): Content {
  return statements(
    chainParts(report, report.execution).map((each) => [chainName(each), each.data.nodesToday]),
  );
}

function serialParts(report: ParallelReport): Content {
  const chains = chainParts(report, report.workloads[0]?.chains ?? {});
  return statements(
    chains.flatMap((chain) =>
      validationOf(chain.data, chain.about).map(
        ({ under, serial }) => [[networkOf(chain), under ?? []].flat().join(", "), serial] as const,
      ),
    ),
  );
}

export function workloadFigures(report: ParallelReport, workload: WorkloadReport): Content {
  const rows = rowsOf(report, workload);
  return [
    outcomes(report, rows),
    speedUpTable(rows, workload.size),
    onPage(() => drawSpeedUps(workload.name, chainParts(report, workload.chains))),
    shares(report, workload),
    statements(chainParts(report, workload.verdict).map((each) => [chainName(each), each.data])),
  ];
}

/** Each chain, and below it the ways round its rebuilds. */
function rowsOf(report: ParallelReport, { chains }: WorkloadReport): Row[] {
  return chainParts(report, chains).flatMap((chain) => [
    { chain: chain.name, label: networkOf(chain), measurement: chain.data },
    ...waysRound(chain.data).map((variant) => ({
      chain: chain.name,
      label: `${networkOf(chain)}, ${variant.label}`,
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
      const { submitted, acceptedAtOnce, predicted, rebuilds, blocks, feesLost } = measurement;
      const counts = [
        submitted,
        acceptedAtOnce,
        predicted.longestChain,
        rebuilds.performed,
        blocks.needed,
      ];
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
    ...speedUps.map(({ speedUp }) => times(speedUp).slice(0, -1)),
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

function shares(report: ParallelReport, { chains }: WorkloadReport): Content {
  const curves = chainParts(report, chains).map((chain) => ({
    chain: networkOf(chain),
    points: chain.data.variants.filter(({ share }) => share !== undefined),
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

function timings(report: ParallelReport): Content {
  const { workloads, machine } = report;
  const rows = workloads.flatMap((workload) =>
    rowsOf(report, workload).flatMap(({ label, measurement: { timed } }) =>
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
