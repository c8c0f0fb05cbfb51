import { expect, it } from "vitest";
import { compare } from "../src/compare/index.ts";
import { findParadigm } from "../src/paradigms.ts";
import { parseScenario } from "../src/scenario/index.ts";
import { livePositions, sample } from "../src/verify/positions.ts";
import { summarise } from "../src/verify/summary.ts";
import { Walker } from "../src/verify/walker.ts";
import { faultyAt } from "./faulty-chain.ts";

const positions = livePositions();
const firstTwoMoves = positions.filter(({ path }) => path.length <= 2);

async function walk(paradigm) {
  const walker = await Walker.start(paradigm);
  const tally = await walker.check(firstTwoMoves);
  const summary = await summarise(paradigm.name, [tally], (found) => walker.shorten(found));
  await walker.close();
  return summary;
}

it("plans each live position, legal move and taken cell once", () => {
  const total = (count) => positions.reduce((sum, position) => sum + count(position), 0);
  expect(positions).toHaveLength(5_478 - 958);
  expect(total(({ path, moves }) => moves.length + Math.min(1, path.length))).toBe(16_167);
  expect(total(({ path }) => path.length)).toBe(24_513);
});

it("samples by the seed", () => {
  expect(sample(positions, 20, 1)).toHaveLength(20);
  expect(sample(positions, 20, 1)).toEqual(sample(positions, 20, 1));
  expect(sample(positions, 20, 1)).not.toEqual(sample(positions, 20, 2));
});

it("counts what a sound chain does", async () => {
  const summary = await walk(findParadigm("solana"));
  expect(summary).toMatchObject({ timeouts: 1 + 9 + 72, illegalMoves: 9 + 2 * 72, mismatches: 0 });
});

it.each([
  ["a legal move", "X........", 1, 1, 4],
  ["a move onto a taken cell", "O...X....", 1, 1, 5],
])(
  "finds a fault in %s of one position, with a scenario that shows it",
  async (_, board, row, col, length) => {
    const faulty = faultyAt(board, row, col);
    const { mismatches, counterexample } = await walk(faulty);
    expect(mismatches).toBe(1);

    const scenario = parseScenario(counterexample.scenario, "mismatch.yaml");
    expect(scenario.steps).toHaveLength(length);
    const { scenarios } = await compare([scenario], [faulty]);
    expect(scenarios[0].problems[0]).toMatch(`faulty, step ${length}:`);
  },
);
