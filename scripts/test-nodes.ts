/**
 * Runs the tests that need geth and Agave's test validator: `npm run test:nodes -- [FILTER...]`.
 * The filter `simulation` needs neither. The others run the built command, or the installed one that PARADIGMS_BIN names.
 */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { requireNode } from "./nodes/binaries.ts";
import { ROOT } from "./tools.mjs";

const filters = process.argv.slice(2);
// The simulation runs on anvil and the stand-ins.
if (filters[0] !== "simulation" || filters[1]?.startsWith("-") === false) {
  requireNode("geth");
  if (filters.length === 0 || !filters.every((each) => /ethereum|amsterdam/.test(each)))
    requireNode("solana-test-validator");
}
const vitest = join(ROOT, "node_modules/vitest/vitest.mjs");
const args = [vitest, "run", "--config", "vitest.nodes.ts", ...filters];
process.exit(spawnSync(process.execPath, args, { cwd: ROOT, stdio: "inherit" }).status ?? 1);
