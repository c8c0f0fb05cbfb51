import {
  type AboutChain,
  breakdownView,
  type ChainPart,
  type ChainRow,
  type Content,
  capitalised,
  chainParts,
  chainTable,
  change,
  dim,
  fold,
  grouped,
  inCoins,
  inText,
  lines,
  list,
  networkOf,
  note,
  onPage,
  paragraph,
  priceNote,
  type Report,
  type ReportHead,
  section,
  stacked,
  together,
  verdict,
  work,
  worth,
} from "@paradigms/report";
import { measured } from "@paradigms/shared-ledger";
import type { Step } from "../scenario/index.ts";
import type {
  ChainReport,
  CompareReport,
  GameReport,
  ScenarioReport,
  StepReport,
} from "./report.ts";
import { anatomyText } from "./view-anatomy.ts";
import { drawBoard } from "./view-board.ts";
import {
  describeFee,
  drawAnswers,
  narrateGame,
  narrateStep,
  type PlayedStep,
  playedSteps,
} from "./view-step.ts";

type Chain = ChainPart<ChainReport>;
type Row = ChainRow<ChainReport>;

export function compareView(report: CompareReport): Report {
  const shown = sideBySide(report);
  const content = shown.scenarios.map((scenario) => scenarioView(shown, scenario));
  return {
    command: "compare",
    title: "One game on each chain",
    content: [content, note(priceNote(report))],
  };
}

/** Makes a node and its embedded VM two columns, as if they were two chains. */
function sideBySide(report: CompareReport): CompareReport {
  const [[name, about] = []] = Object.entries(report.about);
  if (report.node === undefined || name === undefined || about === undefined) return report;
  const vm = `${report.node.software}, ${report.node.network}`;
  const scenarios = report.scenarios.map((scenario) => {
    const [node, embedded] = [scenario.chains[name], scenario.embedded?.[name]];
    return node && embedded ? { ...scenario, chains: { embedded, "the node": node } } : scenario;
  });
  return { ...report, about: { embedded: about, "the node": { ...about, vm } }, scenarios };
}

function scenarioView(head: ReportHead, scenario: ScenarioReport): Content {
  const chains = chainParts(head, scenario.chains);
  const steps = playedSteps(head, scenario);
  const stepRows = steps.map(({ step, answers }, index): Row => {
    const label = labelOf(step, index);
    return [
      "wait" in step ? dim(label) : label,
      ({ name, about }) => stepCell(answers.find((each) => each.name === name)?.data, about),
    ];
  });
  const games = [...new Set(chains.flatMap(({ data }) => Object.keys(data.games)))].flatMap(
    (name): [Row, []] => [
      [
        `game ${name}`,
        ({ data }) => gameCell(Object.hasOwn(data.games, name) ? data.games[name] : undefined),
      ],
      [],
    ],
  );
  return section(
    scenario.name,
    chainTable(
      "Each step on each chain",
      chains,
      [...stepRows, [], ...games, ...moneyRows(chains)],
      "step",
    ),
    steps.map(transactionsView),
    agreementView(scenario),
  );
}

function labelOf(step: Step, index: number): string {
  if ("wait" in step) return `${index + 1}. wait ${grouped(step.wait)} s`;
  const cell = step.do === "move" ? ` ${step.row},${step.col}` : "";
  return `${index + 1}. ${step.by}: ${step.do}${cell}${step.game === "main" ? "" : ` in ${step.game}`}`;
}

function stepCell(step: StepReport | undefined, about: AboutChain): Content {
  if (step === undefined) return null;
  const units = work(step.units, about).join(", ");
  const usage = units !== "" && dim(`  ${units}`);
  return step.accepted
    ? lines(verdict(true, inCoins(step.fee, about)), usage)
    : lines(verdict(false, `${step.error}`), `  ${describeFee(step, about)}`, usage);
}

function gameCell(game: GameReport | undefined): Content {
  if (game === undefined) return "never created";
  const rows = [0, 3, 6].map((start) => [...game.board.slice(start, start + 3)].join(" "));
  return lines(inText(lines(...rows)), drawBoard(game.board), narrateGame(game));
}

/** Who ended up with the stakes. */
export function winningsRows(chains: readonly Chain[]): Row[] {
  return Object.keys(chains[0]?.data.winnings ?? {}).map(
    (player): Row => [
      `winnings of ${player}`,
      ({ data, about }) => change(data.winnings[player] ?? "0", about),
    ],
  );
}

function moneyRows(chains: readonly Chain[]): Row[] {
  return [
    ...winningsRows(chains),
    ...forkRows(chains),
    ["all fees", ({ data, about }) => inCoins(data.fees, about)],
    [
      stacked("in dollars", `of ${chains[0]?.about.price.date}`),
      ({ data, about }) => worth(data.fees, about),
    ],
  ];
}

function forkRows(chains: readonly Chain[]): Row[] {
  const names = new Set(
    chains.flatMap(({ data }) => data.steps.flatMap(({ forks = {} }) => Object.keys(forks))),
  );
  return [...names].map((name) => [
    `gas on ${capitalised(name)}`,
    ({ data: { steps } }) => {
      const gas = steps.reduce(
        (sum, { forks }) => sum + (forks?.[name] ? measured(forks[name].units, "gas") : 0),
        0,
      );
      return gas > 0 && grouped(gas);
    },
  ]);
}

/** With `--explain` or `--breakdown`. */
function transactionsView({ step, answers }: PlayedStep, index: number): Content {
  if (!answers.some(({ data }) => data.anatomy ?? data.breakdown)) return null;
  const asText = answers.map((answer) => {
    const { anatomy, breakdown, error } = answer.data;
    const title = `${labelOf(step, index)}, on ${networkOf(answer)}`;
    return [
      anatomy && anatomyText(`${title}: ${error ?? "ok"}`, anatomy),
      breakdown && breakdownView(breakdown, answer, title),
    ];
  });
  return [
    inText(asText),
    onPage(() => fold(`${index + 1}. ${narrateStep(step)}`, drawAnswers(answers))),
  ];
}

export function agreementView({ agree, ok, problems, chains }: ScenarioReport): Content {
  const agreement =
    Object.keys(chains).length === 1
      ? "The chain agrees with the rules"
      : "The chains agree with each other and with the rules";
  if (ok) return paragraph(verdict(true, `${agreement}.`));
  const summary = agree ? `${agreement}, but not with the scenario:` : "There is a disagreement:";
  return together(paragraph(verdict(false, summary)), list(problems, "  - "));
}
