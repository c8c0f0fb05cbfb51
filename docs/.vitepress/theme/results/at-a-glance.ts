import costs from "@data/costs.json";
import parallel from "@data/parallel.json";
import { type ChainRow, type Content, chainParts, chainTable, el } from "@paradigms/report";
import { drawBuilding, drawValidation } from "@paradigms/studies/game/view-charts.ts";
import { drawn } from "../drawing.ts";
import { ACTIONS, assumptions, feeRow, QUIET } from "./fee-rows.ts";
import { named } from "./named.ts";
import { turningPoint } from "./outlay.ts";

const MODELS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  "State lives in": {
    stateful: "the contract's own storage",
    stateless: "accounts, apart from the program",
    utxo: "unspent transaction outputs",
  },
  "The code": {
    stateful: "computes the next state, and stores it",
    stateless: "writes to the accounts that it is given",
    utxo: "approves a next state that the sender built",
  },
  "The state that a transaction uses": {
    stateful: "is found by running it",
    stateless: "is declared, as account locks",
    utxo: "is declared, as inputs",
  },
  "The second of two that conflict": {
    stateful: "waits",
    stateless: "waits",
    utxo: "is invalid, and must be rebuilt",
  },
};

const chains = chainParts(costs, costs.chains);

const PARTS = {
  fees: (): Content => [
    chainTable("Cost in USD", chains, (["move", "transfer", "swap"] as const).map(feeRow)),
    assumptions(
      `A move costs more on Ethereum than on Cardano above ${turningPoint(ACTIONS.move, QUIET).toFixed(2)} gwei.`,
    ),
  ],
  models: (): Content => {
    const rows = Object.entries(MODELS).map(
      ([question, answers]): ChainRow<unknown> => [question, ({ name }) => answers[name]],
    );
    return chainTable("The three paradigms", chains, rows);
  },
  charts: (): Content => {
    const separate = named(parallel.workloads, "independent");
    const shared = named(parallel.workloads, "scoreboard");
    return el(
      "div.beside",
      drawBuilding(parallel, separate, "Building a block of moves in separate games"),
      drawBuilding(parallel, shared, "Building a block of moves that share a counter"),
      drawValidation(parallel, shared, "Validating a block of moves that share a counter"),
    );
  },
};

export default drawn((part: keyof typeof PARTS) => PARTS[part]());
