import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import type { Plugin } from "vitepress";

const THEME = join(import.meta.dirname, "..", "theme");

/**
 * Gives a page the components that it names: `<AtAGlance>` is the theme's `at-a-glance.ts`. They load
 * with the page, since one that drew later would push away the heading that a link had scrolled to.
 */
export function pageComponents(): Plugin {
  return {
    name: "page-components",
    enforce: "pre",
    transform(markdown, id) {
      if (!id.endsWith(".md")) return null;
      const files = readdirSync(THEME, { recursive: true, encoding: "utf8" });
      const imports = [...new Set(markdown.match(/(?<=^<)[A-Z]\w+/gm))].map((name) => {
        const wanted = `${name.replace(/\B[A-Z]/g, "-$&").toLowerCase()}.ts`;
        const file = files.find((each) => basename(each) === wanted);
        if (file === undefined)
          throw new Error(`${id} uses <${name}>. Add ${wanted} to the theme.`);
        return `import ${name} from ${JSON.stringify(join(THEME, file))};\n`;
      });
      return imports.length > 0
        ? `${markdown}\n\n<script setup>\n${imports.join("")}</script>\n`
        : null;
    },
  };
}
