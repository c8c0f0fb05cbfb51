import { extname } from "node:path";
import { Worker } from "node:worker_threads";
import type { Paradigm } from "@paradigms/shared-game";
import { InputError } from "@paradigms/shared-ledger";
import type { Scenario } from "../scenario/scenario.ts";
import { embeddedStage, type Played, type PlayOptions, Playthrough } from "./play.ts";

export interface Task {
  readonly chain: string;
  readonly scenarios: readonly Scenario[];
  readonly options: Omit<PlayOptions, "onStep">;
}

/** With neither field, it says that one more step has been played. */
export interface Answer {
  readonly played?: Played[];
  readonly badInput?: string;
}

/** Each scenario on one chain, as if it were the first. */
export async function playAll(
  paradigm: Paradigm,
  scenarios: readonly Scenario[],
  options: PlayOptions,
): Promise<Played[]> {
  const chain = await paradigm.start({ hardfork: options.hardfork });
  try {
    // A snapshot makes a chain keep all that it would take to go back.
    const fresh = scenarios.length > 1 ? await chain.snapshot() : undefined;
    const played: Played[] = [];
    for (const scenario of scenarios) {
      await fresh?.restore();
      played.push(
        await new Playthrough(paradigm, embeddedStage(paradigm, chain)).playOn(scenario, options),
      );
    }
    return played;
  } finally {
    await chain.close();
  }
}

/** The same in a worker thread, which `signal` ends. */
export function playAllInThread(
  { name: chain }: Paradigm,
  scenarios: readonly Scenario[],
  { onStep, ...options }: PlayOptions,
  signal: AbortSignal,
): Promise<Played[]> {
  const workerData: Task = { chain, scenarios, options };
  const file = new URL(`./compare-worker${extname(import.meta.url)}`, import.meta.url);
  const worker = new Worker(file, { workerData });
  signal.addEventListener("abort", () => void worker.terminate());
  return new Promise((resolve, reject) => {
    worker.on("error", reject);
    worker.on("message", ({ played, badInput }: Answer) => {
      if (played !== undefined) resolve(played);
      else if (badInput !== undefined) reject(new InputError(badInput));
      else onStep?.();
    });
  });
}
