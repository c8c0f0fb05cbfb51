import {
  bold,
  type Content,
  grouped,
  list,
  paragraph,
  type ReportHead,
  right,
  table,
  toned,
} from "@paradigms/report";
import type { Change } from "./changes.ts";

const NO_CHANGE = "No change since the baseline.";
const INCOMPLETE = "The check is incomplete, because a part could not be measured.";
/** These come and go, and have no number. */
const OF_STATE = ["hottest", "conflict", "contention", "break"];
const NUMBERS = ["before", "after", "change"];
const FIGURES: Readonly<Record<string, string>> = {
  acceptedAtOnce: "accepted at once",
  accepted: "accepted in all",
  longestChain: "critical path",
  largestBatch: "largest batch",
  hottest: "hot state",
  partial: "calls not measured",
  unseen: "not measured",
};
/** Worst first. An entry's row takes the first that any of its changes has. */
const VERDICTS = ["worse", "gone", "new", "tolerated", "better", "changed"] as const;
/** GitHub takes 65,536 characters in a comment. */
const MOST_ROWS = 50;

export function changesView(
  changes: readonly Change[],
  head: ReportHead,
  problems: readonly string[],
  words: readonly string[],
): Content {
  const ending = problems.length > 0 ? [INCOMPLETE] : [];
  if (changes.length === 0) return ending[0] ?? NO_CHANGE;
  const columns = [...words, "chain", "figure", ...NUMBERS.map(right), ""];
  const tones = { worse: "bad", better: "good" } as const;
  const rows = changes.map((change) => {
    const { verdict, figure, before, after } = change;
    const tone = verdict === "worse" || verdict === "better" ? tones[verdict] : ("dim" as const);
    const figures = OF_STATE.includes(figure)
      ? [`${nameOf(figure)} ${hotStateOf(change)}`, "", "", ""]
      : [nameOf(figure), grouped(before ?? ""), grouped(after ?? ""), percentOf(change)];
    return [...placeOf(change, head), ...figures, toned(tone, verdict)];
  });
  return [table("Changes since the baseline", columns, rows), ending];
}

/** For a pull request: one row for each workload or function that changed, the worst first. */
export function changesSummary(
  changes: readonly Change[],
  head: ReportHead,
  problems: readonly string[],
  words: readonly string[],
): Content {
  const byPlace = new Map<string, Change[]>();
  for (const change of changes) {
    const id = JSON.stringify(placeOf(change, head));
    byPlace.set(id, [...(byPlace.get(id) ?? []), change]);
  }
  const rank = (own: readonly Change[]): number =>
    Math.min(...own.map(({ verdict }) => VERDICTS.indexOf(verdict)));
  const rows = [...byPlace]
    .sort(([, a], [, b]) => rank(a) - rank(b))
    .map(([id, own]) => {
      const verdict = VERDICTS[rank(own)];
      const hot = own.filter(({ figure }) => OF_STATE.includes(figure)).map(hotStateOf);
      const cells = [...JSON.parse(id), headlines(own).join("; "), hot.join("; ")];
      return [...cells, verdict === "worse" ? bold(verdict) : verdict];
    });
  const titles = [...words, "chain", "change", "hot state", "verdict"];
  if (rows.length === 0 && problems.length === 0) return NO_CHANGE;
  return [
    problems.length > 0 && paragraph(bold(INCOMPLETE)),
    list(problems),
    rows.length > 0 && table("What changed", titles, rows.slice(0, MOST_ROWS)),
    rows.length > MOST_ROWS && paragraph(`${rows.length - MOST_ROWS} more ${words[1]}s changed.`),
  ];
}

/** Of a cost's least, median and most, the one with the worst verdict stands for all three. */
function headlines(changes: readonly Change[]): string[] {
  const weight = ({ verdict, figure }: Change): number =>
    2 * VERDICTS.indexOf(verdict) + (figure.endsWith(".median") ? 0 : 1);
  const quantity = ({ figure }: Change): string => figure.split(".")[0] ?? figure;
  const figures = changes.filter(
    ({ figure, before }) => !OF_STATE.includes(figure) && before !== null,
  );
  const worstFirst = figures.toSorted((a, b) => weight(a) - weight(b));
  return figures
    .filter((change) => worstFirst.find((each) => quantity(each) === quantity(change)) === change)
    .map((change) => {
      const [before, after] = [BigInt(String(change.before)), BigInt(String(change.after))];
      const step = [`${after > before ? "+" : ""}${grouped(after - before)}`, percentOf(change)];
      const difference = after === before ? "a different share" : step.filter(Boolean).join(", ");
      return `${nameOf(change.figure)} ${grouped(before)} → ${grouped(after)} (${difference})`;
    });
}

function placeOf({ group, name, chain }: Change, { about }: ReportHead): string[] {
  return [group, name, about[chain]?.network ?? chain];
}

function nameOf(figure: string): string {
  return FIGURES[figure] ?? figure.split(".").reverse().join(" ");
}

function hotStateOf({ before, after }: Change): string {
  if (before !== null && after !== null) return `${before} → ${after}`;
  return after === null ? `went: ${before}` : `came: ${after}`;
}

function percentOf({ before, after }: Change): string {
  if (before === null || after === null || before === after) return "";
  const percent = (100 * Number(BigInt(after) - BigInt(before))) / Math.abs(Number(before));
  const options = { maximumSignificantDigits: 3, signDisplay: "always" } as const;
  return Number.isFinite(percent) ? `${percent.toLocaleString("en", options)}%` : "";
}
