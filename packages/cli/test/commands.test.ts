import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { createProgram } from "../src/program.ts";
import { paradigms, scratchFolder } from "./run.ts";

const fits = (text) => text.split("\n").every((line) => line.length <= 100);

describe("help", () => {
  it.each(createProgram().commands.map((command) => [command.name(), command]))(
    "for %s has an example, and describes each flag",
    (name, command) => {
      let help = "";
      command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
      expect(help).toContain(`Examples:\n  paradigms ${name}`);
      for (const { description } of command.options) expect(description).not.toBe("");
    },
  );

  it("loads no VM", () => {
    const { status, stderr } = paradigms(["--help"], { env: { NODE_DEBUG: "esm,module" } });
    expect(status).toBe(0);
    expect(stderr).toContain("node_modules/commander/");
    expect(stderr).not.toMatch(/node_modules\/(hardhat|litesvm|scalus|ethers|@lucid-evolution)\//);
  });
});

it.each([
  [["nowhere.yaml"], /^nowhere.yaml: no such file/],
  [["compare", "--chain", "bitcoin"], /^unknown chain "bitcoin"/],
  [["compare", "--jsno"], /^unknown option '--jsno'/],
  [["verify", "--seed", "x"], /whole number/],
  [["pitfalls", "nothing", "--chain", "solana"], /^unknown pitfall "nothing". Use /],
  [["costs", "--gas-price", "1,5"], /^--gas-price: "baseFee" is ambiguous/],
  [["costs", "--json", "--csv"], /cannot be used with/],
  [["export"], /missing required argument/],
])("%j is bad usage", (args, message) => {
  expect(paradigms(args)).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});

it("verify --quick finds no mismatch on any chain", () => {
  const { status, stdout } = paradigms(["verify", "--quick", "--json"]);
  const { ok, chains } = JSON.parse(stdout);
  expect([status, ok]).toEqual([0, true]);
  expect(chains.stateful).toMatchObject({ timeouts: 60, mismatches: 0, counterexample: null });
  expect(chains.stateless).toEqual(chains.stateful);
  expect(chains.utxo).toEqual(chains.stateful);
});

it("pitfalls shows the lines, the money and both verdicts", () => {
  const { status, stdout } = paradigms(["pitfalls", "--chain", "solana"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/program\/src\/\S+\.rs:\d+ .*\n\+ .*require/);
  expect(stdout).toMatch(/balances .* SOL/);
  expect(stdout).toMatch(/verdict +exploited: .* safe/);
  expect(fits(stdout)).toBe(true);
});

describe("costs", () => {
  const args = ["costs", "--chain", "solana", "--profile", "examples/profiles/busy-day.yaml"];

  it("labels what a profile reprices", () => {
    const { status, stdout } = paradigms(args);
    expect(status).toBe(0);
    expect(stdout).toContain("repriced by formula");
    expect(fits(stdout)).toBe(true);
  });

  it("lets a flag beat the profile, and prints CSV", () => {
    const lines = paradigms([...args, "--priority-fee", "0", "--csv"]).stdout.split("\n");
    expect(lines[0]).toMatch(/^chain,kind,name,pricing,feeUnit,transactions,bytes,fee,/);
    expect(lines[3]).toMatch(/^stateless,action,move,charged,\w+,1,\d+,5000,5000,0,0,0,0.00075,/);
  });
});

it("export overwrites nothing unless told to", () => {
  const folder = scratchFolder();
  const { files } = JSON.parse(paradigms(["export", folder, "--json"]).stdout);
  expect(readdirSync(folder).sort()).toEqual(["cardano", "ethereum", "solana"]);

  const last = files.at(-1).path;
  writeFileSync(last, "mine");
  rmSync(join(folder, "ethereum"), { recursive: true });
  expect(paradigms(["export", folder])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--force"),
  });
  expect([readFileSync(last, "utf8"), readdirSync(folder).length]).toEqual(["mine", 2]);

  expect(paradigms(["export", folder, "--force"]).status).toBe(0);
  expect(readFileSync(last, "utf8")).not.toBe("mine");
});
