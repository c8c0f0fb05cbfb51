import { type Content, el, withAttributes } from "@paradigms/report";
import { type Board, CELLS, isFree } from "@paradigms/shared-game";

/** A small board. Cells that differ from `before` stand out. */
export function drawBoard(board: Board, before: Board = board): Content {
  const cells = CELLS.map((cell) =>
    el(board[cell] === before[cell] ? "i" : "i.changed", !isFree(board, cell) && board[cell]),
  );
  const rows = board.replaceAll(".", "-").match(/.{3}/g) ?? [];
  return withAttributes(el("span.mini-board", cells), {
    role: "img",
    "aria-label": `board ${rows.join(", ")}`,
  });
}
