/** Users' code runs in a process group of its own, so that nothing that it starts outlives us. */
import type { ChildProcess } from "node:child_process";
import { Worker } from "node:worker_threads";

/** Options for `spawn` and `fork`. Windows has no process groups. */
export const OWN_GROUP = { detached: process.platform !== "win32" } as const;

/** For a child that was started with `OWN_GROUP`. It may have ended already. */
export function killGroup(child: ChildProcess, signal: NodeJS.Signals = "SIGKILL"): void {
  try {
    if (child.pid !== undefined) process.kill(OWN_GROUP.detached ? -child.pid : child.pid, signal);
  } catch {
    // Nothing of the group is left.
  }
}

/** Watches from a thread, because a main thread in an endless loop would never notice. */
export function dieWithParent(): void {
  const target = OWN_GROUP.detached ? -process.pid : process.pid;
  const watch = `setInterval(() => {
    if (process.ppid !== ${process.ppid}) process.kill(${target}, "SIGKILL");
  }, 200)`;
  new Worker(watch, { eval: true }).unref();
  process.on("disconnect", () => process.kill(target, "SIGKILL"));
}
