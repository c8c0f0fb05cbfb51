import { scheduleTransactions } from "@paradigms/bench/conflicts";
import { PARADIGMS } from "@paradigms/game-runner";
import { beforeAll, describe, expect, it } from "vitest";
import { measureParallelism, type ParallelReport } from "../../src/game/index.ts";

const N = 4;
const ALL = ["stateful", "stateless", "utxo"];
const ACCOUNTS = ["stateful", "stateless"];

let report: ParallelReport;
beforeAll(async () => {
  report = await measureParallelism(PARADIGMS, { size: N, workers: 0 });
});

function workload(name: string) {
  const found = report.workloads.find((each) => each.name === name);
  if (found === undefined) throw new Error(`No workload ${name}.`);
  return found;
}
const result = (name: string, chain: string) => workload(name).chains[chain];
const hottest = (name: string, chain: string) => result(name, chain).hotKeys.map((key) => key.name);

const FREE = {
  submitted: N,
  acceptedAtOnce: N,
  longestChain: 1,
  hotKeys: [],
  feesLost: "0",
  rebuilds: { performed: 0, rounds: 1, predictedNaiveAttempts: N },
  blocks: { needed: 1 },
};
const QUEUED = {
  acceptedAtOnce: N,
  longestChain: N,
  rebuilds: { performed: 0 },
  blocks: { needed: 1 },
  predicted: { speedUpBound: 1 },
};
const REBUILT = {
  submitted: N,
  acceptedAtOnce: 1,
  includedAtOnce: 1,
  longestChain: 1,
  feesLost: "0",
  rebuilds: { performed: N - 1, accepted: N - 1, rounds: N, predictedNaiveAttempts: 4 + 3 + 2 + 1 },
  blocks: { needed: N, seconds: N * 20 },
  predicted: { transactions: N, longestChain: N, speedUpBound: 1 },
};

describe("independent", () => {
  it.each(ALL)("has no conflict on %s", (chain) => {
    expect(result("independent", chain)).toMatchObject({ ...FREE, variants: [], timed: null });
    expect(result("independent", chain).predicted.speedUpBound).toBeGreaterThan(0.9 * N);
    expect(workload("independent").verdict[chain]).toMatch(/^All 4 succeed.*Nothing conflicts/);
  });

  it("is predicted optimistically only where keys are found by running", () => {
    expect(result("independent", "stateful").predicted.optimistic?.[2]).toMatchObject({
      cores: 4,
      reexecutions: 0,
    });
    expect(result("independent", "stateless").predicted.optimistic).toBeNull();
    expect(result("independent", "utxo").predicted.optimistic).toBeNull();
  });
});

describe("lobby", () => {
  it("queues on the shared contract's balance, and on nothing else", () => {
    expect(result("lobby", "stateful")).toMatchObject({
      ...QUEUED,
      hotKeys: [{ name: "the contract's balance", writers: N, longestChainWithout: 1 }],
    });
  });

  it("has no conflict on the EVM either with a contract for each game", () => {
    expect(result("lobby", "stateful").variants).toMatchObject([{ name: "own-contract", ...FREE }]);
  });

  it.each(["stateless", "utxo"])("has no conflict on %s", (chain) => {
    expect(result("lobby", chain)).toMatchObject(FREE);
  });
});

