/** The part of a study's report that the docs draw. The rest lists every transaction. */
import type { StudiesReport, WorkloadResult } from "../packages/bench/src/study/index.ts";
import { usdOfEach } from "../packages/bench/src/study/view-summary.ts";
import type { ParallelReport } from "../packages/studies/src/game/index.ts";

export function studyFigures(json: string): string {
  const { about, schemaVersion, studies }: StudiesReport = JSON.parse(json);
  const workloads = studies.flatMap((study) =>
    study.workloads.map(({ name, chains }) => {
      const kept = Object.entries(chains).map(([chain, result]) => [chain, figuresOf(result)]);
      return [name, Object.fromEntries(kept)];
    }),
  );
  return `${JSON.stringify({ schemaVersion, about, workloads: Object.fromEntries(workloads) }, null, 2)}\n`;
}

function figuresOf(result: WorkloadResult): object {
  const { submitted, acceptedAtOnce, rebuilds, predicted, cost, feesLost, perBlock, batch } =
    result;
  const units = Object.entries(cost?.units ?? {}).map(([unit, { median }]) => [unit, median]);
  return {
    submitted,
    acceptedAtOnce,
    acceptedRebuilt: rebuilds.accepted,
    criticalPath: predicted.longestChain,
    fee: cost?.fee.median,
    usd: usdOfEach(result),
    totalUsd: cost?.total.usd,
    deposit: cost?.deposit.median,
    units: Object.fromEntries(units),
    forks: result.forks,
    conflicts: result.hottest.map(({ name }) => name),
    feesLost,
    perBlock,
    batch,
    observed: result.observed,
  };
}

/** Without the machine, so that it is the same everywhere, and with a line for each workload. */
export function parallelFigures(json: string): string {
  const { workloads, ...head }: ParallelReport = JSON.parse(json);
  const rest = JSON.stringify({ ...head, machine: { cpu: "", cores: 0 } }).slice(0, -1);
  return `${rest},"workloads":[\n${workloads.map((each) => JSON.stringify(each)).join(",\n")}\n]}\n`;
}
