import { findParadigm } from "@paradigms/game-runner";
import type { Chain } from "@paradigms/shared-game";
import * as fc from "fast-check";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { movesInSeparateGames, withCounter } from "../../../src/game/set-ups.ts";
import { Stage } from "../../../src/game/stage.ts";
import * as cardano from "./cardano.ts";
import * as ethereum from "./ethereum.ts";
import { buildBlock, type FinishedBlock, mismatches } from "./finished-block.ts";

const PLACES = [0, 1, 2, 3, 4, 5];

function scoreboardOn(name: string) {
  const made = {} as { chain: Chain; stage: Stage; block: FinishedBlock; rival: string };
  beforeAll(async () => {
    const paradigm = findParadigm(name);
    made.chain = await paradigm.start({ counter: true });
    made.stage = new Stage(paradigm, made.chain);
    const moves = withCounter(await movesInSeparateGames(made.stage, PLACES.length), PLACES.length);
    made.block = await buildBlock(
      made.chain,
      await made.chain.prepareTogether(moves, { chained: true }),
    );
    made.rival = (await made.chain.prepare(moves[1])).raw;
  });
  afterAll(() => made.chain.close());
  const checkerOf = (block) =>
    name === "cardano"
      ? cardano.blockChecker(made.chain.node.ledger.state, block)
      : ethereum.blockChecker(made.chain.ledger, block);
  const check = (block: FinishedBlock, places = PLACES) =>
    mismatches(checkerOf(block), block, places);

  it("gives the serial run's verdicts, units and writes in any order", async () => {
    expect(made.block.map(({ error }) => error)).toEqual(PLACES.map(() => null));
    const orders = await fc.sample(fc.shuffledSubarray(PLACES, { minLength: PLACES.length }), {
      seed: 13,
      numRuns: 2,
    });
    for (const order of [PLACES.toReversed(), ...orders])
      expect(await check(made.block, order)).toEqual([]);
    expect(checkerOf(made.block).faultsOfOrder()).toEqual([]);
    expect(await made.chain.counter()).toBe(0);
  });

  it("needs the block's values: its last transaction alone is not what it was", async () => {
    expect(await check(made.block.slice(-1), [0])).toEqual([0]);
  });
  return { made, check, checkerOf };
}

describe("a chained scoreboard block on Cardano", () => {
  const { made, check, checkerOf } = scoreboardOn("cardano");

  it("fails where one output's datum is altered, and in the transaction that spends it", async () => {
    // The counter's inline datum is the number 3, as CBOR inside a byte string.
    const raw = made.block[2].raw.replace("d8184103", "d8184109");
    expect(raw).not.toBe(made.block[2].raw);
    expect(await check(made.block.with(2, { ...made.block[2], raw }))).toEqual([2, 3]);
  });

  it("leaves a double spend, and an output that is used too early, to the serial pass", async () => {
    const [rival] = await buildBlock(made.chain, [{ raw: made.rival }]);
    const doubled = [made.block[0], rival];
    expect(await check(doubled, [0, 1])).toEqual([]);
    expect(checkerOf(doubled).faultsOfOrder()).toEqual([
      expect.stringMatching(/^transaction 1 uses .* is spent$/),
    ]);
    expect(checkerOf([made.block[1], made.block[0]]).faultsOfOrder()).toEqual([
      expect.stringMatching(/^transaction 0 uses .* before it is made$/),
    ]);
  });
});

describe("a scoreboard block on the EVM, with an EIP-7928 list", () => {
  const { made, check } = scoreboardOn("ethereum");

  it("fails where one listed value is altered, and in the transaction that reads it", async () => {
    const { writes } = made.block[2];
    const counter = Object.keys(writes).find((key) => key in made.block[3].writes);
    expect(BigInt(writes[counter])).toBe(3n);
    const altered = { ...writes, [counter]: writes[counter].replace(/3$/, "9") };
    expect(await check(made.block.with(2, { ...made.block[2], writes: altered }))).toEqual([2, 3]);
  });
});
