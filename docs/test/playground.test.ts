import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseScenario } from "@paradigms/game-runner/scenario";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { axeFindings, CHROMIUM, overflowOnAPhone, useBrowser } from "./browser.ts";

const MAIN = join(import.meta.dirname, "..", "..", "packages", "cli", "src", "main.ts");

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

  async function visit() {
    const { page, faults } = await open(`${url}playground.html`);
    const settled = () => page.locator("[data-busy=false]").waitFor();
    await settled();
    const press = async (name: string) => {
      await page.getByRole("button", { name }).click();
      await settled();
    };
    return {
      page,
      faults,
      settled,
      press,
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
    expect(await overflowOnAPhone(page)).toBe(0);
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

    await press("Raw bytes and breakdown");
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
    const { press, mark, status, verdicts, row } = await visit();
    await press("Claim timeout");
    expect(await verdicts()).toEqual(failedWith("DeadlineNotReached"));
    await press("Run out the clock");
    expect(await status()).toContain("host (X) to move, out of time");
    await mark(0);
    expect(await verdicts()).toEqual(failedWith("DeadlinePassed"));
    await press("Claim timeout");
    expect(await status()).toContain("Game over: forfeited to guest");
    expect(await row("Winnings of guest")).toEqual(["+5 ETH", "+5 SOL", "+5 ADA"]);
  });

  it("works by keyboard, steps back, and downloads what is left as a scenario", async () => {
    const { page, settled, press, board } = await visit();
    await page.getByRole("combobox").focus();
    for (const key of ["Tab", "ArrowRight", "ArrowDown", "Enter", "ArrowLeft", "Space"]) {
      await page.keyboard.press(key);
    }
    await settled();
    expect(await board()).toBe("...OX....");
    await press("Step back");
    expect(await board()).toBe("....X....");

    const [download] = await Promise.all([page.waitForEvent("download"), press("Download")]);
    const { steps } = parseScenario(readFileSync(await download.path()), "download");
    expect(steps).toMatchObject([
      { by: "host", do: "create" },
      { by: "guest", do: "join" },
      { by: "host", do: "move", row: 1, col: 1 },
    ]);
  });

  it("keeps the game and says why when the server is out of reach", async () => {
    const { page, faults, mark, board, status } = await visit();
    await page.route("**/api/compare", (route) => route.abort(), { times: 1 });
    await mark(0);
    expect(await status()).toContain("Is paradigms docs still running?");
    expect(faults.splice(0)).toEqual([expect.stringContaining("ERR_FAILED")]);
    await mark(8);
    expect(await board()).toBe("........X");
    expect(await status()).not.toContain("still running");
  });

  it("exits with the remedy where the port is busy", () => {
    const { port } = new URL(url);
    const second = spawnSync(process.execPath, [MAIN, "docs", "--port", port], { timeout: 60_000 });
    expect(String(second.stderr)).toMatch(`port ${port} is in use. Choose another with --port`);
    expect(second.status).toBe(2);
  });
});
