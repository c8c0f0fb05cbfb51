import report from "@data/pitfalls.json";
import type { PitfallReport, RunReport } from "@paradigms/game-runner/pitfalls";
import {
  type AboutChain,
  type Content,
  chainParts,
  change,
  el,
  fold,
  verdict,
  withAttributes,
} from "@paradigms/report";
import type { SourceChange } from "@paradigms/shared-game";
import { drawn } from "../drawing.ts";
import { moneyChart } from "./money-chart.ts";

/** The pitfalls of the named chain. */
export default drawn((name) =>
  chainParts(report, { [name]: report.pitfalls.filter(({ chain }) => chain === name) }).map(
    ({ data, about }) => data.map((pitfall) => drawPitfall(pitfall, about)),
  ),
);

function drawPitfall(pitfall: PitfallReport, about: AboutChain): Content {
  const { name, title, summary, elsewhere, changes, runs } = pitfall;
  const amounts = [runs.weakened, runs.real].flatMap(({ money }) => money);
  const reach = Math.max(...amounts.map((each) => Math.abs(Number(each.change))));
  const inCards = (draw: (run: RunReport) => Content): Content =>
    el(
      "div.cards",
      el("div.card", el("small", "Without the check"), draw(runs.weakened)),
      el("div.card", el("small", "The real contract"), draw(runs.real)),
    );
  return [
    withAttributes(el("h3", title), { id: name }),
    el("p", withCode(summary)),
    changes.map(drawChange),
    inCards(({ harm, money }) => [
      el("p", verdict(harm === null, harm === null ? "Safe." : "Exploited."), " ", harm),
      money.length > 0 && moneyChart(money, reach, (coins) => change(coins, about)),
    ]),
    fold(
      ["The steps of ", el("code", `paradigms pitfalls ${name}`)],
      inCards(({ steps }) => el("ol", steps.map(drawStep))),
    ),
    el("p.elsewhere", el("b", "On the other two. "), withCode(elsewhere)),
  ];
}

/** Sets what stands between backticks as code. */
function withCode(text: string): Content {
  return text.split("`").map((part, place) => (place % 2 === 1 ? el("code", part) : part));
}

function drawStep({ description, error }: RunReport["steps"][number]): Content {
  return el("li", description, error !== null && el("div", el("b", `Failed: ${error}`)));
}

function drawChange({ file, line, real, weakened }: SourceChange): Content {
  const lines = [real, weakened].map((text) => text.split("\n").filter((each) => each.trim()));
  const indent = Math.min(...lines.flat().map((text) => text.search(/\S/)));
  const [kept = [], lost = []] = lines.map((side) => side.map((text) => text.slice(indent)));
  return el(
    "figure.source.change",
    el("figcaption", el("span", `${file}:${line}`)),
    el(
      "pre.lines",
      lost.map((text) => el("del", `− ${text}`)),
      kept.map((text) => el("ins", `+ ${text}`)),
    ),
  );
}
