/** A transaction's cost by function and by line of source. */
import type { Breakdown, UnitsPart } from "@paradigms/shared-ledger";
import type { AboutChain, Content } from "./document.ts";
import { count, mainUnit, placeOf } from "./figures.ts";
import { code, el, fold, onPage, right, table, withAttributes } from "./parts.ts";

const COSTLIEST_LINES = 8;
const COSTLIEST_FUNCTIONS = 5;
const LONGEST_EXCERPT = 48;
/** The page shows this many lines on each side of one that has a cost. */
const CONTEXT = 2;

/** One part for each id, named as the first that has it. */
export function mergedBy(
  parts: readonly UnitsPart[],
  idOf: (part: UnitsPart) => string,
): UnitsPart[] {
  const merged = new Map<string, UnitsPart>();
  for (const part of parts) {
    const earlier = merged.get(idOf(part));
    const units = { ...earlier?.units };
    for (const [unit, used] of Object.entries(part.units)) units[unit] = (units[unit] ?? 0) + used;
    merged.set(idOf(part), { ...(earlier ?? part), units });
  }
  return [...merged.values()];
}

export function sourceView({ units, sources = {} }: Breakdown, about: AboutChain): Content {
  const unit = mainUnit(about);
  const costliest = (idOf: (source: NonNullable<UnitsPart["source"]>) => string) =>
    mergedBy(units, ({ source }) => (source ? idOf(source) : ""))
      .flatMap(({ source, units }) => (source ? { ...source, cost: units[unit] ?? 0 } : []))
      .sort((a, b) => b.cost - a.cost);
  const byLine = costliest(placeOf);
  if (byLine.length === 0) return null;
  const texts = new Map(Object.entries(sources).map(([file, text]) => [file, text.split(/\r?\n/)]));
  const excerpt = (file: string, line: number): string => {
    const text = texts.get(file)?.[line - 1]?.trim().replaceAll("\t", " ") ?? "";
    return text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT - 1)}…` : text;
  };
  const heading = right(about.unitLabels[unit] ?? unit);
  const functions = costliest((source) => `${source.file} ${source.function}`)
    .slice(0, COSTLIEST_FUNCTIONS)
    .map((each) => [each.function ?? "(dispatch)", each.file, count(each.cost)]);
  const lines = byLine
    .slice(0, COSTLIEST_LINES)
    .map((each) => [placeOf(each), code(excerpt(each.file, each.line)), count(each.cost)]);
  return [
    table("The costliest functions", ["function", "file", heading], functions),
    table("The costliest lines", ["line", "", heading], lines),
    onPage(() =>
      [...texts].map(([file, text]) => {
        const own = byLine.filter((each) => each.file === file);
        const costs = new Map(own.map(({ line, cost }) => [line, cost]));
        return fold(file, annotated(text, costs, byLine[0]?.cost ?? 1));
      }),
    ),
  ];
}

function annotated(
  text: readonly string[],
  costs: ReadonlyMap<number, number>,
  most: number,
): Content {
  const isShown = (line: number): boolean =>
    Array.from({ length: 2 * CONTEXT + 1 }, (_, at) => line + at - CONTEXT).some((each) =>
      costs.has(each),
    );
  const rows = text.map((words, at) => {
    const [line, cost] = [at + 1, costs.get(at + 1)];
    if (!isShown(line)) return isShown(at) && at > 0 && el("div", el("b"), el("small", "⋮"));
    const row = el(
      "div",
      el("b", cost !== undefined && count(cost)),
      el("small", String(line)),
      el("code", words),
    );
    return withAttributes(row, { style: cost && `--share:${(cost / most).toFixed(3)}` });
  });
  return el("div.source", rows);
}
