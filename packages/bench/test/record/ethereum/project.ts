import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, vi } from "vitest";
import { record } from "../../../src/record/index.ts";

const require = createRequire(import.meta.url);
const HARDHAT = dirname(require.resolve("hardhat/package.json"));

export const hardhat = [process.execPath, join(HARDHAT, "dist/src/cli.js")];

export function forge() {
  const platform = `${process.platform}-${process.arch === "x64" ? "amd64" : process.arch}`;
  const launcher = createRequire(require.resolve("@foundry-rs/forge/package.json"));
  return join(
    dirname(launcher.resolve(`@foundry-rs/forge-${platform}/package.json`)),
    "bin",
    "forge",
  );
}

/** A copy of `project/`, which Hardhat and Foundry can both build with npm's solc. */
export function newProject() {
  const root = mkdtempSync(join(tmpdir(), "paradigms-"));
  afterAll(() => {
    vi.unstubAllEnvs();
    rmSync(root, { recursive: true });
  });
  cpSync(new URL("project", import.meta.url), root, { recursive: true });
  writeFileSync(join(root, "package.json"), '{ "name": "shapes", "type": "module" }');
  mkdirSync(join(root, "node_modules"));
  symlinkSync(HARDHAT, join(root, "node_modules", "hardhat"));
  const solc = `#!${process.execPath}
    const solc = require(${JSON.stringify(require.resolve("solc"))});
    if (process.argv.includes("--version")) console.log("Version: " + solc.version().replace(".Emscripten.clang", ""));
    else process.stdout.write(solc.compile(require("node:fs").readFileSync(0, "utf8")));`;
  writeFileSync(join(root, "solc.cjs"), solc, { mode: 0o755 });
  vi.stubEnv("FOUNDRY_SOLC", join(root, "solc.cjs"));
  vi.stubEnv("SOLJSON", require.resolve("solc/soljson.js"));
  vi.stubEnv("XDG_CACHE_HOME", join(root, ".caches"));
  vi.stubEnv("HARDHAT_DISABLE_TELEMETRY", "true");
  return root;
}

export function recorded(root, command, more = {}) {
  const unset = { programs: [], accounts: [], hardfork: undefined, say() {} };
  const { signal } = new AbortController();
  return record({
    root,
    command,
    chains: ["ethereum"],
    port: 0,
    breakdown: true,
    quiet: true,
    signal,
    ...unset,
    ...more,
  });
}

/** A function's row, by `Contract.name`. */
export function rowIn({ functions }, title) {
  return functions.find(({ contract, name }) => `${contract}.${name}` === title);
}

export const wordsOf = ({ conflicts }) => conflicts.map(({ when, name }) => `${when} ${name}`);

export function lineIn(root, file, text) {
  const lines = readFileSync(join(root, file), "utf8").split("\n");
  return lines.findIndex((line) => line.includes(text)) + 1;
}
