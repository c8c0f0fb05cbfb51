/** VitePress indexes the Markdown. This indexes the built pages, and so all that components draw. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseHTML } from "linkedom";
import MiniSearch from "minisearch";
import type { MarkdownRenderer, Plugin, TransformContext } from "vitepress";

interface Entry {
  /** Its address. */
  readonly id: string;
  readonly title: string;
  /** The headings above it. */
  readonly titles: readonly string[];
  text: string;
}

const FILE = "search.json";
/** Stands for the site's base path, which only the browser knows. */
const ROOT = "__root__/";
const INLINE = /^(A|B|CODE|EM|STRONG|SPAN|WBR)$/;

/** The fields that the search box expects. */
const FIELDS = { fields: ["title", "titles", "text"], storeFields: ["title", "titles"] };

export class SearchIndex {
  readonly #entries: Entry[] = [];

  add({ page, content }: TransformContext): void {
    const body = parseHTML(content).document.querySelector(".vp-doc");
    if (body === null) return;
    const path = ROOT + page.replace(/(^|\/)index\.md$/, "$1").replace(/\.md$/, ".html");
    this.#entries.push(...entriesOf(body, path));
  }

  write(site: string): void {
    const index = new MiniSearch<Entry>(FIELDS);
    index.addAll(this.#entries.toSorted((a, b) => a.id.localeCompare(b.id, "en")));
    writeFileSync(join(site, FILE), JSON.stringify(index));
  }
}

/** One for each heading that has an address, and for each term of the glossary. */
function entriesOf(body: Element, path: string): Entry[] {
  const entries: Entry[] = [];
  const headings: string[] = [];
  const titleOf = (element: Element | null): string =>
    element?.textContent.replaceAll("\u200b", "").trim() ?? "";
  const write = (text: string): void => {
    const last = entries.at(-1);
    if (last) last.text += text;
  };
  const read = (node: Node): void => {
    if (node.nodeType !== node.ELEMENT_NODE) {
      if (node.nodeType === node.TEXT_NODE) write(node.textContent ?? "");
      return;
    }
    const element = node as Element;
    const [id, level] = [`${path}#${element.id}`, Number(/^H(\d)$/.exec(element.tagName)?.[1])];
    if (element.id && level) {
      const title = titleOf(element);
      headings.length = level - 1;
      const titles = headings.filter(Boolean);
      entries.push({ id, title, titles, text: "" });
      headings.push(title);
      return;
    }
    if (element.id && element.tagName === "TR") {
      const title = titleOf(element.firstElementChild);
      entries.push({ id, title, titles: headings.filter(Boolean), text: "" });
    }
    for (const child of element.childNodes) read(child);
    if (!INLINE.test(element.tagName) || element.matches(".line, .drawing *")) write(" ");
  };
  read(body);
  return entries;
}

/** Has the search box fetch our index in place of its own. */
export function loadSearchIndex(): Plugin {
  return {
    name: "search-index",
    apply: "build",
    enforce: "pre",
    load: (id) =>
      id === "/@localSearchIndex"
        ? `export default {
            async root() {
              const { base } = window.__VP_SITE_DATA__;
              const index = await (await fetch(base + "${FILE}")).text();
              return { default: index.replaceAll("${ROOT}", () => base) };
            },
          };`
        : null,
  };
}

/** Gives an address to each row of the glossary, such as `#term-critical-path`. */
export function glossaryAnchors(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push("glossary-anchors", ({ tokens, env }) => {
    if (env.relativePath !== "glossary.md") return;
    const seen = new Set<string>();
    for (const [at, token] of tokens.entries()) {
      const term = /^\*\*(.+?)\*\*/.exec(tokens[at + 2]?.content ?? "")?.[1];
      if (token.type !== "tr_open" || term === undefined) continue;
      let id = ["term", ...(term.toLowerCase().match(/\w+/g) ?? [])].join("-");
      // Two chains may use one word.
      while (seen.has(id)) id += "-2";
      seen.add(id);
      token.attrSet("id", id);
    }
  });
}
