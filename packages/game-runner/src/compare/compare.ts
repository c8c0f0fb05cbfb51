import { availableParallelism } from "node:os";
import { pricedHead } from "@paradigms/bench/platforms";
import type { OnProgress } from "@paradigms/bench/progress.ts";
import type { Paradigm } from "@paradigms/shared-game";
import { PARADIGMS } from "../paradigms.ts";
import type { Scenario } from "../scenario/scenario.ts";
import { judgeScenario } from "./judge.ts";
import type { PlayOptions } from "./play.ts";
import { playAll, playAllInThread } from "./play-all.ts";
import type { CompareReport } from "./report.ts";

/** Plays each scenario on each chain. They share one start-up. */
export async function compare(
  scenarios: readonly Scenario[],
  paradigms: readonly Paradigm[],
  {
    onProgress,
    ...detail
  }: Omit<PlayOptions, "onStep"> & { readonly onProgress?: OnProgress } = {},
): Promise<CompareReport> {
  const total = paradigms.length * scenarios.reduce((steps, each) => steps + each.steps.length, 0);
  let done = 0;
  const options = { ...detail, onStep: (): void => onProgress?.(done++, total) };

  const hasCompany = paradigms.length > 1 && availableParallelism() > 1;
  const failure = new AbortController();
  const inThreads = new Map(
    paradigms
      // A thread finds its chain by name, so it cannot take one that a caller made.
      .filter((each) => hasCompany && each.ownThread && PARADIGMS.includes(each))
      .map((each) => [each, playAllInThread(each, scenarios, options, failure.signal)]),
  );
  const all = await Promise.all(
    paradigms.map((each) => inThreads.get(each) ?? playAll(each, scenarios, options)),
  ).catch((fault) => {
    failure.abort();
    throw fault;
  });

  const reports = scenarios.map((scenario, at) => {
    const played = paradigms.flatMap(({ name }, place) => {
      const own = all[place]?.[at];
      return own === undefined ? [] : [[name, own] as const];
    });
    return judgeScenario(scenario, new Map(played));
  });
  return { ...pricedHead(paradigms, detail.hardfork), scenarios: reports };
}
