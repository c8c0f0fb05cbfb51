import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { EXERCISES } from "../src/catalog.ts";
import { ROOT } from "../src/files.ts";
import { useAnswers } from "./answers.ts";

const MAIN = join(import.meta.dirname, "..", "src", "main.ts");
/** Solana's VM is the quickest to load. */
const NAME = "missing-signer-check";

const { written } = useAnswers();

function exercise(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [MAIN, ...args], {
    encoding: "utf8",
  });
  return { status, output: (stderr + stdout).replace(/\s+/g, " ") };
}

it("lists the exercises", () => {
  const { status, output } = exercise();
  expect(status).toBe(0);
  for (const { name, task } of EXERCISES) expect(output).toMatch(new RegExp(`${name} .*${task}`));
});

it.each([
  [
    [NAME],
    1,
    /\+ require_signer.*✗ NotYourTurn.*you -5 SOL.*git restore exercises\/missing-signer/,
  ],
  [[NAME, "--solution"], 0, /✓ Passed\. You took 5 SOL/],
  [[NAME, "--hint", "2"], 0, /^Hint 2 of 3: Build a move [^3]*$/],
  [[NAME, "--hint", "4"], 2, /has 3 hints\. Its solution is exercises\/solutions\//],
  [[NAME, "--file", "gone.ts"], 2, /There is no file .*gone\.ts/],
  [[NAME, "--timeout", "soon"], 2, /Use a whole number/],
  [["reentrance"], 2, /There is no exercise "reentrance"\. Use one of: .* reentrancy /],
])("%j exits with %i", (args, status, output) => {
  expect(exercise(...args)).toEqual({ status, output: expect.stringMatching(output) });
});

it("grades a submission in any folder, as JSON", () => {
  const folder = mkdtempSync(join(tmpdir(), "paradigms-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(join(ROOT, "exercises/solutions", `${NAME}.ts`), join(folder, NAME, "attack.ts"));
  cpSync(written("attack.ts", "const = 1;"), join(folder, "forged-clock-account", "attack.ts"));
  const { status, stdout } = spawnSync(process.execPath, [MAIN, "--all", folder, "--json"]);
  const results = JSON.parse(stdout).exercises.map(({ name, result }) => [name, result]);
  expect([status, results.length]).toEqual([1, EXERCISES.length]);
  expect(results.filter(([, result]) => result !== "missing")).toEqual([
    [NAME, "passed"],
    ["forged-clock-account", "unusable"],
  ]);
});

const attack = (body) => `export async function attack(scene) {\n${body}\n}`;

it.each([
  ["lacks its export", "export const other = 1;", 2, /must export a function named "attack"/],
  ["has a syntax error", attack("const = 1;"), 2, /does not load\. \S+attack\.ts:2: SyntaxError/],
  ["imports a type as a value", 'import { Signer } from "@solana/web3.js";', 2, /"import type"/],
  ["throws", attack("scene.mvoe();"), 1, /attack\.ts:2: TypeError: scene\.mvoe is not a function/],
  ["loops", attack("for (;;);"), 2, /did not finish in 1 s/, "--timeout", "1"],
  ["exits", attack("process.exit(0);"), 2, /ended with status 0 before a verdict/],
  [
    "lacks an await",
    attack("scene.connection.sendRawTransaction([1]);"),
    2,
    /Is an await missing\? \S+attack\.ts/,
  ],
  [
    "prints escape codes",
    attack("console.log('\\x1b[2J'); throw '\\x1b[1A';"),
    1,
    /^\\u001b\[2J.*\\u001b\[1A/,
  ],
])("explains a file that %s", (_, text, status, output, ...flags) => {
  expect(exercise(NAME, "--file", written("attack.ts", text), ...flags)).toEqual({
    status,
    output: expect.stringMatching(output),
  });
});
