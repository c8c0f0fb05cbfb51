/** The flags with which `study` and `record` guard against changes for the worse. */
import { resolve } from "node:path";
import type { Change } from "@paradigms/bench/study";
import type { ReportHead } from "@paradigms/report";
import { InputError } from "@paradigms/shared-ledger";
import { type Command, InvalidArgumentError, Option } from "commander";
import { EXIT } from "./options.ts";
import { type OutputOptions, warn } from "./output/report.ts";

export interface BaselineOptions extends OutputOptions {
  readonly save?: string;
  readonly check?: string;
  readonly tolerance?: number;
  readonly strict?: boolean;
  readonly hardfork?: string;
}

/** `entry` is what a baseline has figures for. */
export function withBaselineOptions(command: Command, entry: "workload" | "function"): Command {
  return command
    .option("--save <file>", "write a baseline")
    .option(
      "--check <file>",
      "print the changes since a baseline, and exit 1 if any is for the worse",
    )
    .option("--tolerance <percent>", "with --check: by how much a cost may rise", percentage)
    .option("--strict", `with --check: also fail where a ${entry} is new or gone`)
    .addOption(
      new Option("--markdown", "with --check: print the changes as Markdown").conflicts([
        "json",
        "csv",
      ]),
    );
}

function percentage(value: string): number {
  if (/^\d+(\.\d+)?%?$/.test(value)) return Number.parseFloat(value);
  throw new InvalidArgumentError("Use a percentage from 0, such as 2 or 0.5.");
}

export function checkBaselineOptions(options: BaselineOptions & { readonly state?: string }): void {
  for (const flag of ["tolerance", "strict", "markdown"] as const) {
    if (options[flag] !== undefined && options.check === undefined) {
      throw new InputError(`--${flag} goes with --check FILE. Add that, or leave it out.`);
    }
  }
  const flags = new Map<string, string>();
  for (const flag of ["save", "html", "speedscope", "state"] as const) {
    const path = options[flag] && resolve(options[flag]);
    if (!path) continue;
    if (flags.has(path))
      throw new InputError(
        `--${flags.get(path)} and --${flag} name the same file. Give each its own.`,
      );
    flags.set(path, flag);
  }
}

/** The fork to measure under: the baseline's own, unless the user names one. */
export function hardforkFor(
  options: BaselineOptions,
  older?: { readonly hardfork?: string | undefined },
): string | undefined {
  const saved = older && (older.hardfork ?? "osaka");
  if (saved === undefined || (options.hardfork ?? saved) === saved)
    return options.hardfork ?? saved;
  throw new InputError(
    `${options.check}: this baseline is of ${saved}, not ${options.hardfork}. Leave --hardfork out, or save it again.`,
  );
}

/** Names what fails the check, and sets the exit status. */
export function judge(
  changes: readonly Change[],
  { about }: ReportHead,
  options: BaselineOptions,
): void {
  const warnings = new Set<string>();
  for (const { study, workload, chain, verdict } of changes) {
    const place = `${study}: ${workload}, on ${about[chain]?.network ?? chain}`;
    if (verdict === "worse") warnings.add(`Worse than ${options.check}: ${place}`);
    else if (verdict === "new") warnings.add(`Not in ${options.check}, so not checked: ${place}`);
    else if (verdict === "gone") warnings.add(`In ${options.check}, but not measured: ${place}`);
    else continue;
    if (verdict === "worse" || options.strict) process.exitCode = EXIT.checkFailed;
  }
  for (const warning of warnings) warn(warning);
}
