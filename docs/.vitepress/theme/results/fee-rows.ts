import costs from "@data/costs.json";
import swap from "@data/swap.json";
import tokens from "@data/tokens.json";
import { type ChainRow, type Content, dollars, el } from "@paradigms/report";
import { named } from "./named.ts";

/** What the same action costs on each chain, in dollars. */
export const FEE_ROWS = {
  move: ["A move", ({ name }) => fee(named(costs.chains[name]?.actions ?? [], "move"))],
  refusal: ["An illegal move", ({ name }) => fee(costs.chains[name]?.refused)],
  transfer: ["A token transfer", ({ name }) => fee(tokens.workloads.separate?.[name])],
  swap: ["A swap", ({ name }) => fee(swap.workloads["many-pools"]?.[name])],
} as const satisfies Record<string, ChainRow<unknown>>;

function fee(cost: { readonly usd: string } | undefined): Content {
  return cost && el("b", Number(cost.usd) === 0 ? "free" : dollars(cost.usd));
}
