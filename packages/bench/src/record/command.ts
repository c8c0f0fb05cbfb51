/** The user's own command. */
import { type ChildProcess, spawn } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { constants } from "node:os";
import { InputError } from "@paradigms/shared-ledger";
import { quote } from "../input/wording.ts";
import { killGroup, OWN_GROUP } from "../processes.ts";

export const INTERRUPTED = 128 + constants.signals.SIGINT;
/** How long an interrupted command has to end by itself. */
const GRACE_MS = 3000;
/** Waits until its input closes, as it does however we end. Then it ends process `$1` and all below it. */
const WATCHDOG = `read _
end() { kill -STOP $1; for each in $(pgrep -P $1); do end $each; done; kill -KILL $1; }
end $1; kill -KILL -$1`;

export interface CommandOptions {
  readonly root: string;
  readonly environment: Readonly<Record<string, string>>;
  /** Sends what it prints to standard error, which keeps standard output for the report. */
  readonly quiet: boolean;
  readonly signal: AbortSignal;
}

/** Its exit status, as a shell gives it. It does not outlive us, even where we are killed. */
export function runCommand(
  [program = "", ...args]: readonly string[],
  { root, environment, quiet, signal }: CommandOptions,
): Promise<number> {
  if (signal.aborted) return Promise.resolve(INTERRUPTED);
  if (program === "") throw new InputError("the command after -- is empty.");
  return new Promise((resolve, reject) => {
    // A process group of its own would cost it the terminal, which a password prompt needs.
    const hasGroup = OWN_GROUP.detached && !hasTerminal();
    const child = spawn(program, args, {
      detached: hasGroup,
      cwd: root,
      env: { ...process.env, ...environment },
      stdio: ["inherit", quiet ? 2 : "inherit", "inherit"],
    });
    const watchdog = watchdogOf(child);
    const send = (name: NodeJS.Signals): unknown =>
      hasGroup ? killGroup(child, name) : child.kill(name);
    const stop = (): void => {
      send("SIGINT");
      setTimeout(() => watchdog?.stdin?.end(), GRACE_MS).unref();
    };
    signal.addEventListener("abort", stop);
    child.on("error", ({ code, message }: NodeJS.ErrnoException) => {
      const causes: Record<string, string> = {
        ENOENT: `there is no such command${program.includes(" ") ? ". Write it without quotes" : ""}`,
        EACCES: "it may not be run",
      };
      reject(new InputError(`${quote(program)}: ${causes[code ?? ""] ?? message}.`));
    });
    child.on("exit", (status, killer) => {
      signal.removeEventListener("abort", stop);
      watchdog?.kill("SIGKILL");
      send("SIGKILL");
      const own = status ?? 128 + constants.signals[killer ?? "SIGKILL"];
      resolve(signal.aborted ? own || INTERRUPTED : own);
    });
  });
}

function watchdogOf({ pid }: ChildProcess): ChildProcess | undefined {
  if (pid === undefined || !OWN_GROUP.detached) return undefined;
  return spawn("/bin/sh", ["-c", WATCHDOG, "watchdog", String(pid)], {
    ...OWN_GROUP,
    stdio: ["pipe", "ignore", "ignore"],
  }).on("error", () => {});
}

function hasTerminal(): boolean {
  try {
    closeSync(openSync("/dev/tty", "r"));
    return true;
  } catch {
    return false;
  }
}
