/**
 * How a hook in the user's own processes hands over what it captures: each process appends lines to
 * a file of its own, at once, so that a worker which is killed after its last test loses nothing.
 */
import { createReadStream, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fieldsOf } from "../json.ts";
import type { Capture, Execution } from "../recorder.ts";

/** What a hook is given. Nothing here throws, so a fault of ours never reaches a test. */
export interface HookTools {
  readonly require: NodeJS.Require;
  /** Runs `capture`, and gives undefined if it throws. That is reported as unseen. */
  attempt<Result>(capture: () => Result): Result | undefined;
  emit(execution: Execution): void;
  /** The same for one VM, and different for any other in any process. */
  idOf(vm: object): string;
}

export interface Spool {
  /** The CommonJS file that installs the hook. */
  readonly preload: string;
  /** Gives the number of executions. */
  drainTo(capture: Capture): Promise<number>;
}

/** The text of `hook` and `helpers` becomes the preload, so they may use nothing from outside. */
export function openSpool<Helpers extends ((...given: never[]) => unknown)[]>(
  scratch: string,
  hook: (tools: HookTools, ...helpers: Helpers) => void,
  ...helpers: Helpers
): Spool {
  const [folder, preload] = [join(scratch, "spool"), join(scratch, "hook.cjs")];
  mkdirSync(folder);
  const tools = `(${hookTools})(${JSON.stringify(folder)}, require)`;
  writeFileSync(preload, `(${hook})(${[tools, ...helpers].join(", ")});\n`);
  return { preload, drainTo: (capture) => drain(folder, capture) };
}

function hookTools(folder: string, require: NodeJS.Require): HookTools {
  const LONG_TEXT = 4096;
  const { appendFileSync } = require("node:fs");
  const newId = (): string => require("node:crypto").randomUUID();
  const [numbers, ids] = [new Map<string, number>(), new WeakMap<object, string>()];
  let file: string | undefined;
  const append = (line: string): void => {
    file ??= `${folder}/${process.hrtime.bigint()}-${newId()}`;
    appendFileSync(file, `${line}\n`);
  };
  const shortened = (_: string, value: unknown): unknown => {
    if (typeof value === "bigint") return String(value);
    if (typeof value !== "string" || value.length < LONG_TEXT) return value;
    if (!numbers.has(value)) {
      append(JSON.stringify({ text: value }));
      numbers.set(value, numbers.size);
    }
    return { $spooled: numbers.get(value) };
  };
  const attempt = <Result>(capture: () => Result): Result | undefined => {
    try {
      return capture();
    } catch (fault) {
      try {
        append(JSON.stringify({ fault: String(fault).split("\n")[0] }));
      } catch {
        // The recording is over, and this process has outlived it.
      }
      return undefined;
    }
  };
  return {
    require,
    attempt,
    emit: (execution) => attempt(() => append(JSON.stringify({ execution }, shortened))),
    idOf: (vm) => ids.get(vm) ?? String(ids.set(vm, newId()).get(vm)),
  };
}

async function drain(folder: string, capture: Capture): Promise<number> {
  let count = 0;
  for (const file of readdirSync(folder).sort()) {
    const texts: string[] = [];
    const restored = (_: string, value: unknown): unknown =>
      texts[Number(fieldsOf(value).$spooled)] ?? value;
    for await (const line of createInterface({ input: createReadStream(join(folder, file)) })) {
      let entry: { text?: string; execution?: Execution; fault?: string };
      try {
        entry = JSON.parse(line, restored);
      } catch {
        entry = { fault: "its process was killed while writing it" };
      }
      if (entry.text) texts.push(entry.text);
      if (entry.fault) capture.unseen(`a transaction that could not be captured (${entry.fault})`);
      if (entry.execution) capture.execution(entry.execution);
      count += Number(Boolean(entry.execution));
    }
  }
  return count;
}
