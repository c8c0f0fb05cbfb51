import { isJsonObject } from "@paradigms/shared-ledger";
import type { Column, Content, Markup, Part, Table, Tone } from "./document.ts";
import { capitalised } from "./figures.ts";

export function toned(tone: Tone, text: string): Part {
  return { kind: "span", tone, text };
}

export const bold = (text: string): Part => toned("bold", text);
export const dim = (text: string): Part => toned("dim", text);
/** A name or an address, in a fixed-width font. */
export const code = (text: string): Part => toned("code", text);

export function verdict(good: boolean, text: string): Part {
  return good ? toned("good", `✓ ${text}`) : toned("bad", `✗ ${text}`);
}

export function lines(...all: readonly Content[]): Part {
  return { kind: "lines", lines: all.filter((line) => line || line === "") };
}

/** A value, with lesser lines under it. */
export function stacked(value: Content, ...lesser: readonly (string | false | null)[]): Part {
  return lines(value, ...lesser.flatMap((line) => (line ? dim(line) : [])));
}

/** A bar in a cell, which is `columns` wide in a terminal when `share` is 1. */
export function meter(share: number, columns: number): Part {
  return { kind: "meter", share, columns };
}

export function section(title: Content, ...content: readonly Content[]): Part {
  return { kind: "section", title, content };
}

/** Sections that a page lists first, each with a link. */
export function withContents(
  sections: readonly (readonly [title: string, content: Content])[],
): Content {
  const idAt = (at: number): string => `section-${at + 1}`;
  const links = sections.map(([title], at) =>
    el("li", withAttributes(el("a", title), { href: `#${idAt(at)}` })),
  );
  return [
    sections.length > 1 &&
      withAttributes(el("nav", el("h2", "Contents"), el("ul", links)), {
        "aria-label": "Contents",
      }),
    sections.map(
      ([title, content], at): Part => ({ kind: "section", title, content, id: idAt(at) }),
    ),
  ];
}

/** A section that HTML keeps closed at first. */
export function fold(title: Content, ...content: readonly Content[]): Part {
  return { kind: "fold", title, content };
}

/** With no blank lines between its parts in a terminal. */
export function together(...content: readonly Content[]): Part {
  return { kind: "together", content };
}

export function paragraph(...content: readonly Content[]): Part {
  return { kind: "paragraph", content };
}

export function note(...text: readonly string[]): Part {
  return paragraph(dim(text.join("")));
}

/** In a terminal, `marker` starts each item. */
export function list(items: readonly Content[], marker = "· "): Content {
  return items.length > 0 && { kind: "list", marker, items };
}

/** Terms, each with its sentences. */
export function statements(entries: readonly (readonly [term: Content, text: string])[]): Part {
  return { kind: "statements", entries };
}

/** Text to be copied, so never wrapped. */
export function listing(text: string): Part {
  return { kind: "listing", text };
}

export function table(
  label: string,
  head: readonly (Content | Column)[],
  rows: Table["rows"],
): Table {
  const isColumn = (each: Content | Column): each is Column =>
    isJsonObject(each) && "heading" in each;
  const columns = head.map((each) => (isColumn(each) ? each : { heading: each }));
  return { kind: "table", label, columns, rows };
}

/** A column of numbers. */
export function right(heading: Content): Column {
  return { heading, align: "right" };
}

/** A column's heading that a terminal breaks in two, after a word or a hyphen. */
export function twoLines(first: string, second: string): Content {
  const whole = `${first} ${second}`.replace("- ", "").trim();
  return [inText(lines(first, second)), onPage(() => capitalised(whole))];
}

/** Only in the terminal and in Markdown. */
export function inText(...content: readonly Content[]): Part {
  return { kind: "text", content };
}

/** Only in HTML, and not computed for the other forms. */
export function onPage(draw: () => Content): Part {
  return { kind: "page", draw };
}

/** Free markup, which only HTML draws: `el("p.note", ...)` is a paragraph of the class `note`. */
export function el(selector: string, ...content: readonly Content[]): Markup {
  return { kind: "markup", selector, attributes: {}, content };
}

export function withAttributes(markup: Markup, attributes: Markup["attributes"]): Markup {
  return { ...markup, attributes: { ...markup.attributes, ...attributes } };
}
