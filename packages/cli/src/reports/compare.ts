import type { AboutChain } from "@paradigms/bench";
import type {
  ChainReport,
  CompareReport,
  GameReport,
  ScenarioReport,
  StepReport,
} from "@paradigms/game-runner/compare";
import { worth } from "../drawing/figures.ts";
import { type Cell, type Line, table } from "../terminal/table.ts";
import { colour, heading, paragraph, sections } from "../terminal/text.ts";
import { renderAnatomy } from "./anatomy.ts";
import { renderBreakdown } from "./breakdown.ts";
import { chainTitle, describeStep, describeUnits, inCoins, signed } from "./phrases.ts";

interface ChainColumn {
  readonly name: string;
  readonly about: AboutChain;
  readonly played: ChainReport;
}

/** Makes a node and its embedded VM two columns, as if they were two chains. */
export function sideBySide(report: CompareReport): CompareReport {
  const [[name, about] = []] = Object.entries(report.about);
  if (report.node === undefined || name === undefined || about === undefined) return report;
  const vm = `${report.node.software}, ${report.node.network}`;
  const scenarios = report.scenarios.map((scenario) => {
    const [node, embedded] = [scenario.chains[name], scenario.embedded?.[name]];
    return node && embedded ? { ...scenario, chains: { embedded, "the node": node } } : scenario;
  });
  return { ...report, about: { embedded: about, "the node": { ...about, vm } }, scenarios };
}

export function renderCompare(report: CompareReport): string {
  return sections(...report.scenarios.map((scenario) => renderScenario(scenario, report)));
}

function renderScenario(scenario: ScenarioReport, report: CompareReport): string {
  const chains = Object.entries(report.about).flatMap(([name, about]) => {
    const played = scenario.chains[name];
    return played === undefined ? [] : [{ name, about, played }];
  });
  const row = (label: Cell, cell: (chain: ChainColumn) => Cell): Cell[] => [
    label,
    ...chains.map(cell),
  ];

  const rows: Cell[][] = [];
  const anatomies: string[] = [];
  let action = 0;
  for (const [index, step] of scenario.script.entries()) {
    const label = `${index + 1}. ${describeStep(step)}`;
    if ("wait" in step) {
      rows.push([{ text: label, tone: "dim" }]);
      continue;
    }
    const place = action++;
    rows.push(row(label, ({ played, about }) => stepCell(played.steps[place], about)));
    for (const { name, played, about } of chains) {
      const { anatomy, breakdown, error } = played.steps[place] ?? {};
      if (anatomy) anatomies.push(renderAnatomy(`${label}, on ${name}: ${error ?? "ok"}`, anatomy));
      if (breakdown) anatomies.push(renderBreakdown(`${label}, on ${name}`, breakdown, about));
    }
  }

  rows.push([]);
  for (const name of new Set(chains.flatMap(({ played }) => Object.keys(played.games)))) {
    const games = ({ played }: ChainColumn): Cell =>
      gameCell(Object.hasOwn(played.games, name) ? played.games[name] : undefined);
    rows.push(row(`game ${name}`, games), []);
  }
  for (const player of Object.keys(chains[0]?.played.winnings ?? {})) {
    const won = ({ played, about }: ChainColumn): Cell =>
      `${signed(played.winnings[player] ?? "0")} ${about.coin.symbol}`;
    rows.push(row(`winnings of ${player}`, won));
  }
  rows.push(row("all fees", ({ played, about }) => inCoins(played.fees, about)));
  const day = chains[0]?.about.price.date;
  rows.push(
    row(["in dollars", { text: `of ${day}`, tone: "dim" }], ({ played, about }) =>
      worth(played.fees, about),
    ),
  );

  const columns = row("step", ({ name, about }) => chainTitle(name, about)).map((title) => ({
    title,
  }));
  return sections(
    heading(scenario.name),
    table(columns, rows),
    ...anatomies,
    verdict(scenario, chains.length),
  );
}

function stepCell(step: StepReport | undefined, about: AboutChain): Cell {
  if (step === undefined) return "";
  const fee = inCoins(step.fee, about);
  const units = describeUnits(step.units, about);
  const usage: Line[] = units === "" ? [] : [{ text: `  ${units}`, tone: "dim" }];
  if (step.accepted) return [{ text: `✓ ${fee}`, tone: "good" }, ...usage];
  return [
    { text: `✗ ${step.error}`, tone: "bad" },
    `  ${step.fee === "0" ? "no fee" : fee}`,
    ...usage,
  ];
}

function gameCell(game: GameReport | undefined): Cell {
  if (game === undefined) return "never created";
  const rows = [0, 3, 6].map((start) => [...game.board.slice(start, start + 3)].join(" "));
  if (game.winner === null) return [...rows, game.status];
  return [...rows, `${game.status} ${game.status === "won" ? "by" : "to"} ${game.winner}`];
}

function verdict({ agree, ok, problems }: ScenarioReport, chains: number): string {
  const agreement =
    chains === 1
      ? "The chain agrees with the rules"
      : "The chains agree with each other and with the rules";
  if (ok) return colour.green(`✓ ${agreement}.`);
  const summary = agree ? `${agreement}, but not with the scenario:` : "There is a disagreement:";
  return [colour.red(`✗ ${summary}`), ...problems.map((each) => paragraph(each, "  - "))].join(
    "\n",
  );
}
