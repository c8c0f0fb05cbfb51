import {
  barChart,
  beside,
  breakdownView,
  type ChainPart,
  type ChainRow,
  type Content,
  capitalised,
  chainBar,
  chainName,
  chainParts,
  chainTable,
  count,
  counted,
  dollars,
  el,
  figure,
  fold,
  grouped,
  inCoins,
  inText,
  legend,
  lineChart,
  lines,
  networkOf,
  note,
  onPage,
  priceNote,
  type Report,
  section,
  speedUpChart,
  stacked,
  statements,
  times,
  verdict,
  withContents,
  work,
} from "@paradigms/report";
import { measured } from "@paradigms/shared-ledger";
import { lanesView } from "../engine/view-lanes.ts";
import { criticalPath, speedUpOf, validationOf } from "../engine/view-outcome.ts";
import { timingsView } from "../timing/view.ts";
import { studyCsv } from "./csv.ts";
import { findings } from "./findings.ts";
import type { Spread, StudiedWorkload, StudiesReport, WorkloadResult } from "./report.ts";
import { hotStateView, kindsView } from "./view-causes.ts";
import { summaryView } from "./view-summary.ts";

type Chain = ChainPart<WorkloadResult>;

const LANES = 8;
const PREDICTED = note(
  "* Predicted from the measured conflicts and work, rebuilt transactions included. A speed-up is ",
  "the most that any number of cores could give the node that builds the block, or one that ",
  "validates it. An optimistic engine, as on Monad and Sei, finds conflicts by running into them.",
);

/** Without `detail`, a terminal gets only the summary. A page always has both. */
export function studyView(report: StudiesReport, { detail = true } = {}): Report {
  const details = (): Content =>
    withContents(
      report.studies.flatMap(({ name, workloads }) =>
        workloads.map((each) => [`${name}: ${each.name}`, workloadView(report, each)] as const),
      ),
    );
  return {
    command: "study",
    title: "What these contracts cost, and how far they run in parallel",
    content: [
      report.studies.map(({ name, problems, workloads }) => [
        // A terminal gets these on standard error.
        problems.map((problem) => el("p", verdict(false, problem))),
        (workloads.length > 1 || !detail) && section(name, summaryView(report, workloads)),
      ]),
      detail
        ? [details(), PREDICTED]
        : [
            inText(note("For a workload's detail add --workload NAME, or --html FILE for all.")),
            onPage(() => [details(), PREDICTED]),
          ],
      note(priceNote(report)),
    ],
    csv: () => studyCsv(report),
    profiles: () =>
      report.studies.flatMap(({ name: study, workloads }) =>
        workloads.flatMap(({ name, chains }) =>
          chainParts(report, chains).flatMap(({ about, data }) =>
            data.transactions.flatMap(({ breakdown }) =>
              breakdown ? { name: `${study}: ${name}, on ${about.network}`, breakdown } : [],
            ),
          ),
        ),
      ),
  };
}

function workloadView(report: StudiesReport, workload: StudiedWorkload): Content {
  const chains = chainParts(report, workload.chains).map((chain) => ({
    ...chain,
    about: { ...chain.about, vm: report.node?.software ?? chain.about.vm },
  }));
  const timed = chains.flatMap((chain) =>
    chain.data.timed ? [[[networkOf(chain)], chain.data.timed] as const] : [],
  );
  return [
    chainTable(`The figures of ${workload.name}`, chains, [
      ...costRows(chains),
      ...conflictRows(chains),
      ...observedRows(chains),
    ]),
    statements(
      chains.map((chain) => [chainName(chain), findings(chain.data, chain.about).join(" ")]),
    ),
    chains.map((chain) => [hotStateView(chain), kindsView(chain)]),
    timed.length > 0 && timingsView(["chain"], timed),
    onPage(() => [charts(workload.name, chains), schedule(chains)]),
    chains.map((chain) =>
      chain.data.transactions.map(
        ({ breakdown }) =>
          breakdown &&
          breakdownView(breakdown, chain, `${networkOf(chain)}: the transaction of median cost`),
      ),
    ),
  ];
}

function costRows(chains: readonly Chain[]): (ChainRow<WorkloadResult> | false)[] {
  const varies = chains.some(({ data: { cost } }) =>
    [cost?.fee, ...Object.values(cost?.units ?? {})].some((each) => each?.least !== each?.most),
  );
  return [
    varies && costRow("least cost", "least"),
    costRow(varies ? "median cost" : "cost of each", "median"),
    varies && costRow("most cost", "most"),
    chains.some(({ data }) => data.forks) && [
      "median, by fork",
      ({ data: { forks = {} }, about }) =>
        lines(
          ...Object.entries(forks).map(
            ([name, { units, error }]) =>
              `${capitalised(name)} ${work(units, about).join(", ")}${error === null ? "" : ", fails"}`,
          ),
        ),
    ],
    ["cost of all", ({ data: { cost } }) => cost && dollars(cost.total.usd)],
    chains.some(({ data: { cost } }) => cost && cost.deposit.median !== "0") && [
      "median deposit",
      ({ data, about }) => {
        const amount = data.cost?.deposit.median ?? "0";
        return stacked(
          inCoins(amount, about),
          amount !== "0" && (amount.startsWith("-") ? "paid back" : "locked"),
        );
      },
    ],
  ];
}

