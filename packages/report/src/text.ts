/** What the terminal and Markdown have in common. */
import type { Content, Part, Tone } from "./document.ts";
import { capitalised } from "./figures.ts";

/** Spells out what a terminal would obey: control characters and changes of writing direction. */
export function plain(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** The parts that a text form draws, in order. */
export function textParts(content: Content): (string | Part)[] {
  if (typeof content === "string") return [content];
  if (!content) return [];
  if (!("kind" in content)) return content.flatMap(textParts);
  if (content.kind === "text") return textParts(content.content);
  return ["page", "bars", "curves", "markup"].includes(content.kind) ? [] : [content];
}

export interface Line {
  /** Without control characters. */
  readonly text: string;
  readonly tone?: Tone;
}

/** A cell, a title or a paragraph as lines, each in one tone. */
export function linesOf(content: Content): Line[] {
  const all: Line[] = [];
  for (const part of textParts(content)) {
    const [first, ...others] = linesOfPart(part);
    if (first === undefined) continue;
    const last = all.pop();
    all.push({ text: (last?.text ?? "") + first.text, tone: first.tone ?? last?.tone }, ...others);
  }
  return all;
}

function linesOfPart(part: string | Part): Line[] {
  if (typeof part === "string") return [{ text: plain(part) }];
  if (part.kind === "span") return [{ text: plain(part.text), tone: part.tone }];
  if (part.kind === "lines") return part.lines.flatMap(linesOf);
  if (part.kind === "chain") return [{ text: plain(capitalised(part.chain.about.network)) }];
  if (part.kind !== "meter") throw new Error(`A ${part.kind} cannot stand inside a line of text.`);
  const eighths = Math.max(1, Math.round(8 * part.columns * part.share));
  return [{ text: "█".repeat(eighths >> 3) + " ▏▎▍▌▋▊▉".charAt(eighths % 8).trim() }];
}
