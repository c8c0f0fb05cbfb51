import costs from "@data/costs.json";
import swap from "@data/swap.json";
import tokens from "@data/tokens.json";
import {
  type ChainRow,
  type Content,
  capitalised,
  count,
  dollars,
  el,
  stacked,
} from "@paradigms/report";
import { actionsOf, BUSY, dollarsOf, quietPrices } from "./outlay.ts";

export const ACTIONS = actionsOf(costs, tokens, swap);
export const QUIET = quietPrices(costs);

export const HEADINGS: Readonly<Record<keyof typeof ACTIONS, string>> = {
  move: "A move",
  refusal: "An illegal move",
  transfer: "A token transfer",
  firstTransfer: "The same, to a new holder",
  swap: "A swap",
  firstSwap: "A newcomer's first swap",
};

export function amount(usd: number): string {
  return usd === 0 ? "free" : dollars(usd.toFixed(8));
}

/** At low congestion, and at high where that differs. */
export function feeRow(action: keyof typeof ACTIONS): ChainRow<unknown> {
  return [
    HEADINGS[action],
    ({ name }) => {
      const [quiet, busy] = [QUIET, { ...QUIET, ...BUSY }].map((prices) =>
        amount(dollarsOf(ACTIONS[action], name, prices)),
      );
      return stacked(el("b", quiet), busy !== quiet && `congested: ${busy}`);
    },
  ];
}

export function assumptions(...more: readonly Content[]): Content {
  const coins = Object.values(costs.about).map(({ coin, price }) => `${coin.symbol} $${price.usd}`);
  const tip = swap.workloads["orders-stake-base"]?.utxo?.observed?.["the tip, in lovelace"];
  return el(
    "p.note",
    `Assumed: ${QUIET.gas} gwei and no priority fee at low congestion; ${BUSY.gas} gwei and ${count(BUSY.priority)} `,
    `micro-lamports a compute unit at high. Ethereum's gas is ${capitalised(QUIET.fork)}'s. Coins of ${costs.about.utxo?.price.date}: `,
    `${coins.join(", ")}. Deposits are included, such as the ada that goes with a token. Cardano's swap is an order, with a tip of ${Number(tip) / 1e6} ada. `,
    more,
  );
}
