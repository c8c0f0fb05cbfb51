import { count } from "@paradigms/report";
import type { CalledFunction } from "@paradigms/shared-ledger";
import { groupBy } from "../group-by.ts";
import type { Conflict, RecordedFunction } from "../report.ts";

export function titleOf({ contract, name }: CalledFunction): string {
  return `${contract}.${name}`;
}

/** `a, b and 3 more` */
export function some(names: readonly string[], most = 4): string {
  const more = names.length - most;
  return more > 1 ? `${names.slice(0, most).join(", ")} and ${more} more` : names.join(", ");
}

/** `+216%` */
export function percent(value: number): string {
  return `${value.toLocaleString("en", { maximumFractionDigits: 0, signDisplay: "exceptZero" })}%`;
}

/** Each note once, after the functions that have it. */
export function notesOf(functions: readonly RecordedFunction[]): string[] {
  const notes = functions.flatMap((each) => each.notes.map((text) => ({ text, each })));
  return [...groupBy(notes, ({ text }) => text)].map(
    ([text, those]) => `${some(those.map(({ each }) => titleOf(each)))}: ${text}`,
  );
}

/** How busy a piece of state was, and the limit that follows. */
export function crowding({
  type,
  senders,
  perBlock,
}: Pick<Conflict, "type" | "senders" | "perBlock">): string[] {
  return [
    type ?? [],
    senders === undefined ? [] : `${count(senders)} ${senders === 1 ? "sender" : "senders"}`,
    perBlock === undefined ? [] : `at most ${count(perBlock)} per block`,
  ].flat();
}
