import { createHash } from "node:crypto";
import {
  type Board,
  CELLS,
  EMPTY_BOARD,
  hasLine,
  isFree,
  isFull,
  place,
} from "@paradigms/shared-game";

/** A position in which somebody can still move. */
export interface Position {
  /** One of the equally short ways to get there. */
  readonly path: readonly number[];
  /** Free cells to play here. The others lead to a later position, whose `path` ends in them. */
  readonly moves: readonly number[];
}

/** Every live position once, depth first, so that neighbours share most of their paths. */
export function livePositions(): Position[] {
  const positions: Position[] = [];
  const seen = new Set<Board>();
  const visit = (board: Board, path: readonly number[]): void => {
    const moves: number[] = [];
    positions.push({ path, moves });
    for (const cell of freeCells(board)) {
      const next = place(board, cell);
      if (isFinal(next) || seen.has(next)) moves.push(cell);
      else {
        seen.add(next);
        visit(next, [...path, cell]);
      }
    }
  };
  visit(EMPTY_BOARD, []);
  return positions;
}

/** The same `count` positions for the same seed, in their order. */
export function sample(positions: readonly Position[], count: number, seed: number): Position[] {
  const rank = (path: readonly number[]): string =>
    createHash("sha256").update(`${seed}:${path}`).digest("hex");
  const ranks = positions.map(({ path }) => rank(path));
  const chosen = new Set(ranks.toSorted().slice(0, count));
  return positions.filter((_, index) => chosen.has(ranks[index] ?? ""));
}

function freeCells(board: Board): number[] {
  return CELLS.filter((cell) => isFree(board, cell));
}

function isFinal(board: Board): boolean {
  return hasLine(board, "X") || hasLine(board, "O") || isFull(board);
}