function costRow(heading: string, which: keyof Spread<unknown>): ChainRow<WorkloadResult> {
  return [
    heading,
    ({ data: { cost }, about }) => {
      if (cost === null) return "none reached a block";
      const units = Object.entries(cost.units).map(([unit, spread]) => [unit, spread[which]]);
      const used = work(Object.fromEntries(units), about).join(", ");
      return stacked(dollars(cost.usd[which]), inCoins(cost.fee[which], about), used);
    },
  ];
}

const conflictRows = (chains: readonly Chain[]): (ChainRow<WorkloadResult> | false)[] => [
  ["accepted at once", ({ data }) => `${count(data.acceptedAtOnce)} of ${count(data.submitted)}`],
  ["rebuilt", ({ data }) => count(data.rebuilds.performed)],
  ["critical path", ({ data }) => criticalPath(data)],
  ["speed-up, building *", ({ data }) => speedUpOf(data, data.predicted.speedUpBound)],
  chains.some(({ data }) => data.predicted.optimistic) && [
    "optimistic engine *",
    ({ data }) => {
      const most = data.predicted.optimistic?.at(-1);
      return most && stacked(times(most.speedUp), `on ${most.cores} cores`);
    },
  ],
  [
    "speed-up, validation *",
    ({ data, about }) =>
      lines(
        ...validationOf(data, about).map(({ speedUp, under = "" }) =>
          `${times(speedUp)} ${under}`.trim(),
        ),
      ),
  ],
  [
    "block space for *",
    ({ data: { perBlock } }) =>
      perBlock &&
      stacked(
        counted(perBlock.transactions, "transaction"),
        `by ${perBlock.limit}`,
        `${count(Math.round(perBlock.perSecond))} a second, sustained`,
      ),
  ],
];

function observedRows(chains: readonly Chain[]): ChainRow<WorkloadResult>[] {
  const names = new Set(chains.flatMap(({ data }) => Object.keys(data.observed ?? {})));
  return [...names].map((name) => [
    name,
    ({ data }) => {
      const value = new Map(Object.entries(data.observed ?? {})).get(name);
      return value && grouped(value);
    },
  ]);
}

function schedule(chains: readonly Chain[]): Content {
  const lanes = chains.map((chain) => {
    const { trace, predicted } = chain.data;
    const how = predicted.optimistic
      ? ({ execution: "optimistic", note: "optimistic" } as const)
      : ({ execution: "scheduled", note: "state declared" } as const);
    return { ...chain, data: { trace, ...how } };
  });
  return fold(
    `The predicted schedule on ${LANES} cores: a column is a core, and a brick a transaction`,
    lanesView(lanes, LANES),
  );
}

function charts(workload: string, chains: readonly Chain[]): Content {
  const fees = chains.flatMap((chain) => {
    const usd = chain.data.cost?.usd.median;
    return usd === undefined ? [] : chainBar(chain, Number(usd), dollars(usd));
  });
  const curves = chains.map((chain) => ({ chain, speedUps: chain.data.predicted.speedUps }));
  return beside(
    fees.length > 0 && figure("Median fee", barChart("The median fee in US dollars", fees)),
    figure(
      "Predicted speed-up of building the block",
      speedUpChart(workload, curves),
      legend(chains),
    ),
    chains.map((chain) =>
      Object.entries(chain.data.batch ? chain.about.unitLabels : {}).map(([unit, label]) =>
        figure([chainName(chain), `: a batch's ${label}`], batchChart(unit, [chain])),
      ),
    ),
  );
}

/** One unit of a batch's work against its size. A second design on the same chain is dashed. */
export function batchChart(
  unit: string,
  designs: readonly ChainPart<Pick<WorkloadResult, "batch">>[],
): Content {
  const curves = designs.map((chain, at) => ({
    chain,
    dashed: at > 0,
    points: (chain.data.batch?.tried ?? []).map(
      ({ count, units }) => [count, measured(units, unit)] as const,
    ),
  }));
  const ends = curves.map(({ points }) => points.at(-1)?.toReversed().join(" for a batch of "));
  return lineChart(`A batch's ${unit} by its size, up to ${ends.join(", and ")}`, curves, {
    x: { label: "settled in one transaction" },
    y: { label: designs[0]?.about.unitLabels[unit] ?? unit },
  });
}
