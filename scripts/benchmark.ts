/** Runs the benchmarks one after another: `npm run benchmark -- [NAME...]`. Use a quiet machine. */
import { spawnSync } from "node:child_process";
import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";
import { ROOT } from "./tools.mjs";

const NAMES = [
  "commands",
  "conflicts",
  "parallel",
  "study",
  "inspection",
  "lines",
  "solana",
  "record",
  "record-in-process",
  "endpoints",
  "analyze",
  "analyze-many",
];

console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}`);
const asked = process.argv.slice(2);
for (const name of asked.length > 0 ? asked : NAMES) {
  if (!NAMES.includes(name)) {
    console.error(`unknown benchmark "${name}". Use any of: ${NAMES.join(", ")}.`);
    process.exit(2);
  }
  console.log(`\n${name}`);
  const script = join(ROOT, "packages/cli/benchmarks", `${name}.ts`);
  const { status } = spawnSync(process.execPath, [script], { cwd: ROOT, stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
}
