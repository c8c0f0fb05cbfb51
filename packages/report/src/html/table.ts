import type { Content, Table } from "../document.ts";
import { capitalised } from "../figures.ts";
import { el, lines, withAttributes } from "../parts.ts";
import { linesOf } from "../text.ts";

/** As many columns of figures as stand side by side on a phone. */
const MOST_BESIDE = 3;
/** The same beside a sidebar on a small laptop. */
const MOST_IN_A_COLUMN = 7;
/** A number or an error's name that would not fit in one of them. */
const LONG_WORD = /(?=\S*[\dA-Z])\S{12}/;

/**
 * On a phone each row's heading stands above its cells. Those of a `wide` table also wrap, each
 * under its column's heading, so that no number is cut off.
 */
export function drawTable({ label, columns, rows, byChain }: Table): Content {
  const cells = columns.length - 1;
  const hasLongWord = (row: readonly Content[]): boolean =>
    linesOf(lines(...row.slice(1))).some(({ text }) => LONG_WORD.test(text));
  const isWide = !byChain || cells > MOST_BESIDE || rows.some(hasLongWord);
  const layout = `${byChain ? ".even" : ""}${isWide ? ".wide" : ""}${cells > MOST_IN_A_COLUMN ? ".widest" : ""}`;
  const ours = (text: Content): Content => (typeof text === "string" ? capitalised(text) : text);
  const names = columns.map(({ heading }) =>
    linesOf(heading)
      .slice(0, byChain ? 1 : undefined)
      .map(({ text }) => text)
      .join(" ")
      .replace("- ", ""),
  );
  const head = columns.map(({ heading, align = "" }) =>
    heading ? withAttributes(el(`th.${align}`, ours(heading)), { scope: "col" }) : el("td"),
  );
  const cell = (content: Content, at: number): Content =>
    at === 0 && content
      ? withAttributes(el("th", byChain ? ours(content) : content), { scope: "row" })
      : withAttributes(el(`td.${columns[at]?.align ?? ""}`, content), {
          "data-heading": isWide ? names[at] : undefined,
        });
  const body = rows
    .filter((row) => row.length > 0)
    .map((row) => el("tr", [columns.map((_, at) => cell(row[at], at))]));
  const whole = el("table", el("thead", el("tr", head)), el("tbody", body));
  // A table may still be too wide, and a keyboard can scroll only what it can focus.
  return withAttributes(el(`div.table${layout}`, whole), {
    role: "group",
    "aria-label": label,
    tabindex: 0,
    style: `--cells:${cells}`,
  });
}
