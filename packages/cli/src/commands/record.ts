import { requireReplaceable } from "@paradigms/bench/files";
import type { RecordReport } from "@paradigms/bench/record";
import { InputError } from "@paradigms/shared-ledger";
import { type Command, Option } from "commander";
import { type BaselineOptions, openGuard, withBaselineOptions } from "../baseline-options.ts";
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
import { overridesOf, type PriceOptions, withPriceOptions } from "../price-options.ts";
import { withProgress } from "../terminal/progress.ts";

interface Options extends BaselineOptions, PriceOptions {
  readonly chain?: string[];
  readonly port?: number;
  readonly program?: string[];
  readonly account?: string[];
  readonly breakdown?: boolean;
  readonly from?: string[];
  readonly match?: string;
  readonly all?: boolean;
}

export function addRecord(program: Command): void {
  const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  const command = program
    .command("record")
    .description(
      "run a project's tests, and show what each function costs and what happens when many users call it",
    )
    .usage("[options] -- [command...]")
    .argument(
      "[command...]",
      "what sends the transactions; without one, the ledgers are served until Ctrl-C",
    )
    .option("--match <pattern>", "only the contracts or functions that match")
    .option("--all", "also show mocks, test helpers, deployments and every conflict")
    .option("--keep <file>", "also write what was captured")
    .addOption(
      new Option("--from <files...>", "run no command, and report on kept recordings").conflicts([
        "keep",
        "port",
        "program",
        "account",
      ]),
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
  withPriceOptions(withBaselineOptions(command, "function"))
    .addOption(jsonOption())
    .addOption(csvOption())
    .addOption(htmlOption())
    .action(run);
  withExamples(
    command,
    "record -- npx hardhat test",
    "record --check baseline.json -- forge test",
    "record --from shard-1.jsonl shard-2.jsonl --html report.html",
  );
}

async function run(command: readonly string[], options: Options): Promise<void> {
  const bench = await import("@paradigms/bench/record");
  const { selectPlatforms } = await import("@paradigms/bench/platforms");
  // Standard output is the report's, whatever a library may want to say.
  console.log = console.error;
  const { keep, from, match, breakdown = false } = options;
  if (from && command.length > 0)
    throw new InputError("--from runs no command. Leave out one of the two.");
  if (keep !== undefined) requireReplaceable(keep, bench.RECORDING_FILE);
  const guard = await openGuard(bench.RECORD_BASELINE, options);
  const platforms = selectPlatforms(options.chain);
  const overrides = await overridesOf(options, platforms);
  const whole = await withProgress("record", (onProgress) =>
    bench.record({
      root: process.cwd(),
      command,
      chains: options.chain,
      port: options.port,
      programs: options.program ?? [],
      accounts: options.account ?? [],
      keep,
      from,
      overrides,
      breakdown,
      sourceLines: options.html !== undefined,
      hardfork: guard.hardfork,
      quiet: Boolean(options.json || options.csv || options.markdown),
      signal: interruption(),
      say: warn,
      onProgress,
    }),
  );

  const report = match === undefined ? whole : bench.matching(whole, match);
  const { status } = report;
  const newer = bench.baselineOf(report);
  const matches = bench.matcher(match ?? "");
  const found = guard.changesIn(
    newer,
    ({ chain, group: contract, name }) =>
      status === 0 && matches({ contract, name }) && platforms.some((each) => each.name === chain),
  );
  // Of a part of the tests, only what came can be set against all of them.
  const changes =
    found &&
    bench
      .judgedWith(report, found)
      .filter(({ before, after }) => status === 0 || (before === null && after !== null));
  const problems = status === 0 ? [] : [`The run ended with status ${status}.`];
  const view = (own: RecordReport) => bench.recordView(own, options);
  const printed = { ...report, changes: guard.asJson(changes) };
  await printReport<RecordReport>(printed, options, {
    view,
    instead: changes && [
      guard.view(changes, report, problems),
      options.markdown ? view(report).content : bench.checkFindings(report),
    ],
  });
  guard.judge(changes, report);
  if (status === 0) return guard.save(newer);
  const unsaved = options.save === undefined ? "" : ` ${options.save} was not written.`;
  const isEmpty = report.functions.length + report.deployments.length === 0;
  const ending =
    status === INTERRUPTED ? "The run was interrupted" : `The command failed with status ${status}`;
  warn(`${ending}${isEmpty ? ", and sent no transaction" : ""}.${unsaved}`);
  process.exitCode = EXIT.checkFailed;
}

const INTERRUPTED = 130;

/** The first signal stops the work and leaves time for a report. A second one ends us too. */
function interruption(): AbortSignal {
  const first = new AbortController();
  let at = 0;
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(signal, () => {
      // npx passes on a signal that its child has had already.
      if (first.signal.aborted && Date.now() - at > 1000) process.exit(INTERRUPTED);
      at ||= Date.now();
      first.abort();
    });
  }
  return first.signal;
}
