import { grouped } from "@paradigms/report";
import type { Command } from "commander";
import {
  chainOption,
  commaList,
  csvOption,
  EXIT,
  hardforkOption,
  htmlOption,
  jsonOption,
  MAX_WORKERS,
  wholeNumber,
  withExamples,
} from "../options.ts";
import { type OutputOptions, printReport } from "../output/report.ts";
import { withProgress } from "../terminal/progress.ts";

const DEFAULT_SIZE = 64;
/** In `simul`, one player's starting coins must pay for this many games. */
const MAX_SIZE = 2000;
const DEFAULT_WORKERS = 2;

interface Options extends OutputOptions {
  readonly workload?: string[];
  readonly size: number;
  readonly workers?: number;
  readonly hardfork?: string;
  readonly chain?: string[];
}

export function addParallel(program: Command): void {
  const command = program
    .command("parallel")
    .description("send many transactions at once, and measure how far they can run in parallel")
    .option(
      "--workload <names>",
      "only these, in detail: independent, lobby, simul, race, scoreboard, mixed",
      commaList,
    )
    .option(
      "--size <number>",
      `transactions at once, from 1 to ${grouped(MAX_SIZE)}`,
      wholeNumber(1, MAX_SIZE),
      DEFAULT_SIZE,
    )
    .option(
      "--workers <number>",
      `time every workload on this many processes, up to ${MAX_WORKERS}, or 0 for none (default: one workload, on ${DEFAULT_WORKERS})`,
      wholeNumber(0, MAX_WORKERS),
    )
    .addOption(chainOption())
    .addOption(hardforkOption())
    .addOption(jsonOption())
    .addOption(csvOption())
    .addOption(htmlOption())
    .action(run);
  withExamples(command, "parallel", "parallel --workload scoreboard --size 200 --chain cardano");
}

async function run(options: Options): Promise<void> {
  const { selectParadigms } = await import("@paradigms/game-runner");
  const { measureParallelism } = await import("@paradigms/studies/game");
  const { parallelView } = await import("@paradigms/studies/game/view.ts");

  const paradigms = selectParadigms(options.chain);
  const { workload: workloads, size, workers = DEFAULT_WORKERS, hardfork } = options;
  const timeOnce = (options.workers ?? workloads) === undefined;
  const report = await withProgress("parallel", (onProgress) =>
    measureParallelism(paradigms, { workloads, size, workers, timeOnce, hardfork, onProgress }),
  );
  if (!report.ok) process.exitCode = EXIT.checkFailed;
  await printReport(report, options, {
    view: (result) => parallelView(result, { detail: workloads !== undefined }),
  });
}
