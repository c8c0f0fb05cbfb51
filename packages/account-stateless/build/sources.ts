/** Every program that the package builds, as the files that go into it. */
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { SourceChange } from "@paradigms/shared-game";
import { type Patch, POOL_WEAKENINGS, WEAKENINGS } from "./weakenings.ts";

export const PACKAGE_DIR = fileURLToPath(new URL("..", import.meta.url));
export const CRATES = {
  tictactoe: "program",
  counter: "counter",
  oracle: "oracle",
  pool: "pool",
  scribe: "scribe",
} as const;

export interface ProgramSource {
  /** Its file under `prebuilt/`, without `.so`. */
  readonly name: string;
  /** Each file's text, by its path inside the crate. */
  readonly files: ReadonlyMap<string, string>;
}

export function programSources(): ProgramSource[] {
  return [
    ...Object.entries(CRATES).map(([name, crate]) => ({ name, files: readCrate(crate) })),
    ...weakenedCrates().map(({ pitfall, files }) => ({ name: `weakened/${pitfall}`, files })),
  ];
}

interface PatchedCrate {
  readonly files: Map<string, string>;
  readonly changes: SourceChange[];
}

export function weakenedCrates(): (PatchedCrate & { readonly pitfall: string })[] {
  const of = (crate: string, weakenings: typeof WEAKENINGS) =>
    Object.entries(weakenings).map(([pitfall, patches]) => ({
      pitfall,
      ...patchCrate(crate, patches),
    }));
  return [...of(CRATES.tictactoe, WEAKENINGS), ...of(CRATES.pool, POOL_WEAKENINGS)];
}

/** A crate with the patches made, and where each lies in the real source. */
export function patchCrate(crate: string, patches: readonly Patch[]): PatchedCrate {
  const original = readCrate(crate);
  const files = new Map(original);
  const changes = patches.map((patch) => {
    const { file, real, weakened } = patch;
    const [before, after] = splitAround(files, patch);
    files.set(file, [before, weakened, after].join("\n"));
    const line = splitAround(original, patch)[0].split("\n").length + 1;
    return { file: `packages/account-stateless/${crate}/${file}`, line, real, weakened };
  });
  return { files, changes };
}

export function sourceHash({ files }: ProgramSource): string {
  return sha256(JSON.stringify([...files]));
}

export function sha256(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

function splitAround(files: ReadonlyMap<string, string>, { file, real }: Patch): [string, string] {
  const [before, after, ...more] = files.get(file)?.split(`\n${real}\n`) ?? [];
  if (before === undefined || after === undefined || more.length > 0) {
    throw new Error(`${file} must hold these lines exactly once. Update weakenings.ts.\n${real}`);
  }
  return [before, after];
}

function readCrate(crate: string): Map<string, string> {
  const rust = readdirSync(join(PACKAGE_DIR, crate, "src"), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".rs"))
    .map((file) => `src/${file.replaceAll("\\", "/")}`);
  const paths = ["Cargo.lock", "Cargo.toml", ...rust.sort()];
  return new Map(paths.map((path) => [path, readFileSync(join(PACKAGE_DIR, crate, path), "utf8")]));
}
