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
  // Without what the compiler left on no line, a cheap line could seem to be the costliest.
  const mapped = new Set(units.flatMap(({ source, within }) => (source ? within.slice(-1) : [])));
  const dropped = units.filter(({ source, within }) => !source && mapped.has(within.at(-1) ?? ""));
  const unplaced = (idOf: (part: UnitsPart) => string): Row[] =>
    mergedBy(dropped, idOf).map((part) => ["(no line)", idOf(part), part.units[unit] ?? 0]);
  const functions = ranked(COSTLIEST_FUNCTIONS, [
    ...costliest((source) => `${source.file} ${source.function}`).map(
      (each): Row => [each.function ?? "(dispatch)", each.file, each.cost],
    ),
    ...unplaced(() => ""),
  ]);
  const lines = ranked(COSTLIEST_LINES, [
    ...byLine.map((each): Row => [placeOf(each), code(excerpt(each.file, each.line)), each.cost]),
    ...unplaced(({ name }) => name),
  ]);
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

type Row = readonly [place: string, what: Content, cost: number];

function ranked(most: number, rows: readonly Row[]): Content[][] {
  return rows
    .toSorted((a, b) => b[2] - a[2])
    .slice(0, most)
    .map(([place, what, cost]) => [place, what, count(cost)]);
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
