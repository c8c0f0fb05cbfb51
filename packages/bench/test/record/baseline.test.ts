import { expect, it } from "vitest";
import { changesSince } from "../../src/guard/index.ts";
import { judgedWith, RECORD_BASELINE } from "../../src/record/index.ts";

const always = (name) => ({ name, when: "always" });
const ENTRY = {
  chain: "stateful",
  contract: "Shop",
  name: "buy",
  figures: { "gas.median": "100", "osaka gas.median": "50" },
  conflicts: [always("Shop: sold")],
  contention: "global",
  breaks: [],
};

function worseIn(older, newer, report = {}) {
  const changes = changesSince(RECORD_BASELINE, older, newer, 0);
  return judgedWith({ unseen: [], breaks: [], ...report }, changes).flatMap(
    ({ verdict, figure }) => (verdict === "worse" ? figure : []),
  );
}

it.each([
  ["nothing", {}, []],
  ["a new break", { breaks: ["inner-gas"] }, ["break"]],
  [
    "the other fork's gas",
    { figures: { ...ENTRY.figures, "osaka gas.median": "51" } },
    ["osaka gas.median"],
  ],
  ["calls that are no longer measured", { partial: 1 }, ["partial"]],
  [
    "a narrower verdict",
    { contention: "per-key", conflicts: [{ name: "a", when: "same-argument" }] },
    [],
  ],
])("judges a change of %s", (_, change, worse) => {
  expect(worseIn([ENTRY], [{ ...ENTRY, ...change }])).toEqual(worse);
});

it("fails a setter that anyone may now call", () => {
  expect(worseIn([{ ...ENTRY, contention: "single-caller" }], [ENTRY])).toEqual(["contention"]);
});

it("fails where a function has dropped out of sight, and not where it was removed", () => {
  const unseen = [{ chain: "stateful", names: ["ShopTest.testBuy()"], hidesCalls: true }];
  expect([worseIn([ENTRY], []), worseIn([ENTRY], [], { unseen })]).toEqual([[], ["unseen"]]);
});

it("passes a baseline without verdicts, whose names for state are older, until a conflict of all calls comes", () => {
  const { chain, contract, name } = ENTRY;
  const old = {
    chain,
    contract,
    name,
    figures: { "gas.median": "100" },
    conflicts: [always("Shop: a and b")],
  };
  const having = (...names) => [{ ...ENTRY, conflicts: names.map(always) }];
  expect(worseIn([old], having("Shop: a", "Shop: b"))).toEqual([]);
  expect(worseIn([old], having("Shop: a", "Shop: b", "Shop: c"))).toContain("conflict");
});
