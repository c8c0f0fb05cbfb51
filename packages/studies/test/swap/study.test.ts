import { runStudy } from "@paradigms/bench/library/study";
import { expect, it } from "vitest";
import swap from "../../src/swap-study.ts";

const { problems, workloads } = await runStudy(swap, { size: 5 });
const of = (name, figure) =>
  Object.values(workloads.find((each) => each.name === name).chains).map(figure);

it("runs on all three chains", () => expect(problems).toEqual([]));

it.each([
  ["one-pool", [5, 5, 1], [5, 5, 5]],
  ["many-pools", [5, 5, 5], [1, 1, 1]],
  ["one-pool-tight", [3, 3, 1], [4, 5, 3]],
])("%s: accepted at once %j, critical path %j", (name, accepted, path) => {
  expect(of(name, (each) => each.submitted)).toEqual([5, 5, 5]);
  expect(of(name, (each) => each.acceptedAtOnce)).toEqual(accepted);
  expect(of(name, (each) => each.predicted.longestChain)).toEqual(path);
});

it("charges for a refused swap, except on Cardano", () => {
  expect(of("one-pool-tight", ({ feesLost }) => feesLost !== "0")).toEqual([true, true, false]);
});

/** The memory that one more order takes, from a batch of 8 to one of 16, and among the largest. */
function slopes({ tried }) {
  const slope = (a, b) => (b.units.memory - a.units.memory) / (b.count - a.count);
  return [slope(tried[3], tried[4]), slope(tried.at(-3), tried.at(-1))];
}

it("settles over 20 orders with the stake validator, at about the same units for each", () => {
  const [[result, batch]] = of("orders-stake", (each) => [each, each.batch]);
  expect(result).toMatchObject({ acceptedAtOnce: 100, longestChain: 1 });
  expect(batch).toMatchObject({ largest: 79, limit: "MaxTxSizeUTxO" });
  const [first, last] = slopes(batch);
  // An order costs a little more where its input sorts before the pool's, which hashes decide.
  expect(Math.abs(last / first - 1)).toBeLessThan(0.1);
  const share = BigInt(batch.tried.at(-1).fee) / 79n;
  expect(BigInt(batch.each.fee) - share).toBe(BigInt(result.cost.fee.median));
  const bytesEach = result.cost.bytes.median + batch.tried.at(-1).bytes / 79;
  expect(batch.perBlock.transactions).toBe(Math.floor(90_112 / bytesEach));
});

it("runs out of budget sooner where each order checks the batch", () => {
  const [batch] = of("orders-each", (each) => each.batch);
  expect(batch).toMatchObject({ largest: 25, limit: "ExUnitsTooBigUTxO" });
  expect([batch.each.count, batch.perBlock.count]).toEqual([16, 8]);
  const [first, last] = slopes(batch);
  expect(last / first).toBeGreaterThan(1.4);
});
