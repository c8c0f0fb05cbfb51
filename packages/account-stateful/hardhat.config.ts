import { createRequire } from "node:module";
import { defineConfig } from "hardhat/config";

// Nothing here reaches another host. The compiler comes from its npm package, and `CI` is the only
// switch for the news that Hardhat fetches after a command.
process.env.CI ??= "true";
process.env.HARDHAT_DISABLE_TELEMETRY = "true";
const path = createRequire(import.meta.url).resolve("solc/soljson.js");

/** The IR pipeline makes cheaper code but is several times slower, so it is used where gas counts. */
const MEASURED = [
  "TicTacToe",
  "lab/CountedTicTacToe",
  "lab/SingleGame",
  "pool/Pool",
  "pool/Router",
];

function compiler(viaIR: boolean): { version: string; path: string; settings: object } {
  const settings = {
    evmVersion: "osaka",
    viaIR,
    optimizer: { enabled: true, runs: 10_000 },
    // With a hash of the source in the code, editing a comment would change the measured costs.
    metadata: { bytecodeHash: "none" },
    outputSelection: { "*": { "*": ["storageLayout"] } },
  };
  return { version: "0.8.37", path, settings };
}

export default defineConfig({
  solidity: {
    compilers: [compiler(false)],
    overrides: Object.fromEntries(
      MEASURED.map((name) => [`contracts/${name}.sol`, compiler(true)]),
    ),
  },
  paths: {
    artifacts: "artifacts/hardhat",
    cache: "artifacts/cache",
    tests: { solidity: "test/solidity" },
  },
  test: { solidity: { fuzz: { runs: 256, seed: "0x0e" } } },
});
