import type { Command } from "commander";
import { chainOption, EXIT, jsonOption, withExamples } from "../options.ts";
import { type OutputOptions, printReport } from "../output/report.ts";
import { withProgress } from "../terminal/progress.ts";

interface Options extends OutputOptions {
  readonly chain?: string[];
}

export function addPitfalls(program: Command): void {
  const command = program
    .command("pitfalls")
    .description("take each safety check out of a contract, and show what is lost without it")
    .argument("[names...]", "only these pitfalls")
    .addOption(chainOption())
    .addOption(jsonOption())
    .action(run);
  withExamples(command, "pitfalls --chain ethereum", "pitfalls double-satisfaction");
}

async function run(names: readonly string[], options: Options): Promise<void> {
  const { selectParadigms } = await import("@paradigms/game-runner");
  const { runPitfalls } = await import("@paradigms/game-runner/pitfalls");
  const { pitfallsView } = await import("@paradigms/game-runner/pitfalls/view.ts");

  const paradigms = selectParadigms(options.chain);
  const report = await withProgress("pitfalls", (onProgress) =>
    runPitfalls(paradigms, names, onProgress),
  );
  if (!report.ok) process.exitCode = EXIT.checkFailed;
  await printReport(report, options, { view: pitfallsView });
}
