import { expect, it } from "vitest";
import { changesSince } from "../src/guard/index.ts";
import { STUDY_BASELINE } from "../src/study/index.ts";

const COUNTS = { submitted: 4, acceptedAtOnce: 4, longestChain: 1, rebuilds: 0 };

function baseline(figures, more = {}) {
  const all = Object.entries({ ...COUNTS, ...figures }).map(([name, value]) => [name, `${value}`]);
  const entry = { study: "s", workload: "w", chain: "utxo", figures: Object.fromEntries(all) };
  return [{ ...entry, ...more }];
}

const verdicts = (before, after) =>
  Object.fromEntries(
    changesSince(STUDY_BASELINE, baseline(before), baseline(after), 0).map((each) => [
      each.figure,
      each.verdict,
    ]),
  );

it.each([
  [{}, { submitted: 8 }, { acceptedAtOnce: "worse" }],
  [{}, { submitted: 8, acceptedAtOnce: 6 }, { acceptedAtOnce: "worse" }],
  [{}, { submitted: 2, acceptedAtOnce: 2 }, { acceptedAtOnce: "changed" }],
  [
    { submitted: 8, acceptedAtOnce: 8, longestChain: 4 },
    { longestChain: 4 },
    { longestChain: "worse" },
  ],
  [{ accepted: 4 }, { accepted: 3 }, { accepted: "worse" }],
  [{ largestBatch: 17 }, { largestBatch: 16 }, { largestBatch: "worse" }],
])("judges %j against %j", (before, after, expected) => {
  const found = verdicts(before, after);
  expect(found).toMatchObject(expected);
  const worse = (all) => Object.keys(all).filter((figure) => all[figure] === "worse");
  expect(worse(found)).toEqual(worse(expected));
});

it("does not pass a cost that the baseline lacks", () => {
  expect(() => verdicts({}, { "gas.median": 9 })).toThrow(/lacks the figure "gas.median"/);
});

it("asks no more of a baseline than its version had", () => {
  expect(verdicts({}, { accepted: 4, largestBatch: 2 })).toEqual({});
  expect(verdicts({ acceptedAtOnce: 0 }, { "gas.median": 9 })).toEqual({
    acceptedAtOnce: "better",
  });
});

it("lists the hot state that came or went", () => {
  const [older, newer] = [
    ["a", "b"],
    ["b", "c"],
  ].map((hottest) => baseline({}, { hottest }));
  expect(changesSince(STUDY_BASELINE, older, newer, 0)).toMatchObject([
    { figure: "hottest", before: null, after: "c" },
    { figure: "hottest", before: "a", after: null },
  ]);
});
