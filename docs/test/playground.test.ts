import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { parseScenario } from "@paradigms/game-runner/scenario";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { axeFindings, CHROMIUM, MAIN, openDisclosures, useBrowser } from "./browser.ts";
import { layoutFaults } from "./layout.ts";

const JOINED = "?steps=host-create_guest-join";

/** Ethereum and Solana put a failure in a block, and Cardano's node turns it away. */
const failedWith = (error: string) =>
  ["Reverted", "Reverted", "Rejected"].map((how) => `✗ ${how}: ${error}`);

describe.skipIf(!CHROMIUM)("the live playground of paradigms docs", () => {
  const open = useBrowser();
  let server: ReturnType<typeof spawn>;
  let url: string;

  beforeAll(async () => {
    const started = spawn(process.execPath, [MAIN, "docs", "--port", "0"]);
    server = started;
    url = String(await once(started.stdout, "data")).trim();
  });
  afterAll(() => server.kill());

  async function visit(query = JOINED) {
    const { page, faults } = await open(`${url}playground.html${query}`);
    const settled = () => page.locator("[data-busy=false]").waitFor();
    await settled();
    const press = async (name: string) => {
      await page.getByRole("button", { name: new RegExp(`^${name}`) }).click();
      await settled();
    };
    return {
      page,
      faults,
      settled,
      press,
      alert: () => page.getByRole("alert").textContent(),
      totals: () => page.locator(".totals small").allTextContents(),
      /** Waits for the page to show so many steps, as after Back. */
      hasSteps: (count: number) =>
        page.waitForFunction(
          (wanted) => document.querySelectorAll("[data-busy=false] .history li").length === wanted,
          count,
        ),
      download: async () => {
        const clicked = page.getByRole("button", { name: "Download" }).click();
        const [file] = await Promise.all([page.waitForEvent("download"), clicked]);
        return parseScenario(readFileSync(await file.path()), "download").steps;
      },
      mark: (cell: number) => press(`Row ${Math.floor(cell / 3)}, col ${cell % 3}:`),
      status: () => page.getByRole("status").textContent(),
      verdicts: () => page.locator(".card .verdict").allTextContents(),
      row: (name: string) => page.getByRole("row", { name }).getByRole("cell").allInnerTexts(),
      board: () =>
        page.$$eval(".board button", (cells) =>
          cells.map((cell) => cell.ariaLabel?.split(": ")[1]?.replace("free", ".")).join(""),
        ),
    };
  }

  it("starts with no game, sends a double click once, and explains each refusal", async () => {
    const { page, settled, press, mark, totals, status } = await visit("");
    const reason = () => page.locator(".reason").textContent();
    const sendAs = (name: string) => page.getByRole("radio", { name }).check();
    expect(await totals()).toEqual(["0 ETH", "0 SOL", "0 ADA"]);
    expect(await layoutFaults(page)).toEqual([]);
    await mark(0);
    expect(await reason()).toBe("Nobody has created this game yet.");
    await press("Create");
    await press("Cancel");
    expect(await status()).toContain("Game over: cancelled");
    await mark(0);
    expect(await reason()).toContain("The game is over");

    await press("New game");
    await press("Create");
    await page.getByRole("button", { name: "Join", exact: true }).dblclick();
    await settled();
    expect(new URL(page.url()).search).toBe(JOINED);
    expect((await totals())[1]).toBe("0.00001 SOL");
    await sendAs("stranger");
    await mark(0);
    expect(await reason()).toContain("The stranger is not a player");
    await press("New game");
    expect(await page.getByRole("radio", { name: "in turn" }).isChecked()).toBe(true);
  });

  it("plays a win, even when the clicks come faster than the answers", async () => {
    const { page, settled, board, status, verdicts, row } = await visit();
    await page.$$eval(".board button", (cells) => {
      for (const cell of [0, 3, 1, 4, 2]) (cells[cell] as HTMLElement).click();
    });
    await settled();
    expect(await board()).toBe("XXXOO....");
    expect(await status()).toContain("Game over: won by host");
    expect(await verdicts()).toEqual(Array(3).fill("✓ Accepted"));
    expect(await row("Winnings of host")).toEqual(["+5 ETH", "+5 SOL", "+5 ADA"]);
    expect(await row("Winnings of guest")).toEqual(["-5 ETH", "-5 SOL", "-5 ADA"]);
    expect(await axeFindings(page, ".playground")).toEqual([]);
    expect(await page.locator(".lesson").allTextContents()).toEqual([
      expect.stringContaining("cleared the game's slot"),
      expect.stringContaining("0.001107 SOL of rent went back"),
      expect.stringContaining("thread token was burnt"),
    ]);
    expect(await page.locator(".card:has([aria-label='board XXX, OO-, ---'])").count()).toBe(3);
    for (const width of [1280, 320]) {
      await page.setViewportSize({ width, height: 640 });
      await page.locator(".card .id").last().scrollIntoViewIfNeeded();
      const { y = -1 } = (await page.locator(".totals").boundingBox()) ?? {};
      expect(y).toBe(width > 960 ? 64 : 0);
    }
    expect(await layoutFaults(page)).toEqual([]);
    await page.setViewportSize({ width: 320, height: 640 });
    const edges = (selector: string) =>
      page.$eval(selector, (each) => each.getBoundingClientRect().toJSON());
    expect((await edges(".verdicts")).top).toBeGreaterThan((await edges(".board")).bottom);
    expect(await page.locator(".verdicts li:visible").count()).toBe(3);
  });

  it("sends a taken cell and a move out of turn, and shows who charges for them", async () => {
    const { page, press, mark, board, verdicts } = await visit();
    await mark(4);
    expect(await page.locator(".row:has(dt:text-is('deadline')) dd").allTextContents()).toEqual(
      Array(3).fill(expect.stringMatching(/^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d UTC$/)),
    );
    await mark(4);
    expect(await verdicts()).toEqual(failedWith("CellTaken"));
    const fees = await page.locator(".fee").allInnerTexts();
    expect(fees).toEqual([expect.stringMatching(/^0\.0+\d+ ETH$/), "0.000005 SOL", "no fee"]);
    const lessons = await page.locator(".lesson").allTextContents();
    expect(lessons.map((text) => text.includes("cost nothing"))).toEqual([false, false, true]);
    expect(await page.locator(".card").last().textContent()).toContain("fee offered, not paid");
    expect(await layoutFaults(page)).toEqual([]);

    await press("Raw bytes and breakdown");
    await openDisclosures(page);
    expect(await layoutFaults(page)).toEqual([]);
    expect(await page.locator(".flame").count()).toBe(2);
    expect(await page.locator(".raw").allTextContents()).toEqual(
      Array(3).fill(expect.stringMatching(/^([0-9a-f]{8} ){20}/)),
    );

    await page.getByRole("radio", { name: "host" }).check();
    await mark(0);
    expect(await verdicts()).toEqual(failedWith("NotYourTurn"));
    expect(await board()).toBe("....X....");
    expect(await axeFindings(page, ".playground")).toEqual([]);
  });

  it("lets the clock run out, and pays the player who waited", async () => {
    const { page, press, mark, status, verdicts, row } = await visit();
    await press("Claim timeout");
    expect(await verdicts()).toEqual(failedWith("DeadlineNotReached"));
    await press("Run out the clock");
    expect(await status()).toContain("host (X) to move, out of time");
    expect(await layoutFaults(page)).toEqual([]);
    await mark(0);
    expect(await verdicts()).toEqual(failedWith("DeadlinePassed"));
    await press("Claim timeout");
    expect(await status()).toContain("Game over: forfeited to guest");
    expect(await row("Winnings of guest")).toEqual(["+5 ETH", "+5 SOL", "+5 ADA"]);
  });

  it("breaks a step down on all three chains, with a total that is the receipt's", async () => {
    const { page, press } = await visit();
    const bills = await page.locator(".bill").allInnerTexts();
    await press("Raw bytes and breakdown");
    await openDisclosures(page);
    const totals = await page
      .locator("tr:has(th:text-is('total'), th b:text-is('total')) td.right:nth-child(3)")
      .allTextContents();
    expect(bills).toEqual(totals.map((total) => expect.stringContaining(`\n${total} `)));
    expect(await layoutFaults(page)).toEqual([]);
  });

  it("works by keyboard, and downloads the steps that were stepped back over too", async () => {
    const { page, settled, press, board, download } = await visit();
    await page.locator(".examples summary").focus();
    for (const key of [
      "ArrowDown",
      "Tab",
      "ArrowRight",
      "ArrowDown",
      "Enter",
      "ArrowLeft",
      "Space",
    ]) {
      await page.keyboard.press(key);
    }
    await settled();
    expect(await board()).toBe("...OX....");
    await press("Step back");
    expect(await board()).toBe("....X....");
    expect(await download()).toMatchObject([
      { by: "host", do: "create" },
      { by: "guest", do: "join" },
      { by: "host", do: "move", row: 1, col: 1 },
      { by: "guest", do: "move", row: 1, col: 0 },
    ]);
  });

  it("survives a reload, and Back from all that replaces a game", async () => {
    const { page, press, mark, board, hasSteps } = await visit();
    await mark(4);
    await mark(0);
    const isBack = async () => {
      await hasSteps(4);
      expect(await board()).toBe("O...X....");
    };
    await page.reload();
    await isBack();

    await page.getByRole("link", { name: "plain file" }).click();
    await page.getByRole("heading", { name: "Scenario", level: 1 }).waitFor();
    await page.goBack();
    await isBack();

    const replacements = [
      [() => press("New game"), 0],
      [() => page.locator(".VPNavBarMenu").getByRole("link", { name: "Playground" }).click(), 0],
      [() => page.getByRole("link", { name: "A stranger is kept out" }).click(), 10],
    ] as const;
    for (const [replace, steps] of replacements) {
      await openDisclosures(page);
      await replace();
      await hasSteps(steps);
      await page.goBack();
      await isBack();
    }

    await press("2. guest joins");
    await mark(8);
    await hasSteps(3);
    await page.goBack();
    await hasSteps(4);
    await press("4. guest marks");
    await isBack();
  });

  it("goes on from an example, in a link that keeps its terms", async () => {
    const { page, mark, board, download, settled } = await visit("?example=two-games&at=8");
    await mark(0);
    const steps = await download();
    await page.reload();
    await settled();
    expect(await board()).toBe("O...X....");
    expect(await download()).toEqual(steps.map(({ expect: _, ...step }) => step));
  });

  it("says what is wrong with a link, and keeps its text as text", async () => {
    const markup = "<img src=x class=planted>";
    const { page, faults, settled, alert, press, status } = await visit(
      `?steps=host-create_${markup}`,
    );
    expect(await alert()).toContain(`This link is damaged: step 2 reads “${markup}”.`);
    expect(await page.locator(".planted").count()).toBe(0);
    expect(await layoutFaults(page)).toEqual([]);
    await press("Create");
    expect(await status()).toContain("Open");

    await page.goto(`${url}playground.html?steps=host-create_host-create`);
    await settled();
    expect(await alert()).toContain('Step 2: the game "main" was created before');
    await page.goto(`${url}playground.html?steps=${"wait-1_".repeat(5000)}`);
    expect(await page.locator("body").textContent()).toContain("is too long");
    expect(faults.splice(0).filter((fault) => !/status of 4(00|31)/.test(fault))).toEqual([]);
  });

  it("plays one move for a double click, and creates one game for two quick presses of Enter", async () => {
    const { page, settled, press, board } = await visit("");
    await page.getByRole("button", { name: "Create" }).evaluate((button: HTMLElement) => {
      for (const _ of [1, 2]) button.click();
    });
    await settled();
    expect(await page.getByRole("alert").count()).toBe(0);
    await press("Join");
    await page.getByRole("button", { name: "Row 1, col 1" }).dblclick();
    await settled();
    expect([await board(), await page.locator(".history li").count()]).toEqual(["....X....", 3]);
  });

  it("keeps Step back in its place through a refusal", async () => {
    const { page, press } = await visit(`${JOINED}_host-move-1-1_guest-move-1-1`);
    const place = () =>
      page
        .getByRole("button", { name: "Step back" })
        .evaluate((button: HTMLElement) => button.offsetTop);
    const before = await place();
    await press("Step back");
    expect(await place()).toBe(before);
  });

  it("scrolls a focused control clear of the totals", async () => {
    const { page } = await visit();
    await page.setViewportSize({ width: 390, height: 640 });
    const join = page.getByRole("button", { name: "Join", exact: true });
    await join.evaluate((button) => scrollBy(0, button.getBoundingClientRect().top - 5));
    await join.focus();
    const [control, totals] = [
      await join.boundingBox(),
      await page.locator(".totals").boundingBox(),
    ];
    expect(control?.y).toBeGreaterThanOrEqual(Number(totals?.y) + Number(totals?.height));
  });

  it("draws a cleared board as empty, and shows a breakdown's total", async () => {
    const { page, press } = await visit("?example=quick-win&at=8");
    const blank = await page.$$eval(".mini-board i:empty", (cells) => [
      ...new Set(cells.map((cell) => getComputedStyle(cell).backgroundColor)),
    ]);
    expect(blank).toEqual(["rgb(255, 255, 255)"]);
    await press("Raw bytes and breakdown");
    expect(await page.locator(".flame .note").first().textContent()).toMatch(/^Total: [\d,]+ gas/);
  });

  it("exits with the remedy where the port is busy", () => {
    const { port } = new URL(url);
    const second = spawnSync(process.execPath, [MAIN, "docs", "--port", port], { timeout: 60_000 });
    expect(String(second.stderr)).toMatch(`port ${port} is in use. Choose another with --port`);
    expect(second.status).toBe(2);
  });

  it("goes Back to the first page without the server", async () => {
    const { page, faults, drawn } = await open(`${url}rules.html`);
    await drawn();
    await page.locator(".VPNavBarMenu").getByRole("link", { name: "Playground" }).click();
    await page.locator("[data-busy=false]").waitFor();
    await page.context().setOffline(true);
    onTestFinished(() => page.context().setOffline(false));
    await page.goBack();
    await page.getByRole("heading", { name: "The rules", level: 1 }).waitFor({ timeout: 10_000 });
    // A prefetch can still fail after this point.
    page.removeAllListeners();
    expect(faults.splice(0).filter((fault) => !fault.includes("ERR_INTERNET"))).toEqual([]);
  });

  // This one comes last, since it stops the server.
  it("says what to do when the server hangs or stops, and still saves the game", async () => {
    const { page, faults, settled, mark, press, alert, status, download, board } = await visit();
    await mark(4);
    const commands = ["npm start -- docs", "npx --no-install paradigms docs"].map(
      (command) => `${command} --port ${new URL(url).port}`,
    );
    const advises = async (what: string) => {
      for (const words of [what, ...commands]) expect(await alert()).toContain(words);
      expect(await status()).not.toContain("Accepted");
      expect(await download()).toHaveLength(3);
    };

    await page.route("**/api/compare", () => {}, { times: 1 });
    await page.evaluate(() => {
      const { setTimeout: wait } = window;
      Object.assign(window, { setTimeout: (work: () => void, ms = 0) => wait(work, ms / 100) });
    });
    await page.getByRole("button", { name: "Row 0, col 0" }).click();
    await advises("has not answered yet");
    await page.reload();
    await settled();

    server.kill();
    await once(server, "exit");
    await page.setViewportSize({ width: 390, height: 480 });
    await mark(0);
    await advises("does not answer");
    const { y = 0, height = 0 } = (await page.getByRole("alert").boundingBox()) ?? {};
    expect(y + height).toBeLessThanOrEqual(481);
    expect(await board()).toBe("....X....");
    expect(await layoutFaults(page)).toEqual([]);

    await press("New game");
    await page.goBack();
    await page.getByRole("button", { name: "Try again" }).waitFor();
    await advises("does not answer");
    expect(faults.splice(0).filter((fault) => !fault.includes("ERR_CONNECTION"))).toEqual([]);
  });
});
