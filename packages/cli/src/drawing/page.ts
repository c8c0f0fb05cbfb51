import type { AnalyzeReport } from "@paradigms/bench/analyze";
import type { CompareReport } from "@paradigms/game-runner/compare";
import type { CostsReport } from "@paradigms/game-runner/costs";
import type { ParallelReport } from "@paradigms/studies/game";
import { drawAnalysis } from "./analyze.ts";
import { drawScenario } from "./compare.ts";
import { drawCosts } from "./costs.ts";
import { type Child, el } from "./dom.ts";
import { drawLanes } from "./lanes.ts";
import { drawParallel } from "./parallel.ts";
import { DRAWING_STYLE } from "./style.ts";
import { disclosure } from "./table.ts";

const LANE_CORES = 8;

const PAGE_STYLE = `
:root { color-scheme: light dark; }
body { max-width: 1080px; margin: 0 auto; padding: 16px 24px 64px; background: var(--paper);
  color: var(--ink); font: 16px/1.6 system-ui, sans-serif; }
h1, h2, h3 { line-height: 1.25; }
h2 { margin-top: 48px; }
h3 { margin-top: 32px; }
code { font-family: var(--mono); }
`;

export function comparePage(report: CompareReport): string {
  const scenarios = report.scenarios.map((scenario) => drawScenario(report, scenario));
  return page("compare", "One game on each chain", scenarios);
}

export function parallelPage(report: ParallelReport): string {
  const lanes = report.workloads.map((workload) =>
    disclosure(
      workload.name,
      drawLanes(report, workload, { cores: LANE_CORES, discovery: "optimistic" }),
    ),
  );
  return page("parallel", "How far each paradigm runs in parallel", [
    el("h2", "Results"),
    drawParallel(report),
    el("h2", `Predicted schedules on ${LANE_CORES} cores`),
    el("p", "Each column is a core, and each brick is a transaction."),
    lanes,
  ]);
}

export function analyzePage(report: AnalyzeReport): string {
  return page("analyze", "How parallel these blocks are", [
    el("h2", "Results"),
    drawAnalysis(report),
  ]);
}

export function costsPage(report: CostsReport): string {
  return page("costs", "What a game costs", drawCosts(report));
}

/** `title` goes into the markup as it is, so it is always ours and never a user's. */
function page(command: string, title: string, content: Child): string {
  const origin = el("p.note", "A report of ", el("code", `paradigms ${command}`), ".");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="content-security-policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${PAGE_STYLE}${DRAWING_STYLE}</style>
</head>
<body>${markupOf(el("main.drawing", el("h1", title), origin, content))}</body>
</html>
`;
}

/** linkedom escapes only the quotation marks of an attribute, where a user's `&lt;` must stay as typed. */
function markupOf(element: HTMLElement): string {
  const escapeValue = (value: string): string =>
    value.replace(/[<>]|&(?!quot;)/g, (character) => `&#${character.charCodeAt(0)};`);
  return element.outerHTML.replace(/<[a-z](?:[^">]|"[^"]*")*>/gi, (tag) =>
    tag.replace(/"[^"]*"/g, escapeValue),
  );
}
