import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeOutput } from "@paradigms/bench/files";
import { expect, it } from "vitest";
import { paradigms, scratchFolder } from "./run.ts";

const KEY = `0x${"1f".repeat(32)}\n`;
const NOTE = { name: "a note", recognises: (head) => head.toString().startsWith("note") };

it("replaces an empty file or one of its kind, and leaves no draft", () => {
  const folder = scratchFolder();
  const file = join(folder, "a.txt");
  writeFileSync(file, "");
  writeOutput(file, "note 1", NOTE);
  writeOutput(file, "other", NOTE);
  expect(() => writeOutput(file, "note 2", NOTE)).toThrow(/is not a note, so it was left/);
  expect(() => writeOutput(folder, "", NOTE)).toThrow(/this is a folder/);
  expect(() => writeOutput(join(file, "inner"), "", NOTE)).toThrow(/a file/);
  expect([readdirSync(folder), readFileSync(file, "utf8")]).toEqual([["a.txt"], "other"]);
});

it.each([
  ["study tokens --save", KEY],
  ["study tokens --save", "export default {};"],
  ["study tokens --workload a --save", '<<<<<<< HEAD\n{ "schemaVersion": 1 }\n>>>>>>> main\n'],
  ["study tokens --html", '{ "schemaVersion": 1, "size": 1, "workloads": [] }'],
  ["compare --html", KEY],
  ["costs --html", "<!doctype html><title>Mine</title>"],
  ["parallel --html", KEY],
  ["analyze --samples --html", KEY],
])("%s leaves a file that holds %j as it is", (command, content) => {
  const file = join(scratchFolder(), "mine");
  writeFileSync(file, content);
  const { status, stdout, stderr } = paradigms([...command.split(" "), file]);
  expect([status, stdout, readFileSync(file, "utf8")]).toEqual([2, "", content]);
  expect(stderr).toMatch(/^\S+mine: this file is not .* left as it is/);
});
