import { expect, it } from "vitest";
import {
  boardAfter,
  DRAW,
  FIRST_CELL,
  GUEST_WINS,
  HOST_WINS,
  legalOrder,
  SECOND_CELL,
} from "../sample-games.ts";
import { move, type Table, TIME_LIMIT } from "./table.ts";

/** Each line, with two cells off it for the loser. */
const WINS = [
  [0, 3, 1, 4, 2],
  [3, 0, 4, 1, 5],
  [6, 0, 7, 1, 8],
  [0, 1, 3, 2, 6],
  [1, 0, 4, 2, 7],
  [2, 0, 5, 1, 8],
  [0, 1, 4, 2, 8],
  [2, 0, 4, 1, 6],
];

export function moving(table: Table): void {
  it("marks the cell, passes the turn and restarts the clock", async () => {
    await table.play();
    await table.chain.wait(123);
    const [first = 0, second = 0] = legalOrder([5, 7, 0, 2]);
    const { game, receipt } = await table.accepts(move("host", first));
    const deadline = (await table.chain.now()) + TIME_LIMIT;
    expect(game).toMatchObject({ board: boardAfter([first]), deadline });
    expect(receipt.result).toBeNull();
    expect((await table.accepts(move("guest", second))).game).toMatchObject({
      board: boardAfter([first, second]),
    });
  });

  it.each(WINS)("pays the host both stakes for %i %i %i %i %i", async (...cells) => {
    const { receipt, game } = await table.play(legalOrder(cells));
    expect(receipt.result).toMatchObject({ status: "won", winner: "host" });
    expect(game).toBeNull();
    await table.isSettled(table.stake);
  });

  it("pays the guest both stakes for a line", async () => {
    const { receipt } = await table.play(GUEST_WINS);
    expect(receipt.result).toEqual({ status: "won", winner: "guest", board: "XX.OOO..X" });
    await table.isSettled(-table.stake);
  });

  it("counts a line that fills the board as a win", async () => {
    const { receipt } = await table.play(legalOrder([0, 1, 2, 4, 3, 5, 7, 8, 6]));
    expect(receipt.result).toEqual({ status: "won", winner: "host", board: "XOXXOOXXO" });
    await table.isSettled(table.stake);
  });

  it("returns each stake on a full board", async () => {
    const { receipt } = await table.play(DRAW);
    expect(receipt.result).toEqual({ status: "drawn", winner: null, board: "OOXXXOOXX" });
    await table.isSettled(0n);
  });

  it("finds no game before it is created or after it is over", async () => {
    await table.refuses(move("host", FIRST_CELL), "GameNotFound");
    await table.play(HOST_WINS);
    await table.refuses(move("guest", 5), "GameNotFound");
  });

  it.each(["host", "stranger"])("refuses %s before the game has started", async (by) => {
    await table.accepts(table.create({ opponent: "guest" }));
    await table.refuses(move(by, FIRST_CELL), "NotStarted");
  });

  it.each([
    ["guest", []],
    ["stranger", []],
    ["host", [FIRST_CELL]],
    ["stranger", [FIRST_CELL]],
  ])("refuses %s out of turn after %j, in time or not", async (by, cells) => {
    await table.play(cells);
    await table.refuses(move(by, 0), "NotYourTurn");
    await table.chain.wait(TIME_LIMIT);
    await table.refuses({ do: "move", by, row: 3, col: 0 }, "NotYourTurn");
  });

  it("accepts a move in the last second, and refuses one on the deadline", async () => {
    await table.play();
    await table.chain.wait(TIME_LIMIT - 1);
    await table.accepts(move("host", FIRST_CELL));
    await table.chain.wait(TIME_LIMIT);
    await table.refuses(move("guest", SECOND_CELL), "DeadlinePassed");
    await table.refuses({ do: "move", by: "guest", row: 3, col: 0 }, "DeadlinePassed");
  });

  it.each([
    [3, 0],
    [0, 3],
    [0, 4],
    [2, 3],
    [86, 0],
    [255, 255],
  ])("refuses row %i, column %i", async (row, col) => {
    await table.play([FIRST_CELL]);
    await table.refuses({ do: "move", by: "guest", row, col }, "InvalidCell");
  });

  it("refuses a cell that either player has taken", async () => {
    await table.play([FIRST_CELL, SECOND_CELL]);
    await table.refuses(move("host", FIRST_CELL), "CellTaken");
    await table.refuses(move("host", SECOND_CELL), "CellTaken");
  });
}

export function timingOut(table: Table): void {
  it.each([
    ["guest", [], ".........", -1n],
    ["host", [FIRST_CELL], boardAfter([FIRST_CELL]), 1n],
  ])("pays %s both stakes on the deadline, not a second before", async (by, cells, board, sign) => {
    await table.play(cells);
    await table.refuses({ do: "timeout", by }, "DeadlineNotReached");
    await table.chain.wait(TIME_LIMIT - 1);
    await table.refuses({ do: "timeout", by }, "DeadlineNotReached");
    await table.chain.wait(1);
    const { receipt } = await table.accepts({ do: "timeout", by });
    expect(receipt.result).toEqual({ status: "forfeited", winner: by, board });
    await table.isSettled(sign * table.stake);
  });

  it("still pays thirty years late, and only once", async () => {
    await table.play([FIRST_CELL]);
    await table.chain.wait(1_000_000_000);
    await table.accepts({ do: "timeout", by: "host" });
    await table.refuses({ do: "timeout", by: "host" }, "GameNotFound");
    await table.isSettled(table.stake);
  });

  it("finds no game before it is created", () =>
    table.refuses({ do: "timeout", by: "host" }, "GameNotFound"));

  it.each(["host", "guest"])("refuses %s before the game has started", async (by) => {
    await table.accepts(table.create({ opponent: "guest" }));
    await table.chain.wait(TIME_LIMIT);
    await table.refuses({ do: "timeout", by }, "NotStarted");
  });

  it.each([
    ["host", []],
    ["guest", [FIRST_CELL]],
    ["stranger", [FIRST_CELL]],
  ])("refuses %s, who is not waiting after %j", async (by, cells) => {
    await table.play(cells);
    await table.refuses({ do: "timeout", by }, "NotWaitingPlayer");
    await table.chain.wait(TIME_LIMIT);
    await table.refuses({ do: "timeout", by }, "NotWaitingPlayer");
  });
}
