/** `npm run exercise`. It exits with 0 for a pass, 1 for a try that fails, and 2 for bad input. */
import { statSync } from "node:fs";
import { extname, resolve } from "node:path";
import { type Content, listing, plain } from "@paradigms/report";
import { toTerminal } from "@paradigms/report/terminal";
import { InputError } from "@paradigms/shared-ledger";
import { Command, InvalidArgumentError, Option } from "commander";
import { EXERCISES, type Exercise } from "./catalog.ts";
import { hintsOf, shown, solutionOf, starterOf } from "./files.ts";
import { supervise } from "./supervisor.ts";
import { viewCatalog, viewHelp, viewVerdict } from "./view.ts";

interface Options {
  readonly hint?: number;
  readonly solution?: boolean;
  readonly file?: string;
  readonly timeout: number;
}

const LARGEST_NUMBER = 3600;

await new Command("npm run exercise --")
  .description("Has the chain judge your answer to an exercise. With no name, lists them.")
  .argument("[name]", "the exercise")
  .addOption(new Option("--hint [number]", "print one hint").preset("1").argParser(wholeNumber))
  .addOption(new Option("--solution", "judge the solution").conflicts("hint"))
  .addOption(new Option("--file <path>", "judge another file").conflicts(["hint", "solution"]))
  .option("--timeout <seconds>", "how long your code may run", wholeNumber, 60)
  .configureOutput({ outputError: (text) => console.error(plain(text.trimEnd())) })
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .action(run)
  .parseAsync();

async function run(name: string | undefined, options: Options): Promise<void> {
  const exercise = EXERCISES.find((each) => each.name === name);
  try {
    if (name === undefined) {
      if (options.hint || options.solution || options.file) {
        throw new InputError(
          "Name the exercise too: npm run exercise -- NAME. Run it alone for the names.",
        );
      }
      print(viewCatalog());
    } else if (exercise === undefined) {
      const names = EXERCISES.map((each) => `\n  ${each.name}`).join("");
      throw new InputError(`There is no exercise ${JSON.stringify(name)}. Use one of:${names}`);
    } else if (options.hint !== undefined) {
      print(hintOf(exercise, options.hint));
    } else {
      const file = fileToJudge(exercise, options);
      const verdict = await supervise(exercise, file, options.timeout);
      print(viewVerdict(exercise, file, verdict));
      process.exitCode = verdict.result === "passed" ? 0 : 1;
    }
  } catch (fault) {
    if (!(fault instanceof InputError)) throw fault;
    console.error(toTerminal([listing(fault.message), exercise && viewHelp(exercise)]));
    process.exitCode = 2;
  }
}

function hintOf(exercise: Exercise, number: number): string {
  const hints = hintsOf(exercise);
  const hint = hints[number - 1];
  if (hint !== undefined) return `Hint ${number} of ${hints.length}: ${hint}`;
  throw new InputError(
    `${exercise.name} has ${hints.length} hints. Its solution is ${shown(solutionOf(exercise))}.`,
  );
}

function fileToJudge(exercise: Exercise, options: Options): string {
  const file = options.solution
    ? solutionOf(exercise)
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

function print(content: Content): void {
  const { stdout } = process;
  console.log(toTerminal(content, { colour: stdout.isTTY && stdout.hasColors() }));
}
