import { type Command, Option } from "commander";
import { chainOption, EXIT, jsonOption, wholeNumber, withExamples } from "../options.ts";
import { type OutputOptions, printReport } from "../output/report.ts";
import { withProgress } from "../terminal/progress.ts";

interface Options extends OutputOptions {
  readonly chain?: string[];
  readonly quick?: boolean;
  readonly seed: number;
}

export function addVerify(program: Command): void {
  const seed = new Option("--seed <n>", "pick another sample for --quick")
    .argParser(wholeNumber(0, 2 ** 32 - 1))
    .default(1)
    .implies({ quick: true });
  const command = program
    .command("verify")
    .description("check every position of the game on each chain against the rules (minutes)")
    .option("--quick", "check a seeded sample of positions (seconds)")
    .addOption(seed)
    .addOption(chainOption())
    .addOption(jsonOption())
    .action(run);
  withExamples(command, "verify --quick", "verify --chain solana --json");
}

async function run(options: Options): Promise<void> {
  const { selectParadigms } = await import("@paradigms/game-runner");
  const { verify } = await import("@paradigms/game-runner/verify");
  const { verifyView } = await import("@paradigms/game-runner/verify/view.ts");

  const paradigms = selectParadigms(options.chain);
  const seed = options.quick ? options.seed : undefined;
  const report = await withProgress("verify", (onProgress) =>
    verify(paradigms, { seed, onProgress }),
  );
  if (!report.ok) process.exitCode = EXIT.checkFailed;
  await printReport(report, options, { view: verifyView });
}
