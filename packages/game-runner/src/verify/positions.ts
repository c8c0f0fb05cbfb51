import { createHash } from "node:crypto";
import { type Board, CELLS, EMPTY_BOARD, outcomeOfCell, place } from "@paradigms/shared-game";

/** A position in which somebody can still move. */
export interface Position {
  /** One of the equally short ways to get there. */
  readonly path: readonly number[];
  /** Legal cells to play here. The others lead to a later position, whose `path` ends in them. */
  readonly moves: readonly number[];
  /** The cells that the rules refuse here, each with its error. */
  readonly illegal: readonly { readonly cell: number; readonly error: string }[];
}

/** Every live position once, depth first, so that neighbours share most of their paths. */
export function livePositions(): Position[] {
  const positions: Position[] = [];
  const seen = new Set<Board>();
  const visit = (board: Board, path: readonly number[]): void => {
    const moves: number[] = [];
    const illegal: Position["illegal"][number][] = [];
    positions.push({ path, moves, illegal });
    for (const cell of CELLS) {
      const [outcome, next] = [outcomeOfCell(board, cell), place(board, cell)];
      if (!outcome.accepted) illegal.push({ cell, error: outcome.error });
      else if (outcome.game === null || seen.has(next)) moves.push(cell);
      else {
        seen.add(next);
        visit(next, [...path, cell]);
      }
    }
  };
  visit(EMPTY_BOARD, []);
  return positions;
}

/** The same `count` positions for the same seed, in their order. The empty board is always one. */
export function sample(positions: readonly Position[], count: number, seed: number): Position[] {
  const rank = (path: readonly number[]): string =>
    path.length === 0 ? "" : createHash("sha256").update(`${seed}:${path}`).digest("hex");
  const ranks = positions.map(({ path }) => rank(path));
  const chosen = new Set(ranks.toSorted().slice(0, count));
  return positions.filter((_, index) => chosen.has(ranks[index] ?? ""));
}
