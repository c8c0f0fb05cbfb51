import blocks from "@data/analyze.json";
import game from "@data/parallel.json";
import { analyzeView, networksOf } from "@paradigms/bench/analyze/view.ts";
import {
  type ChainRow,
  type Content,
  chainTable,
  count,
  el,
  stacked,
  times,
} from "@paradigms/report";
import { drawn } from "../drawing.ts";

/** The game's best case, a middle one and its worst. */
const WORKLOADS = ["independent", "mixed", "scoreboard"];

export default drawn(() => {
  const workloads = game.workloads
    .filter(({ name }) => WORKLOADS.includes(name))
    .map(
      (workload): ChainRow<unknown> => [
        stacked("The game", workload.name),
        ({ name }) => {
          const { speedUpBound, longestChain, transactions } =
            workload.chains[name]?.predicted ?? {};
          return drawFigures(speedUpBound, longestChain, transactions);
        },
      ],
    );
  return [
    chainTable("Real blocks beside the game", networksOf(blocks), [
      [
        stacked("Real blocks", "each figure a median"),
        ({ data: { spread } }) =>
          spread &&
          drawFigures(
            spread.speedUpBound.median,
            spread.longestChain.median,
            spread.transactions.median,
            spread.speedUpBoundHigh?.median,
          ),
      ],
      ...workloads,
    ]),
    el(
      "p.note",
      "The speed-up bound for building a block, and the critical path. ",
      "The speed-up goes by each transaction's work where that is known, the path by their number.",
    ),
    analyzeView(blocks).content,
  ];
});

function drawFigures(bound = 1, longestChain = 0, transactions = 0, high?: number): Content {
  const chain = `critical path: ${count(longestChain)} of ${count(transactions)}`;
  return stacked(el("b", times(bound), high === undefined ? "" : ` to ${times(high)}`), chain);
}
