/** Checks a block in which each transaction spends an output of the one before. */

import { buildBlock } from "@paradigms/bench/engine";
import { findParadigm } from "@paradigms/game-runner/paradigms.ts";
import { GameReplayer } from "@paradigms/studies/game/replayer.ts";
import { movesInSeparateGames, withCounter } from "@paradigms/studies/game/set-ups.ts";
import { Stage } from "@paradigms/studies/game/stage.ts";
import { reportTarget } from "./target.ts";

const [SIZE, WARM_UP, TURNS] = [64, 3, 6];

const paradigm = findParadigm("cardano");
const chain = await paradigm.start({ counter: true });
const stage = new Stage(paradigm, chain);
const moves = withCounter(await movesInSeparateGames(stage, SIZE), SIZE);
const block = await buildBlock(chain, await chain.prepareTogether(moves, { chained: true }));

const workers = [new GameReplayer(paradigm.name), new GameReplayer(paradigm.name)];
await Promise.all(workers.map((worker) => worker.goTo(stage.steps)));
await Promise.all(workers.map((worker, place) => worker.pin(place)));

let faults = 0;
/** The serial pass is timed too. */
async function msOn(those: readonly GameReplayer[]): Promise<number> {
  const start = performance.now();
  faults += chain.checkerOf?.(block).faultsOfOrder().length ?? 1;
  const shares = those.map((worker, own) => {
    const places = [...block.keys()].filter((place) => place % those.length === own);
    return worker.check(block, places);
  });
  faults += (await Promise.all(shares)).flat().length;
  return performance.now() - start;
}

let [one, two] = [0, 0];
for (let turn = -WARM_UP; turn < TURNS; turn++) {
  const [alone, both] = [await msOn(workers.slice(turn & 1).slice(0, 1)), await msOn(workers)];
  if (turn >= 0) [one, two] = [one + alone, two + both];
}
await Promise.all(workers.map((worker) => worker.close()));
reportTarget(
  "two workers check a chained Cardano block at least 1.6 times as fast as one",
  `${(one / two).toFixed(2)} times, on ${block.length} transactions`,
  faults === 0 && block.length === SIZE && one / two >= 1.6,
);
