import { join, relative } from "node:path";
import type { AnalyzeReport, BlockChoice } from "@paradigms/bench/analyze";
import { InputError } from "@paradigms/shared-ledger";
import { type Command, InvalidArgumentError, Option } from "commander";
import {
  commaList,
  csvOption,
  EXIT,
  htmlOption,
  jsonOption,
  wholeNumber,
  withExamples,
} from "../options.ts";
import { type OutputOptions, printReport, warn } from "../output/report.ts";
import { PACKAGE_ROOT } from "../package-root.ts";
import { withProgress } from "../terminal/progress.ts";

interface Options extends OutputOptions {
  readonly samples?: boolean;
  readonly feeRecipient?: readonly string[];
  readonly labels?: string;
  readonly hottest?: number;
  readonly jobs?: number;
  readonly rpc?: string;
  readonly blocks?: BlockChoice;
  readonly last?: number;
  readonly keep?: string;
  readonly chain?: string;
  readonly timeout?: number;
  readonly after?: string;
}

const MOST_BLOCKS = 100_000;
const FOR_A_NODE = ["blocks", "last", "keep", "chain", "timeout", "after"] as const;

export function addAnalyze(program: Command): void {
  const command = program
    .command("analyze")
    .description("measure how parallel real Ethereum, Solana and Cardano blocks are")
    .argument("[files...]", "blocks as a node returns them, folders, or - for standard input")
    .option("--samples", "use the sample blocks, made on the local chains")
    .option("--rpc <url>", "read the blocks from this Ethereum or Solana node, Koios or Ogmios")
    .option("--blocks <a..b>", "with --rpc: these blocks, or one; on Solana, slots", range)
    .addOption(
      new Option("--last <n>", "with --rpc: the newest blocks")
        .argParser(wholeNumber(1, MOST_BLOCKS))
        .conflicts("blocks"),
    )
    .option("--keep <dir>", "with --rpc: save the blocks here, and resume from those saved")
    .option("--chain <name>", "with --rpc: the chain that the node must serve")
    .option("--timeout <seconds>", "with --rpc: how long to wait for a reply", wholeNumber(1, 3600))
    .option("--after <slot.hash>", "with Ogmios: start after this block, not at genesis", point)
    .option("--fee-recipient <address>", "an Ethereum block's miner; may be repeated", addresses)
    .option("--labels <file>", "names for accounts: a JSON map, or lines of address,name")
    .option(
      "--hottest <n>",
      "how many accounts or outputs to list (default 5)",
      wholeNumber(0, 100),
    )
    .option("--jobs <n>", "how many files or blocks to read at once", wholeNumber(1, 64))
    .addOption(jsonOption())
    .addOption(csvOption())
    .addOption(htmlOption())
    .action(run);
  withExamples(
    command,
    "analyze --samples",
    "analyze --rpc http://127.0.0.1:8545 --last 20 --keep blocks",
    "analyze prestate.json.gz diff.json.gz",
    "analyze blocks/ --csv",
  );
}

function addresses(value: string, earlier?: readonly string[]): string[] {
  const all = commaList(value, earlier).map((each) => each.trim());
  if (all.every((each) => /^0x[0-9a-f]{40}$/i.test(each))) return all;
  throw new InvalidArgumentError("Use an address: 0x and 40 hex digits.");
}

function range(value: string): BlockChoice {
  const ends = value.replace(/(?<=\d)[_,](?=\d{3}(?!\d))/g, "").split(/\.\.|-/);
  const [from = Number.NaN, to = from] = ends.map((end) =>
    /^(\d+|0x[\da-f]+)$/i.test(end) ? Number(end) : Number.NaN,
  );
  if (ends.length > 2 || !Number.isSafeInteger(to) || !(from <= to)) {
    throw new InvalidArgumentError("Use a number, or a range from low to high such as 100..199.");
  }
  if (to - from >= MOST_BLOCKS)
    throw new InvalidArgumentError("Ask for at most 100,000 at a time.");
  return { from, to };
}

function point(value: string): string {
  if (/^\d+\.[\da-f]{64}$/i.test(value)) return value.toLowerCase();
  throw new InvalidArgumentError("Use a block's slot, a full stop, and its hash of 64 hex digits.");
}

async function run(files: readonly string[], options: Options): Promise<void> {
  const report = await measure(options.samples ? [...files, samplesFolder()] : files, options);
  if (report.errors.length > 0) process.exitCode = EXIT.badInput;
  if (report.blocks.length > 0 || options.json) {
    const { analyzeView } = await import("@paradigms/bench/analyze/view.ts");
    await printReport(report, options, { view: analyzeView });
  }
  // Last, so that a long report does not scroll them away.
  for (const { file, message } of report.errors) warn(`${file}: ${message}`);
}

async function measure(paths: readonly string[], options: Options): Promise<AnalyzeReport> {
  const { feeRecipient, hottest, jobs, chain, keep, after } = options;
  // A URL may hold an API token, which is safer in the environment than among the arguments.
  const asksNode = options.blocks !== undefined || options.last !== undefined;
  const rpc = options.rpc ?? ((asksNode && process.env.PARADIGMS_RPC) || undefined);
  const { analyzeFiles, analyzeNode, readLabels } = await import("@paradigms/bench/analyze");
  const labels = options.labels === undefined ? undefined : await readLabels(options.labels);
  const common = { feeRecipient, hottest, jobs, labels };
  if (rpc === undefined) {
    const stray = FOR_A_NODE.find((name) => options[name] !== undefined);
    if (stray !== undefined)
      throw new InputError(`analyze: --${stray} needs a node. Add --rpc URL.`);
    if (paths.length === 0) {
      throw new InputError(
        "analyze: name a file, a folder, - for standard input, or a node with --rpc. Or try --samples.",
      );
    }
    return withProgress("analyze", (onProgress) => analyzeFiles(paths, { ...common, onProgress }));
  }

  if (paths.length > 0) throw new InputError("analyze: give files or --rpc, not both.");
  const choice = options.last === undefined ? options.blocks : { last: options.last };
  if (choice === undefined) {
    throw new InputError("analyze: say which blocks to read, with --blocks A..B or --last N.");
  }
  const token = process.env.PARADIGMS_RPC_TOKEN;
  const headers = token ? { authorization: `Bearer ${token.trim()}` } : undefined;
  const forNode = { ...common, chain, keep, after, headers, timeoutSeconds: options.timeout };
  return withProgress("analyze", (onProgress) =>
    analyzeNode(rpc, choice, { ...forNode, onProgress }),
  );
}

function samplesFolder(): string {
  const folder = join(PACKAGE_ROOT, "examples", "blocks");
  const nearby = relative(process.cwd(), folder) || ".";
  return nearby.startsWith("..") ? folder : nearby;
}
