import type { StudiesReport } from "./report.ts";

/** Where two runs of the same studies signed other bytes or gave other figures, in words. */
export function unrepeatable(first: StudiesReport, second: StudiesReport): string[] {
  return first.studies.flatMap(({ name: study, workloads }, at) =>
    workloads.flatMap(({ name, chains }) => {
      const again = second.studies[at]?.workloads.find((each) => each.name === name)?.chains;
      return Object.entries(chains)
        .filter(([chain, result]) => {
          const other = again?.[chain];
          return (
            result.digest !== other?.digest ||
            JSON.stringify(result.cost) !== JSON.stringify(other.cost)
          );
        })
        .map(([chain]) => `${study}: ${name}, on ${first.about[chain]?.network ?? chain}`);
    }),
  );
}
