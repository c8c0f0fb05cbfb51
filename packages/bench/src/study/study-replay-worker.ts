/** A process that runs a study's set-up again, and then replays the transactions that it is handed. */
import { dirname } from "node:path";
import { findPlatform } from "../platforms.ts";
import { replayOn } from "../timing/replay-tasks.ts";
import { Heartbeat } from "./heartbeat.ts";
import { importStudy } from "./load.ts";
import { checkStudy, checkWorkload } from "./shape.ts";
import { digestOf, prepareWorkload, setUpChain } from "./stage.ts";

export * from "../timing/replay-tasks.ts";

/** What a worker needs to come to the workload's state by itself. */
export interface WorkerSetup {
  readonly file: string;
  readonly isOurs: boolean;
  readonly chain: string;
  readonly workload: string;
  readonly size: number;
  readonly hardfork: string | undefined;
}

/** Gives the digest of the transactions that it built, which shows whether set-up went the same way. */
export async function begin({
  file,
  isOurs,
  chain,
  workload,
  size,
  hardfork,
}: WorkerSetup): Promise<string> {
  const part = checkStudy(await importStudy(file, isOurs), file).chains.get(chain);
  if (part === undefined) return "";
  const heartbeat = new Heartbeat(() => {});
  const harness = await findPlatform(chain).harness(() => {}, { hardfork, folder: dirname(file) });
  const workloads = await setUpChain(part, harness, size, heartbeat);
  const [, given] = workloads.find(([name]) => name === workload) ?? [];
  const { transactions } = await prepareWorkload(
    harness,
    checkWorkload(given, workloads),
    size,
    heartbeat,
  );
  await replayOn(harness.ledger);
  return digestOf(transactions);
}
