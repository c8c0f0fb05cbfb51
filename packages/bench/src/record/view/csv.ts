import { type CsvValue, capitalised, csvRows } from "@paradigms/report";
import { PLATFORMS } from "../../platforms.ts";
import type { RecordReport } from "../report.ts";

/** One row for each function and each deployment. */
export function recordCsv({ functions, deployments, about, breaks }: RecordReport): CsvValue[][] {
  const units = Object.values(about).flatMap(({ unitLabels }) => Object.keys(unitLabels));
  const forks = PLATFORMS.flatMap(({ hardforks = [] }) => hardforks);
  return csvRows(
    [...functions, ...deployments].map((own) => {
      const { chain, contract, name, calls, reverted, cost, conflicts, contention, role } = own;
      const spreads = units.flatMap((unit) =>
        (["least", "median", "most"] as const).map((which) => [
          unit + capitalised(which),
          cost?.units[unit]?.[which],
        ]),
      );
      const byFork = forks.map((fork) => [`${fork}Gas`, cost?.forks?.[fork]?.units.gas?.median]);
      const broken = breaks.filter((each) => each.contract === contract && each.name === name);
      return {
        chain,
        contract,
        name,
        calls,
        reverted,
        ...Object.fromEntries(spreads),
        usdMedian: cost?.usd?.median,
        ...Object.fromEntries(byFork),
        when: conflicts[0]?.when,
        conflicts: conflicts.map((each) => `${each.name} (${each.when})`).join("; "),
        contention,
        role,
        breaks: broken.map(({ cause }) => cause).join("; "),
      };
    }),
  );
}
