/** Writes the files that options name, and never over anything but an earlier one of their kind. */
import {
  closeSync,
  copyFileSync,
  mkdirSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { InputError } from "@paradigms/shared-ledger";
import { describeFileFault } from "../input/wording.ts";

export interface OutputKind {
  /** `a report page` */
  readonly name: string;
  /** Given the file's first `HEAD_BYTES` at most. */
  recognises(head: Buffer, path: string): boolean;
}

const HEAD_BYTES = 8 * 2 ** 20;

/** Recognises the files that `parse` reads without a fault. */
export function parsedBy(
  parse: (content: Uint8Array, path: string) => unknown,
): OutputKind["recognises"] {
  return (head, path) => {
    try {
      parse(head, path);
      return true;
    } catch {
      return false;
    }
  };
}

/** Throws unless `path` is free, empty or of this kind. Call it before long work, to fail early. */
export function requireReplaceable(path: string, kind: OutputKind, refusal?: InputError): void {
  const head = withFileFaults(path, () => headOf(path));
  if (head.length === 0 || kind.recognises(head, path)) return;
  throw (
    refusal ??
    new InputError(
      `${path}: this file is not ${kind.name}, so it was left as it is. Name another file, or delete it.`,
    )
  );
}

/** Writes beside the file and then renames, so that nobody ever sees half of it. */
export function writeOutput(
  path: string,
  content: string | Uint8Array | { readonly copyOf: string },
  kind: OutputKind,
): void {
  requireReplaceable(path, kind);
  const write = (target: string, mode?: number): void => {
    if (typeof content === "object" && "copyOf" in content) copyFileSync(content.copyOf, target);
    else writeFileSync(target, content, { mode, flush: mode !== undefined });
  };
  withFileFaults(path, () => {
    mkdirSync(dirname(path), { recursive: true });
    const earlier = statSync(path, { throwIfNoEntry: false });
    // Renaming would replace a device or a pipe, where the user meant to write into it.
    if (earlier?.isFile() === false) return write(path);
    const target = earlier ? realpathSync(path) : path;
    const draft = `${target}.${process.pid}.tmp`;
    try {
      write(draft, earlier?.mode ?? 0o666);
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}

/** Empty where nothing would be lost: there is no file, or it is a device or a pipe. */
function headOf(path: string): Buffer {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) throw Object.assign(new Error(), { code: "EISDIR" });
  if (!stats?.isFile()) return Buffer.alloc(0);
  const head = Buffer.alloc(Math.min(stats.size, HEAD_BYTES));
  const file = openSync(path, "r");
  try {
    return head.subarray(0, readSync(file, head));
  } finally {
    closeSync(file);
  }
}

function withFileFaults<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (fault) {
    throw new InputError(describeFileFault(path, fault));
  }
}
