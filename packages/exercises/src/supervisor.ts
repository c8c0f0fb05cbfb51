/** Judges in a process of its own, because a student's code may loop for ever or exit. */
import { fork } from "node:child_process";
import { createInterface } from "node:readline";
import { killGroup, OWN_GROUP } from "@paradigms/bench/processes.ts";
import { plain } from "@paradigms/report";
import type { Exercise } from "./catalog.ts";
import { shown } from "./files.ts";
import { UnusableFile } from "./student-file.ts";
import type { Message } from "./trial.ts";
import type { Verdict } from "./verdict.ts";

/** The `seconds` count from when the VM has loaded. */
export function supervise({ name }: Exercise, file: string, seconds: number): Promise<Verdict> {
  const child = fork(new URL("trial.ts", import.meta.url), [name, file], {
    ...OWN_GROUP,
    serialization: "advanced",
    stdio: ["ignore", "pipe", "pipe", "ipc"],
  });
  for (const input of [child.stdout, child.stderr]) {
    if (input) createInterface({ input }).on("line", (line) => console.error(plain(line)));
  }

  return new Promise((resolve, reject) => {
    let timer: NodeJS.Timeout | undefined;
    let last: Exclude<Message, { is: "loaded" }> | undefined;
    function finish(message: typeof last): void {
      last ??= message;
      killGroup(child);
    }
    child.on("message", (message: Message) => {
      if (message.is !== "loaded") return finish(message);
      const reason = `${shown(file)} did not finish in ${seconds} s. Look for an endless loop, or a promise that never settles. On a slow machine, raise --timeout.`;
      timer = setTimeout(() => finish({ is: "unusable", reason }), 1000 * seconds);
    });
    child.on("error", reject);
    child.on("exit", () => killGroup(child));
    child.on("close", (status, signal) => {
      clearTimeout(timer);
      if (last?.is === "judged") return resolve(last.verdict);
      const early = `The process that ran ${shown(file)} ended with ${signal ?? `status ${status}`} before a verdict. Does the file call process.exit()?`;
      reject(new UnusableFile(last?.reason ?? early));
    });
  });
}
