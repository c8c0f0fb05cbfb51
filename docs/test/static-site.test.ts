import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { afterAll, describe, expect, it } from "vitest";
import {
  axeFindings,
  CHROMIUM,
  clippedOnASmallPhone,
  openDisclosures,
  overflowOnAPhone,
  scrollingListings,
  spillingCells,
  useBrowser,
} from "./browser.ts";
import { hostUnder, SITE } from "./static-host.ts";

const BASE = "/courses/smart%20contracts/";
const PAGES = readdirSync(SITE, { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".html"))
  .map((name) => name.replaceAll("\\", "/"));

/** One page of each layout. These are also checked with their menus, and in the dark scheme. */
const SAMPLES = ["index.html", "playground.html", "models/stateless.html"];

/** Without the tokens of listings, which are most of axe's work and have the samples' colours. */
const CONTENT = { include: ".vp-doc", exclude: "code .line > span" };

const host = await hostUnder(BASE);
afterAll(() => host.close());

function mounted(page: Page) {
  return page.waitForFunction(() => "__vue_app__" in (document.querySelector("#app") ?? {}));
}

async function hydrated(page: Page) {
  await mounted(page);
  await page.waitForLoadState("networkidle");
}

function isDead(link: string) {
  if (!link.startsWith(host.url)) return true;
  const [path = "", anchor] = link.slice(host.url.length).split("#");
  const file = join(SITE, path === "" ? "index.html" : path);
  if (!existsSync(file)) return true;
  return anchor !== undefined && !readFileSync(file, "utf8").includes(`id="${anchor}"`);
}

it("publishes the schemas", () => {
  for (const name of ["scenario", "profile"]) {
    const schema = JSON.parse(readFileSync(join(SITE, "schema", `${name}.schema.json`), "utf8"));
    expect(schema).toHaveProperty("properties");
  }
});

