/** `npm run exercise`. It exits with 0 for a pass, 1 for a try that fails, and 2 for bad input. */
import { statSync } from "node:fs";
import { extname, resolve } from "node:path";
import { type Content, listing, plain } from "@paradigms/report";
import { toTerminal } from "@paradigms/report/terminal";
import { InputError } from "@paradigms/shared-ledger";
import { Command, InvalidArgumentError, Option } from "commander";
import { EXERCISES, type Exercise } from "./catalog.ts";
import { createStarter, hintsOf, shown, solutionOf, starterOf } from "./files.ts";
import { gradeAll, gradeOf } from "./grades.ts";
import { supervise } from "./supervisor.ts";
import type { Grade } from "./verdict.ts";
import { viewCatalog, viewGrades, viewHelp, viewVerdict } from "./view.ts";

interface Options {
  readonly hint?: number;
  readonly solution?: boolean;
  readonly file?: string;
  readonly all?: string | true;
  readonly json?: boolean;
  readonly timeout: number;
}

const LARGEST_NUMBER = 3600;

await new Command("npm run exercise --")
  .description("Has the chain judge your answer to an exercise. With no name, lists them.")
  .argument("[name]", "the exercise")
  .addOption(new Option("--hint [number]", "print one hint").preset("1").argParser(wholeNumber))
  .addOption(new Option("--solution", "judge the solution").conflicts("hint"))
  .addOption(new Option("--file <path>", "judge another file").conflicts(["hint", "solution"]))
  .addOption(
    new Option("--all [folder]", "judge every exercise, here or in a copy of exercises/").conflicts(
      ["hint", "file"],
    ),
  )
  .addOption(new Option("--json", "print the verdicts as JSON").conflicts("hint"))
  .option("--timeout <seconds>", "how long your code may run", wholeNumber, 60)
  .configureOutput({ outputError: (text) => console.error(plain(text.trimEnd())) })
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .action(run)
  .parseAsync();

async function run(name: string | undefined, options: Options): Promise<void> {
  const exercise = EXERCISES.find((each) => each.name === name);
  try {
    if (options.all !== undefined) {
      if (name !== undefined)
        throw new InputError("--all takes no exercise's name. Leave one of them out.");
      const grades = await gradeAll(options);
      if (options.json) printJson(grades);
      else print(viewGrades(grades));
      process.exitCode = grades.every(({ passed }) => passed) ? 0 : 1;
    } else if (name === undefined) {
      if (options.hint || options.solution || options.file || options.json) {
        throw new InputError(
          "Name the exercise too: npm run exercise -- NAME. Run it alone for the names.",
        );
      }
      print(viewCatalog());
    } else if (exercise === undefined) {
      const names = EXERCISES.map((each) => `\n  ${each.name}`).join("");
      throw new InputError(`There is no exercise ${JSON.stringify(name)}. Use one of:${names}`);
    } else if (options.hint !== undefined) {
      print(await hintOf(exercise, options.hint));
    } else {
      const isNew = !options.solution && !options.file && (await createStarter(exercise));
      if (isNew) console.error(`Wrote ${shown(starterOf(exercise))} for you to edit.`);
      const file = await fileToJudge(exercise, options);
      const verdict = await supervise(exercise, file, options.timeout);
      if (options.json) printJson([gradeOf(exercise, file, verdict)]);
      else print(viewVerdict(exercise, file, verdict));
      process.exitCode = verdict.result === "passed" ? 0 : 1;
    }
  } catch (fault) {
    if (!(fault instanceof InputError)) throw fault;
    console.error(toTerminal([listing(fault.message), exercise && viewHelp(exercise)]));
    process.exitCode = 2;
  }
}

async function hintOf(exercise: Exercise, number: number): Promise<string> {
  const hints = hintsOf(exercise);
  const hint = hints[number - 1];
  if (hint !== undefined) return `Hint ${number} of ${hints.length}: ${hint}`;
  throw new InputError(
    `${exercise.name} has ${hints.length} hints. Its solution is ${shown(await solutionOf(exercise))}.`,
  );
}

async function fileToJudge(exercise: Exercise, options: Options): Promise<string> {
  const file = options.solution
    ? await solutionOf(exercise)
    : resolve(options.file ?? starterOf(exercise));
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) {
    throw new InputError(`There is no file ${shown(file)}.`);
  }
  const extension = extname(exercise.starter);
  if (extname(file) !== extension) {
    throw new InputError(`${exercise.name} takes a ${extension} file, not ${shown(file)}.`);
  }
  return file;
}

function wholeNumber(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= LARGEST_NUMBER) return Number(text);
  throw new InvalidArgumentError(`Use a whole number from 1 to ${LARGEST_NUMBER}.`);
}

function printJson(exercises: readonly Grade[]): void {
  const amounts = (_: string, value: unknown) =>
    typeof value === "bigint" ? String(value) : value;
  console.log(
    JSON.stringify({ schemaVersion: 1, exercises }, amounts, 2).replace(/[^\n]+/g, plain),
  );
}

function print(content: Content): void {
  const { stdout } = process;
  console.log(toTerminal(content, { colour: stdout.isTTY && stdout.hasColors() }));
}
