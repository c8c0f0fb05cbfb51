import type { IncomingMessage } from "node:http";
import { pricedHead, type ReportHead } from "@paradigms/bench";
import { type PlayedScenario, ScenarioRunner } from "@paradigms/game-runner/compare";
import { formatScenario, parseScenario, type Scenario } from "@paradigms/game-runner/scenario";
import type { Paradigm } from "@paradigms/shared-game";
import { Refusal } from "./refusal.ts";

/** Scenarios take turns on the chains, so these bound how long a visitor can keep others waiting. */
const LIMITS = { bytes: 65_536, steps: 100, waiting: 16 } as const;
const REMEDY = "Give longer scenarios to paradigms compare.";

/** Running chains on which no scenario can see what another did. */
export class Playground {
  readonly #head: ReportHead;
  readonly #runner: ScenarioRunner;
  #waiting = 0;

  private constructor(head: ReportHead, runner: ScenarioRunner) {
    this.#head = head;
    this.#runner = runner;
  }

  static async start(paradigms: readonly Paradigm[]): Promise<Playground> {
    return new Playground(pricedHead(paradigms), await ScenarioRunner.start(paradigms));
  }

  async play(scenario: Scenario, breakdown: boolean | "last" = false): Promise<PlayedScenario> {
    if (scenario.steps.length > LIMITS.steps) {
      throw new Refusal(413, `The playground plays up to ${LIMITS.steps} steps. ${REMEDY}`);
    }
    if (this.#waiting >= LIMITS.waiting) {
      throw new Refusal(429, "Too many games are waiting for the chains. Try again in a moment.");
    }
    this.#waiting++;
    try {
      const report = await this.#runner.run(scenario, { explain: true, breakdown });
      return { ...this.#head, scenarios: [report], file: formatScenario(scenario) };
    } finally {
      this.#waiting--;
    }
  }

  close(): Promise<void> {
    return this.#runner.close();
  }
}

export async function postedScenario(request: IncomingMessage): Promise<Scenario> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  // What is over the limit is read and dropped: a sender who is cut off never sees the refusal.
  for await (const chunk of request as AsyncIterable<Buffer>) {
    bytes += chunk.length;
    if (bytes <= LIMITS.bytes) chunks.push(chunk);
  }
  if (bytes > LIMITS.bytes) {
    throw new Refusal(413, `The playground takes up to ${LIMITS.bytes / 1024} KiB. ${REMEDY}`);
  }
  return parseScenario(Buffer.concat(chunks), "scenario");
}
