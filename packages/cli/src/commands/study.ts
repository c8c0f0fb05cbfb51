import type { StudiesReport, StudyFile } from "@paradigms/bench/study";
import { InputError } from "@paradigms/shared-ledger";
import { type Command, Option } from "commander";
import { type BaselineOptions, openGuard, withBaselineOptions } from "../baseline-options.ts";
import { accessOf, keyFileOf, type NodeOptions } from "../node-options.ts";
import {
  breakdownOption,
  chainOption,
  csvOption,
  EXIT,
  hardforkOption,
  htmlOption,
  jsonOption,
  MAX_WORKERS,
  speedscopeOption,
  wholeNumber,
  withExamples,
} from "../options.ts";
import { printReport, warn } from "../output/report.ts";
import { overridesOf, type PriceOptions, withPriceOptions } from "../price-options.ts";
import { withProgress } from "../terminal/progress.ts";

const DEFAULT_SIZE = 64;
const MAX_SIZE = 10_000;
const DEFAULT_TIMEOUT = 30;
const MAX_TIMEOUT = 86_400;
/** Each needs a ledger whose state and prices are ours to set. */
const EMBEDDED_ONLY = [
  "breakdown",
  "speedscope",
  "save",
  "check",
  "fork",
  "state",
  "hardfork",
  "gasPrice",
  "priorityFee",
  "profile",
];

interface Options extends BaselineOptions, PriceOptions, Pick<NodeOptions, "rpc" | "key"> {
  readonly size?: number;
  readonly workload?: string[];
  readonly chain?: string[];
  readonly breakdown?: boolean;
  readonly fork?: string;
  readonly block?: number;
  readonly state?: string;
  readonly timeout: number;
  readonly workers?: number;
}

export function addStudy(program: Command): void {
  const command = program
    .command("study")
    .description("measure any contract: what it costs, and what happens when many call it at once")
    .argument(
      "<studies...>",
      "modules in TypeScript or JavaScript, which run with your rights; or tokens, swap, oracle",
    )
    .option(
      "--size <number>",
      `transactions at once (default: ${DEFAULT_SIZE})`,
      wholeNumber(1, MAX_SIZE),
    )
    // Not split here, because a workload's own name may hold a comma.
    .option("--workload <names>", "only these, in detail", (name, earlier: string[] = []) => [
      ...earlier,
      name,
    ])
    .addOption(chainOption())
    .addOption(breakdownOption())
    .addOption(speedscopeOption())
    .addOption(hardforkOption())
    .option("--fork <url>", "start from this network's state, which is only read")
    .option(
      "--block <number>",
      "with --fork: at this block",
      wholeNumber(0, Number.MAX_SAFE_INTEGER),
    )
    .option("--state <file>", "with --fork: keep what was read; without: start from that");
  command.addOption(
    new Option("--workers <number>", "check the predicted speed-up on this many processes")
      .argParser(wholeNumber(0, MAX_WORKERS))
      .conflicts(["rpc", "fork", "state", "gasPrice", "priorityFee", "profile"]),
  );
  withPriceOptions(withBaselineOptions(command, "workload"))
    .option(
      "--timeout <seconds>",
      "give up on a study that sends nothing for this long",
      wholeNumber(1, MAX_TIMEOUT),
      DEFAULT_TIMEOUT,
    )
    .addOption(
      new Option(
        "--rpc <url>",
        "run on this Ethereum development node, such as geth --dev or anvil",
      ).conflicts(EMBEDDED_ONLY),
    )
    .addOption(
      new Option("--key <file>", "with --rpc: the key that funds the study's wallets").conflicts(
        EMBEDDED_ONLY,
      ),
    )
    .addOption(jsonOption())
    .addOption(csvOption())
    .addOption(htmlOption())
    .action(run);
  withExamples(
    command,
    "study token.study.ts --size 1000",
    "study token.study.ts --check baseline.json --tolerance 2",
  );
}

