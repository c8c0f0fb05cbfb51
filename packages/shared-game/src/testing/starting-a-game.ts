import { coins } from "@paradigms/shared-ledger";
import { expect, it } from "vitest";
import { MAX_TIME_LIMIT, MIN_TIME_LIMIT } from "../game.ts";
import type { Paradigm } from "../paradigm.ts";
import { boardAfter, DRAW, FIRST_CELL, HOST_WINS } from "../sample-games.ts";
import { move, type Table, TIME_LIMIT } from "./table.ts";

export function creating(table: Table, { stakes, coin }: Paradigm): void {
  it.each(["guest", undefined])("takes the stake and opens a game against %s", async (opponent) => {
    const { game } = await table.accepts(table.create({ opponent }));
    const terms = table.terms();
    expect(game).toEqual({ phase: "open", host: "host", opponent: opponent ?? null, ...terms });
    expect(await table.referee.winnings("host")).toBe(-table.stake);
    const { balance, entries } = await table.chain.footprint();
    expect(balance).toBe(table.stake + table.referee.deposited("host"));
    expect(entries).toBeGreaterThan(0);
  });

  it.each([0n, stakes.min - 1n, stakes.max + 1n])("refuses a stake of %s", async (stake) => {
    await table.refuses(table.create({ stake, timeLimit: 5, opponent: "host" }), "InvalidStake");
    await table.isSettled(0n);
  });

  const playable = [stakes.min, coins(2, coin), coins(2, coin) + 1n, coins(1000, coin), stakes.max];
  it.each([...new Set(playable)])("plays for a stake of %s to every end", async (stake) => {
    await table.accepts(table.create({ stake }), "cancelled");
    await table.accepts({ do: "cancel", by: "host" }, "cancelled");
    await table.play(DRAW, { stake }, "drawn");
    await table.play([], { stake });
    await table.chain.wait(TIME_LIMIT);
    await table.accepts({ do: "timeout", by: "guest" });
    await table.isSettled(-stake);
  });

  it.each([0, MIN_TIME_LIMIT - 1, MAX_TIME_LIMIT + 1, 2 ** 32 - 1])(
    "refuses a time limit of %i s",
    async (timeLimit) => {
      await table.refuses(table.create({ timeLimit, opponent: "host" }), "InvalidTimeLimit");
    },
  );

  it.each([MIN_TIME_LIMIT, MAX_TIME_LIMIT])("keeps a time limit of %i s", async (timeLimit) => {
    const { game } = await table.play([FIRST_CELL], { timeLimit });
    expect(game).toMatchObject({ timeLimit, deadline: (await table.chain.now()) + timeLimit });
  });

  it("refuses the host as opponent", () =>
    table.refuses(table.create({ opponent: "host" }), "InvalidOpponent"));

  it("keeps two games on the same terms apart", async () => {
    await table.play([FIRST_CELL], {}, "first");
    await table.play(HOST_WINS, {}, "second");
    expect(table.id("first")).not.toBe(table.id("second"));
    expect(await table.referee.game("first")).toMatchObject({ board: boardAfter([FIRST_CELL]) });
  });

  it("is refused by the ledger when the host cannot pay", async () => {
    const stake = coins(1000, coin);
    for (let game = 0; game < 9; game++) await table.accepts(table.create({ stake }), `g${game}`);
    await table.refuses(table.create({ stake }), "InsufficientFunds");
    await table.accepts(table.create({ stake, by: "guest" }));
    await table.refuses({ do: "join", by: "host" }, "InsufficientFunds");
  });
}

export function cancelling(table: Table): void {
  it("returns the stake and ends the game", async () => {
    await table.accepts(table.create());
    const { receipt, game } = await table.accepts({ do: "cancel", by: "host" });
    expect(receipt.result).toEqual({ status: "cancelled", winner: null, board: "........." });
    expect(game).toBeNull();
    await table.isSettled(0n);
  });

  it("finds no game before it is created or after it is over", async () => {
    await table.refuses({ do: "cancel", by: "host" }, "GameNotFound");
    await table.accepts(table.create());
    await table.accepts({ do: "cancel", by: "host" });
    await table.refuses({ do: "cancel", by: "host" }, "GameNotFound");
  });

  it.each(["host", "guest"])("refuses %s once the game has started", async (by) => {
    await table.play();
    await table.refuses({ do: "cancel", by }, "AlreadyStarted");
  });

  it.each(["guest", "stranger"])("refuses %s, who is not the host", async (by) => {
    await table.accepts(table.create({ opponent: "guest" }));
    await table.refuses({ do: "cancel", by }, "NotHost");
  });
}

