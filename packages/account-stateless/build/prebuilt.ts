/** The built programs that are committed, so that nobody needs Rust to run them. */
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Linked } from "./link.ts";
import { PACKAGE_DIR, type ProgramSource, sha256, sourceHash } from "./sources.ts";

const PREBUILT_DIR = join(PACKAGE_DIR, "prebuilt");
const MANIFEST_FILE = join(PREBUILT_DIR, "manifest.json");
/** These are also kept unstripped, as `NAME.debug.so`. */
export const WITH_SYMBOLS = ["tictactoe", "pool"];

interface Manifest {
  readonly compiler: string;
  readonly programs: Readonly<Record<string, { sources: string; binary: string }>>;
}

export function readManifest(): Manifest {
  return JSON.parse(readFileSync(MANIFEST_FILE, "utf8"));
}

export function readPrebuilt(name: string): Buffer {
  return readFileSync(fileOf(name));
}

/** The names of the programs that were not built from these sources. */
export function stalePrograms(sources: readonly ProgramSource[]): string[] {
  const { programs } = readManifest();
  const isFresh = (source: ProgramSource): boolean =>
    existsSync(fileOf(source.name)) &&
    programs[source.name]?.sources === sourceHash(source) &&
    programs[source.name]?.binary === sha256(readPrebuilt(source.name));
  return sources.filter((source) => !isFresh(source)).map(({ name }) => name);
}

export function writePrebuilt(compiler: string, built: ReadonlyMap<ProgramSource, Linked>): void {
  rmSync(PREBUILT_DIR, { recursive: true, force: true });
  const programs: Record<string, Manifest["programs"][string]> = {};
  for (const [source, { binary, unstripped }] of built) {
    mkdirSync(dirname(fileOf(source.name)), { recursive: true });
    writeFileSync(fileOf(source.name), binary);
    if (WITH_SYMBOLS.includes(source.name))
      writeFileSync(fileOf(`${source.name}.debug`), unstripped);
    programs[source.name] = { sources: sourceHash(source), binary: sha256(binary) };
  }
  writeFileSync(MANIFEST_FILE, `${JSON.stringify({ compiler, programs }, null, 2)}\n`);
}

function fileOf(name: string): string {
  return join(PREBUILT_DIR, `${name}.so`);
}
