/** Compiles the contracts of the examples, and the token of the built-in studies. */
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import solc from "solc";

const EXAMPLES = new URL("../../../examples/", import.meta.url);
const ARTIFACTS = new URL("../artifacts/", import.meta.url);

interface Compiled {
  readonly abi: unknown;
  readonly evm: { readonly bytecode: { readonly object: string } };
  readonly storageLayout: unknown;
}

/** Each contract of the file, by name. */
function compile(folder: string, file: string): Record<string, object> {
  const input = {
    language: "Solidity",
    sources: { [file]: { content: readFileSync(new URL(`${folder}/${file}`, EXAMPLES), "utf8") } },
    settings: {
      evmVersion: "osaka",
      optimizer: { enabled: true, runs: 10_000 },
      metadata: { bytecodeHash: "none" },
      outputSelection: { [file]: { "*": ["abi", "evm.bytecode.object", "storageLayout"] } },
    },
  };
  const findImport = (path: string): { contents: string } => ({
    contents: readFileSync(createRequire(import.meta.url).resolve(path), "utf8"),
  });
  const output = JSON.parse(solc.compile(JSON.stringify(input), { import: findImport }));
  if (output.errors?.length) throw new Error(JSON.stringify(output.errors, null, 2));
  return Object.fromEntries(
    Object.entries<Compiled>(output.contracts[file]).map(([name, { abi, evm, storageLayout }]) => [
      name,
      { abi, bytecode: `0x${evm.bytecode.object}`, storageLayout },
    ]),
  );
}

const token = JSON.stringify(compile("studies", "Token.sol").Token);
mkdirSync(ARTIFACTS, { recursive: true });
writeFileSync(new URL("Token.json", ARTIFACTS), token);
writeFileSync(new URL("studies/Token.json", EXAMPLES), token);
writeFileSync(
  new URL("remedies/Remedies.json", EXAMPLES),
  JSON.stringify(compile("remedies", "Remedies.sol")),
);
