import type { ReportHead } from "@paradigms/bench";
import type { ChainReport, ScenarioReport } from "@paradigms/game-runner/compare";
import { drawBoard } from "./board.ts";
import { type ChainPart, chainName, chainParts } from "./chains.ts";
import { type Child, el } from "./dom.ts";
import { change, inCoins, priceNote, work, worth } from "./figures.ts";
import {
  describeFee,
  drawAnswers,
  drawVerdict,
  narrateGame,
  narrateStep,
  playedSteps,
} from "./step.ts";
import { type ChainRow, chainTable, disclosure, stacked, table, verdict } from "./table.ts";

export function drawScenario(head: ReportHead, scenario: ScenarioReport): HTMLElement {
  const chains = chainParts(head, scenario.chains);
  const steps = playedSteps(head, scenario).map(({ step, answers }, index) => ({
    title: `${index + 1}. ${narrateStep(step)}`,
    answers,
  }));
  const rows = steps.map(({ title, answers }) => [
    title,
    ...chains.map((_, column) => {
      const { data, about } = answers[column] ?? {};
      if (!data || !about) return "";
      return stacked(
        drawVerdict(data),
        describeFee(data, about),
        data.fee !== "0" && worth(data.fee, about),
        ...work(data.units, about),
      );
    }),
  ]);
  const explained = steps.filter(({ answers }) =>
    answers.some(({ data }) => data.anatomy ?? data.breakdown),
  );
  return el(
    "section",
    el("h2", scenario.name),
    drawAgreement(scenario),
    table("Each step on each chain", ["Step", ...chains.map(chainName)], rows),
    el("h3", "At the end"),
    chainTable("Games and money", chains, [...gameRows(chains), ...moneyRows(chains)]),
    el("p.note", priceNote(head)),
    explained.length > 0 && el("h3", "The transactions"),
    explained.map(({ title, answers }) => disclosure(title, drawAnswers(answers))),
  );
}

export function drawAgreement({ ok, agree, problems }: ScenarioReport): HTMLElement {
  const summary = agree ? "Every chain played by the rules" : "There is a disagreement";
  return el(
    "div.agreement",
    el("p", verdict(ok, agree && !ok ? `${summary}, but not as expected.` : `${summary}.`)),
    problems.length > 0 && el("ul", [problems.map((problem) => el("li", problem))]),
  );
}

/** Who ended up with the stakes, and what the chain took. */
export function drawMoney(head: ReportHead, scenario: ScenarioReport): HTMLElement {
  const chains = chainParts(head, scenario.chains);
  return chainTable("Winnings and fees", chains, moneyRows(chains));
}

function gameRows(chains: readonly ChainPart<ChainReport>[]): ChainRow<ChainReport>[] {
  const names = new Set(chains.flatMap(({ data }) => Object.keys(data.games)));
  return [...names].map((name) => [
    `Game ${name}`,
    ({ data: { games } }): Child => {
      const game = Object.hasOwn(games, name) ? games[name] : undefined;
      return game ? stacked(drawBoard(game.board), narrateGame(game)) : "never created";
    },
  ]);
}

function moneyRows(chains: readonly ChainPart<ChainReport>[]): ChainRow<ChainReport>[] {
  const winnings = Object.keys(chains[0]?.data.winnings ?? {}).map(
    (player): ChainRow<ChainReport> => [
      `Winnings of ${player}`,
      ({ data, about }) => change(data.winnings[player] ?? "0", about),
    ],
  );
  return [
    ...winnings,
    ["All fees", ({ data, about }) => stacked(inCoins(data.fees, about), worth(data.fees, about))],
  ];
}
