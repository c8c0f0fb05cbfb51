import { existsSync, statSync } from "node:fs";
import { requireReplaceable, writeOutput } from "@paradigms/bench/files";
import type { RecordBaseline, RecordReport } from "@paradigms/bench/record";
import type { Change } from "@paradigms/bench/study";
import { InputError } from "@paradigms/shared-ledger";
import type { Command } from "commander";
import {
  type BaselineOptions,
  checkBaselineOptions,
  hardforkFor,
  judge,
  withBaselineOptions,
} from "../baseline-options.ts";
import {
  breakdownOption,
  chainOption,
  csvOption,
  EXIT,
  hardforkOption,
  htmlOption,
  jsonOption,
  speedscopeOption,
  wholeNumber,
  withExamples,
} from "../options.ts";
import { printReport, warn } from "../output/report.ts";

interface Options extends BaselineOptions {
  readonly chain?: string[];
  readonly port?: number;
  readonly program?: string[];
  readonly account?: string[];
  readonly breakdown?: boolean;
}

export function addRecord(program: Command): void {
  const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  const command = program
    .command("record")
    .description(
      "run a project's tests, and show what each function costs and when two calls conflict",
    )
    .usage("[options] -- [command...]")
    .argument(
      "[command...]",
      "what sends the transactions; without one, the ledgers are served until Ctrl-C",
    )
    .addOption(chainOption())
    .option(
      "--port <number>",
      "of the ledger's endpoint, or 0 for free ones",
      wholeNumber(0, 65_534),
    )
    .option("--program <address=file>", "on Solana: load this program too", repeated)
    .option("--account <address=file>", "on Solana: load this account too", repeated)
    .addOption(breakdownOption())
    .addOption(speedscopeOption())
    .addOption(hardforkOption());
  withBaselineOptions(command, "function")
    .addOption(jsonOption())
    .addOption(csvOption())
    .addOption(htmlOption())
    .action(run);
  withExamples(
    command,
    "record -- npx hardhat test",
    "record --check baseline.json -- forge test",
    "record --chain solana -- npx mocha",
  );
}

async function run(command: readonly string[], options: Options): Promise<void> {
  const { RECORD_BASELINE, readBaseline, record, recordView } = await import(
    "@paradigms/bench/record"
  );
  const { changesSummary, changesView } = await import("@paradigms/bench/study/changes-view.ts");

  checkBaselineOptions(options);
  if (options.save !== undefined) requireReplaceable(options.save, RECORD_BASELINE);
  const older = options.check === undefined ? undefined : await readBaseline(options.check);
  const report = await record({
    root: process.cwd(),
    command,
    chains: options.chain,
    port: options.port,
    programs: options.program ?? [],
    accounts: options.account ?? [],
    breakdown: options.breakdown ?? false,
    hardfork: hardforkFor(options, older),
    quiet: Boolean(options.json || options.csv || options.markdown),
    signal: interruption(),
    say: warn,
  });

  const hasFailed = report.status !== 0;
  const problems = hasFailed ? [`The command ended with status ${report.status}.`] : [];
  const changes = older && (await changesIn(older, report, options));
  const show = options.markdown ? changesSummary : changesView;
  const named = changes?.map(({ study, workload, ...rest }) => ({
    contract: study,
    name: workload,
    ...rest,
  }));
  const printed = { ...report, changes: named };
  await printReport<RecordReport>(printed, options, {
    view: recordView,
    instead: changes && show(changes, report, problems, ["contract", "function"]),
  });
  // The changes are shown in place of the report, and its notes may explain them.
  if (changes) for (const note of report.notes) warn(note);
  judge(changes ?? [], report, options);
  if (hasFailed) {
    const unsaved = options.save === undefined ? "" : ` ${options.save} was not written.`;
    const isEmpty = report.functions.length + report.deployments.length === 0;
    warn(
      `The command failed with status ${report.status}${isEmpty ? ", and sent no transaction" : ""}.${unsaved}`,
    );
    process.exitCode = EXIT.checkFailed;
  } else if (options.save !== undefined) await save(options.save, report, options);
}

/** The first signal stops the command and leaves time for the report. A second one ends us too. */
function interruption(): AbortSignal {
  const first = new AbortController();
  let at = 0;
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(signal, () => {
      // npx passes on a signal that its child has had already.
      if (first.signal.aborted && Date.now() - at > 1000) process.exit(130);
      at ||= Date.now();
      first.abort();
    });
  }
  return first.signal;
}

async function isSelected({
  chain: names,
}: Options): Promise<(entry: { chain: string }) => boolean> {
  const chosen = (await import("@paradigms/bench/platforms")).selectPlatforms(names);
  return ({ chain }) => chosen.some(({ name }) => name === chain);
}

/** A function is gone only where the run would have met it. */
async function changesIn(
  older: RecordBaseline,
  report: RecordReport,
  options: Options,
): Promise<Change[]> {
  const { baselineOf, changesSince } = await import("@paradigms/bench/record");
  const changes = changesSince(older, baselineOf(report), options.tolerance ?? 0);
  // Of a part of the tests, only the conflicts can be set against all of them.
  if (report.status !== 0)
    return changes.filter(({ figure, before }) => figure === "conflict" && before === null);
  const gone = changes.filter(({ verdict }) => verdict === "gone");
  if (gone.length === older.functions.length && !(options.strict && gone.length > 0)) {
    throw new InputError(
      `${options.check}: it has none of the functions that were called, so there is nothing to check. Write it again with --save.`,
    );
  }
  const wouldMeet = await isSelected(options);
  return changes.filter((change) => change.verdict !== "gone" || wouldMeet(change));
}

/** A run of some chains keeps what the file says of the others. */
async function save(path: string, report: RecordReport, options: Options): Promise<void> {
  const { baselineOf, RECORD_BASELINE, readBaseline } = await import("@paradigms/bench/record");
  const older = existsSync(path) && statSync(path).size > 0 ? await readBaseline(path) : undefined;
  const ran = await isSelected(options);
  const newer = baselineOf(
    report,
    older?.functions.filter((each) => !ran(each)),
  );
  writeOutput(
    path,
    `${JSON.stringify({ ...newer, hardfork: newer.hardfork ?? older?.hardfork }, null, 2)}\n`,
    RECORD_BASELINE,
  );
  warn(`Wrote ${path}`);
}
