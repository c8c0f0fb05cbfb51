import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Linked, link } from "./link.ts";
import { CRATES, type ProgramSource, patchCrate } from "./sources.ts";
import { Toolchain } from "./toolchain.ts";

/** Builds from a fresh copy of the files, so that exactly what is hashed is compiled. */
export function compile(toolchain: Toolchain, { files }: ProgramSource): Linked {
  const crateDir = join(toolchain.workDir, "crate");
  rmSync(crateDir, { recursive: true, force: true });
  for (const [path, text] of files) {
    mkdirSync(dirname(join(crateDir, path)), { recursive: true });
    writeFileSync(join(crateDir, path), text);
  }
  const objectFile = join(crateDir, "program.o");
  toolchain.compile(crateDir, objectFile);
  return link(readFileSync(objectFile));
}

/** The game, with another text for one of its files. */
export function compileGameWith(path: string, text: string): Buffer {
  const files = patchCrate(CRATES.tictactoe, []).files.set(path, text);
  return compile(new Toolchain(), { name: "tictactoe", files }).binary;
}
