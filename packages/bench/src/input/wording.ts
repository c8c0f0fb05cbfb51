import { withoutUrlSecrets } from "@paradigms/shared-ledger";

const LONGEST_QUOTE = 60;

/** A user's value for a message: in quotes, on one line, and cut where it is long. */
export function quote(text: string): string {
  const safe = withoutUrlSecrets(text);
  return JSON.stringify(safe.length > LONGEST_QUOTE ? `${safe.slice(0, LONGEST_QUOTE)}…` : safe);
}

/** `a, b or c` */
export function listChoices(choices: readonly string[]): string {
  return choices.length < 2
    ? choices.join("")
    : `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`;
}

const FILE_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder. Check the path.",
  ENOTDIR: "a part of this path is a file, not a folder. Check the path.",
  EEXIST: "a file is in the way. Choose another path.",
  EISDIR: "this is a folder. Name a file.",
  EACCES: "permission denied. Check its permissions.",
  EPERM: "permission denied. Check its permissions.",
  EROFS: "the disk is read-only. Choose another path.",
  ENOSPC: "the disk is full. Free some space.",
};

/** Why the system could not read or write `path`, and what to do. */
export function describeFileFault(path: string, fault: unknown): string {
  const { code = "", message } = fault as NodeJS.ErrnoException;
  return withoutUrlSecrets(`${path}: ${FILE_FAULTS[code] ?? message}`);
}
