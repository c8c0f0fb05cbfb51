import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { SourceChange } from "@paradigms/shared-game";
import type { Scripts } from "../src/game/client/contract.ts";
import { compileFrom, link, type Unlinked } from "./compile.ts";
import type { Edit, Patch } from "./patches.ts";

const VALIDATORS = new URL("../validators/", import.meta.url);
export const ARTIFACTS = new URL("../artifacts/", import.meta.url);

interface Weakened<Built> {
  readonly scripts: Built;
  readonly changes: SourceChange[];
}

export function weaken(real: Unlinked, patch: Patch): Promise<Weakened<Scripts>> {
  return withPatched(patch, async (copy) => {
    const unlinked = { ...real };
    for (const name of patch.scripts) unlinked[name] = await compileFrom(copy, name);
    return link(unlinked);
  });
}

/** The game's scripts, with another text for one file of the validators. */
export async function compileGameWith(file: string, text: string): Promise<Scripts> {
  const edit = { file, find: readFileSync(new URL(file, VALIDATORS), "utf8"), replace: text };
  const { scripts } = await withPatched(edit, async (copy) =>
    link({
      lobby: await compileFrom(copy, "lobby"),
      play: await compileFrom(copy, "play"),
      token: await compileFrom(copy, "token"),
    }),
  );
  return scripts;
}

/** Has `build` compile from a patched copy of the validators. */
export async function withPatched<Built>(
  patch: Edit,
  build: (copy: URL) => Promise<Built>,
): Promise<Weakened<Built>> {
  const source = readFileSync(new URL(patch.file, VALIDATORS), "utf8");
  const [before = "", after, ...more] = source.split(patch.find);
  if (after === undefined || more.length > 0) {
    throw new Error(`validators/${patch.file} must hold this exactly once: ${patch.find}`);
  }

  // Inside the package, so that the copy finds the same dependencies.
  const root = pathToFileURL(`${mkdtempSync(fileURLToPath(new URL("patched-", ARTIFACTS)))}/`);
  try {
    const copy = new URL("validators/", root);
    cpSync(VALIDATORS, copy, { recursive: true });
    cpSync(new URL("../src/game/limits.ts", VALIDATORS), new URL("src/game/limits.ts", root));
    writeFileSync(
      new URL(patch.file, copy),
      (patch.imports ?? "") + before + patch.replace + after,
    );
    return { scripts: await build(copy), changes: [changeOf(patch, before, after)] };
  } finally {
    rmSync(root, { recursive: true });
  }
}

/** The patch, widened to whole lines. */
function changeOf({ file, find, replace }: Edit, before: string, after: string): SourceChange {
  const lines = before.split("\n");
  const whole = (middle: string) => `${lines.at(-1)}${middle}${after.split("\n")[0]}`.trimEnd();
  return {
    file: `packages/utxo/validators/${file}`,
    line: lines.length,
    real: whole(find),
    weakened: whole(replace),
  };
}
