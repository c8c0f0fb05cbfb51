/** Where the files of an exercise are. */
import { readFileSync } from "node:fs";
import { extname, join, relative } from "node:path";
import type { Exercise } from "./catalog.ts";

export const ROOT = join(import.meta.dirname, "..", "..", "..");
const FOLDER = join(ROOT, "exercises");

export function statementOf({ name }: Exercise): string {
  return join(FOLDER, name, "README.md");
}

export function starterOf({ name, starter }: Exercise): string {
  return join(FOLDER, name, starter);
}

export function solutionOf({ name, starter }: Exercise): string {
  return join(FOLDER, "solutions", name + extname(starter));
}

/** The unedited starter of a fix, whose behaviour the fix must keep. */
export function originalOf(fileName: string): string {
  return join(FOLDER, "originals", fileName);
}

/** The items of a numbered list, each on one line. */
export function hintsOf({ name }: Exercise): string[] {
  const [, ...items] = readFileSync(join(FOLDER, "hints", `${name}.md`), "utf8").split(/^\d+\. /m);
  return items.map((item) => item.trim().replace(/\s+/g, " "));
}

/** From the root of the checkout, where the file is in it. */
export function shown(file: string): string {
  const path = relative(ROOT, file);
  return path.startsWith("..") ? file : path;
}
