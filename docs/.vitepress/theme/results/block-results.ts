import blocks from "@data/analyze.json";
import game from "@data/parallel.json";
import { analyzeView, boundByCount, networksOf } from "@paradigms/bench/analyze/view.ts";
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
          const { longestChain = 1, transactions = 1 } = workload.chains[name]?.predicted ?? {};
          return drawFigures(transactions / longestChain, longestChain, transactions);
        },
      ],
    );
  return [
    chainTable("Real blocks beside the game", networksOf(blocks), [
      [
        stacked("Real blocks", "each figure a median"),
        (network) => {
          const { longestChain, transactions } = network.data.spread ?? {};
          return drawFigures(boundByCount(network), longestChain?.median, transactions?.median);
        },
      ],
      ...workloads,
    ]),
    el(
      "p.note",
      "The speed-up bound for building a block, with every transaction counted the same, and the critical path. ",
      "The tables below also weight it by work, which takes away most of what Solana's votes add.",
    ),
    analyzeView(blocks).content,
  ];
});

function drawFigures(bound: number, longestChain = 0, transactions = 0): Content {
  const chain = `critical path: ${count(longestChain)} of ${count(transactions)}`;
  return stacked(el("b", times(bound)), chain);
}
