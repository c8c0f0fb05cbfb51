import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { planFork, saveState } from "../src/study/fork.ts";

it("reads a state file again that holds a few Solana programs", () => {
  const folder = mkdtempSync(join(tmpdir(), "paradigms-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "state.json");
  const programs = "A".repeat(5 * 2 ** 20);
  saveState({ url: "http://127.0.0.1", file, states: { stateless: { programs } } });
  expect(planFork({ file }).states.stateless.programs.length).toBe(programs.length);
});
