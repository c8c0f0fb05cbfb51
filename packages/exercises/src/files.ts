/** Where the files of an exercise are. */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { extname, join, relative } from "node:path";
import type { SourceChange } from "@paradigms/shared-game";

/** What says where an exercise's files are. */
export interface ExerciseFiles {
  /** Also its folder. An attack has the name of its pitfall. */
  readonly name: string;
  /** The file in its folder that the student edits. */
  readonly starter: string;
  /** For a patch: the hole. Its starter is made from the real source, which is also its solution. */
  hole?(): Promise<readonly SourceChange[]>;
}

export const ROOT = join(import.meta.dirname, "..", "..", "..");
const FOLDER = join(ROOT, "exercises");

export function statementOf({ name }: ExerciseFiles): string {
  return join(FOLDER, name, "README.md");
}

export function starterOf({ name, starter }: ExerciseFiles, folder = FOLDER): string {
  return join(folder, name, starter);
}

export async function solutionOf({ name, starter, hole }: ExerciseFiles): Promise<string> {
  const [change] = (await hole?.()) ?? [];
  return change ? join(ROOT, change.file) : join(FOLDER, "solutions", name + extname(starter));
}

/** The real source with the hole in it. */
export async function weakenedSourceOf(exercise: ExerciseFiles): Promise<string> {
  let lines = readFileSync(await solutionOf(exercise), "utf8").split("\n");
  for (const { line, real, weakened } of ((await exercise.hole?.()) ?? []).toReversed()) {
    const indent = /^ */.exec(lines[line - 1] ?? "")?.[0];
    const own = weakened.split("\n").flatMap((each) => (each ? indent + each.trimStart() : []));
    lines = lines.toSpliced(line - 1, real.split("\n").length, ...own);
  }
  return lines.join("\n");
}

/** Writes a patch's starter unless it is there, and says whether it did. */
export async function createStarter(exercise: ExerciseFiles): Promise<boolean> {
  if (exercise.hole === undefined || existsSync(starterOf(exercise))) return false;
  writeFileSync(starterOf(exercise), await weakenedSourceOf(exercise), { flag: "wx" });
  return true;
}

/** The unedited starter of a fix, whose behaviour the fix must keep. */
export function originalOf(fileName: string): string {
  return join(FOLDER, "originals", fileName);
}

/** The items of a numbered list, each on one line. */
export function hintsOf({ name }: ExerciseFiles): string[] {
  const [, ...items] = readFileSync(join(FOLDER, "hints", `${name}.md`), "utf8").split(/^\d+\. /m);
  return items.map((item) => item.trim().replace(/\s+/g, " "));
}

/** From the root of the checkout, where the file is in it. */
export function shown(file: string): string {
  const path = relative(ROOT, file);
  return path.startsWith("..") ? file : path;
}
