import {
  CELLS,
  DRAW,
  EMPTY_BOARD,
  GUEST_WINS,
  HOST_WINS,
  outcomeOfCell,
  place,
  rowAndCol,
} from "@paradigms/shared-game";
import { ZeroAddress } from "ethers";
import { expect, it } from "vitest";
import singleGame from "../artifacts/single-game.json" with { type: "json" };
import { deploy } from "../src/game/lab-contract.ts";
import { Playroom, STAKE, TIME_LIMIT } from "./playroom.ts";

const room = new Playroom();

it.each([[DRAW], [HOST_WINS], [GUEST_WINS]])(
  "lab/SingleGame.sol judges each cell as the rules do, throughout %j",
  async (cells) => {
    const creation = { args: [TIME_LIMIT, ZeroAddress], value: STAKE };
    const game = await deploy(room.chain, "host", singleGame, creation);
    await room.accepts("guest", game.call("join", [], STAKE));
    const move = (cell) => game.call("move", Object.values(rowAndCol(cell)));
    let board = EMPTY_BOARD;
    for (const [turn, next] of cells.entries()) {
      const [by, before] = [turn % 2 ? "guest" : "host", await room.chain.snapshot()];
      for (const cell of CELLS) {
        const { error = null } = outcomeOfCell(board, cell);
        expect([board, cell, (await room.chain.send(by, move(cell))).error]).toEqual([
          board,
          cell,
          error,
        ]);
        await before.restore();
      }
      await room.accepts(by, move(next));
      board = place(board, next);
    }
    expect(await room.chain.node.balance(game.address)).toBe(0n);
  },
);
