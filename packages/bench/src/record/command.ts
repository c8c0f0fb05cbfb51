/** The user's own command. */
import { spawn } from "node:child_process";
import { constants } from "node:os";
import { InputError } from "@paradigms/shared-ledger";
import { quote } from "../input/wording.ts";
import { killGroup, OWN_GROUP } from "../processes.ts";

/** How long an interrupted command has to end by itself. */
const GRACE_MS = 3000;

export interface CommandOptions {
  readonly root: string;
  readonly environment: Readonly<Record<string, string>>;
  /** Sends what it prints to standard error, which keeps standard output for the report. */
  readonly quiet: boolean;
  readonly signal: AbortSignal;
}

/** Its exit status, as a shell gives it. Nothing that it started outlives it. */
export function runCommand(
  [program = "", ...args]: readonly string[],
  { root, environment, quiet, signal }: CommandOptions,
): Promise<number> {
  const interrupted = 128 + constants.signals.SIGINT;
  if (signal.aborted) return Promise.resolve(interrupted);
  if (program === "") throw new InputError("the command after -- is empty.");
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, {
      ...OWN_GROUP,
      cwd: root,
      env: { ...process.env, ...environment },
      stdio: ["inherit", quiet ? 2 : "inherit", "inherit"],
    });
    const stop = (): void => {
      killGroup(child, "SIGINT");
      setTimeout(() => killGroup(child), GRACE_MS).unref();
    };
    const kill = (): void => killGroup(child);
    signal.addEventListener("abort", stop);
    process.on("exit", kill);
    child.on("error", ({ code, message }: NodeJS.ErrnoException) => {
      const causes: Record<string, string> = {
        ENOENT: `there is no such command${program.includes(" ") ? ". Write it without quotes" : ""}`,
        EACCES: "it may not be run",
      };
      reject(new InputError(`${quote(program)}: ${causes[code ?? ""] ?? message}.`));
    });
    child.on("exit", (status, killer) => {
      signal.removeEventListener("abort", stop);
      process.off("exit", kill);
      kill();
      const own = status ?? 128 + constants.signals[killer ?? "SIGKILL"];
      resolve(signal.aborted ? own || interrupted : own);
    });
  });
}
