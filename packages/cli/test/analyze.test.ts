import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { paradigms, ROOT, scratchFolder } from "./run.ts";

const sample = (name) => join(ROOT, "examples", "blocks", name);
const widest = (text) => Math.max(...text.split("\n").map((line) => line.length));

describe("analyze", () => {
  it("draws the samples within 100 columns, with the caveats", () => {
    const { status, stdout, stderr } = paradigms(["analyze", "--samples"]);
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(/\nethereum +12 +6 +2\.0× to 4\.0×/);
    expect(stdout).toMatch(/0x[0-9a-f]{40} \(balance\) +3 +8 +1\n/);
    expect(stdout).toMatch(/with EIP-7928[^·]*\nethereum +6 +2\.0× +1 +12\.0×\n/);
    expect(stdout).toContain("no output is spent twice");
    expect(stdout).toContain("overstates balance reads");
    expect(stdout).toContain("never shows the transactions that lost a conflict");
    expect(widest(stdout)).toBeLessThanOrEqual(100);
  });

  it("pairs standard input with a file", () => {
    const { status, stdout } = paradigms(
      ["analyze", "-", sample("ethereum-diff.json.gz"), "--json"],
      {
        input: readFileSync(sample("ethereum-prestate.json.gz")),
      },
    );
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      schemaVersion: 1,
      blocks: [{ chain: "ethereum", transactions: 12, longestChain: 6, upperBound: false }],
      errors: [],
    });
  });

  it("marks the figures of a prestate alone as bounds", () => {
    const { status, stdout } = paradigms(["analyze", sample("ethereum-prestate.json.gz")]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/12 +≤11 +≥1\.1×/);
    expect(stdout).toMatch(/upper\s+bound/);
  });

  it("reports the good files among bad ones, and ends with status 2", () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, "reply.json"), '{"error":{"message":"\\u001b[2Jtoo busy"}}');
    for (let index = 0; index < 11; index++) {
      const block = readFileSync(sample("solana.json"), "utf8").replace(
        /"blockhash": ?"/,
        `$&${index}`,
      );
      writeFileSync(join(folder, `\u001b[2J${index}`), block);
    }
    const { status, stdout, stderr } = paradigms(["analyze", folder]);
    expect(status).toBe(2);
    expect(stdout).toContain("Solana: 11 blocks");
    expect(stdout).toMatch(/median +12 +3 /);
    expect(stdout).toContain("3 → 1");
    expect(stderr).toMatch(/^\S+reply\.json: the node replied with an error.*too busy\n$/);
    expect(stdout + stderr).not.toContain("\u001b");
    expect(widest(stdout)).toBeLessThanOrEqual(100);
  });

  it("prints a row of CSV for each block", () => {
    const { stdout } = paradigms(["analyze", "--samples", "--csv", "--hottest", "1"]);
    const [header, ...rows] = stdout.trim().split("\n");
    expect(header).toMatch(/^chain,file,secondFile,transactions,longestChain,upperBound,/);
    expect(header).toContain("hottest1Name,hottest1LongestChainWithout");
    expect(header).not.toContain("hottest2");
    expect(rows.map((row) => row.split(",")).map((row) => [row[0], row[3], row[4]])).toEqual([
      ["cardano", "12", "3"],
      ["ethereum", "12", "6"],
      ["solana", "12", "3"],
    ]);
  });

  it("names accounts as a file of labels does, as text", () => {
    const folder = scratchFolder();
    const { blocks } = JSON.parse(paradigms(["analyze", "--samples", "--json"]).stdout);
    const [labels, page] = [join(folder, "labels.csv"), join(folder, "page.html")];
    writeFileSync(labels, `address,name\n${blocks[1].hottest[0].name.toUpperCase()},<b>game\n`);
    const { stdout } = paradigms(["analyze", "--samples", "--labels", labels, "--html", page]);
    expect(stdout).toMatch(/<b>game 0x[0-9a-f]{40} \(balance\)/);
    expect(readFileSync(page, "utf8")).toMatch(/Serial in validation.*&lt;b&gt;game 0x/s);
  });

  it("takes a node's URL from the environment only when it is asked for its blocks", () => {
    const env = { PARADIGMS_RPC: "no URL" };
    expect(paradigms(["analyze", "--last", "1"], { env }).stderr).toMatch(/must be a URL/);
    expect(paradigms(["analyze", "--samples"], { env }).status).toBe(0);
  });

  it("takes the fee recipient that it is given", () => {
    const given = `0x${"Ab".repeat(20)}`;
    const { stdout } = paradigms(["analyze", "--samples", "--json", "--fee-recipient", given]);
    expect(JSON.parse(stdout).blocks[1].notes).toEqual([
      expect.stringContaining(`${given.toLowerCase()} is in no transaction`),
    ]);
  });

  it.each([
    [[], /name a file/],
    [["--samples", "--fee-recipient", "miner"], /40 hex digits/],
    [["--last", "5"], /--last needs a node/],
    [["--rpc", "http://127.0.0.1:1"], /say which blocks/],
    [["--rpc", "http://127.0.0.1:1", "--blocks", "9..3"], /low to high/],
    [["--samples", "--labels", "LICENSE"], /holds no labels/],
    [["missing.json"], /^missing\.json: no such file/],
  ])("refuses %j", (args, cause) => {
    const { status, stdout, stderr } = paradigms(["analyze", ...args]);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(cause);
  });
});
