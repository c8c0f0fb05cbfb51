import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { AxeResults, RunOptions } from "axe-core";
import { type Browser, chromium, type Page, type Request } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";

const AXE = readFileSync(new URL(import.meta.resolve("axe-core/axe.min.js")), "utf8");
const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const FOLDERS = (process.env.PATH ?? "").split(delimiter);

export const CHROMIUM = NAMES.flatMap((name) => FOLDERS.map((folder) => join(folder, name))).find(
  (path) => existsSync(path),
);

/** Without these, Chromium itself reaches for other hosts. */
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

/**
 * Starts Chromium for a suite, and gives the function that opens an address. A test fails if its
 * page logs an error, misses a file or asks another host for anything. The tests share one tab and
 * its cache, to save time. With `stay`, a page under that address is left open.
 */
export function useBrowser() {
  let browser: Browser;
  let page: Page;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: CHROMIUM, args: FLAGS });
    page = await browser.newPage({ reducedMotion: "reduce" });
  });
  afterAll(() => browser.close());

  return async (url: string, { width = 1280, stay = false } = {}) => {
    const faults: string[] = [];
    page.on("console", (message) => {
      // The browser asks a page of plain text for an icon, sometimes after its test has ended.
      const isForIcon = message.location().url.endsWith("/favicon.ico");
      if (message.type() === "error" && !isForIcon) faults.push(message.text());
    });
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("response", (reply) => reply.status() === 404 && faults.push(`404 ${reply.url()}`));
    page.on("request", (request) => {
      const { origin } = new URL(request.url());
      if (origin !== new URL(url).origin) faults.push(`another host: ${request.url()}`);
    });
    const loading = new Set<Request>();
    page.on("request", (request) => request.resourceType() === "script" && loading.add(request));
    page.on("requestfinished", (request) => loading.delete(request));
    page.on("requestfailed", (request) => loading.delete(request));
    /** Until the page's scripts have come and drawn. */
    const drawn = async () => {
      await page.waitForFunction(() => "__vue_app__" in (document.querySelector("#app") ?? {}));
      do {
        await page.evaluate(async () => {
          await document.fonts.ready;
          for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
        });
      } while (loading.size > 0);
    };
    onTestFinished(async () => {
      page.removeAllListeners();
      expect(faults).toEqual([]);
    });
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme: "light" });
    if (!(stay && page.url().startsWith(url))) {
      // An address that differs only after the # would load nothing.
      if (page.url().split("#")[0] === url.split("#")[0]) await page.goto("about:blank");
      await page.goto(url);
    }
    return { page, faults, drawn };
  };
}

/** Each finding of axe, with the first elements that have it. */
export async function axeFindings(page: Page, within = "html", rules: RunOptions = {}) {
  if (await page.evaluate(() => !("axe" in window))) await page.evaluate(AXE);
  const options = { resultTypes: ["violations"], ...rules };
  const { violations } = await page.evaluate<AxeResults>(
    `axe.run(${JSON.stringify(within)}, ${JSON.stringify(options)}).then(({ violations }) => ({ violations }))`,
  );
  return violations.map(
    ({ id, nodes }) => `${id}: ${nodes.slice(0, 3).map(({ html }) => html.slice(0, 160))}`,
  );
}

/** Takes out the tokens of listings and all but the first of many like rows, which are most of axe's work. */
export function thinOut(page: Page) {
  return page.evaluate(() => {
    for (const code of document.querySelectorAll("pre code"))
      code.replaceChildren(code.textContent);
    const repeats =
      ".drawing :is(tbody tr, .bar, .brick, .row, .source > div, ol > li):nth-child(n + 4)";
    for (const each of document.querySelectorAll(repeats)) each.remove();
  });
}

export function openDisclosures(page: Page) {
  return page.evaluate(() => {
    for (const details of document.querySelectorAll("details")) details.open = true;
  });
}

export const MAIN = join(import.meta.dirname, "..", "..", "packages", "cli", "src", "main.ts");
