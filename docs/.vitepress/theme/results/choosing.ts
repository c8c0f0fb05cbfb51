import costs from "@data/costs.json";
import parallel from "@data/parallel.json";
import swap from "@data/swap.json";
import tokens from "@data/tokens.json";
import {
  type ChainRow,
  chainParts,
  chainTable,
  count,
  counted,
  dollars,
  el,
  priceNote,
  stacked,
  worth,
} from "@paradigms/report";
import { drawn } from "../drawing.ts";
import { FEE_ROWS } from "./fee-rows.ts";
import { named } from "./named.ts";
import { contention, studyRow } from "./study-figures.ts";

type Row = ChainRow<unknown>;

/** The critical path of one of the game's workloads, and of a variant where the chain has one. */
function gameRow(heading: string, workload: string): Row {
  const { chains } = named(parallel.workloads, workload);
  return [
    heading,
    ({ name }) =>
      stacked(
        `critical path: ${count(chains[name]?.predicted.longestChain ?? 0)}`,
        ...(chains[name]?.variants ?? []).map(
          ({ label, predicted }) => `${label}: ${count(predicted.longestChain)}`,
        ),
      ),
  ];
}

const swapsInABlock: Row = [
  stacked("Swaps that fit a block", "predicted"),
  ({ name }) => {
    const batched = swap.workloads["orders-stake"]?.[name]?.batch?.perBlock;
    if (batched) return stacked(count(batched.transactions), "as orders, with their batches");
    return count(swap.workloads["one-pool"]?.[name]?.perBlock?.transactions ?? 0);
  },
];

const SHAPES = {
  separate: [
    gameRow("Moves in separate games", "independent"),
    FEE_ROWS.move,
    [
      stacked("Moves a second", "a predicted ceiling"),
      ({ name }) => count(Math.round(costs.chains[name]?.capacity.movesPerSecond ?? 0)),
    ],
  ],
  shared: [studyRow(swap, ["Swaps on one pool", "one-pool", contention]), swapsInABlock],
  recipient: [studyRow(tokens, ["Token payments", "one-recipient", contention])],
  sender: [gameRow("One player moves in every game", "simul")],
  assets: [
    studyRow(tokens, [
      "Fees to send 50 assets",
      "assets-50",
      ({ data }) => stacked(dollars(data.totalUsd), counted(data.submitted, "transaction")),
    ]),
  ],
  refusal: [
    FEE_ROWS.refusal,
    studyRow(swap, [
      "Fees of the swaps that missed their price",
      "one-pool-tight",
      ({ data, about }) => worth(data.feesLost, about),
    ]),
  ],
} satisfies Record<string, readonly Row[]>;

const IN_DOLLARS = ["separate", "assets", "refusal"];

export default drawn((shape: keyof typeof SHAPES) => [
  chainTable(
    `The figures for this shape: ${shape}`,
    chainParts(costs, costs.chains),
    SHAPES[shape],
  ),
  IN_DOLLARS.includes(shape) && el("p.note", priceNote(costs)),
]);
