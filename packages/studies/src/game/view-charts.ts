import type { SpeedUp } from "@paradigms/bench/conflicts";
import { speedUpOf, validationOf } from "@paradigms/bench/engine/view-outcome.ts";
import {
  type Bar,
  barChart,
  beside,
  type ChainPart,
  type Content,
  type Curve,
  chainBar,
  chainParts,
  el,
  figure,
  legend,
  lineChart,
  type SpeedUpCurve,
  speedUpChart,
  stacked,
  times,
} from "@paradigms/report";
import type { ChainResult, Measurement, ParallelReport, WorkloadReport } from "./report.ts";

type Chain = ChainPart<ChainResult>;

/** One workload's speed-ups, for the node that builds its block and for one that validates it. */
export function drawResult(report: ParallelReport, workload: WorkloadReport): Content {
  const chains = chainParts(report, workload.chains);
  const hasShares = chains.some(({ data }) => data.variants.some((each) => "share" in each));
  return beside(
    drawBuilding(report, workload),
    drawValidation(report, workload),
    hasShares && drawShares(chains),
  );
}

export function drawSpeedUps(workload: string, chains: readonly Chain[]): Content {
  const curves = chains.flatMap((chain): SpeedUpCurve[] => {
    const { speedUps, optimistic } = chain.data.predicted;
    const differs = optimistic?.some((each, at) => each.speedUp !== speedUps[at]?.speedUp);
    const known = { chain, speedUps };
    return optimistic && differs ? [known, { chain, speedUps: optimistic, dashed: true }] : [known];
  });
  return withLegend(speedUpChart(workload, curves), chains, curves.length > chains.length);
}

function withLegend(chart: Content, chains: readonly Chain[], dashed: boolean): Content {
  const optimistic = el("small.dashed", "optimistic: conflicts found by running");
  return el("div", chart, legend(chains, dashed && optimistic));
}

function drawShares(chains: readonly Chain[]): Content {
  const curves = chains.flatMap((chain): Curve[] => {
    const { variants, predicted } = chain.data;
    const curve = (dashed: boolean): Curve => ({
      chain,
      dashed,
      points: variants.map(({ share = 0, predicted: { speedUps, optimistic } }) => [
        share,
        mostOf(dashed ? (optimistic ?? []) : speedUps).speedUp,
      ]),
    });
    return predicted.optimistic === null ? [curve(false)] : [curve(false), curve(true)];
  });
  const { cores } = mostOf(chains[0]?.data.predicted.speedUps ?? []);
  const label = `predicted speed-up of building on ${cores} cores`;
  const chart = lineChart(`The ${label}, by the share of moves that use the counter`, curves, {
    x: { label: "moves that use the counter", domain: [0, 100], suffix: "%" },
    y: { label, log: true, domain: [1, cores], suffix: "×" },
  });
  return withLegend(chart, chains, curves.length > chains.length);
}

/** Each chain, and under it its own ways round the conflict. */
export function drawBuilding(
  report: ParallelReport,
  workload: WorkloadReport,
  title = "Building the block",
): Content {
  const chains = chainParts(report, workload.chains);
  const bars = chains.flatMap((chain) => [
    { ...bar(chain, building(chain.data)), text: speedUpOf(chain.data, building(chain.data)) },
    ...waysRound(chain.data).map((way) => bar(chain, building(way), way.label)),
  ]);
  const { cores } = mostOf(chains[0]?.data.predicted.speedUps ?? []);
  const chart = barChart(title, bars, [0, workload.size]);
  return figure(stacked(title, `predicted speed-up on ${cores} cores`), chart);
}

/** Each chain, and under it any other fork whose blocks carry something else. */
export function drawValidation(
  report: ParallelReport,
  workload: WorkloadReport,
  title = "Validating the block",
): Content {
  const bars = chainParts(report, workload.chains).flatMap((chain) =>
    validationOf(chain.data, chain.about).map(({ speedUp, under }) => ({
      ...bar(chain, speedUp, under),
      text: speedUpOf(chain.data, speedUp, ["reverted"]),
    })),
  );
  const chart = barChart(title, bars, [0, workload.size]);
  return figure(stacked(title, "predicted speed-up, at most"), chart);
}

export function building({ predicted }: Measurement): number {
  return mostOf(predicted.speedUps).speedUp;
}

export function waysRound<Variant extends { readonly share?: number }>(result: {
  readonly variants: readonly Variant[];
}): Variant[] {
  return result.variants.filter(({ share }) => share === undefined);
}

function bar(chain: ChainPart<unknown>, value: number, way?: string): Bar {
  const whole = chainBar(chain, value, times(value));
  return way === undefined ? whole : { ...whole, name: `${whole.name}, ${way}` };
}

/** The prediction for the most cores. */
export function mostOf(speedUps: readonly SpeedUp[]): SpeedUp {
  return speedUps.at(-1) ?? { cores: 1, speedUp: 1 };
}
