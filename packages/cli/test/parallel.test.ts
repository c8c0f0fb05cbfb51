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

  it("times one workload unless asked for workers", () => {
    const timed = (...args: string[]) =>
      JSON.parse(onSolana("--size", "2", "--json", ...args).stdout)
        .workloads.filter(({ chains }) => chains.stateless.timed)
        .map(({ name }) => name);
    expect(timed()).toEqual(["independent"]);
    expect(timed("--workers", "2")).toContain("lobby");
  });

  it("takes a single transaction", () => {
    const { status, stdout } = onSolana("--size", "1");
    expect(status).toBe(0);
    expect(stdout.match(/^\w+ +1\.0×$/gm)).toHaveLength(2 * 6);
  });

  it("takes a fork", () => {
    const feesLostUnder = (...fork) => {
      const args = ["--chain", "ethereum", "--workload", "race", "--size", "2", "--json"];
      const { about, workloads } = JSON.parse(paradigms(["parallel", ...args, ...fork]).stdout);
      return [about.stateful.hardfork, Number(workloads[0].chains.stateful.feesLost)];
    };
    const [usual, older] = [feesLostUnder(), feesLostUnder("--hardfork", "osaka")];
    expect([usual[0], older[0]]).toEqual(["amsterdam", "osaka"]);
    expect(usual[1]).toBeGreaterThan(older[1]);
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

  it("is one screen, on which no speed-up hides its reverts", () => {
    const timed = structuredClone(report);
    for (const result of Object.values(timed.workloads[0].chains))
      result.timed = { predictedSpeedUp: 2, measuredSpeedUp: 1.9, workers: 2 };
    const text = toTerminal(parallelView(timed).content);
    expect(text.split("\n").length).toBeLessThanOrEqual(60);
    expect(text).toMatch(/^building a block +Ethereum +Solana +Cardano$/m);
    expect(text).toMatch(/^race +[\d.]+×, 63 reverted +1\.0×, 63 reverted +1\.0×, 63 rejected$/m);
    expect(text).toMatch(/Measured here: Ethereum 1\.9×.*Solana.*Cardano/s);
  });

  it("gives a workload one critical path, which counts rebuilt transactions", () => {
    const workloads = report.workloads.filter(({ name }) => name === "mixed");
    const text = toTerminal(parallelView({ ...report, workloads }, { detail: true }).content);
    expect(text).toMatch(/^Cardano +64 +33 +32 +31 /m);
    expect(text.replace(/\s+/g, " ").match(/critical path is \d+/g)).toEqual(
      Array(4).fill("critical path is 32"),
    );
  });

  it("fits 100 columns in detail, and keeps model, nodes and timings apart", () => {
    const text = toTerminal(parallelView(report, { detail: true }).content);
    expect(text.split("\n").filter((line) => [...line].length > 100)).toEqual([]);
    expect(text).toMatch(/Predicted.*optimistic.*█.*nodes do today.*timed here/s);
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
    expect(toTerminal(parallelView(damaged, { detail: true }).content)).toMatch(
      /independent +Cardano .*DIFFERS/,
    );
  });

  it("has a CSV row for each chain and variant", () => {
    const [header, ...rows] = parallelView(report).csv();
    expect(rows).toHaveLength(6 * 3 + 5 + 7 * 3);
    expect(new Set(rows.map((row) => row.length))).toEqual(new Set([header.length]));
  });
});
