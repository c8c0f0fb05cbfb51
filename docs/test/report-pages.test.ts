import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { analyzeView } from "@paradigms/bench/analyze/view.ts";
import { recordView } from "@paradigms/bench/record";
import { studyView } from "@paradigms/bench/study/view.ts";
import { compareView } from "@paradigms/game-runner/compare/view.ts";
import { costsView } from "@paradigms/game-runner/costs/view.ts";
import { toPage } from "@paradigms/report/html";
import { parallelView } from "@paradigms/studies/game/view.ts";
import { describe, expect, it } from "vitest";
import { axeFindings, CHROMIUM, MAIN, openDisclosures, useBrowser } from "./browser.ts";
import { layoutFaults } from "./layout.ts";

const MARKUP = `"'></title></text></svg><img class="planted" src=x onerror=alert(1)>&amp;`;

/** Every field that holds words, and not an amount or one of a fixed set. */
const WORDS =
  /^(name|by|label|title|id|description|source|vm|cpu|winner|error|limit|unit|contract|function)$/;

const read = (path: string) => readFileSync(join(import.meta.dirname, "..", path), "utf8");
const fixture = (name: string) => join(import.meta.dirname, "project", name);

/** In the Solidity package, whose artifacts give each line of source its cost. */
async function withBreakdown(command: string, ...rest: string[]) {
  const cwd = join(import.meta.dirname, "..", "..", "packages", "account-stateful");
  const args = [MAIN, command, "--breakdown", "--json", ...rest];
  return (await promisify(execFile)(process.execPath, args, { cwd, maxBuffer: 1e8 })).stdout;
}

const [studied, recorded] = CHROMIUM
  ? await Promise.all([
      withBreakdown("study", "--size", "4", fixture("create.study.js")),
      withBreakdown(
        "record",
        "--chain",
        "ethereum",
        "--port",
        "0",
        "--",
        process.execPath,
        fixture("create.js"),
      ),
    ])
  : ["", ""];
/** Only the annotated source has this line, which costs nothing and stands beside one that does. */
const SOURCE = "function create(uint32 timeLimit, address opponent, uint64 salt) external payable";

function plantMarkup(key: string, value: unknown) {
  if (key === "files" || key === "keys") return (value as string[]).map(() => MARKUP);
  if (key === "sources" && !Array.isArray(value)) {
    const files = Object.entries(value as Record<string, string>);
    return Object.fromEntries(files.map(([file, text]) => [file, text.replace(/.+/g, MARKUP)]));
  }
  return typeof value === "string" && WORDS.test(key) ? MARKUP : value;
}

const REPORTS = [
  ["compare", compareView, read(".vitepress/generated/one-move.json"), "guest marks row 1, col 1"],
  ["parallel", parallelView, read("data/parallel.json"), "the contract's balance"],
  ["analyze", analyzeView, read("data/analyze.json"), "Critical path without it"],
  ["costs", costsView, read("data/costs.json"), "The quickest win"],
  ["study --breakdown", studyView, studied, SOURCE],
  ["record --breakdown", recordView, recorded, SOURCE],
] as const;

describe.skipIf(!CHROMIUM)("the page of --html", () => {
  const open = useBrowser();
  async function show(html: string) {
    const { page } = await open("about:blank");
    await page.setContent(html);
    return page;
  }

  it.each(REPORTS)("for %s needs no other file, and is accessible", async (_, view, json, text) => {
    const page = await show(toPage(view(JSON.parse(json))));
    const shown = await page.locator("main").textContent();
    expect(shown).toContain(text);
    expect(shown).not.toMatch(/undefined|NaN|\[object /);
    expect(await page.locator("[src], [href]:not([href='data:,'], [href^='#'])").count()).toBe(0);
    expect(await axeFindings(page)).toEqual([]);
    await openDisclosures(page);
    expect(await layoutFaults(page)).toEqual([]);
  });

  it.each(REPORTS)("for %s keeps markup in a name as text", async (_, view, json) => {
    const page = await show(toPage(view(JSON.parse(json, plantMarkup))));
    expect(await page.locator(".planted, img").count()).toBe(0);
    expect(await page.locator("main").textContent()).toContain(MARKUP);
  });
});

it("spells out escape codes and changes of direction in a name", () => {
  const name = "\u001b[2J\u202egame";
  const report = JSON.parse(REPORTS[0][2], (key, value) => (key === "by" ? name : value));
  expect(toPage(compareView(report))).toContain("\\u001b[2J\\u202egame joins the game");
});
