/** Charts, which only HTML draws. A chart's `label` says what it shows to a screen reader. */
import { chainName } from "./chains.ts";
import type { Bar, ChainPart, Content, Curve, LineChart, Part } from "./document.ts";
import { capitalised, times } from "./figures.ts";
import { el } from "./parts.ts";

/** Each bar has its name and its figure above it, so the chart needs no axis. */
export function barChart(
  label: string,
  bars: readonly Bar[],
  domain: readonly [number, number] = [0, Math.max(...bars.map(({ value }) => value))],
): Part {
  return { kind: "bars", label, bars, domain };
}

/** A bar in the chain's colour, named after its network. */
export function chainBar({ about, place }: ChainPart<unknown>, value: number, text: string): Bar {
  return { name: capitalised(about.network), colour: `var(--chain-${place})`, value, text };
}

export function lineChart(
  label: string,
  curves: readonly Curve[],
  axes: Pick<LineChart, "x" | "y">,
): Part {
  return { kind: "curves", label, curves, ...axes };
}

export interface SpeedUpCurve extends Omit<Curve, "points"> {
  readonly speedUps: readonly { readonly cores: number; readonly speedUp: number }[];
}

/** Both axes double at each step, so that perfect scaling is the diagonal. */
export function speedUpChart(subject: string, curves: readonly SpeedUpCurve[]): Part {
  const lines = curves.map(
    ({ speedUps, ...curve }): Curve => ({
      ...curve,
      points: speedUps.map(({ cores, speedUp }) => [cores, speedUp]),
    }),
  );
  const best = curves.flatMap(({ chain, speedUps, dashed }) =>
    dashed ? [] : `${chain.name} up to ${times(speedUps.at(-1)?.speedUp ?? 1)}`,
  );
  const scale = { log: true, domain: [1, 64], ticks: [1, 2, 4, 8, 16, 32, 64] } as const;
  return lineChart(`Predicted speed-up of ${subject}: ${best.join(", ")}`, lines, {
    x: { ...scale, label: "cores" },
    y: { ...scale, label: "predicted speed-up", suffix: "×" },
  });
}

export function legend(chains: readonly ChainPart<unknown>[], ...more: readonly Content[]): Part {
  return el("p.legend", chains.map(chainName), more);
}

export function figure(title: Content, ...content: readonly Content[]): Part {
  return el("figure", el("figcaption", title), content);
}

/** Figures side by side, where there is room. */
export function beside(...content: readonly Content[]): Part {
  return el("div.beside", content);
}
