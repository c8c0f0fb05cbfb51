import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { type IncomingMessage, type RequestOptions, request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { selectParadigms } from "@paradigms/game-runner";
import { parseScenario, scenarioFromMoves } from "@paradigms/game-runner/scenario";
import { afterAll, describe, expect, it } from "vitest";
import { Playground } from "../src/server/playground.ts";
import { serveSite } from "../src/server/server.ts";

const scratch = mkdtempSync(join(tmpdir(), "paradigms-"));
const folder = join(scratch, "site");
mkdirSync(join(folder, "models"), { recursive: true });
writeFileSync(join(folder, "index.html"), "<head></head>home");
writeFileSync(join(folder, "models", "utxo.html"), "<head></head>outputs");
writeFileSync(join(folder, "app.js"), "// </head>");
writeFileSync(join(scratch, "outside.txt"), "outside");
writeFileSync(join(scratch, "site-notes.txt"), "outside");
symlinkSync(join(scratch, "outside.txt"), join(folder, "link.txt"));

const site = await serveSite({ folder, port: 0, paradigms: selectParadigms(["stateless"]) });
const { hostname, port, origin } = new URL(site.url);
afterAll(async () => {
  await site.close();
  rmSync(scratch, { recursive: true });
});

/** Unlike fetch, this sends a path and a Host just as they are given. */
async function ask(path: string, options: RequestOptions = {}, body?: string) {
  const sent = request({ hostname, port, path, ...options }).end(body);
  const [reply] = (await once(sent, "response")) as [IncomingMessage];
  return { status: reply.statusCode, type: reply.headers["content-type"], body: await text(reply) };
}

function post(body: string, headers = {}) {
  return ask("/api/compare", { method: "POST", headers }, body);
}

const moves = (cells: string) => JSON.stringify(scenarioFromMoves(cells));
const waits = (count: number) => JSON.stringify({ steps: Array(count).fill({ wait: 1 }) });

describe("the site's files", () => {
  it("are served on loopback, the pages marked as live", async () => {
    expect(hostname).toBe("127.0.0.1");
    expect((await ask("/")).body).toBe('<head><meta name="playground" content="live"></head>home');
    expect((await ask("/models/utxo?from=class")).body).toContain("outputs");
    expect(await ask("/app.js")).toEqual({
      status: 200,
      type: "text/javascript; charset=utf-8",
      body: "// </head>",
    });
  });

  it.each([
    "/../outside.txt",
    "/%2e%2e/outside.txt",
    "/models/..%2f..%2foutside.txt",
    "/../site-notes.txt",
    "/link.txt",
    "/models/",
    "/%",
    "/index.html%00.js",
  ])("do not include %s", async (path) => {
    expect(await ask(path)).toMatchObject({
      status: 404,
      body: expect.stringContaining("no such"),
    });
  });

  it("cannot be written", async () => {
    expect((await ask("/index.html", { method: "PUT" }, "new")).status).toBe(405);
  });
});

describe("a request", () => {
  it.each(["other.invalid", "localhost.other.invalid", `127.0.0.1.other.invalid:${port}`])(
    "with the Host %s is refused",
    async (host) => {
      expect((await ask("/", { headers: { host } })).status).toBe(403);
      expect((await post(moves("4"), { host, origin: `http://${host}` })).status).toBe(403);
    },
  );

  it.each(["http://other.invalid", "http://127.0.0.1:1", "null"])(
    "with the Origin %s is refused",
    async (other) => {
      const { status, body } = await post(moves("4"), { origin: other });
      expect([status, body]).toEqual([403, "This server answers only its own pages."]);
    },
  );

  it("from the site's own page is served, under either name", async () => {
    const host = `localhost:${port}`;
    expect((await post(moves("4"), { origin })).status).toBe(200);
    expect((await post(moves("4"), { host, origin: `http://${host}` })).status).toBe(200);
  });
});

describe("a posted scenario", () => {
  it("gets the report of compare --explain, and itself as a file", async () => {
    const { schemaVersion, scenarios, file } = JSON.parse((await post(moves("0,3,1,4,2"))).body);
    const { games, steps } = scenarios[0].chains.stateless;
    expect(schemaVersion).toBe(1);
    expect(games.main).toEqual({ status: "won", winner: "host", board: "XXXOO...." });
    expect(steps[0].anatomy.sections).not.toHaveLength(0);
    expect(parseScenario(file, "file").steps).toEqual(scenarios[0].script);
  });

  it("never meets another visitor's, though they come at once with the same names", async () => {
    const replies = await Promise.all(["0,1", "8,7", "0,1"].map((cells) => post(moves(cells))));
    const played = replies.map(({ body }) => JSON.parse(body).scenarios[0].chains.stateless);
    const boards = played.map(({ games }) => games.main.board);
    expect(boards).toEqual(["XO.......", ".......OX", "XO......."]);
    expect(played[2]).toEqual(played[0]);
  });

  it("is refused as plain text, with the cause, where it is wrong", async () => {
    const { status, type, body } = await post("steps:\n  - { by: host, do: <b>mvoe }");
    expect([status, type]).toEqual([400, "text/plain; charset=utf-8"]);
    expect(body).toMatch(/^scenario:2: .*"<b>mvoe"/);
  });

  it("may have 100 steps and no more", async () => {
    expect((await post(waits(100))).status).toBe(200);
    const { status, body } = await post(waits(101));
    expect([status, body]).toEqual([413, expect.stringContaining("up to 100 steps")]);
  });

  it("may have 64 KiB and no more", async () => {
    expect((await post(waits(1).padEnd(65_536))).status).toBe(200);
    for (const size of [65_537, 5_000_000]) {
      const { status, body } = await post(waits(1).padEnd(size));
      expect([status, body]).toEqual([413, expect.stringContaining("up to 64 KiB")]);
    }
  });

  it("is turned away while sixteen others wait, and welcome afterwards", async () => {
    const playground = await Playground.start(selectParadigms(["stateless"]));
    const play = () => playground.play(scenarioFromMoves("4"));
    const queue = Array.from({ length: 16 }, play);
    await expect(play()).rejects.toMatchObject({ status: 429 });
    await Promise.all(queue);
    expect((await play()).scenarios[0]?.ok).toBe(true);
    await playground.close();
  });
});

describe("starting", () => {
  it("names a busy port, and the remedy", async () => {
    await expect(serveSite({ folder, port: Number(port), paradigms: [] })).rejects.toThrow(
      `port ${port} is in use. Choose another with --port, or any free one with --port 0.`,
    );
  });

  it("says how to build a site that is missing", async () => {
    const missing = serveSite({ folder: join(scratch, "none"), port: 0, paradigms: [] });
    await expect(missing).rejects.toThrow("the site is not built. Run npm start -- docs");
  });
});
