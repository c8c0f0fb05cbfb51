/**
 * Builds whatever is missing. Plain JavaScript, because it runs first, on the machine's own Node.
 * All that it prints goes to standard error.
 */
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { install } from "./install.mjs";
import { ROOT, tool } from "./tools.mjs";

const BUILD_PRODUCTS = [
  "node_modules",
  "artifacts",
  "target",
  "dist",
  "cache",
  "generated",
  ".turbo",
];

/**
 * @param {string} title
 * @param {string} commandLine
 */
function step(title, commandLine) {
  console.error(`${title}…`);
  tool(commandLine, { output: "on failure" });
}

export function buildCommand() {
  install();
  const inputs = ["packages", "package.json", "pnpm-lock.yaml", "tsdown.config.ts"];
  unlessCurrent("command", inputs, ["dist/main.js", "examples/studies/Token.json"], () => {
    step(
      "Compiling the contracts",
      "turbo run build --filter=!@paradigms/docs --output-logs=errors-only",
    );
    step("Building the command", "tsdown");
  });
}

export function buildSite() {
  install();
  const inputs = ["packages", "docs", "examples", "exercises", "schema", "pnpm-lock.yaml"];
  unlessCurrent("site", inputs, ["docs/.vitepress/dist/index.html"], () =>
    step("Building the site", "turbo run build --filter=@paradigms/docs --output-logs=errors-only"),
  );
}

/**
 * pnpm and turbo take seconds to find that there is nothing to do. This takes milliseconds.
 * @param {string} name
 * @param {string[]} inputs
 * @param {string[]} outputs
 * @param {() => void} work
 */
function unlessCurrent(name, inputs, outputs, work) {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap((input) => filesUnder(join(ROOT, input)))) {
    const { size, mtimeMs } = statSync(file);
    hash.update(`${file} ${size} ${mtimeMs}\n`);
  }
  const fingerprint = hash.digest("hex");
  const stamp = join(ROOT, "node_modules", `.paradigms-${name}`);
  const complete = [stamp, ...outputs.map((output) => join(ROOT, output))].every(existsSync);
  if (complete && readFileSync(stamp, "utf8") === fingerprint) return;
  work();
  writeFileSync(stamp, fingerprint);
}

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesUnder(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .filter((name) => !BUILD_PRODUCTS.includes(name))
    .flatMap((name) => filesUnder(join(path, name)));
}
