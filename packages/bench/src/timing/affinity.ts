import { spawnSync } from "node:child_process";

/**
 * Confines this process to the core at `place` among those it may use, and says whether it could.
 * A VM's compiler, collector and native threads would otherwise give one worker several cores.
 * Node cannot do this itself, so it takes Linux's `taskset`.
 */
export function pinToCore(place: number): boolean {
  const core = allowedCores()[place];
  return core !== undefined && taskset("--all-tasks", `${core}`) !== null;
}

/** From an answer that ends in a list such as `0-3,8`. */
function allowedCores(): number[] {
  const list = /[\d,-]+$/.exec(taskset()?.trim() ?? "")?.[0];
  return (list?.split(",") ?? []).flatMap((range) => {
    const [first = 0, last = first] = range.split("-").map(Number);
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  });
}

function taskset(...args: readonly string[]): string | null {
  const all = ["--cpu-list", "--pid", ...args, `${process.pid}`];
  const { status, stdout } = spawnSync("taskset", all, { encoding: "utf8" });
  return status === 0 ? stdout : null;
}
