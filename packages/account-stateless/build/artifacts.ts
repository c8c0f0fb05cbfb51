import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { idl } from "./idl.ts";
import { PACKAGE_DIR, weakenedCrates } from "./sources.ts";

/** Writes the JSON that `src/` imports. Weakened builds have a file to themselves. */
export function writeArtifacts(binaryOf: (name: string) => Buffer): void {
  const base64 = (name: string): string => binaryOf(name).toString("base64");
  const weakened = weakenedCrates().map(({ pitfall, changes }) => [
    pitfall,
    { program: base64(`weakened/${pitfall}`), changes },
  ]);
  const artifacts = {
    programs: { tictactoe: base64("tictactoe"), counter: base64("counter") },
    weakened: Object.fromEntries(weakened),
    idl,
    oracle: { oracle: base64("oracle") },
    pool: { pool: base64("pool"), unstripped: base64("pool.debug"), scribe: base64("scribe") },
  };

  const dir = join(PACKAGE_DIR, "artifacts");
  mkdirSync(dir, { recursive: true });
  for (const [name, content] of Object.entries(artifacts)) {
    writeFileSync(join(dir, `${name}.json`), `${JSON.stringify(content, null, 2)}\n`);
  }
}