async function run(names: readonly string[], options: Options): Promise<void> {
  const { baselineOf, planFork, runStudyFiles, STUDY_BASELINE, saveState, unrepeatable } =
    await import("@paradigms/bench/study");
  const { studyView } = await import("@paradigms/bench/study/view.ts");

  const guard = await openGuard(STUDY_BASELINE, options);
  const size = options.size ?? guard.size ?? DEFAULT_SIZE;
  if ((guard.size ?? size) !== size) {
    throw new InputError(
      `${options.check}: this baseline is of size ${guard.size}, not ${size}. Leave --size out, or save it again.`,
    );
  }
  const files = await Promise.all([...new Set(names)].map(findStudy));
  const onNode = options.rpc !== undefined || options.key !== undefined;
  const on = onNode ? { access: accessOf(options), keyFile: keyFileOf(options) } : undefined;
  const { selectPlatforms } = await import("@paradigms/bench/platforms");
  const overrides = await overridesOf(options, selectPlatforms(options.chain));
  const { hardfork } = guard;
  const token = process.env.PARADIGMS_RPC_TOKEN?.trim() || undefined;
  const fork = planFork(
    { url: options.fork, token, block: options.block, file: options.state },
    { files: names, someWorkloads: options.workload !== undefined },
  );
  const measure = (breakdown: boolean | undefined): Promise<StudiesReport> =>
    withProgress("study", (onProgress) =>
      runStudyFiles(files, {
        size,
        chains: options.chain,
        workloads: options.workload,
        breakdown,
        timeout: options.timeout,
        workers: options.workers,
        on,
        overrides,
        hardfork,
        fork,
        onProgress,
      }),
    );

  const report = await measure(options.breakdown);
  const asksForMore = options.workload ?? options.breakdown ?? options.workers;
  const detail = asksForMore !== undefined || files.some(({ builtIn }) => builtIn === undefined);
  const problems = report.studies.flatMap((study) => study.problems);
  const newer = baselineOf(report, size);
  if (options.check !== undefined || options.save !== undefined) requireDistinctNames(report);
  const chains = selectPlatforms(options.chain).map(({ name }) => name);
  const changes = guard.changesIn(
    newer,
    ({ chain }) =>
      problems.length === 0 && options.workload === undefined && chains.includes(chain),
  );
  if (newer.entries.length > 0 || options.markdown) {
    const printed = { ...report, changes: guard.asJson(changes) };
    await printReport<StudiesReport>(printed, options, {
      view: (result) => studyView(result, { detail }),
      instead: changes && guard.view(changes, report, problems),
    });
  }

  for (const problem of problems) warn(problem);
  if (problems.length > 0) {
    for (const path of [options.save, options.fork && options.state]) {
      if (path) warn(`${path} was not written, since a part is missing.`);
    }
    process.exitCode = EXIT.badInput;
    return;
  }
  if (fork && saveState(fork, Object.keys(report.about))) warn(`Wrote ${options.state}`);
  guard.judge(changes, report);
  const results = report.studies.flatMap(({ workloads }) =>
    workloads.flatMap(({ chains }) => Object.values(chains)),
  );
  if (results.some(({ timed }) => timed?.sameState === false)) process.exitCode = EXIT.checkFailed;
  if (options.save !== undefined || changes?.some(({ before }) => before !== null)) {
    for (const place of unrepeatable(report, await measure(false))) {
      warn(
        `Not repeatable: ${place}. A second run differed, so its baseline may too. Look for randomness in the study, such as a generated key or the wall clock, and use wallet(name) and now() instead.`,
      );
    }
  }
  if (options.save === undefined) return;
  for (const { study, workload, chain, figures } of newer.entries) {
    if (figures.accepted !== "0") continue;
    warn(
      `No transaction succeeded in ${study}: ${workload}, on ${report.about[chain]?.network}. The baseline holds the cost of failing.`,
    );
  }
  await guard.save(newer);
}

/** Only a bare word can be a built-in study, so a user's own needs none of our contracts. */
async function findStudy(name: string): Promise<StudyFile> {
  if (!/^[a-z]+$/.test(name)) return { name };
  return { name, builtIn: (await import("@paradigms/studies")).builtInStudyFile(name) };
}

function requireDistinctNames({ studies }: StudiesReport): void {
  const twice = studies.find(
    ({ name }, at) => studies.findIndex((each) => each.name === name) < at,
  );
  if (twice === undefined) return;
  throw new InputError(
    `two studies are named ${JSON.stringify(twice.name)}, and a baseline could not tell them apart. Rename one.`,
  );
}
