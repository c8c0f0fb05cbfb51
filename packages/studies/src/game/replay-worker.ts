/** A process with a VM of its own. It measures workloads, and replays what others measured. */

import { mismatches } from "@paradigms/bench/engine";
import { findParadigm } from "@paradigms/game-runner";
import type { Chain, Player, Receipt } from "@paradigms/shared-game";
import type { FinishedBlock, SignedTransaction, Snapshot } from "@paradigms/shared-ledger";
import { Laboratory, type UntimedResult } from "./laboratory.ts";
import { selectWorkloads } from "./workloads.ts";

export { pinToCore } from "./affinity.ts";

export type Verdict = Pick<Receipt, "error" | "fee">;

process.once("disconnect", () => process.exit());

let laboratory: Laboratory | undefined;
let running: { chain: Chain; genesis: Snapshot; mark: Snapshot } | undefined;

function state(): NonNullable<typeof running> {
  if (running === undefined) throw new Error("This worker has not started a chain.");
  return running;
}

/** Starts the chain, or takes it back to its start. */
export async function reset(name: string): Promise<void> {
  if (running !== undefined) return running.genesis.restore();
  const chain = await findParadigm(name).start({ counter: true });
  const genesis = await chain.snapshot();
  running = { chain, genesis, mark: genesis };
}

/** Before any replay, which would take the laboratory's state away. */
export async function measure(task: {
  chain: string;
  workload: string;
  size: number;
}): Promise<UntimedResult> {
  if (running === undefined) await reset(task.chain);
  laboratory ??= new Laboratory(
    findParadigm(task.chain),
    state().chain,
    state().genesis,
    task.size,
  );
  const [workload] = selectWorkloads([task.workload]);
  if (workload === undefined) throw new Error(`There is no workload ${task.workload}.`);
  return laboratory.run(workload);
}

export function addPlayers(step: { players: readonly Player[]; split: number }): Promise<void> {
  return state().chain.addPlayers(step.players, { split: step.split });
}

export async function mark(): Promise<void> {
  state().mark = await state().chain.snapshot();
}

export function returnToMark(): Promise<void> {
  return state().mark.restore();
}

export async function submit(transactions: readonly SignedTransaction[]): Promise<Verdict[]> {
  const verdicts: Verdict[] = [];
  for (const transaction of transactions) {
    const { error, fee } = await state().chain.submit(transaction);
    verdicts.push({ error, fee });
  }
  return verdicts;
}

export async function repeat(task: {
  transactions: readonly SignedTransaction[];
  passes: number;
}): Promise<void> {
  for (let pass = 0; pass < task.passes; pass++) {
    if (pass > 0) await returnToMark();
    await submit(task.transactions);
  }
}

export function read(keys: readonly string[]): Promise<string[]> {
  return state().chain.read(keys);
}

/** Checks some transactions of a block on the present state, and returns those that fail. */
export function check({
  block,
  places,
}: {
  block: FinishedBlock;
  places: readonly number[];
}): Promise<number[]> {
  const checker = state().chain.checkerOf?.(block);
  if (checker === undefined) throw new Error("This chain's blocks do not carry their values.");
  return mismatches(checker, block, places);
}
