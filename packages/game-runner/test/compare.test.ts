import { readdirSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@paradigms/shared-ledger";
import { afterAll, describe, expect, it } from "vitest";
import { compare, ScenarioRunner } from "../src/compare/index.ts";
import { findParadigm, PARADIGMS } from "../src/paradigms.ts";
import { parseScenario, readScenario, scenarioFromMoves } from "../src/scenario/index.ts";
import { faultyAt } from "./faulty-chain.ts";

const EXAMPLES = join(import.meta.dirname, "../../../examples");
const runner = await ScenarioRunner.start(PARADIGMS);
afterAll(() => runner.close());

const play = (...steps) =>
  runner.run(parseScenario(JSON.stringify({ steps }, null, 1), "game.json"));
const verdicts = ({ chains }) =>
  Object.values(chains).map(({ steps }) => steps.map(({ error }) => error ?? "ok").join(" "));

describe("the bundled examples", () => {
  const ends = {
    "quick-win.yaml": [
      { main: { status: "won", winner: "host", board: "XXXOO...." } },
      { host: "5", guest: "-5" },
    ],
    "draw.yaml": [
      { main: { status: "drawn", winner: null, board: "XOXXOOOXX" } },
      { host: "0", guest: "0" },
    ],
    "timeout.yaml": [
      { main: { status: "forfeited", winner: "guest", board: "..X.O...." } },
      { host: "-5", guest: "5" },
    ],
    "two-games.yaml": [
      {
        private: { status: "cancelled", winner: null, board: "........." },
        public: { status: "forfeited", winner: "host", board: "....X...." },
      },
      { host: "2", guest: "0", stranger: "-2" },
    ],
  };

  it.each(readdirSync(EXAMPLES).filter((file) => file.endsWith(".yaml")))(
    "%s ends alike on all three",
    async (file) => {
      const report = await runner.run(await readScenario(join(EXAMPLES, file)));
      expect(report).toMatchObject({ agree: true, ok: true, problems: [] });
      const seen = Object.values(report.chains).map(({ games, winnings }) => [games, winnings]);
      expect(seen).toEqual([ends[file], ends[file], ends[file]]);
    },
  );
});

describe("a scenario", () => {
  it("starts from a clean chain, also when several are asked for at once", async () => {
    const scenarios = ["4,0", "8", "4,0"].map(scenarioFromMoves);
    const [first, , second] = await Promise.all(scenarios.map((each) => runner.run(each)));
    expect(second).toEqual(first);
    expect(first.chains.utxo.games.main).toEqual({
      status: "playing",
      winner: null,
      board: "O...X....",
    });
    expect(first.chains.utxo.winnings).toEqual({ host: "-5", guest: "-5" });
  });

  it("that continues the last one plays only its new steps, with the same report", async () => {
    let sent = 0;
    const run = (moves) =>
      runner.run(scenarioFromMoves(moves), { explain: true, onStep: () => sent++ });
    const whole = await run("4,0,0,8");
    const shorter = await run("4,0");
    sent = 0;
    expect(await run("4,0,0,8")).toEqual(whole);
    expect(sent).toBe(2 * 3);
    expect(shorter.chains.utxo.steps).toHaveLength(4);
  });

  it("pays for a refusal on the account chains, and not on UTXO", async () => {
    const { chains } = await runner.run(scenarioFromMoves("4,4"));
    const paid = Object.values(chains).map(({ steps }) => BigInt(steps[3].fee) > 0n);
    expect(paid).toEqual([true, true, false]);
  });

  it("may create a name again after a refusal, but not after a success", async () => {
    const create = { by: "a", do: "create" };
    expect(verdicts(await play({ ...create, stake: 0 }, create))).toEqual(
      Array(3).fill("InvalidStake ok"),
    );
    const again = play(create, { by: "a", do: "cancel" }, create);
    await expect(again).rejects.toThrow(InputError);
    await expect(again).rejects.toThrow(
      /^game.json:11: step 3: the game "main" was created before/,
    );
  });

  it("reports an unmet expectation apart from a disagreement", async () => {
    const report = await play({ wait: 1 }, { by: "a", do: "join", expect: "ok" });
    expect(report).toMatchObject({ agree: true, ok: false });
    expect(report.problems).toEqual([
      expect.stringMatching(/^step 2: expected ok, but stateful answered GameNotFound/),
    ]);
  });

  it("shows a stake that only some chains can pay out as a disagreement", async () => {
    const report = await play({ by: "a", do: "create", stake: "0.01" });
    expect(verdicts(report)).toEqual(["ok", "ok", "InvalidStake"]);
    expect(report.agree).toBe(false);
  });

  it("has every chain refuse a stake that the player does not have", async () => {
    const report = await play(
      { by: "a", do: "create", stake: 1_000_000_000 },
      { by: "a", do: "create" },
      { by: "b", do: "join", stake: 1_000_000_000 },
    );
    for (const { steps } of Object.values(report.chains)) {
      expect(steps.map(({ accepted }) => accepted)).toEqual([false, true, false]);
    }
    expect(report.problems).toEqual([]);
  });

  it("keeps names that JavaScript objects treat specially", async () => {
    const { chains } = await play({
      by: "__proto__",
      do: "create",
      game: "constructor",
      opponent: "toString",
    });
    for (const { winnings, games } of Object.values(chains)) {
      expect(JSON.stringify(winnings)).toBe('{"__proto__":"-5","toString":"0"}');
      expect(Object.keys(games)).toEqual(["constructor"]);
    }
  });

  it("shows what a faulty chain really did, and that it left the rules", async () => {
    const chains = [findParadigm("solana"), faultyAt("....X....", 0, 0)];
    const [report] = (await compare([scenarioFromMoves("4,0")], chains)).scenarios;
    expect(report.agree).toBe(false);
    expect(report.chains.faulty.games.main.board).toBe("....X...O");
    expect(report.problems).toEqual([
      expect.stringMatching(/^faulty, step 4: state: the chain has/),
    ]);
  });

  it("gives a wrong payout in coins", async () => {
    const chains = [faultyAt("XX.OO....", 0, 2)];
    const [report] = (await compare([scenarioFromMoves("0,3,1,4,2")], chains)).scenarios;
    expect(report.problems).toContain(
      "faulty, step 7: winnings of host: the chain has -5 SOL, the rules 5 SOL",
    );
  });
});
