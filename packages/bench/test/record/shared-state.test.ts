import { expect, it } from "vitest";
import { PLATFORMS } from "../../src/platforms.ts";
import { sharedState } from "../../src/record/shared-state.ts";
import { FunctionTally } from "../../src/record/tally.ts";

function writing(name, key, when) {
  const state = [{ name: `balances[${key}]`, variable: "balances", when, writes: true }];
  const call = { contract: "Shop", name, error: null, units: {}, state };
  const tally = new FunctionTally(PLATFORMS[0], call);
  tally.add(call);
  return tally;
}

const rowsOf = (...tallies) =>
  sharedState(tallies).map(({ when, name, functions }) => [
    when,
    name,
    functions.map((each) => each.name).join(),
  ]);

it("shows that two functions always conflict, though a third picks its own entry", () => {
  const [buy, sell] = ["buy", "sell"].map((name) => writing(name, "treasury", "always"));
  const always = ["always", "balances[treasury]", "buy,sell"];
  expect(rowsOf(buy, sell)).toEqual([always]);
  expect(rowsOf(buy, sell, writing("send", "to", "same-argument"))).toEqual([
    always,
    ["same-key", "balances", "buy,sell,send"],
  ]);
});
