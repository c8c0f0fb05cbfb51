import { readFileSync } from "node:fs";
import { join } from "node:path";
import { analyzeView } from "@paradigms/bench/analyze/view.ts";
import { compareView } from "@paradigms/game-runner/compare/view.ts";
import { costsView } from "@paradigms/game-runner/costs/view.ts";
import { toPage } from "@paradigms/report/html";
import { parallelView } from "@paradigms/studies/game/view.ts";
import { describe, expect, it } from "vitest";
import {
  axeFindings,
  CHROMIUM,
  clippedOnASmallPhone,
  openDisclosures,
  overflowOnAPhone,
  useBrowser,
} from "./browser.ts";

const MARKUP = `"'></title></text></svg><img class="planted" src=x onerror=alert(1)>&amp;`;

/** Every field that holds words, and not an amount or one of a fixed set. */
const WORDS = /^(name|by|label|title|id|description|source|vm|cpu|winner|error|limit|unit)$/;

function read(path: string, revive?: (key: string, value: unknown) => unknown) {
  return JSON.parse(readFileSync(join(import.meta.dirname, "..", path), "utf8"), revive);
}

function plantMarkup(key: string, value: unknown) {
  if (key === "files" || key === "keys") return (value as string[]).map(() => MARKUP);
  return typeof value === "string" && WORDS.test(key) ? MARKUP : value;
}

const REPORTS = [
  ["compare", compareView, ".vitepress/generated/one-move.json", "guest marks row 1, col 1"],
  ["parallel", parallelView, "data/parallel.json", "the contract's balance"],
  ["analyze", analyzeView, "data/analyze.json", "Critical path without it"],
  ["costs", costsView, "data/costs.json", "The quickest win"],
] as const;

describe.skipIf(!CHROMIUM)("the page of --html", () => {
  const open = useBrowser();
  async function show(html: string) {
    const { page } = await open("about:blank");
    await page.setContent(html);
    return page;
  }

  it.each(REPORTS)("for %s needs no other file, and is accessible", async (_, view, path, text) => {
    const page = await show(toPage(view(read(path))));
    const shown = await page.locator("main").textContent();
    expect(shown).toContain(text);
    expect(shown).not.toMatch(/undefined|NaN|\[object /);
    expect(await page.locator("script, [src], [href]:not([href='data:,'])").count()).toBe(0);
    expect(await axeFindings(page)).toEqual([]);
    await openDisclosures(page);
    expect(await overflowOnAPhone(page)).toBe(0);
    expect(await clippedOnASmallPhone(page)).toEqual([]);
  });

  it.each(REPORTS)("for %s keeps markup in a name as text", async (_, view, path) => {
    const page = await show(toPage(view(read(path, plantMarkup))));
    expect(await page.locator(".planted, img").count()).toBe(0);
    expect(await page.locator("main").textContent()).toContain(MARKUP);
  });
});

it("spells out escape codes and changes of direction in a name", () => {
  const name = "\u001b[2J\u202egame";
  const report = read(REPORTS[0][2], (key, value) => (key === "by" ? name : value));
  expect(toPage(compareView(report))).toContain("\\u001b[2J\\u202egame joins the game");
});