describe("simul", () => {
  it.each(ACCOUNTS)("queues on the payer on %s", (chain) => {
    expect(result("simul", chain)).toMatchObject(QUEUED);
    expect(hottest("simul", chain)[0]).toMatch(/^host's /);
  });

  it("has no conflict on Solana where each move has its own fee payer", () => {
    expect(result("simul", "stateless").variants).toMatchObject([{ name: "fee-payers", ...FREE }]);
    expect(result("simul", "stateful").variants).toEqual([]);
  });

  it("needs rebuilds from one coin, and none when chained or from many", () => {
    expect(result("simul", "utxo")).toMatchObject({
      ...REBUILT,
      variants: [
        { name: "chained", ...QUEUED },
        { name: "many-coins", ...FREE },
      ],
    });
  });
});

describe("race", () => {
  it.each([
    ["stateful", 2],
    ["stateless", N],
  ])("charges the losers on %s, in a chain of %i", (chain, longestChain) => {
    expect(result("race", chain)).toMatchObject({
      acceptedAtOnce: 1,
      includedAtOnce: N,
      longestChain,
      errors: { AlreadyStarted: N - 1 },
      rebuilds: { performed: 0 },
    });
    expect(BigInt(result("race", chain).feesLost)).toBeGreaterThan(0n);
  });

  it("adds up the losers' fees", () => {
    expect(result("race", "stateless").feesLost).toBe("15000");
    expect(workload("race").verdict.stateless).toContain(
      "3 reverted transactions, charged 0.000015 SOL",
    );
  });

  it("keeps the losers out of the block on utxo, free of charge", () => {
    expect(result("race", "utxo")).toMatchObject({
      acceptedAtOnce: 1,
      includedAtOnce: 1,
      longestChain: 1,
      feesLost: "0",
      rebuilds: { performed: N - 1, accepted: 0, rounds: 1, predictedNaiveAttempts: 2 * N - 1 },
      blocks: { needed: 1 },
    });
    expect(result("race", "utxo").rebuilds.errors).toEqual({ AlreadyStarted: N - 1 });
    expect(workload("race").verdict.utxo).toContain("Rebuilding does not help");
  });
});

describe("scoreboard", () => {
  it.each(ACCOUNTS)("queues on the counter on %s", (chain) => {
    expect(result("scoreboard", chain)).toMatchObject(QUEUED);
    expect(hottest("scoreboard", chain)).toEqual(["the counter"]);
    expect(workload("scoreboard").verdict[chain]).toMatch(
      /on the counter.*do not build the block sooner/,
    );
  });

  it("is checked in parallel where the block carries its values", () => {
    const paths = ({ checking }) => checking.map(({ name, longestChain }) => [name, longestChain]);
    expect(paths(result("scoreboard", "stateful"))).toEqual([
      ["today", N],
      ["with EIP-7928", 1],
    ]);
    expect(paths(result("scoreboard", "stateless"))).toEqual([["today", N]]);
    const [chained] = result("scoreboard", "utxo").variants;
    expect(paths(chained)).toEqual([["today", 1]]);
    expect(chained.checking[0].speedUpBound).toBeGreaterThan(0.9 * N);
  });

  it("runs all but the first again when run optimistically", () => {
    expect(result("scoreboard", "stateful").predicted.optimistic?.at(-1)).toEqual({
      cores: 64,
      speedUp: 1,
      reexecutions: N - 1,
    });
  });

  it("accepts one at once on utxo, and all when chained", () => {
    expect(result("scoreboard", "utxo")).toMatchObject({
      ...REBUILT,
      hotKeys: [{ name: expect.stringContaining("the counter"), writers: N }],
      variants: [{ name: "chained", ...QUEUED }],
    });
  });
});

describe("mixed", () => {
  const COUNTED = [0, 0, 0, 1, 2, 3, 4];

  it.each(ALL)("has a chain as long as the counted moves on %s", (chain) => {
    const { variants } = result("mixed", chain);
    expect(variants.map(({ share }) => share)).toEqual([0, 5, 10, 25, 50, 75, 100]);
    expect(variants.map(({ predicted }) => predicted.longestChain)).toEqual(
      COUNTED.map((count) => Math.max(1, count)),
    );
  });

  it("loses all counted moves but one on utxo", () => {
    expect(result("mixed", "utxo").variants.map((each) => each.acceptedAtOnce)).toEqual(
      COUNTED.map((count) => N - Math.max(0, count - 1)),
    );
  });
});

it("gives traces from which the predicted speed-ups can be drawn", () => {
  for (const { trace, predicted } of report.workloads.flatMap((w) => Object.values(w.chains))) {
    const drawn = (trace?.transactions ?? [])
      .filter(({ outcome }) => outcome !== "dropped")
      .map(({ reads, writes, work }) => ({
        reads: reads.map(String),
        writes: writes.map(String),
        work,
      }));
    const work = drawn.reduce((sum, each) => sum + each.work, 0);
    expect(drawn).toHaveLength(predicted.transactions);
    expect(work / scheduleTransactions(drawn, 2).time).toBeCloseTo(
      predicted.speedUps[1].speedUp,
      2,
    );
  }
});
