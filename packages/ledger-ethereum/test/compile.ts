import solc from "solc";

/** The contracts of one optimized Solidity file, each with `abi`, `bytecode` and `storageLayout`. */
export function compile(source: string) {
  const outputSelection = {
    "*": { "*": ["abi", "evm.bytecode.object", "storageLayout"], "": ["ast"] },
  };
  const input = {
    language: "Solidity",
    sources: {
      source: { content: `// SPDX-License-Identifier: MIT\npragma solidity ^0.8.30;\n${source}` },
    },
    settings: { optimizer: { enabled: true }, outputSelection },
  };
  const { contracts, errors = [], sources } = JSON.parse(solc.compile(JSON.stringify(input)));
  for (const { severity, formattedMessage } of errors)
    if (severity === "error") throw new Error(formattedMessage);
  const entries = Object.entries(contracts.source).map(([name, { evm, ...rest }]) => [
    name,
    { ...rest, bytecode: `0x${evm.bytecode.object}` },
  ]);
  return { ...Object.fromEntries(entries), ast: sources.source.ast };
}
