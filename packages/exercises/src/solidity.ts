/** Compiles a student's Solidity with the solc of npm, so that it needs only Node. */
import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { InterfaceAbi } from "ethers";
import { ROOT, shown } from "./files.ts";
import { UnusableFile } from "./student-file.ts";

export interface Artifact {
  readonly abi: InterfaceAbi;
  readonly bytecode: string;
  readonly storageLayout: unknown;
}

interface Output {
  readonly errors?: readonly { severity: string; formattedMessage: string }[];
  readonly contracts?: Record<
    string,
    Record<string, Omit<Artifact, "bytecode"> & { evm: { bytecode: { object: string } } }>
  >;
}

/** Gives the contract of that name, which by default is the file's own. Its imports may also be in `library`. */
export async function compile(
  file: string,
  name = basename(file, ".sol"),
  library?: string,
): Promise<Artifact> {
  if (!existsSync(file)) throw new UnusableFile(`There is no file ${shown(file)} to compile.`);
  const input = {
    language: "Solidity",
    sources: { [file]: { content: readFileSync(file, "utf8") } },
    settings: {
      evmVersion: "osaka",
      optimizer: { enabled: true },
      outputSelection: { [file]: { [name]: ["abi", "evm.bytecode.object", "storageLayout"] } },
    },
  };
  const { default: solc } = await import("solc");
  const { errors = [], contracts }: Output = JSON.parse(
    solc.compile(JSON.stringify(input), {
      import: (path: string) =>
        readImport(library && !existsSync(path) ? join(library, basename(path)) : path),
    }),
  );
  const error = errors.find(({ severity }) => severity === "error");
  if (error) {
    const message = error.formattedMessage.replaceAll(`${ROOT}/`, "").trimEnd();
    throw new UnusableFile(`${shown(file)} does not compile.\n${message}`);
  }
  const contract = contracts?.[file]?.[name];
  if (!contract?.evm.bytecode.object) {
    throw new UnusableFile(
      `${shown(file)} must have a contract named ${name} that is not abstract.`,
    );
  }
  const { abi, evm, storageLayout } = contract;
  return { abi, bytecode: `0x${evm.bytecode.object}`, storageLayout };
}

function readImport(path: string): { contents: string } | { error: string } {
  return existsSync(path)
    ? { contents: readFileSync(path, "utf8") }
    : { error: "there is no such file. Give its path from the file that imports it." };
}
