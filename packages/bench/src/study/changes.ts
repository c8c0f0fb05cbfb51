/** How a run differs from its baseline. */
import { InputError } from "@paradigms/shared-ledger";
import { type Baseline, type BaselineEntry, idOf, type Place } from "./baseline.ts";
import type { StudiesReport } from "./report.ts";

export interface Change extends Place {
  /**
   * A name in the baseline's `figures`, `workload` where a whole one is new or gone, or `hottest`
   * where hot state came (its name is `after`) or went (`before`).
   */
  readonly figure: string;
  readonly before: string | null;
  readonly after: string | null;
  /** `worse` fails a check. `tolerated` is a rise in cost within the tolerance. */
  readonly verdict: "worse" | "tolerated" | "better" | "changed" | "new" | "gone";
}

type Figures = BaselineEntry["figures"];

/** Baselines need not have these. */
const OPTIONAL = ["accepted", "largestBatch"];

/**
 * `tolerance` is the percentage by which a cost may rise. Contention has none.
 *
 * @throws InputError where `older` lacks a figure that it must have had.
 */
export function changesSince(older: Baseline, newer: Baseline, tolerance: number): Change[] {
  const left = new Map(older.workloads.map((entry) => [idOf(entry), entry]));
  const whole = (entry: Place, verdict: "new" | "gone"): Change =>
    changeAt(entry, "workload", null, null, verdict);
  const changes = newer.workloads.flatMap((entry): Change[] => {
    const old = left.get(idOf(entry));
    left.delete(idOf(entry));
    if (old === undefined) return [whole(entry, "new")];
    return [...changedFigures(old, entry, tolerance), ...changedHotState(old, entry)];
  });
  return [...changes, ...[...left.values()].map((entry) => whole(entry, "gone"))];
}

function changeAt(
  { study, workload, chain }: Place,
  figure: string,
  before: string | null,
  after: string | null,
  verdict: Change["verdict"],
): Change {
  return { study, workload, chain, figure, before, after, verdict };
}

function changedFigures(old: BaselineEntry, entry: BaselineEntry, tolerance: number): Change[] {
  const hadNoCost = old.figures.acceptedAtOnce === "0" && !Object.keys(old.figures).some(isCost);
  return Object.entries(entry.figures).flatMap(([figure, after]) => {
    const before = old.figures[figure];
    if (before === undefined) {
      if (OPTIONAL.includes(figure) || hadNoCost) return [];
      throw new InputError(
        `the baseline of ${entry.study}: ${entry.workload} lacks the figure "${figure}", so that cannot be checked. Write it again with --save.`,
      );
    }
    const verdict = verdictOn(figure, old.figures, entry.figures, tolerance);
    return verdict === null ? [] : changeAt(entry, figure, String(before), after, verdict);
  });
}

function changedHotState({ hottest: before }: BaselineEntry, entry: BaselineEntry): Change[] {
  const { hottest: after } = entry;
  if (before === undefined || after === undefined) return [];
  const only = (these: readonly string[], those: readonly string[]): string[] =>
    these.filter((name) => !those.includes(name));
  return [
    ...only(after, before).map((name) => changeAt(entry, "hottest", null, name, "changed")),
    ...only(before, after).map((name) => changeAt(entry, "hottest", name, null, "changed")),
  ];
}

function isCost(figure: string): boolean {
  return figure.includes(".");
}

/** Null where nothing changed. Counts are judged as shares, since a workload's size can change. */
function verdictOn(
  figure: string,
  older: Figures,
  newer: Figures,
  tolerance: number,
): Change["verdict"] | null {
  const [before, after] = [BigInt(older[figure] ?? 0), BigInt(newer[figure] ?? 0)];
  const rise = Number(after - before);
  const shareRise = (floor = 0): number =>
    (Number(after) - floor) * (Number(older.submitted) - floor) -
    (Number(before) - floor) * (Number(newer.submitted) - floor);
  const judged = (worsening: number): Change["verdict"] | null => {
    if (worsening !== 0) return worsening > 0 ? "worse" : "better";
    return rise === 0 ? null : "changed";
  };
  if (figure === "submitted") return judged(0);
  if (figure === "acceptedAtOnce" || figure === "accepted") return judged(-shareRise());
  if (figure === "largestBatch") return judged(-rise);
  if (isCost(figure)) return verdictOnCost(before, after, tolerance);
  // The first transaction of a path waits for nothing.
  const share = shareRise(figure === "longestChain" ? 1 : 0);
  return judged(rise > 0 || share > 0 ? 1 : rise);
}

/** Null where nothing changed. */
export function verdictOnCost(
  before: bigint,
  after: bigint,
  tolerance: number,
): Change["verdict"] | null {
  const rise = Number(after - before);
  if (rise <= 0) return rise === 0 ? null : "better";
  return 100 * rise <= tolerance * Math.abs(Number(before)) ? "tolerated" : "worse";
}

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
