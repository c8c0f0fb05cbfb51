import * as Plot from "@observablehq/plot";
import { document } from "#document";
import type { Axis, BarChart, Content, LineChart } from "../document.ts";
import { el, withAttributes } from "../parts.ts";
import { plain } from "../text.ts";

/** Charts are drawn as wide as a phone, and stand several to a row, so text never shrinks. */
const WIDTH = 330;
/** By a chain's place, as in the stylesheet. */
const SHAPES = ["diamond2", "square", "circle", "triangle"] as const;

/** The names are text of the page, so a long one wraps. */
export function drawBars({ label, bars, domain: [low, high] }: BarChart): Content {
  const percent = (part: number, whole = high - low): string =>
    `${((100 * part) / (whole || 1)).toFixed(2)}%`;
  const rows = bars.map(({ name, text, colour, value, pale = 0, start = 0, depth = 0 }) => {
    const from = percent(start + Math.min(0, value) - low);
    return withAttributes(el("div.bar", el("span", name), el("b", text), el("i")), {
      style: `--colour:${colour};--from:${from};--width:${percent(Math.abs(value))};--pale:${percent(pale, value)};--depth:${depth}`,
    });
  });
  return withAttributes(el("div.bars", rows), {
    role: "img",
    "aria-label": `${label}: ${bars.map(({ name, text }) => `${name}, ${text}`).join("; ")}`,
  });
}

export function lineChartSvg({ curves, x, y }: LineChart): string {
  // Curves often coincide, so each is thinner than the one under it, which then shows at its edges.
  const solid = curves.filter(({ dashed }) => !dashed);
  const marks = curves.map((curve) => {
    const { chain, points, dashed } = curve;
    const stroke = `var(--chain-${chain.place})`;
    if (dashed) return Plot.line(points, { stroke, strokeDasharray: "4 3" });
    const above = solid.length - 1 - solid.indexOf(curve);
    return [
      Plot.line(points, { stroke, strokeWidth: 1.75 + 2.5 * above }),
      Plot.dot(points, { fill: stroke, symbol: SHAPES[chain.place], r: 2.6 + 2.2 * above }),
    ];
  });
  const svg = Plot.plot({
    document,
    className: "chart",
    width: WIDTH,
    height: 260,
    marginTop: 28,
    marginLeft: 40,
    marginBottom: 38,
    x: { ...scale(x), inset: x.ticks?.length === 2 ? 24 : 8 },
    y: { ...scale(y), inset: 8, grid: true },
    marks,
  });
  // The stylesheet has the rules that Plot repeats in each chart, and one label stands for the
  // many that it gives to groups, which have no role that could carry one.
  svg.querySelector("style")?.remove();
  for (const group of svg.querySelectorAll("[aria-label]")) group.removeAttribute("aria-label");
  return svg.outerHTML;
}

function scale({ label, domain, log, ticks, suffix }: Axis): Plot.ScaleOptions {
  return {
    ...(log ? { type: "log", base: 2 } : { zero: !domain && !ticks }),
    label: plain(label),
    labelArrow: "none",
    domain,
    ticks,
    tickFormat: suffix === undefined ? "~s" : (tick) => `${tick}${suffix}`,
  };
}
