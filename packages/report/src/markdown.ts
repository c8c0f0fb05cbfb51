import type { Content, Part } from "./document.ts";
import { linesOf, plain, textParts } from "./text.ts";

/** GitHub's Markdown. `level` is that of the outermost headings. */
export function toMarkdown(content: Content, level = 2): string {
  return textParts(content)
    .map((part) => block(part, level))
    .filter((text) => text !== "")
    .join("\n\n");
}

function block(part: string | Part, level: number): string {
  if (typeof part === "string") return sentence(part);
  switch (part.kind) {
    case "section":
    case "fold":
      return `${"#".repeat(level)} ${inline(part.title)}\n\n${toMarkdown(part.content, level + 1)}`.trimEnd();
    case "together":
      return toMarkdown(part.content, level);
    case "paragraph":
      return sentence(part.content);
    case "list":
      return part.items.map((item) => `- ${sentence(item)}`).join("\n");
    case "statements":
      return part.entries.map(([term, text]) => `- ${sentence([term, ": ", text])}`).join("\n");
    case "listing": {
      const longest = Math.max(2, ...(part.text.match(/`+/g) ?? []).map(({ length }) => length));
      const fence = "`".repeat(longest + 1);
      return [fence, ...part.text.split("\n").map(plain), fence].join("\n");
    }
    case "table": {
      const { columns, rows } = part;
      return [
        columns.map(({ heading }) => inline(heading)),
        columns.map(({ align }) => (align ? "---:" : "---")),
        ...rows
          .filter((row) => row.length > 0)
          .map((row) => columns.map((_, at) => inline(row[at]))),
      ]
        .map((cells) => `| ${cells.join(" | ")} |`)
        .join("\n");
    }
    default:
      return sentence(part);
  }
}

/** At the start of a line, these would begin a list or a rule, and spaces a block of code. */
function sentence(content: Content): string {
  return inline(content)
    .trimStart()
    .replace(/^[-+=]|(?<=^\d+)[.)]/, reference);
}

function inline(content: Content): string {
  return linesOf(content)
    .filter(({ text }) => text.trim() !== "")
    .map(({ text, tone }) => {
      const safe = text.replace(/[\\`*_[\]<>&|~!#@$]|:(?=\/\/)|(?<=www)\./g, reference);
      return tone === "bold" || tone === "bad" ? `**${safe.trim()}**` : safe;
    })
    .join("<br>");
}

/** A character reference is never markup, a link or the end of a cell. */
function reference(character: string): string {
  return `&#${character.charCodeAt(0)};`;
}
