import type { AboutChain, ReportHead } from "@paradigms/bench";
import type { GameReport, ScenarioReport, StepReport } from "@paradigms/game-runner/compare";
import type { Step } from "@paradigms/game-runner/scenario";
import { drawAnatomy } from "./anatomy.ts";
import { drawBreakdown } from "./breakdown.ts";
import { type ChainPart, chainCards, chainParts } from "./chains.ts";
import { type Child, el } from "./dom.ts";
import { count, inCoins, work, worth } from "./figures.ts";
import { disclosure, stacked, verdict } from "./table.ts";

export interface PlayedStep {
  readonly step: Step;
  /** Each chain's answer. None for a wait, which sends nothing. */
  readonly answers: readonly ChainPart<StepReport>[];
}

/** Pairs the script, which has the waits, with the chains' answers, which do not. */
export function playedSteps(head: ReportHead, scenario: ScenarioReport): PlayedStep[] {
  const chains = chainParts(head, scenario.chains);
  let actions = 0;
  return scenario.script.map((step) => {
    if ("wait" in step) return { step, answers: [] };
    const place = actions++;
    const answers = chains.flatMap((chain) => {
      const data = chain.data.steps[place];
      return data === undefined ? [] : { ...chain, data };
    });
    return { step, answers };
  });
}

export function narrateStep(step: Step): string {
  if ("wait" in step) return `the clock moves on ${count(step.wait)} s`;
  const game = step.game === "main" ? "the game" : `the game “${step.game}”`;
  const where = step.game === "main" ? "" : ` in ${game}`;
  if (step.do === "move") return `${step.by} marks row ${step.row}, col ${step.col}${where}`;
  if (step.do === "timeout") return `${step.by} claims a timeout${where}`;
  return `${step.by} ${step.do}s ${game}`;
}

export function narrateGame({ status, winner }: GameReport): string {
  if (winner === null) return status;
  return `${status} ${status === "won" ? "by" : "to"} ${winner}`;
}

export function drawVerdict({ accepted, error }: StepReport): HTMLElement {
  return verdict(accepted, accepted ? "Accepted" : `Refused: ${error}`);
}

export function describeFee({ fee }: StepReport, about: AboutChain): string {
  return fee === "0" ? "no fee" : inCoins(fee, about);
}

/** One action as a card for each chain: the verdict, the cost and the decoded transaction. */
export function drawAnswers(
  answers: PlayedStep["answers"],
  explain: (answer: ChainPart<StepReport>) => Child = () => null,
): HTMLElement {
  return chainCards(answers, (answer) => {
    const { data, about } = answer;
    return [
      el("p.answer", drawVerdict(data)),
      explain(answer),
      el("div.bill", drawBill(data, about)),
      data.anatomy && drawAnatomy(data.anatomy),
      data.breakdown && drawBreakdown(data.breakdown, about),
      data.raw && disclosure("Raw bytes", drawRaw(data.raw)),
    ];
  });
}

/** What lies under an action on each chain: where its cost went, and the bytes that were signed. */
export function drawInsides(answers: PlayedStep["answers"]): HTMLElement {
  return chainCards(answers, ({ data: { breakdown, raw, bytes }, about }) => [
    breakdown && [el("p", el("b", "Where the cost goes")), drawBreakdown(breakdown, about)],
    raw && [el("p", el("b", `The signed transaction: ${count(bytes)} bytes`)), drawRaw(raw)],
  ]);
}

function drawRaw(hex: string): Child {
  return el("p.raw", hex.replace(/^0x/, "").replace(/.{8}/g, "$& "));
}

function drawBill(answer: StepReport, about: AboutChain): Child {
  const deposit = BigInt(answer.deposit);
  return stacked(
    [
      answer.fee !== "0" && "fee ",
      el("b.fee", describeFee(answer, about)),
      answer.fee !== "0" && ` (${worth(answer.fee, about)})`,
    ],
    [...work(answer.units, about), `${count(answer.bytes)} bytes`].join(" · "),
    deposit > 0n && `locks a deposit of ${inCoins(deposit, about)}`,
    deposit < 0n && `returns a deposit of ${inCoins(-deposit, about)}`,
  );
}
