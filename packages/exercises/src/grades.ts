/** `--all`: a whole submission, for a teacher. */
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError } from "@paradigms/shared-ledger";
import { EXERCISES, type Exercise } from "./catalog.ts";
import { ROOT, shown, solutionOf, starterOf } from "./files.ts";
import { UnusableFile } from "./student-file.ts";
import { supervise } from "./supervisor.ts";
import type { Grade, Verdict } from "./verdict.ts";

interface Options {
  /** A submission's folder, or `true` for this checkout's own. */
  readonly all?: string | true;
  readonly solution?: boolean;
  readonly timeout: number;
}

export function gradeOf({ name }: Exercise, file: string, verdict: Verdict): Grade {
  return {
    name,
    file: shown(file),
    passed: verdict.result === "passed",
    result: verdict.result,
    verdict,
  };
}

/** One answer that cannot be judged costs only itself. */
export async function gradeAll({ all, solution, timeout }: Options): Promise<Grade[]> {
  const folder = typeof all === "string" ? resolve(all) : undefined;
  if (folder !== undefined && !statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new InputError(`There is no folder ${shown(folder)}.`);
  const grades: Grade[] = [];
  for (const exercise of EXERCISES) {
    const file = solution ? await solutionOf(exercise) : starterOf(exercise, folder);
    const failed = { name: exercise.name, file: shown(file), passed: false };
    if (!existsSync(file)) {
      grades.push({ ...failed, result: "missing" });
      continue;
    }
    const judging = folder && !solution ? judgeCopy : supervise;
    grades.push(
      await judging(exercise, file, timeout).then(
        (verdict) => gradeOf(exercise, file, verdict),
        (fault) => {
          if (!(fault instanceof UnusableFile)) throw fault;
          return { ...failed, result: "unusable", reason: fault.message };
        },
      ),
    );
  }
  return grades;
}

/** Only inside the checkout does an answer find the libraries. */
async function judgeCopy(exercise: Exercise, file: string, timeout: number): Promise<Verdict> {
  const artifacts = join(ROOT, "packages/exercises/artifacts");
  mkdirSync(artifacts, { recursive: true });
  const copy = mkdtempSync(join(artifacts, "submission-"));
  try {
    cpSync(dirname(file), copy, { recursive: true });
    return await supervise(exercise, join(copy, exercise.starter), timeout);
  } finally {
    rmSync(copy, { recursive: true });
  }
}
