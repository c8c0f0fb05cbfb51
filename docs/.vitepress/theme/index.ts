import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import "./styles/site.css";
import "./styles/tables.css";
import "./styles/source.css";
import "./styles/diagrams.css";
import "./styles/controls.css";
import "./styles/playground.css";

/** A page imports its own components: see `build/page-components.ts`. */
export default { extends: DefaultTheme } satisfies Theme;
