import { isDeepStrictEqual } from "node:util";
import type { Chain, Paradigm } from "@paradigms/shared-game";
import { SerialQueue, type Snapshot } from "@paradigms/shared-ledger";
import { playersIn, type Scenario, type Step } from "../scenario/scenario.ts";
import { judgeScenario } from "./judge.ts";
import { embeddedStage, type Played, type PlayOptions, Playthrough } from "./play.ts";
import type { ScenarioReport } from "./report.ts";

interface Seat {
  readonly paradigm: Paradigm;
  readonly chain: Chain;
  readonly fresh: Snapshot;
}

/** Where the last scenario left the chains. */
interface Standing {
  readonly steps: readonly Step[];
  /** What its steps were asked to show. */
  readonly detail: string;
  readonly playthroughs: ReadonlyMap<string, Playthrough>;
}

/** Running chains that play any number of scenarios, one at a time and each as if it were first. */
export class ScenarioRunner {
  readonly #seats: readonly Seat[];
  readonly #queue = new SerialQueue();
  #standing: Standing | null = null;

  private constructor(seats: readonly Seat[]) {
    this.#seats = seats;
  }

  static async start(paradigms: readonly Paradigm[], hardfork?: string): Promise<ScenarioRunner> {
    const seats = paradigms.map(async (paradigm) => {
      const chain = await paradigm.start({ hardfork });
      return { paradigm, chain, fresh: await chain.snapshot() };
    });
    return new ScenarioRunner(await Promise.all(seats));
  }

  run(scenario: Scenario, options: PlayOptions = {}): Promise<ScenarioReport> {
    return this.#queue.run(() => this.#play(scenario, options));
  }

  close(): Promise<void> {
    return this.#queue.run(async () => {
      for (const { chain } of this.#seats) await chain.close();
    });
  }

  async #play(scenario: Scenario, options: PlayOptions): Promise<ScenarioReport> {
    const { steps } = scenario;
    const detail = `${options.explain === true} ${options.breakdown ?? false}`;
    const last = this.#standing;
    // A scenario that fails halfway leaves nothing to go on from.
    this.#standing = null;
    const playthroughs =
      last?.detail === detail && continues(steps, last.steps)
        ? last.playthroughs
        : await this.#reset();

    const played = new Map<string, Played>();
    for (const [chain, each] of playthroughs)
      played.set(chain, await each.playOn(scenario, options));
    this.#standing = { steps, detail, playthroughs };
    return judgeScenario(scenario, played);
  }

  async #reset(): Promise<Map<string, Playthrough>> {
    const playthroughs = new Map<string, Playthrough>();
    for (const { paradigm, chain, fresh } of this.#seats) {
      await fresh.restore();
      playthroughs.set(paradigm.name, new Playthrough(paradigm, embeddedStage(paradigm, chain)));
    }
    return playthroughs;
  }
}

/**
 * Each click in the playground sends the last scenario with one more step, so going on from there
 * keeps a click quick. Players are funded before the first step, so they must be the same too.
 */
function continues(steps: readonly Step[], played: readonly Step[]): boolean {
  return (
    isDeepStrictEqual(steps.slice(0, played.length), played) &&
    isDeepStrictEqual(playersIn(steps), playersIn(played))
  );
}
