/**
 * Rewrites the figures that the docs draw, each from its command's JSON:
 * `npm run figures -- [--check] [NAME...]`. With `--check` it changes nothing, and fails where
 * the committed file differs.
 */
import { spawnSync } from "node:child_process";
import {
  copyFileSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { measureForks } from "./forks.ts";
import { parallelFigures, studyFigures } from "./study-figures.ts";
import { ROOT } from "./tools.mjs";

/** What `study` is given for each. */
const STUDIES: Readonly<Record<string, readonly string[]>> = {
  tokens: ["tokens"],
  swap: ["swap"],
  oracle: ["oracle"],
  remedies: [join(ROOT, "examples/remedies/remedies.study.ts"), "--size", "16"],
};
const NAMES = [
  "costs",
  "pitfalls",
  "verify",
  "parallel",
  ...Object.keys(STUDIES),
  "analyze",
  "forks",
];

const { values, positionals } = parseArgs({
  options: { check: { type: "boolean" } },
  allowPositionals: true,
});

const hasBlocks = process.env.PARADIGMS_BLOCKS !== undefined;
// The forks need geth, which takes minutes to build, so they are measured only by name.
const available = NAMES.filter((name) => name !== "forks" && (name !== "analyze" || hasBlocks));
for (const name of positionals.length > 0 ? positionals : available) {
  if (!NAMES.includes(name)) stop(`unknown figures "${name}". Use any of: ${NAMES.join(", ")}.`);
  const file = join("docs", "data", `${name}.json`);
  const started = performance.now();
  const fresh = name === "forks" ? await measureForks() : measure(name);
  const took = `${Math.round((performance.now() - started) / 1000)} s`;
  if (!values.check) writeFileSync(join(ROOT, file), fresh);
  else if (readFileSync(join(ROOT, file), "utf8") !== fresh) {
    spawnSync("git", ["diff", "--no-index", file, "-"], {
      cwd: ROOT,
      input: fresh,
      stdio: ["pipe", 2, 2],
    });
    stop(`${file} is out of date. If the change is meant, run: npm run figures -- ${name}`);
  }
  console.log(`${file} is up to date (${took}).`);
}

function measure(name: string): string {
  const folder = mkdtempSync(join(tmpdir(), "paradigms-figures-"));
  const files = name === "analyze" ? gatherBlocks(folder) : [];
  const study = STUDIES[name];
  const args = [
    join(ROOT, "dist/main.js"),
    ...(study ? ["study", ...study] : [name]),
    ...(name === "parallel" ? ["--workers", "0"] : []),
    ...files,
    "--json",
  ];
  const { status, stdout } = spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: "utf8",
    stdio: ["ignore", "pipe", 2],
    maxBuffer: 2 ** 28,
  });
  rmSync(folder, { recursive: true });
  if (status !== 0) stop(`${stdout}\n"paradigms ${name}" failed.`);
  if (name === "parallel") return parallelFigures(stdout);
  return study ? studyFigures(stdout) : stdout;
}

/** Copies the blocks that the committed figures name, so that the report holds no local path. */
function gatherBlocks(into: string): string[] {
  const from = process.env.PARADIGMS_BLOCKS;
  if (from === undefined)
    stop(
      "Set PARADIGMS_BLOCKS to the folder of blocks: see docs/reference/block-files.md#sources.",
    );
  const committed = readFileSync(join(ROOT, "docs/data/analyze.json"), "utf8");
  for (const file of readdirSync(from, { recursive: true, encoding: "utf8" })) {
    const name = basename(file);
    if (name.includes(".") && committed.includes(JSON.stringify(name))) {
      copyFileSync(join(from, file), join(into, name));
    }
  }
  return ["."];
}

function stop(message: string): never {
  console.error(message);
  process.exit(1);
}
