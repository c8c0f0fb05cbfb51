import picocolors from "picocolors";
import stringWidth from "string-width";
import type { Content, Part } from "../document.ts";
import { linesOf, plain, textParts } from "../text.ts";
import { drawTable, type Paint } from "./table.ts";
import { hanging } from "./wrap.ts";

export { hanging };

/** Text of at most 100 columns. It has escape codes only with `colour`, and only our own. */
export function toTerminal(content: Content, { colour = false } = {}): string {
  const { green, red, dim, bold } = picocolors.createColors(colour);
  const tones = { good: green, bad: red, dim, bold, code: String };
  const paint: Paint = ({ text, tone }) => (tone && text !== "" ? tones[tone](text) : text);
  return blocks(content, paint, "\n\n");
}

function blocks(content: Content, paint: Paint, gap: string): string {
  return textParts(content)
    .map((part) => block(part, paint, gap))
    .filter((text) => text !== "")
    .join(gap);
}

function block(part: string | Part, paint: Paint, gap: string): string {
  const prose = (content: Content, prefix = ""): string =>
    linesOf(content)
      .map(({ text, tone }) => paint({ text: hanging(text, prefix), tone }))
      .join("\n");
  if (typeof part === "string") return prose(part);
  switch (part.kind) {
    case "section":
    case "fold": {
      const title = paint({ text: prose(part.title), tone: "bold" });
      return [title, blocks(part.content, paint, gap)].filter((text) => text !== "").join(gap);
    }
    case "together":
      return blocks(part.content, paint, "\n");
    case "paragraph":
      return prose(part.content);
    case "list":
      return part.items.map((item) => prose(item, part.marker)).join("\n");
    case "statements": {
      const terms = part.entries.map(([term]) => linesOf(term)[0]?.text ?? "");
      const width = Math.max(...terms.map((term) => stringWidth(term))) + 2;
      return part.entries.map(([, text], at) => prose(text, terms[at]?.padEnd(width))).join("\n");
    }
    case "listing":
      return part.text.split("\n").map(plain).join("\n");
    case "table":
      return drawTable(part, paint);
    default:
      return prose(part);
  }
}
