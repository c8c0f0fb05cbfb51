/** The root's npm scripts. Each sets up what it needs first. */
import { spawn } from "node:child_process";
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { install } from "./install.mjs";
import { buildCommand, buildSite } from "./setup.mjs";
import { pinnedNode, ROOT, stop, tool } from "./tools.mjs";

/** The folders that `npm test` takes. */
const PACKAGES = [...readdirSync(join(ROOT, "packages")), "docs"];

/** @type {ReadonlyMap<string, string[]>} */
const NICKNAMES = new Map([
  ["ledger", ["shared-ledger"]],
  ["rules", ["shared-game"]],
  ["stateful", ["account-stateful"]],
  ["stateless", ["account-stateless"]],
  ["ethereum", ["account-stateful", "ledger-ethereum"]],
  ["solana", ["account-stateless", "ledger-solana"]],
  ["cardano", ["utxo", "ledger-cardano"]],
]);

const CHAINS = ["ethereum", "solana", "cardano"];
/** The packages that serve every chain. Their tests of one chain have its name in their path. */
const FOR_ALL_CHAINS = ["bench", "studies", "cli"];
/** Suites that run on all three: one for each contract, and those of `analyze`. */
const SHARED_SUITES = ["swap/behaviour", "swap/two-hop", "oracle/oracle", "test/analyze/"];

/** @type {Record<string, (args: string[]) => void>} */
const TASKS = {
  start(args) {
    buildCommand();
    if (args[0] === "docs" && !args.includes("--help")) buildSite();
    node("dist/main.js", args);
  },
  test(names) {
    const filters = names.flatMap((name) => {
      const folders = NICKNAMES.get(name) ?? [basename(name)];
      if (folders.every((folder) => PACKAGES.includes(folder))) {
        return folders.map((folder) => `--filter=@paradigms/${folder}`);
      }
      return stop(`unknown package ${JSON.stringify(name)}. Use any of: ${PACKAGES.join(", ")}.`);
    });
    install();
    // The site takes minutes to build and to try in a browser, so it is tested only by name.
    if (filters.length === 0) filters.push('--filter="./packages/*"');
    // Three at once, or the last package would leave a core idle.
    const flags = ["--concurrency=3", "--continue", "--log-order=grouped", ...filters];
    tool(`turbo run test ${flags.join(" ")}`, { output: "result" });
    const chains = CHAINS.filter((chain) => names.includes(chain));
    if (chains.length === 0) return;
    const others = FOR_ALL_CHAINS.map((folder) => `--filter=@paradigms/${folder}`).join(" ");
    const files = [...chains, ...SHARED_SUITES].join(" ");
    tool("turbo run build --filter=!@paradigms/docs --output-logs=errors-only");
    tool(`pnpm ${others} --no-bail test --passWithNoTests ${files}`, { output: "result" });
  },
  "test:nodes"(args) {
    buildCommand();
    node("scripts/test-nodes.ts", args);
  },
  build,
  prepare() {
    // Within these commands pnpm has written the lockfile but not yet package.json, so no install would pass.
    if (!["add", "remove", "update", "dedupe"].includes(process.env.npm_command ?? "")) build();
  },
  lint() {
    build();
    tool("biome ci --error-on-warnings . && knip && turbo run lint");
  },
  typecheck() {
    install();
    tool("turbo run typecheck --output-logs=errors-only && tsc");
  },
  "build:program"() {
    install();
    tool("pnpm --filter @paradigms/account-stateless build:program");
  },
  "check:program"() {
    install();
    tool("pnpm --filter @paradigms/account-stateless check:program");
  },
  "check:package"(args) {
    install();
    node("scripts/check-package.ts", [process.execPath, ...args]);
  },
  "check:exercises"() {
    buildCommand();
    tool("pnpm --filter @paradigms/exercises check", { output: "result" });
  },
  exercise(args) {
    buildCommand();
    node("packages/exercises/src/main.ts", args);
  },
  figures(args) {
    buildCommand();
    node("scripts/figures.ts", args);
  },
  benchmark(args) {
    buildCommand();
    node("scripts/benchmark.ts", args);
  },
};

function build() {
  buildCommand();
  buildSite();
}

/**
 * Hands over to a script, in the folder where the user typed the command.
 * @param {string} script
 * @param {string[]} args
 */
function node(script, args) {
  const child = spawn(pinnedNode(), [join(ROOT, script), ...args], {
    cwd: process.env.INIT_CWD ?? ROOT,
    stdio: "inherit",
  });
  for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM"])) {
    process.on(signal, () => child.kill(signal));
  }
  child.on("exit", (status, signal) => {
    if (signal === null) process.exit(status);
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  });
}

// npm hands down the setting of `.npmrc`, under which an npm that we start would install nothing.
delete process.env.npm_config_package_lock_only;

const [task = "", ...args] = process.argv.slice(2);
const run = TASKS[task];
if (run === undefined) throw new Error(`There is no task "${task}".`);
// pnpm passes on the "--" that npm needs.
run(args[0] === "--" ? args.slice(1) : args);
