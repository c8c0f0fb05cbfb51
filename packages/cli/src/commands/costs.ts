import type { Command } from "commander";
import {
  chainOption,
  csvOption,
  hardforkOption,
  htmlOption,
  jsonOption,
  withExamples,
} from "../options.ts";
import { type OutputOptions, printReport } from "../output/report.ts";
import { overridesOf, type PriceOptions, withPriceOptions } from "../price-options.ts";
import { withProgress } from "../terminal/progress.ts";

interface Options extends OutputOptions, PriceOptions {
  readonly chain?: string[];
  readonly details?: boolean;
  readonly hardfork?: string;
}

export function addCosts(program: Command): void {
  const command = program
    .command("costs")
    .description("show what a game costs on each network, and how many moves fit in a block");
  withPriceOptions(command)
    .option("--details", "also print each action, deposit, design choice and parameter")
    .addOption(hardforkOption())
    .addOption(chainOption())
    .addOption(jsonOption())
    .addOption(csvOption())
    .addOption(htmlOption())
    .action(run);
  withExamples(command, "costs", "costs --gas-price 20 --coin-price solana=150,cardano=0.5");
}

async function run(options: Options): Promise<void> {
  const { selectParadigms } = await import("@paradigms/game-runner");
  const { costs } = await import("@paradigms/game-runner/costs");
  const { costsView } = await import("@paradigms/game-runner/costs/view.ts");

  const paradigms = selectParadigms(options.chain);
  const overrides = await overridesOf(options, paradigms);
  const report = await withProgress("costs", (onProgress) =>
    costs(paradigms, overrides, onProgress, options.hardfork),
  );
  await printReport(report, options, { view: () => costsView(report, options.details) });
}
