/** The process in which a study's code runs, so that it cannot hang or end the one that reports. */
import { basename } from "node:path";
import { dieWithParent } from "../processes.ts";
import { BACKEND_VARIABLE, type Backend } from "./backend.ts";
import { causeOf, lineOf } from "./fault.ts";
import { importStudy } from "./load.ts";
import { runChains } from "./run-chains.ts";
import { checkStudy } from "./shape.ts";
import type { Message, Task } from "./supervisor.ts";
import type { Turn } from "./turns.ts";

const HEARTBEAT_MS = 200;

const { file, isOurs, selection }: Task = JSON.parse(process.argv.splice(2)[0] ?? "");
const backend: Backend | undefined =
  JSON.parse(process.env[BACKEND_VARIABLE] ?? "null") ?? undefined;
delete process.env[BACKEND_VARIABLE];
let last: { readonly who: Turn; readonly at: number } = { who: "study", at: 0 };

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

// @solana/spl-token warns on import that an optional native module is missing, which changes nothing.
const { warn } = console;
console.warn = (...parts: unknown[]): void => {
  if (!String(parts[0]).startsWith("bigint: Failed to load bindings")) warn(...parts);
};

process.on("uncaughtException", (fault) => end({ type: "stopped", ...describe(fault) }));
process.on("beforeExit", () => {
  end({
    type: "stopped",
    cause: "it never finishes: it awaits a promise that nothing will resolve.",
  });
});
dieWithParent();
process.channel?.unref();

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
    backend,
  );
}

run().then(
  () => end({ type: "done" }),
  (fault) => end({ type: "stopped", ...describe(fault) }),
);
