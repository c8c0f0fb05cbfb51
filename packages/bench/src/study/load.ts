/** Imports a user's module: TypeScript or JavaScript, on any Node that runs this package. */
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { hideBindingsWarning } from "../warnings.ts";
import { defineStudy } from "./definition.ts";

/** A study that lies outside any project, or in one without these, gets our copies. */
const LIBRARIES = ["ethers", "@solana/web3.js", "@solana/spl-token", "@lucid-evolution/lucid"];

export async function importStudy(file: string, isOurs: boolean): Promise<unknown> {
  hideBindingsWarning();

  if (isOurs) return (await import(pathToFileURL(file).href)).default;
  const { createJiti } = await import("jiti");
  const folders = createRequire(file).resolve.paths("a-package") ?? [];
  const lacks = (name: string): boolean => !folders.some((each) => existsSync(join(each, name)));
  const { NODE_COMPILE_CACHE } = process.env;
  const options = {
    // Never into the user's project, which is where jiti would put it.
    fsCache: NODE_COMPILE_CACHE ? join(NODE_COMPILE_CACHE, "paradigms-studies") : false,
    alias: Object.fromEntries(
      LIBRARIES.filter(lacks)
        .flatMap(entryPointsOf)
        .map((name) => [name, fileURLToPath(import.meta.resolve(name))]),
    ),
    virtualModules: lacks("tictactoe-paradigms")
      ? { "tictactoe-paradigms/study": { defineStudy }, "tictactoe-paradigms": { defineStudy } }
      : {},
  };
  let jiti: ReturnType<typeof createJiti>;
  try {
    jiti = createJiti(file, { ...options, tsconfigPaths: true });
  } catch {
    // The tsconfig cannot be read, as when it extends one that is not installed. Only its `paths` are lost.
    jiti = createJiti(file, options);
  }
  return jiti.import(file, { default: true });
}

/** `ethers`, `ethers/utils` and so on. */
function entryPointsOf(library: string): string[] {
  const [manifest] = (createRequire(import.meta.url).resolve.paths(library) ?? [])
    .map((folder) => join(folder, library, "package.json"))
    .filter(existsSync);
  const { exports = {} } = manifest ? JSON.parse(readFileSync(manifest, "utf8")) : {};
  const subpaths = Object.keys(exports).filter((path) => /^\.\/[^*]+$/.test(path));
  return [library, ...subpaths.map((path) => library + path.slice(1))];
}
