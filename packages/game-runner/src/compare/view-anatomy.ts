import { bold, type Content, dim, el, list, section, together } from "@paradigms/report";
import type { Anatomy, AnatomyRow, AnatomySection } from "@paradigms/shared-game";
import { drawBoard } from "./view-board.ts";

const ROLES: Readonly<Record<AnatomySection["role"], string>> = {
  request: "sent",
  input: "given",
  effect: "result",
};

/** A whole value, or the end of an event's. */
const BOARD = /(?<=^|, board )[XO.]{9}$/;

/** A decoded transaction as lines of text. */
export function anatomyText(title: string, { id, sections }: Anatomy): Content {
  const describe = ({ label, value, before, tags = [] }: AnatomyRow): string => {
    const change = before === undefined ? value : `${before} → ${value}`;
    return `${label}: ${change}${tags.length === 0 ? "" : ` [${tags.join(", ")}]`}`;
  };
  const parts = sections.map(({ title, rows }) => [
    list([bold(title)], "  "),
    list(rows.map(inCommonWords).map(describe), "    "),
  ]);
  return together(section(title, list([dim(id)], "  "), parts));
}

/** The same on a page, where boards are drawn and changes stand out. */
export function drawAnatomy({ id, sections }: Anatomy): Content {
  return el(
    "div.anatomy",
    sections.map(({ role, title, rows }) =>
      el(
        `div.part.${role}`,
        el("p.title", el("b", title), " ", el("small", ROLES[role])),
        rows.length === 0 ? el("p.note", "none") : el("dl", rows.map(inCommonWords).map(drawRow)),
      ),
    ),
    el("p.id", `id ${id}`),
  );
}

function drawRow({ label, value, before, tags = [] }: AnatomyRow): Content {
  const changed = before !== undefined && before !== value;
  return el(
    changed ? "div.row.changed" : "div.row",
    el("dt", label, [tags.map((tag) => [" ", el("span.tag", tag)])]),
    el(
      "dd",
      changed && [el("del", drawValue(before)), el("span.arrow", " → ")],
      el(changed ? "ins" : "span", drawValue(value, before)),
    ),
  );
}

function drawValue(value: string, before = value): Content {
  const board = BOARD.exec(value)?.[0];
  if (board === undefined) return value;
  return [value.slice(0, -board.length), drawBoard(board, BOARD.exec(before)?.[0])];
}

/** The players are usually named host and guest, so their fields are named by their marks. */
const LABELS = new Map([
  ["host", "player X"],
  ["guest", "player O"],
  ["opponent", "player O"],
  ["key.host", "key.host (player X)"],
  ["timeLimit", "time limit"],
]);

const TIMES = ["deadline", "valid from", "valid before"];

/** A row as people read it: the same fact in the same words, whichever chain reported it. */
function inCommonWords(row: AnatomyRow): AnatomyRow {
  const show = TIMES.includes(row.label) ? asDate : String;
  return {
    ...row,
    label: LABELS.get(row.label) ?? row.label,
    value: show(row.value),
    ...(row.before !== undefined && { before: show(row.before) }),
  };
}

/** A time comes as Unix seconds or as an ISO date, and as zero where there is none. */
function asDate(value: string): string {
  if (value === "0") return "none";
  const date = new Date(/^\d+$/.test(value) ? Number(value) * 1000 : value);
  if (Number.isNaN(date.getTime())) return value;
  return date.toISOString().replace("T", " ").replace(".000Z", " UTC");
}
