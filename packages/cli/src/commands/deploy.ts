import { statSync } from "node:fs";
import { resolve } from "node:path";
import { writeOutput } from "@paradigms/bench/files";
import { InputError } from "@paradigms/shared-ledger";
import type { Command } from "commander";
import { accessOf, keyFileOf, type NodeOptions, withNodeOptions } from "../node-options.ts";
import { jsonOption, withExamples } from "../options.ts";
import { type OutputOptions, printReport } from "../output/report.ts";

interface Options extends OutputOptions, NodeOptions {
  readonly chain: string;
  readonly out: string;
  readonly force?: boolean;
}

export function addDeploy(program: Command): void {
  const command = program
    .command("deploy")
    .description("put the game on a network, and write the file that both players need")
    .requiredOption("--chain <name>", "ethereum, solana or cardano");
  withNodeOptions(command, "a node's JSON-RPC, or on Cardano Koios, Blockfrost or Ogmios")
    .requiredOption("--out <file>", "where to write the deployment")
    .option("--force", "overwrite that file, though its games may still be live")
    .addOption(jsonOption())
    .action(run);
  withExamples(
    command,
    "deploy --chain ethereum --rpc http://127.0.0.1:8545 --key me.key --out game.json",
  );
}

async function run(options: Options): Promise<void> {
  const { findParadigm } = await import("@paradigms/game-runner");
  const { DEPLOYMENT_FILE, deploy, readDeployment } = await import("@paradigms/game-runner/nodes");
  const { renderDeploy } = await import("../reports/play.ts");

  const { out } = options;
  const [paradigm, access, keyFile] = [
    findParadigm(options.chain),
    accessOf(options),
    keyFileOf(options),
  ];
  if (resolve(out) === resolve(keyFile))
    throw new InputError("--out names the key file. Choose another.");
  if (statSync(out, { throwIfNoEntry: false })?.size) {
    // Even with --force, only a deployment is replaced: any other file could be a key.
    if (options.force) await readDeployment(out);
    else throw new InputError(`${out}: this file already exists. Choose another, or pass --force.`);
  }
  const report = await deploy(paradigm, access, keyFile, (deployment) =>
    writeOutput(out, `${JSON.stringify(deployment, null, 2)}\n`, DEPLOYMENT_FILE),
  );
  await printReport(report, options, { terminal: () => renderDeploy(report, out) });
}
