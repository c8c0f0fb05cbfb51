/** The process in which a student's code runs. `supervisor.ts` starts it, and ends it. */
import { dieWithParent } from "@paradigms/bench/processes.ts";
import { hideBindingsWarning } from "@paradigms/bench/warnings.ts";
import { EXERCISES } from "./catalog.ts";
import { describeFault, UnusableFile } from "./student-file.ts";
import type { Verdict } from "./verdict.ts";

export type Message =
  | { readonly is: "loaded" }
  | { readonly is: "judged"; readonly verdict: Verdict }
  | { readonly is: "unusable"; readonly reason: string };

const [name, file = ""] = process.argv.slice(2);
const tell = (message: Message): unknown => process.send?.(message);

dieWithParent();
// The student's line may lie under many frames of a library.
Error.stackTraceLimit = 100;

hideBindingsWarning();

const judge = await EXERCISES.find((exercise) => exercise.name === name)?.load();
if (judge === undefined) throw new Error(`There is no exercise ${name}.`);
process.on("uncaughtException", (fault) => {
  const reason = `Something failed that your code did not wait for. Is an await missing?\n${describeFault(fault, file)}`;
  tell({ is: "unusable", reason });
});
tell({ is: "loaded" });
try {
  tell({ is: "judged", verdict: await judge(file) });
} catch (fault) {
  if (fault instanceof UnusableFile) tell({ is: "unusable", reason: fault.message });
  else {
    console.error(fault);
    process.exit(1);
  }
}
