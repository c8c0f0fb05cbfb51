/** How a run differs from its baseline. */
import { InputError, isJsonObject } from "@paradigms/shared-ledger";

/** A study's workload, or a contract's function. */
export interface Place {
  readonly chain: string;
  readonly group: string;
  readonly name: string;
}

export interface Difference {
  /**
   * A name in the entry's `figures`, the word for an entry where a whole one is new or gone, or a
   * kind of finding that came (its name is `after`) or went (`before`).
   */
  readonly figure: string;
  readonly before: string | null;
  readonly after: string | null;
  /** `worse` fails a check. `tolerated` is a rise in cost within the tolerance. */
  readonly verdict: "worse" | "tolerated" | "better" | "changed" | "new" | "gone";
}

export type Change = Place & Difference;

/** Whole numbers in decimal, by name: `acceptedAtOnce`, `gas.median`. */
export type Figures = Readonly<Record<string, string>>;

/** All in which the baselines of one command differ from the other's. */
export interface BaselineFormat<Entry> {
  readonly command: string;
  /** What a place's `group` and `name` are called. */
  readonly words: readonly [group: string, name: string];
  /** The field of a change in JSON that holds its `name`. */
  readonly nameField: string;
  /** The file's field for its entries. */
  readonly list: string;
  readonly hasSize: boolean;
  placeOf(entry: Entry): Place;
  /** What is wrong with an entry that was read, such as `is damaged`. */
  faultOf(entry: Readonly<Record<string, unknown>>): string | undefined;
  /** `tolerance` is the percentage by which a cost may rise. Contention has none. */
  differences(old: Entry, entry: Entry, tolerance: number): Difference[];
}

export function idOf({ chain, group, name }: Place): string {
  return JSON.stringify([chain, group, name]);
}

export function changesSince<Entry>(
  format: BaselineFormat<Entry>,
  older: readonly Entry[],
  newer: readonly Entry[],
  tolerance: number,
): Change[] {
  const left = new Map(older.map((entry) => [idOf(format.placeOf(entry)), entry]));
  const whole = (entry: Entry, verdict: "new" | "gone"): Change => {
    const [, figure] = format.words;
    return { ...format.placeOf(entry), figure, before: null, after: null, verdict };
  };
  const changes = newer.flatMap((entry): Change[] => {
    const place = format.placeOf(entry);
    const old = left.get(idOf(place));
    left.delete(idOf(place));
    if (old === undefined) return [whole(entry, "new")];
    return format.differences(old, entry, tolerance).map((each) => ({ ...place, ...each }));
  });
  return [...changes, ...[...left.values()].map((entry) => whole(entry, "gone"))];
}

/** Null where nothing changed. */
export function verdictOnCost(
  before: bigint,
  after: bigint,
  tolerance: number,
): Difference["verdict"] | null {
  const rise = Number(after - before);
  if (rise <= 0) return rise === 0 ? null : "better";
  return 100 * rise <= tolerance * Math.abs(Number(before)) ? "tolerated" : "worse";
}

/** The names that only one of the two lists has. */
export function cameAndWent(
  figure: string,
  [before, after]: readonly [readonly string[], readonly string[]],
  [came, went]: readonly [Difference["verdict"], Difference["verdict"]],
): Difference[] {
  return [
    ...after.flatMap((name) =>
      before.includes(name) ? [] : { figure, before: null, after: name, verdict: came },
    ),
    ...before.flatMap((name) =>
      after.includes(name) ? [] : { figure, before: name, after: null, verdict: went },
    ),
  ];
}

export function lackingFigure({ group, name }: Place, figure: string): InputError {
  return new InputError(
    `the baseline of ${group}: ${name} lacks the figure "${figure}", so that cannot be checked. Write it again with --save.`,
  );
}

export function isFigures(value: unknown): value is Figures {
  return isJsonObject(value) && Object.values(value).every((each) => /^-?\d+$/.test(String(each)));
}

export function areStrings(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((each) => typeof each === "string");
}
