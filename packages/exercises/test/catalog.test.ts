import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { EXERCISES } from "../src/catalog.ts";
import { hintsOf, ROOT, solutionOf, starterOf, statementOf } from "../src/files.ts";

const read = (file) => readFileSync(file, "utf8");

it("has three attacks, a patch and a fix for each chain, and a folder for each", () => {
  for (const chain of ["Ethereum", "Solana", "Cardano"]) {
    const kinds = EXERCISES.filter((each) => each.chain === chain).map(({ kind }) => kind);
    expect(kinds).toEqual(["attack", "attack", "attack", "patch", "fix"]);
  }
  const expected = [...EXERCISES.map(({ name }) => name), "hints", "originals", "solutions"];
  const folders = readdirSync(join(ROOT, "exercises")).filter((name) => !name.includes("."));
  expect(folders.sort()).toEqual(expected.sort());
});

it.each(EXERCISES)("$name has its files, live links and a place in the docs", async (exercise) => {
  const statement = statementOf(exercise);
  const links = [...read(statement).matchAll(/\]\((.+?)\)/g)].map(([, path]) =>
    join(dirname(statement), path),
  );
  const files = [
    exercise.hole ? [] : starterOf(exercise),
    await solutionOf(exercise),
    links,
  ].flat();
  expect(files.filter((file) => !existsSync(file))).toEqual([]);
  expect(read(statement)).toContain(`npm run exercise -- ${exercise.name}\n`);
  expect(hintsOf(exercise)).toHaveLength(3);
  expect(read(join(ROOT, "docs", "course.md"))).toContain(`\`${exercise.name}\``);
});
