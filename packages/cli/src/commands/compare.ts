import { join } from "node:path";
import type { CompareReport } from "@paradigms/game-runner/compare";
import type { Scenario } from "@paradigms/game-runner/scenario";
import { InputError } from "@paradigms/shared-ledger";
import type { Command } from "commander";
import { accessOf, keyFileOf, type NodeOptions, withNodeOptions } from "../node-options.ts";
import {
  breakdownOption,
  chainOption,
  EXIT,
  hardforkOption,
  htmlOption,
  jsonOption,
  withExamples,
} from "../options.ts";
import { type OutputOptions, printReport } from "../output/report.ts";
import { PACKAGE_ROOT } from "../package-root.ts";
import { withProgress } from "../terminal/progress.ts";

interface Options extends OutputOptions, NodeOptions {
  readonly moves?: string;
  readonly chain?: string[];
  readonly hardfork?: string;
  readonly explain?: boolean;
  readonly breakdown?: boolean;
}

export function addCompare(program: Command): void {
  const command = program
    .command("compare", { isDefault: true })
    .description("play a game on each chain, and show what it does and costs (the default)")
    .argument("[files...]", "scenarios in YAML or JSON, or - for standard input; else an example")
    .option("--moves <cells>", "play these cells in turn, numbered 0 to 8 row by row")
    .option("--explain", "also decode each transaction")
    .addOption(breakdownOption())
    .addOption(hardforkOption().conflicts(["rpc", "key"]))
    .addOption(chainOption());
  withNodeOptions(command, "also play on this node, with players funded from --key")
    .addOption(jsonOption())
    .addOption(htmlOption())
    .action(run);
  withExamples(
    command,
    "compare --moves 0,3,1,4,2",
    "compare game.yaml --chain solana --explain",
    "compare game.yaml --chain ethereum --rpc http://127.0.0.1:8545 --key me.key",
  );
}

async function run(files: readonly string[], options: Options): Promise<void> {
  const { selectParadigms } = await import("@paradigms/game-runner");
  const { readScenario, scenarioFromMoves } = await import("@paradigms/game-runner/scenario");
  const { compare } = await import("@paradigms/game-runner/compare");
  const { compareView } = await import("@paradigms/game-runner/compare/view.ts");

  const paradigms = selectParadigms(options.chain);
  const scenarios: Scenario[] = [];
  for (const file of files) scenarios.push(await readScenario(file));
  if (options.moves !== undefined) scenarios.push(scenarioFromMoves(options.moves));
  if (scenarios.length === 0) {
    scenarios.push(await readScenario(join(PACKAGE_ROOT, "examples", "quick-win.yaml")));
  }

  const report = await withProgress("compare", async (onProgress): Promise<CompareReport> => {
    const settings = { explain: options.explain, breakdown: options.breakdown, onProgress };
    if ([options.rpc, options.key, options.kupo].every((flag) => flag === undefined)) {
      return compare(scenarios, paradigms, {
        ...settings,
        hardfork: options.hardfork,
        forks: true,
      });
    }
    const [paradigm, ...others] = paradigms;
    if (paradigm === undefined || others.length > 0) {
      throw new InputError("compare: a node serves one chain. Name it with --chain.");
    }
    const { compareOnNode } = await import("@paradigms/game-runner/nodes");
    return compareOnNode(scenarios, paradigm, accessOf(options), {
      ...settings,
      keyFile: keyFileOf(options),
    });
  });
  if (!report.scenarios.every(({ ok }) => ok)) process.exitCode = EXIT.checkFailed;
  await printReport(report, options, { view: compareView });
}
