import { inBrowser, type Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import "./styles/site.css";
import "./styles/tables.css";
import "./styles/source.css";
import "./styles/diagrams.css";
import "./styles/controls.css";
import "./styles/playground.css";

/** A page imports its own components: see `build/page-components.ts`. */
export default {
  extends: DefaultTheme,
  // The first page comes with a lean script, and the router fetches its full one on the way back.
  // Fetched now, Back still works once the server has stopped.
  enhanceApp() {
    if (!inBrowser) return;
    const lean = document.querySelector<HTMLLinkElement>("link[href$='.lean.js']")?.href;
    if (lean) import(/* @vite-ignore */ lean.replace(/lean\.js$/, "js")).catch(() => {});
  },
} satisfies Theme;
