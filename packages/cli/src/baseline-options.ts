/** The flags with which `study` and `record` guard against changes for the worse. */
import { resolve } from "node:path";
import { requireReplaceable } from "@paradigms/bench/files";
import type { Baseline, BaselineFormat, Change, Place } from "@paradigms/bench/guard";
import { type Content, counted, type ReportHead } from "@paradigms/report";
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
  readonly state?: string;
  readonly keep?: string;
}

/** One run's dealings with the baselines that its flags name. */
export interface Guard<Entry> {
  /** What to measure with: a stored baseline's own, unless the user names another. */
  readonly hardfork: string | undefined;
  readonly size: number | undefined;
  /** Undefined without `--check`. An entry is gone only where the run `wouldMeet` it. */
  changesIn(newer: Baseline<Entry>, wouldMeet: (place: Place) => boolean): Change[] | undefined;
  /** With the names that the command's JSON has. */
  asJson(changes: readonly Change[] | undefined): object[] | undefined;
  view(changes: readonly Change[], head: ReportHead, problems: readonly string[]): Content;
  /** Names what fails the check, and sets the exit status. */
  judge(changes: readonly Change[] | undefined, head: ReportHead): void;
  /** Does nothing without `--save`. */
  save(newer: Baseline<Entry>): Promise<void>;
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
      new Option("--markdown", "print Markdown, as for a pull request").conflicts(["json", "csv"]),
    );
}

function percentage(value: string): number {
  if (/^\d+(\.\d+)?%?$/.test(value)) return Number.parseFloat(value);
  throw new InvalidArgumentError("Use a percentage from 0, such as 2 or 0.5.");
}

/** Fails now for whatever would fail after the long work. */
export async function openGuard<Entry>(
  format: BaselineFormat<Entry>,
  options: BaselineOptions,
): Promise<Guard<Entry>> {
  const guard = await import("@paradigms/bench/guard");
  const { check, save, strict, tolerance = 0 } = options;
  checkFlags(options);
  if (save !== undefined) requireReplaceable(save, guard.baselineKind(format));
  const older = check === undefined ? undefined : await guard.readBaseline(format, check);
  const stored = older ?? (save === undefined ? undefined : await guard.baselineAt(format, save));
  if (older?.hardfork && (options.hardfork ?? older.hardfork) !== older.hardfork) {
    throw new InputError(
      `${check}: this baseline is of ${older.hardfork}, not ${options.hardfork}. Leave --hardfork out, or save it again.`,
    );
  }
  const [group, entry] = format.words;
  return {
    hardfork: options.hardfork ?? stored?.hardfork,
    size: older?.size,
    changesIn(newer, wouldMeet) {
      if (older === undefined) return undefined;
      const changes = guard.changesSince(format, older.entries, newer.entries, tolerance);
      const gone = changes.filter(({ verdict }) => verdict === "gone");
      const isWhole = newer.entries.every((each) => wouldMeet(format.placeOf(each)));
      const hasRun = isWhole && newer.entries.length > 0;
      if (hasRun && gone.length === older.entries.length && !(strict && gone.length > 0)) {
        throw new InputError(
          `${check}: it has none of the ${entry}s that were measured, so there is nothing to check. Write it again with --save.`,
        );
      }
      return changes.filter((change) => change.verdict !== "gone" || wouldMeet(change));
    },
    asJson: (changes) =>
      changes?.map(({ group: own, name, ...rest }) => ({
        [group]: own,
        [format.nameField]: name,
        ...rest,
      })),
    view: (changes, head, problems) =>
      (options.markdown ? guard.changesSummary : guard.changesView)(
        changes,
        head,
        problems,
        format.words,
      ),
    judge: (changes = [], head) => judge(changes, head, options),
    async save(newer) {
      if (save === undefined) return;
      const kept = await guard.saveBaseline(format, save, newer);
      const others = `, and kept ${counted(kept, entry)} that this run did not measure. Delete the file first to drop those.`;
      warn(`Wrote ${save}${kept > 0 ? others : ""}`);
    },
  };
}

function checkFlags(options: BaselineOptions): void {
  for (const flag of ["tolerance", "strict"] as const) {
    if (options[flag] !== undefined && options.check === undefined) {
      throw new InputError(`--${flag} goes with --check FILE. Add that, or leave it out.`);
    }
  }
  const flags = new Map<string, string>();
  for (const flag of ["save", "html", "speedscope", "state", "keep"] as const) {
    const path = options[flag] && resolve(options[flag]);
    if (!path) continue;
    if (flags.has(path))
      throw new InputError(
        `--${flags.get(path)} and --${flag} name the same file. Give each its own.`,
      );
    flags.set(path, flag);
  }
}

function judge(changes: readonly Change[], { about }: ReportHead, options: BaselineOptions): void {
  const warnings = new Set<string>();
  for (const { group, name, chain, verdict } of changes) {
    const place = `${group}: ${name}, on ${about[chain]?.network ?? chain}`;
    if (verdict === "worse") warnings.add(`Worse than ${options.check}: ${place}`);
    else if (verdict === "new") warnings.add(`Not in ${options.check}, so not checked: ${place}`);
    else if (verdict === "gone") warnings.add(`In ${options.check}, but not measured: ${place}`);
    else continue;
    if (verdict === "worse" || options.strict) process.exitCode = EXIT.checkFailed;
  }
  for (const warning of warnings) warn(warning);
}
