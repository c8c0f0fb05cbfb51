import { type CsvValue, csvRows } from "@paradigms/report";
import type { ParallelReport } from "./report.ts";

/** One row for each workload, chain and variant. Columns are named after the JSON's fields. */
export function parallelCsv({ workloads, about }: ParallelReport): CsvValue[][] {
  const records = workloads.flatMap(({ name, size, chains }) =>
    Object.entries(chains).flatMap(([chain, result]) =>
      [{ ...result, name: null }, ...result.variants].map((each) => {
        const { rebuilds, blocks, predicted, timed } = each;
        return {
          workload: name,
          size,
          chain,
          variant: each.name,
          submitted: each.submitted,
          acceptedAtOnce: each.acceptedAtOnce,
          includedAtOnce: each.includedAtOnce,
          longestChain: each.longestChain,
          hottestKey: each.hotKeys[0]?.name,
          rebuilds: rebuilds.performed,
          blocksNeeded: blocks.needed,
          feesLost: each.feesLost,
          feeUnit: about[chain]?.coin.unit,
          longestChainWithRebuilds: predicted.longestChain,
          predictedNaiveAttempts: rebuilds.predictedNaiveAttempts,
          speedUpBound: predicted.speedUpBound,
          ...Object.fromEntries(
            predicted.speedUps.flatMap(({ cores, speedUp }, index) => [
              [`predictedSpeedUp${cores}`, speedUp],
              [`predictedOptimistic${cores}`, predicted.optimistic?.[index]?.speedUp],
              [`predictedReexecutions${cores}`, predicted.optimistic?.[index]?.reexecutions],
            ]),
          ),
          workers: timed?.workers,
          predictedOnWorkers: timed?.predictedSpeedUp,
          measuredOnWorkers: timed?.measuredSpeedUp,
          sameState: timed?.sameState,
          checkingLongestChain: predicted.checking[0]?.longestChain,
          checkingSpeedUpBound: predicted.checking[0]?.speedUpBound,
        };
      }),
    ),
  );
  return csvRows(records);
}
