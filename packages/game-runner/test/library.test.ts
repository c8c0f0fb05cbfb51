import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import {
  analyzeBlock,
  analyzeConflicts,
  applyAction,
  defineStudy,
  InputError,
  runScenario,
  runStudy,
  startChain,
} from "../src/library/index.ts";

const SAMPLES = join(import.meta.dirname, "../../../examples/blocks");

it.each([
  [
    "../src/library/index.ts",
    [
      "InputError",
      "analyzeBlock",
      "analyzeConflicts",
      "applyAction",
      "defineStudy",
      "runScenario",
      "runStudy",
      "startChain",
    ],
  ],
  ["@paradigms/account-stateful/client", ["TicTacToeClient", "UnknownOutcome"]],
  ["@paradigms/account-stateless/client", ["RuleRefusal", "TicTacToeClient", "UnknownOutcome"]],
  ["@paradigms/utxo/client", ["TicTacToeClient", "UnknownOutcome"]],
])("%s exports just the promised names", async (entry, names) => {
  expect(Object.keys(await import(entry)).sort()).toEqual(names);
});

it("throws an InputError for a malformed scenario or an unknown chain", async () => {
  await expect(runScenario({ steps: [{ by: "a", do: "mvoe" }] })).rejects.toThrow(InputError);
  await expect(startChain("bitcoin")).rejects.toThrow(InputError);
});

// docs/reference/library.md shows these regions.
describe("the manual's example of", () => {
  it("the rules", () => {
    // #region rules
    const world = { now: 0, stakes: { min: 1n, max: 1000n } };
    const created = applyAction(
      null,
      { do: "create", by: "host", stake: 5n, timeLimit: 60 },
      world,
    );
    const game = created.accepted ? created.game : null;

    const outcome = applyAction(game, { do: "move", by: "host", row: 1, col: 1 }, world);
    expect(outcome).toEqual({ accepted: false, error: "NotStarted" });
    // #endregion rules
  });

  it("running a scenario", async () => {
    // #region scenario
    const steps = [
      { by: "host", do: "create", stake: 20 },
      { by: "guest", do: "join" },
      { wait: 600 },
      { by: "guest", do: "timeout" },
    ];
    const report = await runScenario({ steps }, { chains: ["solana"] });

    expect(report.agree).toBe(true);
    expect(report.chains.stateless.winnings).toEqual({ host: "-20", guest: "20" });
    // #endregion scenario
  });

  it("starting a chain", async () => {
    // #region chain
    const chain = await startChain("cardano");
    await chain.addPlayers(["host", "guest"]);

    const create = await chain.prepare({
      do: "create",
      by: "host",
      stake: 5_000_000n,
      timeLimit: 600,
    });
    await chain.submit(create);
    const cancel = await chain.prepare({ do: "cancel", by: "guest", game: create.game });

    expect(await chain.submit(cancel)).toMatchObject({
      accepted: false,
      error: "NotHost",
      fee: 0n,
    });
    await chain.close();
    // #endregion chain
  });

  it("conflicts among one's own keys", () => {
    // #region own-keys
    const report = analyzeConflicts([
      { reads: ["price"], writes: ["pool", "first trader"] },
      { reads: ["price"], writes: ["pool", "second trader"] },
      { reads: ["price"], writes: ["a loan"] },
    ]);

    expect(report).toMatchObject({ longestChain: 2, speedUpBound: 1.5 });
    expect(report.hotKeys[0]).toMatchObject({ key: "pool", longestChainWithout: 1 });
    // #endregion own-keys
  });

  it("conflicts among one's own transactions", async () => {
    // #region own-transactions
    const chain = await startChain("ethereum");
    await chain.addPlayers(["a", "b", "shop"]);
    const transactions = await chain.prepareTogether([
      { do: "pay", by: "a", to: "shop", amount: 1n },
      { do: "pay", by: "b", to: "shop", amount: 1n },
    ]);

    const accesses = [];
    for (const transaction of transactions) {
      const { access, units } = await chain.submit(transaction, { access: true });
      accesses.push({ ...access, work: units.gas });
    }
    const { longestChain, hotKeys } = analyzeConflicts(accesses);

    expect(longestChain).toBe(2);
    expect(await chain.describe(hotKeys[0].key)).toBe("shop's balance");
    await chain.close();
    // #endregion own-transactions
  });

  it("analysing a block", async () => {
    const path = join(SAMPLES, "solana.json");
    // #region block
    const block = await analyzeBlock(readFileSync(path));

    expect(block.chain).toBe("solana");
    expect(block.longestChain).toBeLessThan(block.transactions);
    // #endregion block
  });
});

it("runs a study", async () => {
  // #region study
  const study = defineStudy({
    name: "Payments",
    ethereum: ({ wallet }) => ({
      "pay the shop": async (i) => ({
        signer: await wallet(`customer ${i}`),
        transaction: { to: await wallet("shop"), value: 1n },
      }),
    }),
  });
  const { workloads } = await runStudy(study, { size: 10 });
  expect(workloads[0]?.chains.stateful).toMatchObject({
    longestChain: 10,
    hottest: [{ name: "shop's balance", writers: 10 }],
  });
  // #endregion study
});