export function joining(table: Table): void {
  it.each([
    ["guest", "guest"],
    ["stranger", undefined],
  ])("takes the stake of %s, and starts the clock from then", async (by, opponent) => {
    await table.accepts(table.create({ opponent }));
    await table.chain.wait(100_000);
    const { game } = await table.accepts({ do: "join", by });
    const deadline = (await table.chain.now()) + TIME_LIMIT;
    const started = { phase: "playing", host: "host", guest: by, board: ".........", deadline };
    expect(game).toEqual({ ...started, ...table.terms() });
    expect(await table.referee.winnings(by)).toBe(-table.stake);
  });

  it("finds no game before it is created or after it is over", async () => {
    await table.refuses({ do: "join", by: "guest" }, "GameNotFound");
    await table.accepts(table.create());
    await table.accepts({ do: "cancel", by: "host" });
    await table.refuses({ do: "join", by: "guest" }, "GameNotFound");
  });

  it.each(["host", "guest", "stranger"])("refuses %s once the game has started", async (by) => {
    await table.play();
    await table.refuses({ do: "join", by, stake: table.stake + 1n }, "AlreadyStarted");
  });

  it.each([
    ["host", undefined],
    ["host", "guest"],
    ["stranger", "guest"],
  ])("refuses %s where the opponent is %s", async (by, opponent) => {
    await table.accepts(table.create({ opponent }));
    await table.refuses({ do: "join", by, stake: table.stake + 1n }, "NotInvited");
  });

  it.each([-table.stake, -1n, 1n])("refuses a stake that is off by %s", async (difference) => {
    await table.accepts(table.create());
    await table.refuses({ do: "join", by: "guest", stake: table.stake + difference }, "WrongStake");
  });

  it("lets only the first of two joins built on the same state through", async () => {
    await table.accepts(table.create());
    const game = table.id();
    const late = await table.chain.prepare({ do: "join", by: "stranger", game });
    await table.accepts({ do: "join", by: "guest" });
    expect(await table.chain.submit(late)).toMatchObject({ accepted: false });
    expect(await table.chain.game(game)).toMatchObject({ guest: "guest" });
  });

  it("refuses a join in flight when the host re-creates the game on other terms", async () => {
    await table.accepts(table.create());
    const inFlight = await table.chain.prepare({ do: "join", by: "guest", game: table.id() });
    await table.accepts({ do: "cancel", by: "host" });
    await table.accepts(table.create({ timeLimit: MIN_TIME_LIMIT }), "again");
    expect(await table.chain.submit(inFlight)).toMatchObject({ accepted: false });
    expect(await table.referee.game("again")).toMatchObject({ phase: "open" });
  });
}

export function fundingJointly(table: Table): void {
  const funding = { do: "fundJointly", by: "host", opponent: "guest", ...table.terms() } as const;

  it("starts a game in one transaction, as create and join would", async () => {
    const { game } = await table.accepts(funding);
    expect(game).toMatchObject({ phase: "playing", host: "host", guest: "guest" });
    expect(await table.referee.winnings("guest")).toBe(-table.stake);
    await table.accepts(move("host", FIRST_CELL));
    await table.chain.wait(TIME_LIMIT);
    await table.accepts({ do: "timeout", by: "host" });
    await table.isSettled(table.stake);
  });

  it("checks the terms as create does", async () => {
    await table.refuses({ ...funding, stake: 0n }, "InvalidStake");
    await table.refuses({ ...funding, timeLimit: 59 }, "InvalidTimeLimit");
    await table.refuses({ ...funding, opponent: "host" }, "InvalidOpponent");
    await table.isSettled(0n);
  });
}
