import { chainLabel, networkOf } from "../chains.ts";
import type { Content, Markup, Part } from "../document.ts";
import { el, withAttributes } from "../parts.ts";
import { linesOf, plain } from "../text.ts";
import { drawBars, lineChartSvg } from "./charts.ts";
import { drawTable } from "./table.ts";

const TONES = {
  good: "span.verdict.good",
  bad: "span.verdict.bad",
  dim: "small",
  bold: "b",
  code: "span.key",
};
const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

/** Markup for an element of the class `drawing`. `level` is that of the outermost headings. */
export function toHtml(content: Content, level = 2): string {
  if (!content) return "";
  if (typeof content === "string") return escaped(content);
  if (!("kind" in content)) return content.map((each) => toHtml(each, level)).join("");
  switch (content.kind) {
    case "markup":
      return tag(content, toHtml(content.content, level));
    case "section": {
      const heading = withAttributes(el(`h${level}`), { id: content.id });
      return tag(heading, toHtml(content.title)) + toHtml(content.content, level + 1);
    }
    case "curves": {
      const image = withAttributes(el("div"), { role: "img", "aria-label": content.label });
      return tag(image, lineChartSvg(content));
    }
    default:
      return toHtml(simplified(content), level);
  }
}

function simplified(part: Exclude<Part, { kind: "markup" | "curves" }>): Content {
  switch (part.kind) {
    case "span":
      return el(TONES[part.tone], part.text);
    case "lines":
      return part.lines.map((line) => toHtml(line) !== "" && el("span.line", line));
    case "chain": {
      const names = [el("b", networkOf(part.chain)), " ", el("small", chainLabel(part.chain))];
      return el(`span.chain-name.chain-${part.chain.place}`, names);
    }
    case "meter":
      return withAttributes(el("i.meter"), { style: `--share:${part.share.toFixed(3)}` });
    case "section":
    case "fold":
      return el("details", el("summary", part.title), part.content);
    case "together":
      return part.content;
    case "paragraph":
      return el(linesOf(part.content)[0]?.tone === "dim" ? "p.note" : "p", part.content);
    case "list":
      return el("ul", [part.items.map((item) => el("li", item))]);
    case "statements":
      return el("dl.statements", [
        part.entries.map(([term, text]) => [el("dt", term), el("dd", text)]),
      ]);
    case "listing":
      return el("pre", part.text);
    case "table":
      return drawTable(part);
    case "bars":
      return drawBars(part);
    case "page":
      return part.draw();
    case "text":
      return null;
  }
}

function tag({ selector, attributes }: Markup, inner: string): string {
  const [name, ...classes] = selector.split(".");
  const pairs = Object.entries({ class: classes.join(" ").trim() || undefined, ...attributes })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${escaped(String(value))}"`);
  return `<${name}${pairs.join("")}>${inner}</${name}>`;
}

/** Also spells out characters that show nothing, or that turn the text around them. */
function escaped(text: string): string {
  return text.replace(/[^\n\t]+/g, plain).replace(/[&<>"]/g, (each) => ENTITIES[each] ?? "");
}
