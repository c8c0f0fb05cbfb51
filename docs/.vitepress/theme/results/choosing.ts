import costs from "@data/costs.json";
import oracle from "@data/oracle.json";
import parallel from "@data/parallel.json";
import swap from "@data/swap.json";
import tokens from "@data/tokens.json";
import { type ChainRow, chainParts, chainTable, count, stacked } from "@paradigms/report";
import { drawn } from "../drawing.ts";
import { assumptions, feeRow } from "./fee-rows.ts";
import { named } from "./named.ts";
import { contention, type StudyFigures, studyRow } from "./study-figures.ts";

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

function rateRow(what: string, rate: (chain: string) => number | undefined): Row {
  return [
    stacked(`${what} a second`, "sustained, predicted"),
    ({ name }) => count(Math.round(rate(name) ?? 0)),
  ];
}

function rateOf({ workloads }: StudyFigures, workload: string, chain: string): number | undefined {
  const { batch, perBlock } = workloads[workload]?.[chain] ?? {};
  return (batch?.perBlock ?? perBlock)?.perSecond;
}

const APPLICATIONS = {
  exchange: [
    feeRow("swap"),
    studyRow(swap, ["Direct swaps on one pool", "one-pool", contention]),
    rateRow("Swaps", (chain) =>
      rateOf(swap, chain === "utxo" ? "orders-stake-base" : "one-pool", chain),
    ),
  ],
  game: [
    feeRow("move"),
    gameRow("Moves in separate games", "independent"),
    gameRow("One player moves in every game", "simul"),
    rateRow("Moves", (chain) => costs.chains[chain]?.capacity.sustainedMovesPerSecond),
  ],
  payments: [
    feeRow("transfer"),
    studyRow(tokens, ["Payments to one recipient", "one-recipient", contention]),
    rateRow("Such payments", (chain) => rateOf(tokens, "one-recipient", chain)),
  ],
  mint: [gameRow("Each call updates one counter", "scoreboard"), feeRow("refusal")],
  lending: [
    studyRow(oracle, ["All read one price", "readers", contention]),
    studyRow(oracle, ["The price changes first", "update-first", contention]),
  ],
} satisfies Record<string, readonly Row[]>;

export default drawn((part: keyof typeof APPLICATIONS | "assumptions") =>
  part === "assumptions"
    ? assumptions()
    : chainTable(
        `The figures for this application: ${part}`,
        chainParts(costs, costs.chains),
        APPLICATIONS[part],
      ),
);
