/** A project's files, which are the same from whichever of its folders a command starts. */
import { existsSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";

const DEEPEST = 7;

/** The nearest folder that holds `marker`, from `start` up to the root of its repository. */
export function folderWith(marker: string, start: string): string | undefined {
  for (let folder = start; ; folder = dirname(folder)) {
    if (folder === homedir() && folder !== start) return undefined;
    if (existsSync(join(folder, marker))) return folder;
    if (existsSync(join(folder, ".git")) || folder === dirname(folder)) return undefined;
  }
}

/**
 * The files whose path matches `wanted`, sorted. The project is the repository around `start`, or
 * without one the folder that holds `marker`. Hidden folders and `node_modules` are always skipped.
 */
export function projectFiles(
  start: string,
  { marker, wanted, skipped }: { marker: string; wanted: RegExp; skipped: RegExp },
): string[] {
  const under = (folder: string, depth: number): string[] => {
    try {
      return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
        const path = join(folder, entry.name);
        const written = path.replaceAll("\\", "/");
        if (!entry.isDirectory()) return wanted.test(written) ? path : [];
        const isSkipped = /^(\.|node_modules$)/.test(entry.name) || skipped.test(written);
        return depth === 0 || isSkipped ? [] : under(path, depth - 1);
      });
    } catch {
      // A folder that may not be read is no part of the project.
      return [];
    }
  };
  return under(folderWith(".git", start) ?? folderWith(marker, start) ?? start, DEEPEST).sort();
}
