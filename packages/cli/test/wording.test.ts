import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { createProgram } from "../src/program.ts";
import { ROOT } from "./run.ts";

const texts = (...patterns) =>
  globSync(patterns, {
    cwd: ROOT,
    exclude: (path) => /node_modules|generated|dist/.test(path),
  }).map((file) => [file, readFileSync(join(ROOT, file), "utf8")]);

it("shows no command with which npx could fetch a stranger's package", () => {
  const help = createProgram().commands.map((command) => {
    let text = "";
    command.configureOutput({ writeOut: (more) => (text += more) }).outputHelp();
    return [command.name(), text];
  });
  const pages = texts(
    "*.md",
    "{docs,exercises}/**/*.md",
    "packages/*/*.md",
    "docs/.vitepress/theme/**/*.ts",
  );
  expect(pages.length).toBeGreaterThan(50);
  const found = [...pages, ...help].flatMap(([name, text]) =>
    [...text.matchAll(/(?:^\s*|`|-- |run: )npx (?!--no-install|hardhat|mocha|vitest)\S+/gm)].map(
      ([words]) => `${name}: ${words}`,
    ),
  );
  expect(found).toEqual([]);
});
