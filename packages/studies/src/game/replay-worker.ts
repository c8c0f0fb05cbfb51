/** A process with the game on a VM of its own. It measures workloads, and replays what others measured. */
import { replayOn } from "@paradigms/bench/timing/replay-tasks.ts";
import { findParadigm } from "@paradigms/game-runner";
import type { Chain, Player } from "@paradigms/shared-game";
import type { Snapshot } from "@paradigms/shared-ledger";
import { type UntimedResult, WorkloadHarness } from "./harness.ts";
import { selectWorkloads } from "./workloads.ts";

export * from "@paradigms/bench/timing/replay-tasks.ts";

let harness: WorkloadHarness | undefined;
let running: { chain: Chain; genesis: Snapshot } | undefined;

function state(): NonNullable<typeof running> {
  if (running === undefined) throw new Error("This worker has not started a chain.");
  return running;
}

export interface ChainChoice {
  readonly chain: string;
  readonly hardfork: string | undefined;
}

/** Starts the chain, or takes it back to its start. */
export async function reset({ chain: name, hardfork }: ChainChoice): Promise<void> {
  if (running !== undefined) return running.genesis.restore();
  const chain = await findParadigm(name).start({ counter: true, hardfork });
  running = { chain, genesis: await chain.snapshot() };
  await replayOn(chain);
}

/** Before any replay, which would take the harness's state away. */
export async function measure(
  task: ChainChoice & {
    workload: string;
    size: number;
  },
): Promise<UntimedResult> {
  if (running === undefined) await reset(task);
  harness ??= new WorkloadHarness(
    findParadigm(task.chain),
    state().chain,
    state().genesis,
    task.size,
  );
  const [workload] = selectWorkloads([task.workload]);
  if (workload === undefined) throw new Error(`There is no workload ${task.workload}.`);
  return harness.run(workload);
}

export function addPlayers(step: { players: readonly Player[]; split: number }): Promise<void> {
  return state().chain.addPlayers(step.players, { split: step.split });
}

export function mark(): Promise<void> {
  return replayOn(state().chain);
}
