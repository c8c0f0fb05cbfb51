import { runStudy } from "@paradigms/bench/library/study";
import { describe, expect, it } from "vitest";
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

it("charges a newcomer for an approval and a new slot, for rent, or for a larger output", () => {
  const gas = (name) => of(name, (each) => each.cost.units.gas?.median)[0];
  expect([gas("approve"), gas("first-swap") - gas("one-pool")]).toEqual([128_537, 97_920]);
  expect(of("first-swap", (each) => each.cost.deposit.median)).toEqual(["0", "1488440", "185330"]);
});

it("takes more compute on Solana at large reserves", () => {
  expect(of("large-reserves", (each) => each.cost.units.computeUnits.median)).toEqual([8963]);
});

describe("a sandwich", () => {
  const figures = (name, what) =>
    of(name, ({ observed }) =>
      ["0.1%", "0.5%", "1%", "5%"].map((limit) => Number(observed[`${limit} limit: ${what}`])),
    );
  // 20,000,000 × 0.997 × 10^9 / (10^9 + 20,000,000 × 0.997)
  const quote = 19_550_169;
  const losses = [0.001, 0.005, 0.01, 0.05].map((limit) => Math.floor(quote * limit));
  const gains = [16_628, 83_124, 166_212, 829_554];

  it("takes all of the slippage limit, on the account models and from an order", () => {
    const succeeding = (what) =>
      figures("sandwich", what).with(2, figures("sandwich-order", what)[0]);
    expect(succeeding("victim's loss")).toEqual([losses, losses, losses]);
    expect(succeeding("attacker's gain")).toEqual([gains, gains, gains]);
    expect(of("sandwich-order", (each) => each.acceptedAtOnce)).toEqual([12]);
  });

  it("only voids a direct swap on Cardano, and loses the pool's fees", () => {
    expect(of("sandwich", (each) => each.errors)).toEqual([{}, {}, { BadInputsUTxO: 4 }]);
    expect(figures("sandwich", "victim's loss")[2]).toEqual([-60, -298, -596, -3008]);
    expect(figures("sandwich", "attacker's gain")[2]).toEqual([-3040, -15_213, -30_464, -153_855]);
  });
});

it("has a trade through two pools conflict on both", () => {
  expect(of("two-hop", (each) => each.acceptedAtOnce + each.rebuilds.accepted)).toEqual([5, 5, 5]);
  const ofSecond = ({ name }) => name.includes("second pool");
  expect(of("two-hop", ({ hottest }) => hottest.length)).toEqual([4, 4, 2]);
  expect(of("two-hop", ({ hottest }) => hottest.filter(ofSecond).length)).toEqual([2, 2, 1]);
});

it("costs a trader an order's fee and its tip, and returns the deposit", () => {
  const [{ observed, cost }] = of("orders-stake", (each) => each);
  expect(Number(observed["paid by a trader, in lovelace"])).toBe(Number(cost.fee.median) + 500_000);
});

it("settles fewer orders where payouts go to base addresses", () => {
  expect(of("orders-stake-base", ({ batch }) => batch.largest)).toEqual([69]);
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
  expect(batch).toMatchObject({ largest: 27, limit: "ExUnitsTooBigUTxO" });
  expect([batch.each.count, batch.perBlock.count]).toEqual([16, 8]);
  const [four, most] = [batch.tried[2], batch.tried.at(-1)].map((b) => b.units.memory / b.count);
  expect(most / four).toBeGreaterThan(1.4);
});
