/** The process in which a study's code runs, so that it cannot hang or end the one that reports. */
import { once } from "node:events";
import { basename } from "node:path";
import { dieWithParent } from "../processes.ts";
import { causeOf, lineOf } from "./fault.ts";
import { sourceFor } from "./fork.ts";
import type { Busy } from "./heartbeat.ts";
import { importStudy } from "./load.ts";
import { runChains } from "./run-chains.ts";
import { checkStudy } from "./shape.ts";
import type { Message, Task } from "./supervisor.ts";

const HEARTBEAT_MS = 200;

const [{ file, isOurs, selection, backend, fork }] = (await once(process, "message")) as [Task];
let last: { readonly who: Busy; readonly at: number } = { who: "study", at: 0 };

/** Resolves once the message is out. */
function tell(message: Message): Promise<void> {
  return new Promise((resolve) => process.send?.(message, () => resolve()));
}

function describe(fault: unknown): { cause: string; line: number | undefined } {
  return { cause: causeOf(fault), line: isOurs ? undefined : lineOf(fault, file) };
}

/** Once the last message is out. A timer that the study left running must not keep the process. */
function end(message: Message): void {
  tell(message).then(() => process.exit());
}

process.on("uncaughtException", (fault) => end({ type: "stopped", ...describe(fault) }));
process.on("beforeExit", () => {
  end({
    type: "stopped",
    cause: "it never finishes: it awaits a promise that nothing will resolve.",
  });
});
dieWithParent();
process.channel?.unref();

function onRead(chain: string): (request: string, answer: unknown) => void {
  return (request, answer) => {
    tell({ type: "read", chain, request, answer });
    // Waiting for the node is no silence of the study's.
    tell({ type: "working", who: last.who });
  };
}

async function run(): Promise<void> {
  await tell({ type: "working", who: "study" });
  const study = checkStudy(await importStudy(file, isOurs), basename(file));
  tell({ type: "loaded", name: study.name, chains: [...study.chains.keys()] });
  await runChains(
    study,
    selection,
    {
      at: (place) => tell({ type: "at", place }),
      working(who) {
        if (who === last.who && Date.now() - last.at < HEARTBEAT_MS) return;
        last = { who, at: Date.now() };
        tell({ type: "working", who });
      },
      workloads: (names) => tell({ type: "workloads", names }),
      result: (place, result) => tell({ type: "result", place, result }),
      fault: (place, fault) => tell({ type: "fault", place, ...describe(fault) }),
    },
    {
      backend,
      source: { file, isOurs },
      forkOf: (platform, chains) => sourceFor(fork, platform, chains, onRead(platform.name)),
    },
  );
}

run().then(
  () => end({ type: "done" }),
  (fault) => end({ type: "stopped", ...describe(fault) }),
);
