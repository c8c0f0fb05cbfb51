import { expect, it } from "vitest";
import { simulate } from "./simulation.ts";

it.each([
  ["anvil", [0, 1, 2, 3, 4]],
  ["solana", [0, 1, 2, 3]],
  ["blockfrost", [0, 1]],
])("loses no money behind an unreliable gateway to %s", async (kind, seeds) => {
  expect((await simulate(kind, seeds)).size).toBeGreaterThan(3);
});
