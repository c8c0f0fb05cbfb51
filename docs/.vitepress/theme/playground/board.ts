import { type Board, CELLS, isFree, rowAndCol } from "@paradigms/shared-game";
import { defineComponent, h, ref, type VNode } from "vue";

interface Props {
  readonly board: Board;
  /** The cell of the step that is shown, and whether the chains took it. */
  readonly last: { readonly cell: number; readonly accepted: boolean } | null;
  /** The cell of the next step of a recording. */
  readonly next: number | null;
  readonly pick: (cell: number) => void;
}

const ARROWS: Readonly<Record<string, readonly [rows: number, cols: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

const STROKES: Readonly<Record<string, string>> = {
  X: "M6 6 18 18M18 6 6 18",
  O: "M12 5a7 7 0 1 0 0 14 7 7 0 0 0 0-14",
};

/** Nine buttons with one tab stop. The arrow keys move between them. */
export const GameBoard = defineComponent(
  (props: Props) => {
    const focused = ref(0);

    function onKeydown(event: KeyboardEvent): void {
      const arrow = ARROWS[event.key];
      if (arrow === undefined) return;
      event.preventDefault();
      const { row, col } = rowAndCol(focused.value);
      const cell = ((row + arrow[0] + 3) % 3) * 3 + ((col + arrow[1] + 3) % 3);
      (event.currentTarget as Element).querySelectorAll("button")[cell]?.focus();
    }

    function drawCell(cell: number): VNode {
      const { board, last, next, pick } = props;
      const { row, col } = rowAndCol(cell);
      const mark = isFree(board, cell) ? "free" : board.charAt(cell);
      const hint = cell === next ? ", the next move" : "";
      const attributes = {
        type: "button",
        class: [cell === last?.cell && (last.accepted ? "last" : "refused"), hint && "next"],
        tabindex: cell === focused.value ? 0 : -1,
        "aria-label": `Row ${row}, col ${col}: ${mark}${hint}`,
        // The second click of a double click would be the other player's move.
        onClick: ({ detail }: MouseEvent) => detail < 2 && pick(cell),
        onFocus: () => {
          focused.value = cell;
        },
      };
      const stroke = h("path", { d: STROKES[mark] });
      return h(
        "button",
        attributes,
        h("svg", { viewBox: "0 0 24 24", "aria-hidden": true }, stroke),
      );
    }

    const attributes = { class: "board", role: "group", "aria-label": "Board", onKeydown };
    return () => h("div", attributes, CELLS.map(drawCell));
  },
  { props: ["board", "last", "next", "pick"] },
);
