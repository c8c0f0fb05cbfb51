import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { afterAll, describe, expect, it } from "vitest";
import { axeFindings, CHROMIUM, openDisclosures, thinOut, useBrowser } from "./browser.ts";
import { layoutFaults, targetIsInView } from "./layout.ts";
import { hostUnder, SITE } from "./static-host.ts";

const BASE = "/courses/smart%20contracts/";
const PAGES = readdirSync(SITE, { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".html"))
  .map((name) => name.replaceAll("\\", "/"));

/** One page of each layout. These are also checked with their menus, and for contrast in both schemes. */
const SAMPLES = ["index.html", "playground.html", "models/stateless.html"];

const LINE_HEIGHT = 30;

const host = await hostUnder(BASE);
afterAll(() => host.close());

const built = (name: string) => readFileSync(join(SITE, name), "utf8");
const written = (name: string) => readFileSync(join(SITE, "..", "..", name), "utf8");

/** Every link from a page's text to a section, once. */
const SECTION_LINKS = [
  ...new Set(
    PAGES.flatMap((name) =>
      [...built(name).matchAll(/<a href="((?!\w+:)[^"#]*#[^"]+)"/g)]
        .filter(([, href]) => href !== "#VPContent")
        .map(([, href = ""]) => new URL(href, host.url + name).href),
    ),
  ),
];

/** Whatever draws late above it pushes it away. The very last would be held by the page's end. */
function lateHeadingOf(name: string) {
  const ids = [...built(name).matchAll(/<h[1-3] id="([^"]+)"/g)].map(([, id]) => id);
  return ids.at(-2) ?? ids[0];
}

function isDead(link: string) {
  if (!link.startsWith(host.url)) return true;
  const [path = "", anchor] = link.slice(host.url.length).split("#");
  const file = join(SITE, path.split("?")[0] || "index.html");
  if (!existsSync(file)) return true;
  return anchor !== undefined && !readFileSync(file, "utf8").includes(`id="${anchor}"`);
}

/** Clicks a link. It gives where the headings stood in the frame in which the router scrolled. */
function follow(page: Page, link: string) {
  return page.evaluate(async (href) => {
    const shown = () => document.querySelector(".vp-doc")?.className;
    const before = location.href.split("#")[0] === href.split("#")[0] ? null : shown();
    const anchor = document.body.appendChild(Object.assign(document.createElement("a"), { href }));
    anchor.click();
    anchor.remove();
    do await new Promise(requestAnimationFrame);
    while (shown() === before);
    const headings = document.querySelectorAll<HTMLElement>(".vp-doc :is(h1, h2, h3)[id]");
    return [...headings].map(({ offsetTop }) => offsetTop);
  }, link);
}

it("highlights every listing that names a language", () => {
  const listings = PAGES.flatMap((name) => [
    ...built(name).matchAll(/class="lang">(\w+)<.*?<\/pre>/gs),
  ]);
  const plain = listings.filter(([html]) => !html.includes("--shiki-light"));
  expect(listings.map(([, language]) => language)).toContain("sol");
  expect(
    plain.map(([, language]) => language).filter((each) => !/^(txt|text)$/.test(each ?? "")),
  ).toEqual([]);
});

it("spells reentrancy one way", () => {
  expect(PAGES.filter((name) => /re-entran/i.test(built(name)))).toEqual([]);
});

it("publishes the schemas", () => {
  for (const name of ["scenario", "profile"]) {
    const schema = JSON.parse(readFileSync(join(SITE, "schema", `${name}.schema.json`), "utf8"));
    expect(schema).toHaveProperty("properties");
  }
});

describe.skipIf(!CHROMIUM)("the built site, on a static host under a sub-path", () => {
  const open = useBrowser();

  it.each(PAGES)(
    "%s opens at each linked section, fits each width, and has no dead link or axe finding",
    async (name) => {
      // The router brings each page into one document, where axe has to load only once.
      const { page, drawn } = await open(host.url, { stay: true });
      await drawn();
      expect(SECTION_LINKS.length).toBeGreaterThan(20);
      const address = host.url + name.replace(/index\.html$/, "");
      const late = `${address}#${lateHeadingOf(name)}`;
      const atFirst = await follow(page, late);
      await drawn();
      expect(await targetIsInView(page)).toBe(true);
      // No heading has moved since, beyond what a late font does, so any link would have landed as now.
      const moves = (await follow(page, late)).map((top, at) =>
        Math.abs(top - Number(atFirst[at])),
      );
      expect(Math.max(...moves)).toBeLessThan(LINE_HEIGHT);
      for (const link of SECTION_LINKS.filter((each) => each.startsWith(`${address}#`))) {
        await follow(page, link);
        expect(await targetIsInView(page), link).toBe(true);
      }

      await openDisclosures(page);
      const links = await page.$$eval("a[href]", (all) =>
        (all as HTMLAnchorElement[]).filter((a) => a.origin === location.origin).map((a) => a.href),
      );
      expect(links).toContain(`${host.url}playground.html`);
      expect([...new Set(links)].filter(isDead)).toEqual([]);
      expect(String(await page.locator(".drawing").allTextContents())).not.toMatch(
        /undefined|NaN|\[object /,
      );
      const source = written(name.replace(/html$/, "md"));
      const drawings = await page
        .locator(".drawing:not(:empty, .lanes-picture *), .states, .lanes-picture")
        .count();
      expect(drawings).toBe(source.match(/^<[A-Z]\w+ .*\/>$/gm)?.length ?? 0);

      expect(await layoutFaults(page)).toEqual([]);

      if (!SAMPLES.includes(name)) {
        await thinOut(page);
        expect(
          await axeFindings(page, ".vp-doc", { rules: { "color-contrast": { enabled: false } } }),
        ).toEqual([]);
      } else {
        expect(await axeFindings(page)).toEqual([]);
        await page.emulateMedia({ colorScheme: "dark" });
        await page.locator("html.dark").waitFor();
        await page.waitForFunction(() => document.getAnimations().length === 0);
        expect(await axeFindings(page, "html", { runOnly: ["color-contrast"] })).toEqual([]);
      }
    },
  );

  it.each(PAGES.filter((name) => /^<[A-Z]/m.test(written(name.replace(/html$/, "md")))))(
    "%s, whose components draw, loads straight at a section on a phone",
    async (name) => {
      const { page, drawn } = await open(`${host.url}${name}#${lateHeadingOf(name)}`, {
        width: 390,
      });
      await drawn();
      expect(await targetIsInView(page)).toBe(true);
    },
  );

  it("finds each pitfall and each term of the glossary", async () => {
    const { pitfalls } = JSON.parse(written("data/pitfalls.json"));
    const terms = written("glossary.md").match(/(?<=^\| \*\*|\*\*, \*\*)[^*]+(?=\*\*)/gm) ?? [];
    expect(Math.min(pitfalls.length, terms.length)).toBeGreaterThan(20);
    const wanted: [query: string, address: string][] = [
      ...pitfalls.map(({ title, name }) => [title, `pitfalls.html#${name}`]),
      ...terms.map((term) => [term, "glossary.html#term-"]),
      ...["AMM", "DEX", "exchange"].map((word) => [word, "choosing.html"]),
      ["re-entrancy", "pitfalls.html#reentrancy"],
    ];
    const { page, drawn } = await open(`${host.url}verification.html`);
    await drawn();
    await page.getByRole("button", { name: "Search" }).click();
    await page.getByRole("searchbox").fill("Bitcoin");
    await page.locator(".result").first().waitFor();
    const found = await page.getByRole("searchbox").evaluate(
      async (box: HTMLInputElement, queries) => {
        // The box waits a fifth of a second after each key.
        const { setTimeout: wait } = window;
        Object.assign(window, { setTimeout: (work: () => void) => wait(work) });
        const results = [];
        for (const query of queries) {
          box.value = query;
          box.dispatchEvent(new Event("input"));
          for (const _ of [1, 2]) await new Promise((done) => wait(done));
          const links = [...document.querySelectorAll<HTMLAnchorElement>("a.result")];
          results.push(links.slice(0, 5).map(({ href }) => href));
        }
        return results;
      },
      wanted.map(([query]) => query),
    );
    const missed = wanted.filter(
      ([, address], at) => !found[at]?.some((link) => link.startsWith(host.url + address)),
    );
    expect(missed).toEqual([]);
    expect([...new Set(found.flat())].filter(isDead)).toEqual([]);
    await page.locator(".result[href$='pitfalls.html#reentrancy']").click();
    await page.getByRole("heading", { name: "Pitfalls", level: 1 }).waitFor();
    await drawn();
    expect(await targetIsInView(page)).toBe(true);
  });

  it("moves between folders without a reload", async () => {
    const { url } = host;
    const { page, drawn } = await open(`${url}models/utxo.html`);
    await drawn();
    let loads = 0;
    page.on("load", () => loads++);

    const visit = async (link: string, heading: string, path: string) => {
      await page.getByRole("link", { name: link }).first().click();
      await page.getByRole("heading", { name: heading, level: 1 }).waitFor();
      expect(page.url()).toBe(url + path);
    };
    await visit("TicTacToe Paradigms", "Three ways", "");
    await visit("Play a game", "Playground", "playground.html");
    await visit("plain file", "Scenario", "reference/scenarios.html");
    await visit("Costs", "Costs", "costs.html");
    await page.locator(".bars").first().waitFor();

    await page.getByRole("button", { name: "Search" }).click();
    await page.getByRole("searchbox").fill("Bitcoin");
    await visit("Could Bitcoin do this?", "eUTXO", "models/utxo.html#could-bitcoin-do-this");
    expect(loads).toBe(0);
  });

  it("lights a check in all four listings, and gives a phone tabs", async () => {
    const { page, drawn } = await open(`${host.url}side-by-side.html`);
    await drawn();
    const move = page.locator(".sources").nth(3);
    const lit = () => move.locator(".lit").allTextContents();
    await move.locator("[data-check=DeadlinePassed]").first().hover();
    expect(await lit()).toEqual(Array(4).fill(expect.stringContaining("DeadlinePassed")));
    await move.locator("[data-check=CellTaken]").last().focus();
    expect(await lit()).toEqual(Array(4).fill(expect.stringContaining("CellTaken")));

    await page.setViewportSize({ width: 390, height: 800 });
    await move.getByRole("button", { name: "Rust" }).click();
    expect(await move.locator("figure:visible b").allTextContents()).toEqual(["Stateless: Rust"]);
  });

  it.each([768, 1024, 1279])("sets the listings side by side at %i px", async (width) => {
    const { page, drawn } = await open(`${host.url}side-by-side.html`, { width });
    await drawn();
    const tops = await page
      .locator(".sources")
      .nth(3)
      .locator("figure")
      .evaluateAll((all: HTMLElement[]) => all.map((each) => each.offsetTop));
    expect([tops.length, new Set(tops).size]).toEqual([4, 2]);
  });

  it("steps the priority fee by the arrow keys, and keeps a coin's price through the presets", async () => {
    const { page, drawn } = await open(`${host.url}costs.html`);
    await drawn();
    const [fee, ether] = [/priority fee/, /^ETH/].map((name) => page.getByRole("slider", { name }));
    const values = [];
    for (const _ of [1, 2, 3]) {
      await fee?.press("ArrowRight");
      values.push(await fee?.getAttribute("aria-valuetext"));
    }
    expect(values).toEqual(["1", "2", "5"]);
    await ether?.press("End");
    await page.getByRole("button", { name: "High congestion" }).click();
    expect(await fee?.getAttribute("aria-valuetext")).toBe("100,000");
    expect(await ether?.getAttribute("aria-valuetext")).toBe("100,000");
  });

  it("states a figure alike on every page that has it", async () => {
    const textOf = async (name: string, selector: string) => {
      const { page, drawn } = await open(host.url + name);
      await drawn();
      return (await page.locator(selector).allInnerTexts()).join(" ");
    };
    const readme = readFileSync(join(SITE, "../../../README.md"), "utf8");
    const dollars = (text = "") => text.match(/\$[\d.]+\d/g) ?? [];
    const swap = dollars(/^\| \[a swap.*/m.exec(readme)?.[0]);
    expect(swap).toHaveLength(5);
    for (const name of ["index.html", "choosing.html"])
      expect(dollars(await textOf(name, "tr:has(th:text-is('A swap'))"))).toEqual(swap);

    const { page, drawn } = await open(`${host.url}parallelism.html`);
    await drawn();
    for (const name of ["mixed", "64", "with conflicts known"])
      await page.getByRole("radio", { name, exact: true }).check();
    const inTable = await page
      .locator("tr:has(th:has-text('mixed'))")
      .first()
      .locator("td")
      .allTextContents();
    expect(await page.locator(".speed-up").allInnerTexts()).toEqual(
      inTable.join(" ").match(/[\d.]+×/g),
    );
  });

  it("steps through recorded games, says so, and gives the command for the live ones", async () => {
    const { page } = await open(`${host.url}playground.html`);
    const status = page.getByRole("status");
    await page.getByText("Recorded", { exact: true }).waitFor();
    expect(await page.locator(".mode").textContent()).toContain("npm start -- docs");

    await page.getByRole("button", { name: "Step forward" }).click();
    await page.getByRole("button", { name: "Row 2, col 2" }).click();
    await status.getByText("A recording has no other moves").waitFor();
    await page.getByRole("button", { name: "Row 0, col 0: free, the next move" }).click();
    await page.getByRole("button", { name: "Step forward" }).click();
    await status.getByText("Refused by every chain: CellTaken").waitFor();
    expect(await page.locator(".card .anatomy").count()).toBe(3);

    await page.locator(".examples summary").click();
    await page.getByRole("link", { name: "A full board returns both stakes" }).click();
    await page.getByText("Example: A full board").waitFor();
    await page.locator(".history button").nth(10).click();
    await status.getByText("Game over: drawn").waitFor();
    await page.reload();
    await status.getByText("Game over: drawn").waitFor();
    await page.goBack();
    await status.getByText("Refused by every chain: CellTaken").waitFor();

    await page.goto(`${host.url}playground.html?steps=host-create`);
    await page.getByRole("alert").getByText("needs the live playground").waitFor();
    expect(await layoutFaults(page)).toEqual([]);
  });

  it("shows one workload at a time, and piles its transactions into lanes", async () => {
    const { page, drawn } = await open(`${host.url}parallelism.html`);
    await drawn();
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
      /Ethereum, \d\d.*Ethereum, under Osaka, 1\.0×; Solana, 1\.0×; Cardano, \d\d/,
    );
    await choose("chained");
    expect(await page.locator(".pile").last().textContent()).not.toContain("reached no block");

    await choose("race");
    await choose("with conflicts known");
    expect(await bricks(".failed")).toEqual([63, 63, 0]);
    expect(await bricks(".wasted")).toEqual([0, 0, 0]);
    expect(await page.locator(".pile .dropped ~ *").allTextContents()).toEqual([
      "63 reached no block",
      "0 succeeded when rebuilt",
    ]);
    const winner = page.locator(".well").last().locator(".brick");
    expect(await winner.getAttribute("style")).toContain(`--length:${(1 / 64).toFixed(4)}`);
  });
});
