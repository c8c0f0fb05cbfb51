/** Where one transaction's cost went. */
import type { Breakdown, UnitsPart } from "@paradigms/shared-ledger";
import { barChart } from "./charts.ts";
import type { AboutChain, Bar, ChainPart, Content } from "./document.ts";
import { count, inCoins, mainUnit } from "./figures.ts";
import {
  bold,
  dim,
  el,
  fold,
  inText,
  list,
  meter,
  note,
  paragraph,
  right,
  table,
  together,
} from "./parts.ts";
import { mergedBy, sourceView } from "./source-cost.ts";

const LARGEST = 8;
const METER_COLUMNS = 20;
/** The chart gives a bar of its own to each part that has this share of the whole. */
const LEAST_SHARE = 0.03;

/** The largest parts of the units, and then the parts of the fee. `title` is ours to introduce them. */
export function breakdownView(
  breakdown: Breakdown,
  { about, place }: ChainPart<unknown>,
  title?: string,
): Content {
  const { fee, notes = [] } = breakdown;
  const units = mergedBy(breakdown.units, ({ name, within }) => JSON.stringify([name, within]));
  if (fee.length + units.length === 0) {
    return paragraph(title ? `${title}: it` : "It", " reached no block, and cost nothing.");
  }
  const size = (part: UnitsPart): number => Math.abs(amountOf([part], mainUnit(about)));
  const sorted = units.toSorted((a, b) => size(b) - size(a));
  const shown = sorted.length > LARGEST + 1 ? LARGEST : sorted.length;
  const fees = fee.map(({ name, amount }) => `${name} ${inCoins(amount, about)}`).join(" + ");
  return together(
    title && paragraph(title),
    units.length > 0 && [
      inText(partsTable(sorted, shown, about)),
      el(
        `div.chain-${place}`,
        callTree(units, about),
        fold("Every part", partsTable(sorted, sorted.length, about)),
      ),
    ],
    fees && [inText(list([fees], "fee: ")), el("p.note", `Fee: ${fees}.`)],
    sourceView(breakdown, about),
    notes.map((text) => note(text)),
  );
}

function amountOf(parts: readonly UnitsPart[], unit: string): number {
  return parts.reduce((sum, part) => sum + (part.units[unit] ?? 0), 0);
}

function partsTable(sorted: readonly UnitsPart[], shown: number, about: AboutChain): Content {
  const amounts = (parts: readonly UnitsPart[]): string[] =>
    Object.keys(about.unitLabels).map((unit) => count(amountOf(parts, unit)));
  const largest = Math.abs(amountOf(sorted.slice(0, 1), mainUnit(about)));
  const rows = sorted.slice(0, shown).map((part): Content[] => {
    const share = amountOf([part], mainUnit(about)) / largest;
    return [
      part.name,
      part.within.join(" › "),
      ...amounts([part]),
      share > 0 && meter(share, METER_COLUMNS),
    ];
  });
  const rest = sorted.slice(shown);
  if (rest.length > 0) rows.push([`${rest.length} smaller parts`, "", ...amounts(rest)].map(dim));
  rows.push(["total", "", ...amounts(sorted)].map(bold));
  const head = ["part", "within", ...Object.values(about.unitLabels).map(right), ""];
  return table("The parts of the cost", head, rows);
}

/** A flame graph with a row for each bar, so that every name is whole. A call is above its parts. */
function callTree(units: readonly UnitsPart[], about: AboutChain): Content {
  const unit = mainUnit(about);
  const charged = units.filter((part) => amountOf([part], unit) > 0);
  const whole = amountOf(charged, unit);
  const bars: Bar[] = [];
  const addLevel = (parts: readonly UnitsPart[], depth: number, from: number): void => {
    const calls = [...new Set(parts.flatMap(({ within }) => within[depth] ?? []))].map((name) => {
      const inside = parts.filter(({ within }) => within[depth] === name);
      return { name, value: amountOf(inside, unit), inside };
    });
    const leaves = parts
      .filter(({ within }) => within.length === depth)
      .map((part) => ({ name: part.name, value: amountOf([part], unit), inside: [] }));
    const all = [...calls, ...leaves].sort((a, b) => b.value - a.value);
    const small = all.filter(({ value }) => value < whole * LEAST_SHARE);
    if (small.length > 1) {
      const value = small.reduce((sum, each) => sum + each.value, 0);
      all.splice(-small.length, small.length, {
        name: `${small.length} smaller parts`,
        value,
        inside: [],
      });
    }
    let start = from;
    for (const { name, value, inside } of all) {
      const pale = inside.length > 0 ? value : 0;
      bars.push({ name, value, text: count(value), colour: "var(--chain)", pale, start, depth });
      addLevel(inside, depth + 1, start);
      start += value;
    }
  };
  addLevel(charged, 0, 0);
  const returned = units
    .filter((part) => amountOf([part], unit) < 0)
    .map((part) => ` Not drawn: ${part.name}, ${count(amountOf([part], unit))}.`);
  const label = `In ${about.unitLabels[unit] ?? unit}`;
  return (
    whole > 0 &&
    el(
      "div.flame",
      barChart(label, bars, [0, whole]),
      note(
        `Total: ${count(amountOf(units, unit))} ${about.unitLabels[unit] ?? unit}. A pale bar is a call, and its parts follow it.`,
        ...returned,
      ),
    )
  );
}
