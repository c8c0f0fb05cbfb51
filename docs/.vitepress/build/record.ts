/** Plays games on the real chains, for the pages that show transactions with no server behind. */
import { mkdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pricedHead } from "@paradigms/bench";
import { PARADIGMS } from "@paradigms/game-runner";
import { type PlayedScenario, ScenarioRunner } from "@paradigms/game-runner/compare";
import {
  formatScenario,
  readScenario,
  type Scenario,
  scenarioFromMoves,
} from "@paradigms/game-runner/scenario";
import { tasks } from "./exercises.ts";
import { listings } from "./listings.ts";

const HERE = import.meta.dirname;
const GENERATED = join(HERE, "..", "generated");
const example = (name: string): string => join(HERE, "..", "..", "..", "examples", `${name}.yaml`);

const FILES = [
  join(HERE, "mistakes.yaml"),
  example("timeout"),
  example("draw"),
  example("two-games"),
];

const runner = await ScenarioRunner.start(PARADIGMS);

async function record(scenario: Scenario, breakdown = false): Promise<PlayedScenario> {
  const report = await runner.run(scenario, { explain: true, breakdown });
  if (report.problems.length > 0) throw new Error(`${scenario.name}: ${report.problems.join(" ")}`);
  return { ...pricedHead(PARADIGMS), scenarios: [report], file: formatScenario(scenario) };
}

// Breakdowns are slow to make and large, so only the first game has them.
const quickWin = await record(await readScenario(example("quick-win")), true);
const games: Record<string, PlayedScenario> = { "quick-win": quickWin };
for (const file of FILES) games[basename(file, ".yaml")] = await record(await readScenario(file));
// It ends with the move that the diagrams of the three models draw.
const oneMove = await record(scenarioFromMoves("0,4"));
await runner.close();

mkdirSync(GENERATED, { recursive: true });
writeFileSync(join(GENERATED, "games.json"), JSON.stringify(games));
writeFileSync(join(GENERATED, "one-move.json"), JSON.stringify(oneMove));
writeFileSync(join(GENERATED, "exercises.json"), JSON.stringify(tasks()));
writeFileSync(join(GENERATED, "breakdowns.json"), JSON.stringify(quickWin));
for (const [name, text] of Object.entries(await listings()))
  writeFileSync(join(GENERATED, name), text);
