import { availableParallelism, cpus } from "node:os";
import type { OnProgress } from "@paradigms/bench";
import { pricedHead } from "@paradigms/bench";
import { TIMED_MS } from "@paradigms/bench/timing";
import type { Paradigm } from "@paradigms/shared-game";
import type { ChainResult, ParallelReport } from "./report.ts";
import { verdictOf } from "./verdict.ts";
import { measureOn, type Settings } from "./worker-pool.ts";
import { selectWorkloads, type Workload } from "./workloads.ts";

export interface ParallelOptions extends Omit<Settings, "timedMs"> {
  /** All of them by default. */
  readonly workloads?: readonly string[];
  readonly timedMs?: number;
  readonly onProgress?: OnProgress;
}

/** Chains run one after another, so that nothing of ours competes with the timed workers. */
export async function measureParallelism(
  paradigms: readonly Paradigm[],
  { workloads: names, timedMs = TIMED_MS, onProgress, ...settings }: ParallelOptions,
): Promise<ParallelReport> {
  const { size, hardfork } = settings;
  const workloads = selectWorkloads(names);
  const results: { workload: Workload; paradigm: Paradigm; result: ChainResult }[] = [];
  let done = 0;
  for (const paradigm of paradigms) {
    const tell = ({ name }: Workload): void =>
      onProgress?.(++done, 2 * paradigms.length * workloads.length, `${paradigm.name}: ${name}`);
    const measured = await measureOn(paradigm.name, workloads, { ...settings, timedMs }, tell);
    for (const [workload, result] of measured) results.push({ workload, paradigm, result });
  }

  const measurements = results.flatMap(({ result }) => [result, ...result.variants]);
  return {
    ...pricedHead(paradigms, hardfork),
    ok: measurements.every(({ timed }) => timed?.sameState !== false),
    execution: Object.fromEntries(
      paradigms.map(({ name, access, workUnit, nodesToday }) => [
        name,
        { access, workUnit, nodesToday },
      ]),
    ),
    machine: { cpu: cpus()[0]?.model.trim() ?? "unknown", cores: availableParallelism() },
    workloads: workloads.map((workload) => {
      const own = results.filter((each) => each.workload === workload);
      return {
        name: workload.name,
        size,
        description: workload.description,
        verdict: Object.fromEntries(
          own.map(({ paradigm, result }) => [paradigm.name, verdictOf(result, paradigm.coin)]),
        ),
        chains: Object.fromEntries(own.map(({ paradigm, result }) => [paradigm.name, result])),
      };
    }),
  };
}
