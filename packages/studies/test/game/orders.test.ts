import { analyzeConflicts, independentGroups } from "@paradigms/bench/conflicts";
import { type Attempt, inBlocks, playRounds } from "@paradigms/bench/engine";
import { timeOnWorkers } from "@paradigms/bench/timing";
import { PARADIGMS } from "@paradigms/game-runner";
import type { Chain, Request } from "@paradigms/shared-game";
import * as fc from "fast-check";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { batchOf } from "../../src/game/batch.ts";
import { GameReplayer } from "../../src/game/replayer.ts";
import { movesInSeparateGames, withCounter } from "../../src/game/set-ups.ts";
import { Stage } from "../../src/game/stage.ts";

const conflict = (a: Attempt, b: Attempt) => analyzeConflicts([a, b]).longestChain === 2;

/** Each roll picks one of the transactions that conflict with no earlier one still waiting. */
function shuffled(attempts: Attempt[], rolls: number[]) {
  const left = [...attempts];
  return rolls.map((roll) => {
    const free = left.filter((each, at) => !left.slice(0, at).some((one) => conflict(one, each)));
    return left.splice(left.indexOf(free[roll % free.length]), 1)[0];
  });
}

describe.each(PARADIGMS)("a block on $name", (paradigm) => {
  let chain: Chain;
  let stage: Stage;
  let rewind: () => Promise<void>;
  let moves: Request[];
  let joins: Request[];
  const create = (by: string): Request => ({ ...stage.terms, do: "create", by });

  beforeAll(async () => {
    chain = await paradigm.start({ counter: true });
    stage = new Stage(paradigm, chain);
    moves = withCounter(await movesInSeparateGames(stage, 4), 2);
    await stage.addPlayers(["host"]);
    const [game] = await stage.send([create("host")]);
    joins = ["guest 1", "guest 2"].map((by) => ({ do: "join", by, game }));
    const snapshot = await chain.snapshot();
    rewind = () => snapshot.restore();
  });
  afterAll(() => chain.close());

  async function playSerially(requests: Request[]) {
    await rewind();
    const included = inBlocks(await playRounds(paradigm, chain, await batchOf(chain, requests)));
    const keys = included.flatMap(({ writes }) => writes);
    return { included, keys, serial: await chain.read(keys) };
  }

  it("ends in the same state in random orders that respect the graph", async () => {
    const requests = [...moves, ...joins, create("host 1"), create("guest 3")];
    const { included, keys, serial } = await playSerially(requests);
    const rolls = fc.array(fc.nat(99), { minLength: included.length, maxLength: included.length });
    const samples = await fc.sample(rolls, { seed: 4, numRuns: 5 });
    const orders = samples.map((each) => shuffled(included, each));
    expect(
      new Set(orders.map((order) => `${order.map(({ request }) => request)}`)).size,
    ).toBeGreaterThan(3);
    for (const order of orders) {
      await rewind();
      for (const { transaction, receipt } of order) {
        expect((await chain.submit(transaction)).error).toBe(receipt.error);
      }
      expect(await chain.read(keys)).toEqual(serial);
      expect(await chain.counter()).toBe(2);
    }
  });

  it("ends in another state when a conflicting pair is swapped", async () => {
    await rewind();
    const [first, second] = await playRounds(paradigm, chain, await batchOf(chain, joins));
    expect(conflict(first, second)).toBe(true);
    const game = first.transaction.game ?? "";
    expect(await chain.game(game)).toMatchObject({ guest: "guest 1" });
    await rewind();
    for (const { transaction } of [second, first]) await chain.submit(transaction);
    expect(await chain.game(game)).toMatchObject({ guest: "guest 2" });
  });

  it("ends in the same state on two workers, unless a conflict is split between them", async () => {
    const workers = [new GameReplayer(paradigm.name), new GameReplayer(paradigm.name)];
    onTestFinished(async () => void (await Promise.all(workers.map((each) => each.close()))));
    const { included, keys, serial } = await playSerially(moves);
    const state = new Map(keys.map((key, index) => [key, serial[index]]));
    const run = { included, groups: independentGroups(included), state };
    const time = async (those) => {
      await Promise.all(workers.map((worker) => worker.goTo(stage.steps)));
      return timeOnWorkers(those, workers, { leastMs: 0, started: 0 });
    };
    const timing = await time(run);
    expect(timing).toMatchObject({ workers: 2, groups: 3, sameState: true, passes: 1 });
    expect(timing.predictedSpeedUp).toBeGreaterThan(1);
    expect(timing.predictedSpeedUp).toBeLessThanOrEqual(2);

    // Request 3 is the second move to use the counter.
    const alone = included.findIndex(({ request }) => request === 3);
    const groups = [[alone], [...included.keys()].filter((place) => place !== alone)];
    expect((await time({ ...run, groups })).sameState).toBe(false);
  });
});
