import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import solc from "solc";

const findImport = (path) => ({
  contents: readFileSync(createRequire(import.meta.url).resolve(path), "utf8"),
});

/** The contracts of one optimized Solidity file, each with `abi`, `bytecode` and `storageLayout`. */
export function compile(source: string) {
  const outputSelection = {
    "*": {
      "*": ["abi", "evm.bytecode.object", "evm.deployedBytecode.object", "storageLayout"],
      "": ["ast"],
    },
  };
  const input = {
    language: "Solidity",
    sources: {
      source: { content: `// SPDX-License-Identifier: MIT\npragma solidity ^0.8.30;\n${source}` },
    },
    settings: { optimizer: { enabled: true }, outputSelection },
  };
  const {
    contracts,
    errors = [],
    sources,
  } = JSON.parse(solc.compile(JSON.stringify(input), { import: findImport }));
  for (const { severity, formattedMessage } of errors)
    if (severity === "error") throw new Error(formattedMessage);
  const entries = Object.entries(contracts.source).map(([name, { evm, ...rest }]) => [
    name,
    {
      ...rest,
      bytecode: `0x${evm.bytecode.object}`,
      deployedBytecode: `0x${evm.deployedBytecode.object}`,
    },
  ]);
  return { ...Object.fromEntries(entries), ast: sources.source.ast };
}
