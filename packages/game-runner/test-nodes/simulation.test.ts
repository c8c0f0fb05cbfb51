import { expect, it } from "vitest";
import { simulate } from "../test/nodes/simulation.ts";

/** A new node for each batch keeps its history short. Cardano's seeds go to its three providers. */
const BATCHES = [
  ...[0, 50, 100, 150].flatMap((first) => [
    ["anvil", first, first + 49],
    ["solana", first, first + 49],
  ]),
  ["koios", 0, 66],
  ["blockfrost", 67, 133],
  ["kupmios", 134, 199],
];

it.each(BATCHES)(
  "loses no money behind an unreliable gateway to %s, seeds %i to %i",
  async (kind, first, last) => {
    const seeds = Array.from({ length: last - first + 1 }, (_, at) => first + at);
    expect([...(await simulate(kind, seeds))].sort().join(" ")).toBe(
      "delay drop loseReply none rateLimit repeat stale stop swallow truncate",
    );
  },
);
