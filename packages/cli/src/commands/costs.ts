import type { Command } from "commander";
import { chainOption, csvOption, htmlOption, jsonOption, withExamples } from "../options.ts";
import { type OutputOptions, printReport } from "../output/report.ts";
import { withProgress } from "../terminal/progress.ts";

interface Options extends OutputOptions {
  readonly chain?: string[];
  readonly details?: boolean;
  readonly profile?: string;
  readonly gasPrice?: string[];
  readonly priorityFee?: string[];
  readonly coinPrice?: string[];
}

/** Each flag, and the key of a profile that it sets. */
const FLAGS = [
  { option: "gasPrice", flag: "--gas-price", key: "baseFee" },
  { option: "priorityFee", flag: "--priority-fee", key: "priorityFee" },
  { option: "coinPrice", flag: "--coin-price", key: "coinPrice" },
] as const;

export function addCosts(program: Command): void {
  const command = program
    .command("costs")
    .description("show what a game costs on each network, and how many moves fit in a block")
    .option("--profile <file>", "network parameters of your own, in YAML or JSON")
    .option("--gas-price <gwei>", "Ethereum's base fee", settings)
    .option(
      "--priority-fee <chain=n>",
      "gwei a gas on Ethereum, micro-lamports a compute unit on Solana",
      settings,
    )
    .option("--coin-price <chain=usd>", "the price of a coin in US dollars", settings)
    .option("--details", "also print each action, deposit, design choice and parameter")
    .addOption(chainOption())
    .addOption(jsonOption())
    .addOption(csvOption())
    .addOption(htmlOption())
    .action(run);
  withExamples(command, "costs", "costs --gas-price 20 --coin-price solana=150,cardano=0.5");
}

/** Splits only before a chain's name, so that `1,5` stays whole and is refused as ambiguous. */
function settings(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...value.split(/,(?=\s*[a-z]+=)/i)];
}

async function run(options: Options): Promise<void> {
  const { selectParadigms } = await import("@paradigms/game-runner");
  const { costs, parseFlag, readProfile } = await import("@paradigms/game-runner/costs");
  const { costsView } = await import("@paradigms/game-runner/costs/view.ts");

  const paradigms = selectParadigms(options.chain);
  const overrides = [
    ...(options.profile === undefined ? [] : await readProfile(options.profile)),
    ...FLAGS.flatMap((each) =>
      (options[each.option] ?? []).map((text) => parseFlag(each, text, paradigms)),
    ),
  ];
  const report = await withProgress("costs", (onProgress) =>
    costs(paradigms, overrides, onProgress),
  );
  await printReport(report, options, { view: () => costsView(report, options.details) });
}
