import { runStudy } from "@paradigms/bench/library/study";
import { expect, it } from "vitest";
import tokens from "../../src/tokens-study.ts";

const { problems, workloads } = await runStudy(tokens, { size: 3 });
const of = (name, figure) =>
  Object.values(workloads.find((each) => each.name === name).chains).map(figure);

it("runs on all three chains", () => expect(problems).toEqual([]));

it.each([
  ["separate", [3, 3, 3], [1, 1, 1]],
  ["one-recipient", [3, 3, 3], [3, 3, 1]],
  ["one-sender", [3, 3, 1], [3, 3, 3]],
  ["new-holder", [3, 3, 3], [1, 1, 1]],
  ["assets-10", [10, 1, 1], [10, 1, 1]],
  ["assets-50", [50, 4, 1], [50, 4, 1]],
])("%s: accepted at once %j, critical path %j", (name, accepted, path) => {
  expect(of(name, (each) => each.acceptedAtOnce)).toEqual(accepted);
  expect(of(name, (each) => each.predicted.longestChain)).toEqual(path);
  expect(of(name, (each) => each.submitted - each.rebuilds.accepted)).toEqual(accepted);
});

it("charges for a new holder in gas on Ethereum and in rent on Solana, and no more on Cardano", () => {
  const [old, fresh] = ["separate", "new-holder"].map((name) => of(name, ({ cost }) => cost));
  expect(fresh[0].units.gas.most - old[0].units.gas.most).toBe(97_920);
  expect(old[1].deposit.median).toBe("0");
  expect(Number(fresh[1].deposit.median) % (128 + 165)).toBe(0);
  expect(Number(fresh[1].deposit.median)).toBeGreaterThan(0);
  expect(old[2].deposit.median).toBe("1017160");
  expect(fresh[2].deposit).toEqual(old[2].deposit);
});
