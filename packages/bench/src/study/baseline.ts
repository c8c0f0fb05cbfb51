/** What a baseline of `study` holds: the figures that a change can make worse. */
import {
  areStrings,
  type Baseline,
  type BaselineFormat,
  cameAndWent,
  type Difference,
  type Figures,
  isFigures,
  lackingFigure,
  verdictOnCost,
} from "../guard/index.ts";
import { hardforkIn } from "../platforms.ts";
import type { Spread, StudiesReport, WorkloadResult } from "./report.ts";

export interface StudyEntry {
  readonly study: string;
  readonly workload: string;
  readonly chain: string;
  readonly figures: Figures;
  /** The state that its transactions conflict on. A baseline may be without it. */
  readonly hottest?: readonly string[];
}

/** Every entry has these. The costs are missing only where no transaction reached a block. */
const REQUIRED = ["submitted", "acceptedAtOnce", "longestChain", "rebuilds"];

export const STUDY_BASELINE: BaselineFormat<StudyEntry> = {
  command: "study",
  words: ["study", "workload"],
  nameField: "workload",
  list: "workloads",
  hasSize: true,
  placeOf: ({ study, workload, chain }) => ({ chain, group: study, name: workload }),
  faultOf({ study, workload, chain, figures, hottest = [] }) {
    if (!areStrings([study, workload, chain]) || !areStrings(hottest) || !isFigures(figures))
      return "is damaged";
    const lacking = REQUIRED.find((name) => !(name in figures));
    return lacking && `lacks the figure "${lacking}"`;
  },
  differences: (old, entry, tolerance) => [
    ...changedFigures(old, entry, tolerance),
    ...(old.hottest && entry.hottest
      ? cameAndWent("hottest", [old.hottest, entry.hottest], ["changed", "changed"])
      : []),
  ],
};

export function baselineOf({ studies, about }: StudiesReport, size: number): Baseline<StudyEntry> {
  const entries = studies.flatMap(({ name: study, workloads }) =>
    workloads.flatMap(({ name: workload, chains }) =>
      Object.entries(chains).map(([chain, result]) => ({
        study,
        workload,
        chain,
        figures: figuresOf(result),
        hottest: [...new Set(result.hottest.map(({ name }) => name))],
      })),
    ),
  );
  return { size, hardfork: hardforkIn({ about }), entries };
}

function figuresOf({
  submitted,
  acceptedAtOnce,
  longestChain,
  rebuilds,
  cost,
  batch,
}: WorkloadResult): Record<string, string> {
  const spreads: Record<string, Spread<string | number>> = cost === null
    ? {}
    : { ...cost.units, fee: cost.fee, deposit: cost.deposit };
  const figures = [
    ...Object.entries({ submitted, acceptedAtOnce, longestChain, rebuilds: rebuilds.performed }),
    ["accepted", acceptedAtOnce + rebuilds.accepted],
    ...(batch ? [["largestBatch", batch.largest]] : []),
    ...Object.entries(spreads).flatMap(([name, spread]) =>
      Object.entries(spread).map(([which, value]) => [`${name}.${which}`, value]),
    ),
  ];
  return Object.fromEntries(figures.map(([name, value]) => [name, String(value)]));
}

function changedFigures(old: StudyEntry, entry: StudyEntry, tolerance: number): Difference[] {
  const hadNoCost = old.figures.acceptedAtOnce === "0" && !Object.keys(old.figures).some(isCost);
  const sizes = [Number(old.figures.submitted), Number(entry.figures.submitted)] as const;
  return Object.entries(entry.figures).flatMap(([figure, after]) => {
    const before = old.figures[figure];
    if (before === undefined) {
      if (!isCost(figure) || hadNoCost) return [];
      throw lackingFigure(STUDY_BASELINE.placeOf(entry), figure);
    }
    const verdict = isCost(figure)
      ? verdictOnCost(BigInt(before), BigInt(after), tolerance)
      : verdictOnCount(figure, [Number(before), Number(after)], sizes);
    return verdict === null ? [] : { figure, before: String(before), after, verdict };
  });
}

function isCost(figure: string): boolean {
  return figure.includes(".");
}

/** Null where nothing changed. Counts are judged as shares, since a workload's size can change. */
function verdictOnCount(
  figure: string,
  [before, after]: readonly [number, number],
  [oldSize, newSize]: readonly [number, number],
): Difference["verdict"] | null {
  const rise = after - before;
  const shareRise = (floor = 0): number =>
    (after - floor) * (oldSize - floor) - (before - floor) * (newSize - floor);
  const judged = (worsening: number): Difference["verdict"] | null => {
    if (worsening !== 0) return worsening > 0 ? "worse" : "better";
    return rise === 0 ? null : "changed";
  };
  if (figure === "submitted") return judged(0);
  if (figure === "acceptedAtOnce" || figure === "accepted") return judged(-shareRise());
  if (figure === "largestBatch") return judged(-rise);
  // The first transaction of a path waits for nothing.
  const share = shareRise(figure === "longestChain" ? 1 : 0);
  return judged(rise > 0 || share > 0 ? 1 : rise);
}
