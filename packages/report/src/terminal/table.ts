import stringWidth from "string-width";
import type { Table } from "../document.ts";
import { type Line, linesOf } from "../text.ts";
import { COLUMNS, wrap } from "./wrap.ts";

export type Paint = (line: Line) => string;

const GAP = "  ";

/** Draws a table within `COLUMNS`, wrapping the widest columns where it must. */
export function drawTable({ columns, rows }: Table, paint: Paint): string {
  const header = columns.map(({ heading }) =>
    linesOf(heading).map(({ text, tone = "bold" }) => ({ text, tone })),
  );
  const body = rows.map((row) => columns.map((_, index) => linesOf(row[index])));
  const widths = fit(columns.map((_, index) => widest([header, ...body], index)));

  const pad = (line: Line, index: number): string => {
    const space = " ".repeat(Math.max(0, (widths[index] ?? 0) - stringWidth(line.text)));
    return columns[index]?.align === "right" ? space + paint(line) : paint(line) + space;
  };
  const draw = (row: readonly Line[][]): string[] => {
    const cells = row.map((cell, index) =>
      cell.flatMap((line) => wrap(line.text, widths[index]).map((text) => ({ ...line, text }))),
    );
    const height = Math.max(1, ...cells.map((cell) => cell.length));
    return Array.from({ length: height }, (_, depth) =>
      cells
        .map((cell, index) => pad(cell[depth] ?? { text: "" }, index))
        .join(GAP)
        .trimEnd(),
    );
  };
  const rule = paint({ text: widths.map((width) => "─".repeat(width)).join(GAP), tone: "dim" });
  return [...draw(header), rule, ...body.flatMap(draw)].join("\n");
}

function widest(rows: readonly Line[][][], column: number): number {
  let width = 1;
  for (const row of rows) {
    for (const { text } of row[column] ?? []) width = Math.max(width, stringWidth(text));
  }
  return Math.min(width, COLUMNS);
}

function fit(natural: readonly number[]): number[] {
  const widths = [...natural];
  const total = widths.reduce((sum, width) => sum + width + GAP.length, -GAP.length);
  for (let excess = total - COLUMNS; excess > 0; excess--) {
    const largest = Math.max(...widths);
    widths[widths.indexOf(largest)] = largest - 1;
  }
  return widths;
}
