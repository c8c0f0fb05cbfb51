import { readFileSync } from "node:fs";
import { join } from "node:path";
import { toTerminal } from "@paradigms/report/terminal";
import { parallelView } from "@paradigms/studies/game/view.ts";
import { describe, expect, it } from "vitest";
import { paradigms, ROOT, scratchFolder } from "./run.ts";

const onSolana = (...args: string[]) => paradigms(["parallel", "--chain", "solana", ...args]);

describe("paradigms parallel", () => {
  it("prints JSON, checked on workers, and writes a page", () => {
    const page = join(scratchFolder(), "parallel.html");
    const { status, stdout } = onSolana(
      "--workload",
      "Race,lobby",
      "--size",
      "3",
      "--json",
      "--html",
      page,
    );
    expect(status).toBe(0);
    const timed = { workers: 2, groups: 3, sameState: true };
    expect(JSON.parse(stdout)).toMatchObject({
      schemaVersion: 1,
      ok: true,
      workloads: [
        { name: "lobby", size: 3, chains: { stateless: { submitted: 3, longestChain: 1, timed } } },
        {
          name: "race",
          chains: { stateless: { acceptedAtOnce: 1, longestChain: 3, timed: null } },
        },
      ],
    });
    expect(readFileSync(page, "utf8")).toContain("lobby");
  });

  it("takes a single transaction", () => {
    const { status, stdout } = onSolana("--size", "1");
    expect(status).toBe(0);
    expect(stdout.match(/^stateless +It succeeds\./gm)).toHaveLength(6);
  });

  it("prints CSV", () => {
    const { stdout } = onSolana("--workload", "scoreboard", "--size", "2", "--csv");
    const [header, row, end] = stdout.split("\n");
    expect(header).toMatch(/^workload,size,chain,variant,submitted,acceptedAtOnce,/);
    expect(row).toMatch(/^scoreboard,2,stateless,,2,2,2,2,the counter,0,1,0,/);
    expect(end).toBe("");
  });

  it.each([
    [["--size", "0"], "Use a whole number from 1 to 2,000."],
    [["--size", "2001"], "Use a whole number from 1 to 2,000."],
    [["--size", "1.5"], "Use a whole number from 1 to 2,000."],
    [["--workers", "many"], "Use a whole number from 0 to 16."],
    [["--workload", "lobbby"], 'unknown workload "lobbby". Use independent, lobby, simul, race,'],
  ])("refuses %j", (args, message) => {
    const { status, stdout, stderr } = onSolana(...args);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toContain(message);
  });
});

describe("the published report", () => {
  const report = JSON.parse(readFileSync(join(ROOT, "docs/data/parallel.json"), "utf8"));

  it("fits 100 columns, and keeps model, nodes and timings apart", () => {
    const text = toTerminal(parallelView(report).content);
    expect(text.split("\n").filter((line) => [...line].length > 100)).toEqual([]);
    expect(text).toMatch(/model allows.*optimistic.*█.*nodes do today.*timed here/s);
  });

  it("says so where the workers' state differs", () => {
    const damaged = structuredClone(report);
    const speedUps = { predictedSpeedUp: 2, measuredSpeedUp: 2, spread: [2, 2] };
    damaged.workloads[0].chains.utxo.timed = {
      ...speedUps,
      workers: 2,
      groups: 2,
      sameState: false,
    };
    expect(toTerminal(parallelView(damaged).content)).toMatch(/independent +utxo .*DIFFERS/);
  });

  it("has a CSV row for each chain and variant", () => {
    const [header, ...rows] = parallelView(report).csv();
    expect(rows).toHaveLength(6 * 3 + 5 + 7 * 3);
    expect(new Set(rows.map((row) => row.length))).toEqual(new Set([header.length]));
  });
});
