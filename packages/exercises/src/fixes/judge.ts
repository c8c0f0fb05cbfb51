/** A fix must behave as the original does, with a shorter critical path. */
import { originalOf } from "../files.ts";
import { describeFault, UnusableFile } from "../student-file.ts";
import type { Contention, Judge } from "../verdict.ts";

export interface FixRun {
  readonly contention: Contention;
  /** What the chain showed, by the question that it answers. The questions never depend on the file. */
  readonly facts: ReadonlyMap<string, string>;
}

export interface Fix {
  readonly original: string;
  readonly goal: number;
  /** Is never told whether the file is the original. */
  run(file: string): Promise<FixRun>;
}

export function judgeOfFix({ original, goal, run }: Fix): Judge {
  let measured: Promise<FixRun> | undefined;
  return async (file) => {
    const after = await run(file).catch((fault) => {
      if (fault instanceof UnusableFile) throw fault;
      throw new UnusableFile(`Your code threw. ${describeFault(fault, file)}`);
    });
    measured ??= run(originalOf(original));
    const before = await measured;
    const differences = [...before.facts]
      .map(([fact, original]) => ({ fact, original, fixed: after.facts.get(fact) ?? "nothing" }))
      .filter(({ original, fixed }) => original !== fixed);
    const { criticalPath, rounds } = after.contention;
    const queues = Math.max(criticalPath, rounds) > goal;
    return {
      kind: "fix",
      result: differences.length > 0 ? "behaves differently" : queues ? "still queues" : "passed",
      goal,
      original: before.contention,
      fixed: after.contention,
      compared: before.facts.size,
      differences,
    };
  };
}
