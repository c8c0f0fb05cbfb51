import { lstatSync } from "node:fs";
import { join } from "node:path";
import { type OutputKind, requireReplaceable, writeOutput } from "@paradigms/bench/files";
import { table } from "@paradigms/report";
import { InputError } from "@paradigms/shared-ledger";
import type { Command } from "commander";
import { chainOption, jsonOption, withExamples } from "../options.ts";
import { type OutputOptions, printReport } from "../output/report.ts";

interface Options extends OutputOptions {
  readonly chain?: string[];
  readonly force?: boolean;
}

/** The forms of a private key, a file that a command has stored, and a study. */
const IRREPLACEABLE = [
  /^\s*(0x)?[0-9a-f]{64}\s*$/i,
  /^\s*\[(\s*\d+\s*,){63}/,
  /^\s*([a-z]+\s+){11,23}[a-z]+\s*$/,
  /ed25519e?_sk1|SigningKey|"ciphertext"|"schemaVersion"|^export default/m,
];

/** `--force` asks for whatever has an artifact's name to go, short of what cannot be made again. */
const ARTIFACT: OutputKind = {
  name: "an artifact, and may be a key, a study or a stored result",
  recognises: (head) => !IRREPLACEABLE.some((form) => form.test(head.toString())),
};

export function addExport(program: Command): void {
  const command = program
    .command("export")
    .description("write each chain's deployable artifacts")
    .argument("<dir>", "where to put them, in a folder for each network")
    .option("--force", "overwrite files that are already there")
    .addOption(chainOption())
    .addOption(jsonOption())
    .action(run);
  withExamples(command, "export out", "export out --chain cardano --force");
}

async function run(folder: string, options: Options): Promise<void> {
  const { selectParadigms } = await import("@paradigms/game-runner");
  const { reportHead } = await import("@paradigms/bench");

  const paradigms = selectParadigms(options.chain);
  const perChain = paradigms.map(async (paradigm) =>
    (await paradigm.artifacts()).map(({ fileName, description, content }) => ({
      chain: paradigm.name,
      path: join(folder, paradigm.networkName, fileName),
      description,
      content,
    })),
  );
  const artifacts = (await Promise.all(perChain)).flat();

  const taken = options.force ? undefined : artifacts.find(({ path }) => exists(path));
  if (taken !== undefined) {
    const remedy = "Nothing was written. Choose another folder, or pass --force.";
    throw new InputError(`${taken.path}: this file already exists. ${remedy}`);
  }
  for (const { path } of artifacts) requireReplaceable(path, ARTIFACT);
  for (const { path, content } of artifacts) writeOutput(path, content, ARTIFACT);

  const files = artifacts.map(({ chain, path, description }) => ({ chain, path, description }));
  await printReport({ ...reportHead(paradigms), files }, options, {
    view: () => ({
      command: "export",
      title: "Deployable artifacts",
      content: table(
        "Files",
        ["written", "what it is"],
        files.map(({ path, description }) => [path, description]),
      ),
    }),
  });
}

/** A path that cannot be looked at cannot be written either, and writing will say why. */
function exists(path: string): boolean {
  try {
    lstatSync(path);
    return true;
  } catch {
    return false;
  }
}
