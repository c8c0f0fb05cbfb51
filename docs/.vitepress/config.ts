import { cpSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { DRAWING_STYLE } from "@paradigms/report/html/style";
import { defineConfig } from "vitepress";
import { BASE_TOKEN, relocatePages, relocateScripts } from "./build/any-base.ts";
import { pageComponents } from "./build/page-components.ts";
import { glossaryAnchors, loadSearchIndex, SearchIndex } from "./build/search-index.ts";
import { sourceRegions } from "./build/source-regions.ts";
import { wholeFlags } from "./build/whole-flags.ts";
import { NAV, SIDEBAR } from "./navigation.ts";

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const searchIndex = new SearchIndex();

export default defineConfig({
  title: "TicTacToe Paradigms",
  description: "One game on Ethereum, Solana and Cardano: play it, read it and measure it.",
  lang: "en",
  base: BASE_TOKEN,
  head: [
    ["link", { rel: "icon", href: `${BASE_TOKEN}logo.svg` }],
    ["style", {}, DRAWING_STYLE],
  ],
  themeConfig: {
    logo: "/logo.svg",
    nav: NAV,
    sidebar: SIDEBAR,
    notFound: {
      title: "This page did not load",
      quote:
        "Either it does not exist, or the site's server has stopped. In a checkout, npm start -- docs starts it.",
    },
    // The detailed view would take its excerpts from the Markdown alone.
    search: { provider: "local", options: { detailedView: false } },
  },
  markdown: {
    // The default pair has comments too faint to read.
    theme: { light: "github-light-high-contrast", dark: "github-dark-default" },
    languageAlias: { sol: "solidity" },
    // @ts-expect-error Shiki takes the name of a bundled language, but VitePress's type does not.
    languages: ["solidity"],
    config(markdown) {
      markdown.use(sourceRegions).use(wholeFlags).use(glossaryAnchors);
    },
  },
  vite: {
    plugins: [pageComponents(), loadSearchIndex(), relocateScripts()],
    json: { stringify: true },
    // The playground holds its recorded games, in about 100 kB once compressed.
    build: { chunkSizeWarningLimit: 800 },
    // Through an alias, a report has the type in theme/modules.d.ts, not that of its present text.
    resolve: { alias: { "@data": beside("../data"), "@generated": beside("generated") } },
  },
  transformHtml: (_html, _file, page) => searchIndex.add(page),
  buildEnd({ outDir }) {
    searchIndex.write(outDir);
    cpSync(beside("../../schema"), join(outDir, "schema"), { recursive: true });
    relocatePages(outDir);
  },
});
