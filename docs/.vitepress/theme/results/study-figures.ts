import type { WorkloadResult } from "@paradigms/bench/study";
import {
  type ChainRow,
  type Content,
  chainParts,
  chainTable,
  count,
  type ReportHead,
  stacked,
} from "@paradigms/report";

/** What `scripts/study-figures.ts` keeps of a workload on one chain. Costs are medians. */
interface Figures
  extends Pick<
    WorkloadResult,
    "submitted" | "acceptedAtOnce" | "feesLost" | "perBlock" | "batch" | "forks" | "observed"
  > {
  readonly acceptedRebuilt: number;
  /** With the rebuilt transactions. */
  readonly criticalPath: number;
  readonly fee: string;
  /** The state that they conflict on, hottest first. */
  readonly conflicts: readonly string[];
  /** With its share of any batch that settles it. */
  readonly usd: string;
  readonly totalUsd: string;
  readonly deposit: string;
  readonly units: Readonly<Record<string, number>>;
}

export interface StudyFigures extends ReportHead {
  /** By workload, then by chain. */
  readonly workloads: Readonly<Record<string, Readonly<Record<string, Figures>>>>;
}

export type Cell = ChainRow<Figures>[1];

type StudyRow = readonly [heading: string, workload: string, cell: Cell];

/** A column for each chain, and a row for each figure of some workload. */
export function studyTable(
  report: StudyFigures,
  label: string,
  rows: readonly StudyRow[],
): Content {
  const chainRows = rows.map((row) => studyRow(report, row));
  return chainTable(label, chainParts(report, report.about), chainRows);
}

export function studyRow(
  report: StudyFigures,
  [heading, workload, cell]: StudyRow,
): ChainRow<unknown> {
  return [
    stacked(heading, workload),
    (chain) => {
      const data = report.workloads[workload]?.[chain.name];
      return data && cell({ ...chain, data });
    },
  ];
}

export const contention: Cell = ({ data }) =>
  stacked(
    `${count(data.acceptedAtOnce)} of ${count(data.submitted)} at once`,
    data.acceptedRebuilt > 0 && `${count(data.acceptedRebuilt)} more once rebuilt`,
    `critical path: ${count(data.criticalPath)}`,
  );
