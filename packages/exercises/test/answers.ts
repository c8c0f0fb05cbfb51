import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { afterAll } from "vitest";
import { EXERCISES } from "../src/catalog.ts";

const ARTIFACTS = join(import.meta.dirname, "..", "artifacts");

export function exerciseNamed(name) {
  const exercise = EXERCISES.find((each) => each.name === name);
  if (!exercise) throw new Error(`There is no exercise ${name}.`);
  return exercise;
}

/** Writes answers inside the package, where they find the libraries, and removes them afterwards. */
export function useAnswers() {
  mkdirSync(ARTIFACTS, { recursive: true });
  const root = mkdtempSync(join(ARTIFACTS, "answers-"));
  afterAll(() => rmSync(root, { recursive: true }));

  function written(name, text) {
    const file = join(mkdtempSync(join(root, "answer-")), name);
    writeFileSync(file, text);
    return file;
  }
  function edited(source, ...edits) {
    let text = readFileSync(source, "utf8");
    for (const [from, to] of edits) {
      if (!text.includes(from)) throw new Error(`${source} lacks ${from}`);
      text = text.replace(from, to);
    }
    return written(basename(source), text);
  }
  return { written, edited };
}
