import type { Execution } from "@paradigms/bench/conflicts";
import { lanesView } from "@paradigms/bench/engine/view-lanes.ts";
import { type Content, chainParts } from "@paradigms/report";
import type { ParallelReport, WorkloadReport } from "./report.ts";

export interface LaneOptions {
  readonly cores: number;
  /** For a chain whose conflicts are found by running. The others know theirs beforehand. */
  readonly discovery: Execution;
  /** The name of a variant, which replaces the plain result on the chains that have it. */
  readonly variant?: string;
}

export function drawLanes(
  report: ParallelReport,
  workload: WorkloadReport,
  { cores, discovery, variant }: LaneOptions,
): Content {
  const chains = chainParts(report, workload.chains).flatMap((chain) => {
    const way = chain.data.variants.find(({ name }) => name === variant);
    const { trace } = way ?? chain.data;
    if (trace === null) return [];
    const declared = report.execution[chain.name]?.access === "declared";
    const execution = declared ? "scheduled" : discovery;
    const method = execution === "optimistic" ? "optimistic" : "conflicts known";
    const note = way?.label ?? (declared ? "state declared" : method);
    return { ...chain, data: { trace, execution, note } };
  });
  return lanesView(chains, cores);
}