describe.skipIf(!CHROMIUM)("the built site, on a static host under a sub-path", () => {
  const open = useBrowser();

  it.each(PAGES)("%s has no dead link or axe finding, and fits a phone", async (name) => {
    const { page } = await open(host.url + name);
    // The built page has its drawings already, so most checks need not wait for their scripts.
    await (SAMPLES.includes(name) ? hydrated(page) : mounted(page));
    await openDisclosures(page);
    const links = await page.$$eval("a[href]", (all) =>
      (all as HTMLAnchorElement[]).filter((a) => a.origin === location.origin).map((a) => a.href),
    );
    expect(links).toContain(`${host.url}playground.html`);
    expect([...new Set(links)].filter(isDead)).toEqual([]);
    expect(String(await page.locator(".drawing").allTextContents())).not.toMatch(
      /undefined|NaN|\[object /,
    );
    const source = readFileSync(join(SITE, "..", "..", name.replace(/html$/, "md")), "utf8");
    const drawings = await page
      .locator(".drawing:not(:empty, .lanes-picture *), .states, .lanes-picture")
      .count();
    expect(drawings).toBe(source.match(/^<[A-Z]\w+ .*\/>$/gm)?.length ?? 0);

    expect(await axeFindings(page, SAMPLES.includes(name) ? "html" : CONTENT)).toEqual([]);
    if (SAMPLES.includes(name)) {
      await page.emulateMedia({ colorScheme: "dark" });
      await page.locator("html.dark").waitFor();
      await page.waitForFunction(() => document.getAnimations().length === 0);
      expect(await axeFindings(page, "html", "color-contrast")).toEqual([]);
    }
    expect(await scrollingListings(page)).toEqual([]);
    expect(await overflowOnAPhone(page)).toBe(0);
    expect(await spillingCells(page)).toEqual([]);
    expect(await clippedOnASmallPhone(page)).toEqual([]);
    if (drawings > 0) await hydrated(page);
  });

  it("opens a deep link, and moves between folders without a reload", async () => {
    const { url } = host;
    const { page } = await open(`${url}models/utxo.html#how-time-is-known`);
    await hydrated(page);
    expect(await page.evaluate(() => window.scrollY)).toBeGreaterThan(1000);
    let loads = 0;
    page.on("load", () => loads++);

    const follow = async (link: string, heading: string, path: string) => {
      await page.getByRole("link", { name: link }).first().click();
      await page.getByRole("heading", { name: heading, level: 1 }).waitFor();
      expect(page.url()).toBe(url + path);
    };
    await follow("TicTacToe Paradigms", "Three ways", "");
    await follow("Play a game", "Playground", "playground.html");
    await follow("plain file", "Scenario", "reference/scenarios.html");
    await follow("Costs", "Costs", "costs.html");
    await page.locator(".bars").first().waitFor();

    await page.getByRole("button", { name: "Search" }).click();
    await page.getByRole("searchbox").fill("Bitcoin");
    await follow("Could Bitcoin do this?", "eUTXO", "models/utxo.html#could-bitcoin-do-this");
    expect(loads).toBe(0);
  });

  it("lights a check in all four listings, and gives a phone tabs", async () => {
    const { page } = await open(`${host.url}side-by-side.html`);
    const move = page.locator(".sources").nth(3);
    const lit = () => move.locator(".lit").allTextContents();
    await move.locator("[data-check=DeadlinePassed]").first().hover();
    expect(await lit()).toEqual(Array(4).fill(expect.stringContaining("DeadlinePassed")));
    await move.locator("[data-check=CellTaken]").last().focus();
    expect(await lit()).toEqual(Array(4).fill(expect.stringContaining("CellTaken")));

    await overflowOnAPhone(page);
    await move.getByRole("button", { name: "Rust" }).click();
    expect(await move.locator("figure:visible b").allTextContents()).toEqual(["Stateless: Rust"]);
  });

  it("steps through recorded games, says so, and gives the command for the live ones", async () => {
    const { page } = await open(`${host.url}playground.html`);
    const status = page.getByRole("status");
    await page.getByText("Recorded", { exact: true }).waitFor();
    expect(await page.locator(".mode").textContent()).toContain("npm start -- docs");

    await page.getByRole("button", { name: "Row 2, col 2" }).click();
    await status.getByText("A recording has no other moves").waitFor();
    await page.getByRole("button", { name: "Row 0, col 0: free, the next move" }).click();
    await page.getByRole("button", { name: "Step forward" }).click();
    await status.getByText("Refused by every chain: CellTaken").waitFor();
    expect(await page.locator(".card .anatomy").count()).toBe(3);

    await page.getByRole("combobox").selectOption({ label: "A full board returns both stakes" });
    await page.locator(".history button").nth(10).click();
    await status.getByText("Game over: drawn").waitFor();
  });

  it("shows one workload at a time, and piles its transactions into lanes", async () => {
    const { page } = await open(`${host.url}parallelism.html`);
    await hydrated(page);
    const choose = (name: string) => page.getByRole("radio", { name, exact: true }).check();
    const speedUps = () => page.locator(".speed-up").allInnerTexts();
    const bricks = (kind: string) =>
      page.$$eval(".well", (wells, k) => wells.map((w) => w.querySelectorAll(k).length), kind);

    await choose("independent");
    await choose("4");
    expect(await speedUps()).toEqual(["4.0×", "4.0×", "4.0×"]);
    expect(await bricks(".free")).toEqual([64, 64, 64]);

    await choose("scoreboard");
    expect(await speedUps()).toEqual(["1.0×", "1.0×", "1.0×"]);
    expect(await bricks(".waited")).toEqual([63, 63, 63]);
    expect(await bricks(".wasted")).toEqual([63, 0, 0]);
    expect(await page.locator(".pile").last().textContent()).toContain("63 reached no block");
    const checking = await page.getByRole("img", { name: "Validating the block" }).ariaSnapshot();
    expect(checking).toMatch(
      /Ethereum, 1\.0×; Ethereum, with EIP-7928, \d\d.*Solana, 1\.0×; Cardano, \d\d/,
    );
    await choose("chained");
    expect(await page.locator(".pile").last().textContent()).not.toContain("reached no block");

    await choose("race");
    await choose("with hindsight");
    expect(await bricks(".failed")).toEqual([63, 63, 0]);
    expect(await bricks(".wasted")).toEqual([0, 0, 0]);
    expect(await page.locator(".pile .dropped ~ *").allTextContents()).toEqual([
      "63 reached no block",
      "0 got in when rebuilt",
    ]);
    const winner = page.locator(".well").last().locator(".brick");
    expect(await winner.getAttribute("style")).toContain(`--length:${(1 / 64).toFixed(4)}`);
  });
});
