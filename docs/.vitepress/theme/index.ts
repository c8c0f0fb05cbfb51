import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import { type Component, defineAsyncComponent } from "vue";
import Sources from "./sources.ts";
import "./styles/site.css";
import "./styles/tables.css";
import "./styles/source.css";
import "./styles/diagrams.css";
import "./styles/controls.css";
import "./styles/playground.css";

/** What a page may use. Each loads with its figures, and only on the pages that show it. */
const COMPONENTS: Readonly<Record<string, () => Promise<{ default: Component }>>> = {
  AtAGlance: () => import("./results/at-a-glance.ts"),
  BatchDiagram: () => import("./diagrams/batch-diagram.ts"),
  BlockResults: () => import("./results/block-results.ts"),
  Breakdowns: () => import("./results/breakdowns.ts"),
  Choosing: () => import("./results/choosing.ts"),
  CostResults: () => import("./results/cost-results.ts"),
  ForkResults: () => import("./results/fork-results.ts"),
  MoveDiagram: () => import("./diagrams/move-diagram.ts"),
  OracleResults: () => import("./results/oracle-results.ts"),
  ParallelResults: () => import("./results/parallel-results.ts"),
  PitfallResults: () => import("./results/pitfall-results.ts"),
  Playground: () => import("./playground/playground.ts"),
  PriceExplorer: () => import("./results/price-explorer.ts"),
  RealMove: () => import("./results/real-move.ts"),
  RemedyResults: () => import("./results/remedy-results.ts"),
  StateDiagram: () => import("./diagrams/state-diagram.ts"),
  SwapResults: () => import("./results/swap-results.ts"),
  TokenResults: () => import("./results/token-results.ts"),
  VerifyResults: () => import("./results/verify-results.ts"),
  Workloads: () => import("./results/workloads.ts"),
};

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component("Sources", Sources);
    for (const [name, load] of Object.entries(COMPONENTS)) {
      app.component(name, defineAsyncComponent(load));
    }
  },
} satisfies Theme;
