import { linkSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { InputError, type Key, type KeyFormat } from "@paradigms/shared-ledger";
import { decodeText, readSmallFile } from "../input/text.ts";
import { describeFileFault } from "../input/wording.ts";

/** Hex, a JSON array, base58 or a seed phrase, given where a file's name belongs. */
const LOOKS_LIKE_A_KEY = /^(0x)?[0-9a-f]{60,}$|^\s*[[{]|^\w{80,}$|^(\w+\s+){11}/i;
const GROUP_OR_OTHERS = 0o077;

export interface KeyFile {
  readonly key: Key;
  /** Whether the file was not there, and has just been made. */
  readonly isNew: boolean;
  /** Whether other users of this computer can read it. */
  readonly isExposed: boolean;
}

/** Makes the file where it is missing. No message quotes what it holds. */
export async function openKeyFile(
  path: string,
  format: KeyFormat,
  password?: string,
): Promise<KeyFile> {
  if (LOOKS_LIKE_A_KEY.test(path)) {
    throw new InputError(
      "--key takes the name of a file, and this looks like a key itself. Your shell's history may have it now, so use another key.",
    );
  }
  const isNew = path !== "-" && create(path, format);
  const text = decodeText(await readSmallFile(path), path).trim();
  const key = await format.read(text, password).catch((fault) => {
    throw fault instanceof InputError ? new InputError(`${path}: ${fault.message}`) : fault;
  });
  const stats = path === "-" || process.platform === "win32" ? null : statSync(path);
  return {
    key,
    isNew,
    isExposed: stats?.isFile() === true && (stats.mode & GROUP_OR_OTHERS) !== 0,
  };
}

/** The key is written beside the file first, so that a failed write leaves no empty file. */
function create(path: string, format: KeyFormat): boolean {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    if (statSync(path, { throwIfNoEntry: false }) !== undefined) return false;
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    try {
      writeFileSync(draft, format.generate(), { flag: "wx", mode: 0o600, flush: true });
      return publish(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch (fault) {
    throw new InputError(describeFileFault(path, fault));
  }
}

/** Unlike a rename, a link cannot replace a key that another run has just made. */
function publish(draft: string, path: string): boolean {
  try {
    linkSync(draft, path);
  } catch (fault) {
    if ((fault as NodeJS.ErrnoException).code === "EEXIST") return false;
    // Some file systems, such as FAT, have no links.
    renameSync(draft, path);
  }
  return true;
}
