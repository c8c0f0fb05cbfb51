import { runStudy } from "@paradigms/bench/library/study";
import { beforeAll, expect, it, vi } from "vitest";
import study from "../../../examples/remedies/remedies.study.ts";

// The package's own name resolves only once the command is built.
vi.mock("tictactoe-paradigms/study", () => import("@paradigms/bench/library/study"));

const SIZE = 4;
let results;

beforeAll(async () => {
  const { problems, workloads } = await runStudy(study, { size: SIZE });
  expect(problems).toEqual([]);
  results = Object.fromEntries(
    workloads.map(({ name, chains }) => [name, Object.values(chains)[0]]),
  );
});

it.each(["counter", "pull", "accounts", "payers", "outputs", "orders"])(
  "%s: the critical path falls as the ladder said",
  (remedy) => {
    const [before, after] = [results[`${remedy}-before`], results[`${remedy}-after`]];
    expect(before.predicted.longestChain).toBe(SIZE);
    expect(before.ladder).toMatchObject([{ longestChain: 1 }]);
    expect(after).toMatchObject({
      acceptedAtOnce: SIZE,
      predicted: { longestChain: before.ladder[0].longestChain },
    });
  },
);
