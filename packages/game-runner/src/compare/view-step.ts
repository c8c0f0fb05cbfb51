/** One step as a card for each chain, for a page. */
import {
  type AboutChain,
  breakdownView,
  type ChainPart,
  type Content,
  chainCards,
  chainParts,
  count,
  el,
  fold,
  inCoins,
  type ReportHead,
  stacked,
  verdict,
  work,
  worth,
} from "@paradigms/report";
import type { Step } from "../scenario/index.ts";
import type { GameReport, ScenarioReport, StepReport } from "./report.ts";
import { drawAnatomy } from "./view-anatomy.ts";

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

/** A transaction that fails and pays is in a block. One that pays nothing never reached one. */
function drawVerdict({ accepted, error, fee }: StepReport): Content {
  return verdict(
    accepted,
    accepted ? "Accepted" : `${fee === "0" ? "Rejected" : "Reverted"}: ${error}`,
  );
}

export function describeFee({ fee }: StepReport, about: AboutChain): string {
  return fee === "0" ? "no fee" : inCoins(fee, about);
}

/** One action as a card for each chain: the verdict, the cost and the decoded transaction. */
export function drawAnswers(
  answers: PlayedStep["answers"],
  explain: (answer: ChainPart<StepReport>) => Content = () => null,
): Content {
  return chainCards(answers, (answer) => {
    const { data, about } = answer;
    return [
      el("p.answer", drawVerdict(data)),
      explain(answer),
      el("div.bill", drawBill(data, about)),
      data.anatomy && drawAnatomy(data.anatomy),
      data.breakdown && breakdownView(data.breakdown, answer),
      data.raw && fold("Raw bytes", drawRaw(data.raw)),
    ];
  });
}

/** What lies under an action on each chain: where its cost went, and the bytes that were signed. */
export function drawInsides(answers: PlayedStep["answers"]): Content {
  return chainCards(answers, ({ data: { breakdown, raw, bytes }, ...chain }) => [
    breakdown && [
      el("p", el("b", "Where the cost goes")),
      breakdownView(breakdown, { ...chain, data: null }),
    ],
    raw && [el("p", el("b", `The signed transaction: ${count(bytes)} bytes`)), drawRaw(raw)],
  ]);
}

function drawRaw(hex: string): Content {
  return el("p.raw", hex.replace(/^0x/, "").replace(/.{8}/g, "$& "));
}

function drawBill(answer: StepReport, about: AboutChain): Content {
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
