import { NEWER_FORK, OLDER_FORK } from "@paradigms/ledger-ethereum/forks.ts";
import { type CsvValue, capitalised, csvRows } from "@paradigms/report";
import type { StudiesReport } from "./report.ts";

const FORKS = [OLDER_FORK, NEWER_FORK];
const SPREAD = ["least", "median", "most"] as const;

/** One row for each study, workload and chain. Columns are named after the JSON's fields. */
export function studyCsv({ studies, about }: StudiesReport): CsvValue[][] {
  const units = Object.values(about).flatMap(({ unitLabels }) => Object.keys(unitLabels));
  const records = studies.flatMap(({ name: study, workloads }) =>
    workloads.flatMap(({ name: workload, chains }) =>
      Object.entries(chains).map(([chain, each]) => {
        const { cost, predicted, perBlock, bottleneck, batch } = each;
        const spreads = Object.entries({
          fee: cost?.fee,
          usd: cost?.usd,
          deposit: cost?.deposit,
          ...Object.fromEntries(units.map((unit) => [unit, cost?.units[unit]])),
        }).flatMap(([what, spread]) =>
          SPREAD.map((which) => [what + capitalised(which), spread?.[which]]),
        );
        return {
          study,
          workload,
          chain,
          submitted: each.submitted,
          acceptedAtOnce: each.acceptedAtOnce,
          rebuilds: each.rebuilds.performed,
          longestChain: each.longestChain,
          speedUpBound: predicted.speedUpBound,
          checkingSpeedUpBound: predicted.checking[0]?.speedUpBound,
          perBlock: perBlock?.transactions,
          bindingLimit: perBlock?.limit,
          hottest: each.hottest[0]?.name,
          longestChainWithout: bottleneck?.longestChainWithout,
          errors: listed(each.errors),
          feeUnit: about[chain]?.coin.unit,
          ...Object.fromEntries(spreads),
          feeTotal: cost?.total.fee,
          batchLargest: batch?.largest,
          batchFeeEach: batch?.each.fee,
          batchPerBlock: batch?.perBlock?.transactions,
          hardfork: about[chain]?.hardfork,
          ...Object.fromEntries(FORKS.map((fork) => [`${fork}Gas`, each.forks?.[fork]?.units.gas])),
          hottestUse: each.hottest[0]?.use,
          observed: listed(each.observed),
        };
      }),
    ),
  );
  return csvRows(records);
}

function listed(byName: object = {}): string {
  return Object.entries(byName)
    .map((pair) => pair.join(": "))
    .join("; ");
}
