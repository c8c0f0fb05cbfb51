/** What the user's command finds in its environment. */
import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { InputError, type Platform, type Recorder } from "@paradigms/shared-ledger";

/**
 * Stands in for `node` on the PATH, because a script that sets `NODE_OPTIONS` would drop our preloads.
 * It runs the next `node` that is not one of its kind.
 */
const NODE_SHIM = `#!/bin/sh
case "$NODE_OPTIONS" in *"$PARADIGMS_PRELOADS"*) ;; *) export NODE_OPTIONS="$NODE_OPTIONS $PARADIGMS_PRELOADS";; esac
set -f; IFS=:
for folder in $PATH; do
  case "$folder" in */paradigms-shim) continue;; esac
  [ -x "$folder/node" ] && exec "$folder/node" "$@"
done
echo "node: not found" >&2; exit 127
`;

/** Makes every Node and Bun process load `preloads` first. */
export function preloading(preloads: readonly string[], scratch: string): Record<string, string> {
  if (preloads.length === 0) return {};
  const { NODE_OPTIONS, BUN_OPTIONS, PATH } = process.env;
  const requires = preloads.map((file) => `--require ${JSON.stringify(file)}`).join(" ");
  const shims = join(scratch, "paradigms-shim");
  mkdirSync(shims);
  writeFileSync(join(shims, "node"), NODE_SHIM, { mode: 0o755 });
  return {
    NODE_OPTIONS: [NODE_OPTIONS ?? [], requires].flat().join(" "),
    BUN_OPTIONS: [BUN_OPTIONS ?? [], preloads.map((file) => `--preload=${file}`)].flat().join(" "),
    PARADIGMS_PRELOADS: requires,
    PATH: [shims, PATH ?? []].flat().join(delimiter),
  };
}

/**
 * To replace the user's own URL would make a config that forks from it fork our empty ledger. To
 * pass it on would let a script send to a real network. So the user must choose.
 */
export function requireUnset(recorders: ReadonlyMap<Platform, Recorder>): void {
  for (const [{ networkName }, { environment, url }] of recorders) {
    const name = Object.keys(environment).find((each) => environment[each] === url);
    if (name === undefined || !process.env[name]) continue;
    throw new InputError(
      `${name} is set, and record would replace it with its own ledger's URL. To do that, add --chain ${networkName}. To keep it, as for a fork, name the test runner itself (record -- npx hardhat test) or another chain.`,
    );
  }
}

/** To a file, because it holds keys. */
export function writeEnvironment(folder: string, environment: Record<string, string>): string {
  const path = join(folder, "environment.sh");
  const lines = Object.entries(environment).map(
    ([name, value]) => `export ${name}='${value.replaceAll("'", "'\\''")}'\n`,
  );
  writeFileSync(path, lines.join(""), { mode: 0o600 });
  return path;
}
