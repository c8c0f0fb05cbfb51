/** The package's three commands that need Rust: `build`, `check` and `lint`. */
import { execSync } from "node:child_process";
import { join } from "node:path";
import { writeArtifacts } from "./artifacts.ts";
import { compile } from "./compile.ts";
import type { Linked } from "./link.ts";
import {
  readManifest,
  readPrebuilt,
  stalePrograms,
  WITH_SYMBOLS,
  writePrebuilt,
} from "./prebuilt.ts";
import { CRATES, PACKAGE_DIR, type ProgramSource, programSources } from "./sources.ts";
import { Toolchain, WORKING_VERSIONS } from "./toolchain.ts";

function build(toolchain: Toolchain): void {
  const built = compileAll(toolchain);
  writePrebuilt(toolchain.version, built);
  writeArtifacts(readPrebuilt);
  for (const [{ name }, { binary }] of built)
    console.log(`prebuilt/${name}.so: ${binary.length} bytes`);
}

function check(toolchain: Toolchain): void {
  refuseStale(stalePrograms(programSources()));
  const rebuilt = new Map<string, Buffer>();
  for (const [{ name }, { binary, unstripped }] of compileAll(toolchain)) {
    rebuilt.set(name, binary);
    if (WITH_SYMBOLS.includes(name)) rebuilt.set(`${name}.debug`, unstripped);
  }
  const differing = [...rebuilt].filter(([name, binary]) => !binary.equals(readPrebuilt(name)));
  const { compiler } = readManifest();
  if (compiler === toolchain.version || differing.length === 0) {
    refuseStale(differing.map(([name]) => name));
    console.log(`All ${rebuilt.size} committed programs rebuild byte for byte.`);
    return;
  }

  console.log(`The programs were built by ${compiler}, and this is ${toolchain.version}.`);
  console.log("Their bytes cannot be compared, so the tests run on the rebuilt ones.");
  try {
    writeArtifacts((name) => rebuilt.get(name) ?? readPrebuilt(name));
    execSync("npm test", { cwd: PACKAGE_DIR, stdio: "inherit" });
  } finally {
    writeArtifacts(readPrebuilt);
  }
}

function lint(toolchain: Toolchain): void {
  for (const crate of Object.values(CRATES)) toolchain.lint(join(PACKAGE_DIR, crate));
}

function compileAll(toolchain: Toolchain): Map<ProgramSource, Linked> {
  const sources = programSources();
  try {
    return new Map(sources.map((source) => [source, compile(toolchain, source)]));
  } catch (cause) {
    if (toolchain.version === readManifest().compiler) throw cause;
    throw new Error(
      `The build failed with ${toolchain.version}. If the error above is not in your source: ${WORKING_VERSIONS}`,
      { cause },
    );
  }
}

function refuseStale(names: readonly string[]): void {
  if (names.length === 0) return;
  throw new Error(`Not built from the sources: ${names.join(", ")}. Run npm run build:program.`);
}

try {
  const command = [build, check, lint].find(({ name }) => name === process.argv[2]);
  if (command === undefined) throw new Error("Usage: node build/rust.ts build|check|lint");
  command(new Toolchain());
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
