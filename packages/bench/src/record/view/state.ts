/** The state on which users queue, whose it is, and what would help. */
import { type Content, counted, list, placeOf, table, together } from "@paradigms/report";
import { groupBy } from "../group-by.ts";
import type { FunctionUse, HotState, SharedState } from "../report.ts";
import { crowding, some, titleOf } from "./words.ts";

const MOST_ROWS = 6;

export function whoseOf(state: HotState): string {
  return [state.per === null ? "everyone's" : `one per ${state.per}`, ...crowding(state)].join(
    ", ",
  );
}

export function hotStateView(all: readonly HotState[], isWhole: boolean): Content {
  const shown = isWhole ? all : all.slice(0, MOST_ROWS);
  const rows = shown.map((state) => {
    const writers = state.functions.filter(({ writes }) => writes);
    const [only, other] = writers;
    const names = only && !other ? only.name : counted(writers.length, "function");
    const place = state.source && isWhole ? ` (${placeOf(state.source)})` : "";
    return [state.name, whoseOf(state), isWhole ? namesOf(state, true) + place : names];
  });
  const remedies = groupBy(
    shown.filter(({ remedy }) => remedy),
    ({ remedy }) => remedy,
  );
  const heading =
    all.length > shown.length ? `hot state (${shown.length} of ${all.length})` : "hot state";
  return (
    rows.length > 0 &&
    together(
      table("Hot state", [heading, "whose it is", "written by"], rows),
      list(
        [...remedies].map(
          ([remedy, those]) =>
            `${some(
              those.map(({ name }) => name),
              1,
            )}: ${remedy}`,
        ),
      ),
    )
  );
}

export function sharedView(shared: readonly SharedState[]): Content {
  const rows = shared.map((each) => [
    each.name,
    namesOf(each, true),
    namesOf(each, false),
    each.when,
  ]);
  const head = ["between functions", "written by", "read by", "when"];
  return rows.length > 0 && table("Conflicts between functions", head, rows);
}

function namesOf(
  { name, functions }: { readonly name: string; readonly functions: readonly FunctionUse[] },
  writing: boolean,
): string {
  const own = functions.filter(({ writes }) => writes === writing);
  return some(
    own.map((each) => (name.startsWith(`${each.contract}: `) ? each.name : titleOf(each))),
    6,
  );
}
