import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import stringWidth from "string-width";
import { expect, it } from "vitest";
import { paradigms, ROOT, scratchFolder } from "./run.ts";

const ESCAPE = "\u001b";
const widest = (text) => Math.max(...text.split("\n").map((line) => stringWidth(line)));

it("plays the bundled example when given nothing, as the README shows", () => {
  const { status, stdout } = paradigms([]);
  expect(status).toBe(0);
  expect(stdout).toContain("✓ The chains agree with each other and with the rules.");
  expect(widest(stdout)).toBeLessThanOrEqual(100);
  const [, shown = ""] = /```\n(step .*?)```/s.exec(readFileSync(join(ROOT, "README.md"), "utf8"));
  expect(shown).toContain("The chains agree");
  for (const excerpt of shown.split("...\n")) expect(stdout).toContain(excerpt);
});

it("prints one JSON object for several scenarios, with each transaction decoded", () => {
  const args = ["compare", "examples/timeout.yaml", "--moves", "0,3,1,4,2", "--json", "--explain"];
  const { status, stdout } = paradigms(args);
  const { schemaVersion, scenarios } = JSON.parse(stdout);
  expect([status, schemaVersion, scenarios.length]).toEqual([0, 1, 2]);
  expect(scenarios[0].chains.stateful.steps).toHaveLength(7);
  const units = { stateful: ["gas"], stateless: ["computeUnits"], utxo: ["memory", "steps"] };
  for (const [chain, names] of Object.entries(units)) {
    const { steps, games, winnings } = scenarios[1].chains[chain];
    expect(steps[2]).toMatchObject({
      accepted: true,
      error: null,
      fee: expect.stringMatching(/^\d+$/),
    });
    expect(Object.keys(steps[2].units)).toEqual(names);
    expect(JSON.stringify(steps[2].anatomy)).toContain("X........");
    expect(games).toEqual({ main: { status: "won", winner: "host", board: "XXXOO...." } });
    expect(winnings).toEqual({ host: "5", guest: "-5" });
  }
});

it("keeps hostile and long names as text within 100 columns", () => {
  const page = join(scratchFolder(), "report.html");
  const [by, opponent] = [`${ESCAPE}[2J<script>a</script>\u009b\u202e`, "李".repeat(200)];
  const input = JSON.stringify({ name: by, steps: [{ by, do: "create", opponent, game: by }] });
  const { status, stdout } = paradigms(["-", "--explain", "--html", page], { input });
  expect(status).toBe(0);
  expect(stdout).toContain("\\u001b[2J<script>a</script>\\u009b\\u202e");
  for (const character of [ESCAPE, "\u009b", "\u202e"]) expect(stdout).not.toContain(character);
  expect(widest(stdout)).toBeLessThanOrEqual(100);
  expect(readFileSync(page, "utf8")).toContain("&lt;script&gt;a");
  expect(readFileSync(page, "utf8")).not.toContain("<script>a");
});

it("uses colour where it is forced, and never under NO_COLOR", () => {
  const run = (env) => paradigms(["--moves", "4", "--chain", "solana"], { env }).stdout;
  expect(run({ FORCE_COLOR: "1" })).toContain(ESCAPE);
  expect(run({ FORCE_COLOR: "1", NO_COLOR: "1" })).not.toContain(ESCAPE);
});

it("exits with 1 where an expectation fails", () => {
  const input = "steps: [{ by: a, do: cancel, expect: ok }]";
  const { status, stdout } = paradigms(["compare", "-", "--chain", "stateless"], { input });
  expect(status).toBe(1);
  expect(stdout).toContain("step 1: expected ok, but stateless answered GameNotFound");
});

it("answers a bad file with one line and status 2", () => {
  const file = join(scratchFolder(), "game.yaml");
  writeFileSync(file, "steps:\n  - { by: a, do: mvoe }\n");
  expect(paradigms(["compare", "examples/draw.yaml", file])).toEqual({
    status: 2,
    stdout: "",
    stderr: `${file}:2: step 1: unknown action "mvoe". Use create, join, move, timeout or cancel.\n`,
  });
});
