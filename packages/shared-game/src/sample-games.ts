/**
 * The games that tests, costs and pitfalls play, as cells in turn. The rules decide their order, so
 * that a changed rule does not make them illegal.
 */
import { type Board, EMPTY_BOARD, place, rowAndCol } from "./board.ts";
import type { PlayingGame } from "./game.ts";
import { applyAction, type Outcome, playerToMove } from "./rules.ts";

/** What the rules say when the player to move picks a cell, in time. */
export function outcomeOfCell(board: Board, cell: number): Outcome {
  const terms = { stake: 1n, timeLimit: 600, deadline: 600 };
  const game: PlayingGame = { phase: "playing", host: "host", guest: "guest", board, ...terms };
  const move = { do: "move", by: playerToMove(game), ...rowAndCol(cell) } as const;
  return applyAction(game, move, { now: 0, stakes: { min: 1n, max: 1n } });
}

/**
 * The same marks, in the nearest order that the rules allow, and so with the same final board.
 * Where there is none it gives the cells as they are, and playing them shows which rule is broken.
 */
export function legalOrder(cells: readonly number[]): readonly number[] {
  const search = (played: readonly number[]): readonly number[] | undefined => {
    if (played.length === cells.length) return played;
    const own = cells.filter((_, turn) => turn % 2 === played.length % 2);
    for (const cell of own) {
      const outcome = outcomeOfCell(boardAfter(played), cell);
      const fits =
        outcome.accepted && (outcome.game !== null || played.length === cells.length - 1);
      const found = fits ? search([...played, cell]) : undefined;
      if (found) return found;
    }
    return undefined;
  };
  return search([]) ?? cells;
}

export function boardAfter(cells: readonly number[]): Board {
  return cells.reduce(place, EMPTY_BOARD);
}

export const HOST_WINS = legalOrder([0, 3, 1, 4, 2]);
export const GUEST_WINS = legalOrder([0, 3, 1, 4, 8, 5]);
export const DRAW = legalOrder([4, 0, 2, 6, 3, 5, 7, 1, 8]);

/** The host is to move, and wins with cell 2. */
export const ALMOST_WON = HOST_WINS.slice(0, -1);
/** The host is to move, and draws with cell 8. */
export const ALMOST_DRAWN = DRAW.slice(0, -1);

/** A legal opening: the host's cell, and the guest's answer. */
export const [FIRST_CELL, SECOND_CELL] = DRAW as readonly [number, number];
export const FIRST_MOVE = rowAndCol(FIRST_CELL);
export const SECOND_MOVE = rowAndCol(SECOND_CELL);
