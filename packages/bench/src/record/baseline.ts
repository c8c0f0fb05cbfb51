/** The file that `record --save` writes, and how a run differs from it. */
import { InputError, isJsonObject } from "@paradigms/shared-ledger";
import { type OutputKind, parsedBy } from "../files/index.ts";
import { readSmallFile } from "../input/text.ts";
import { hardforkIn } from "../platforms.ts";
import { openBaseline } from "../study/baseline.ts";
import { type Change, verdictOnCost } from "../study/changes.ts";
import type { Conflict, FunctionName, RecordReport } from "./report.ts";
import { CONDITIONS } from "./tally.ts";

export interface RecordBaseline {
  readonly schemaVersion: 1;
  /** Of Ethereum's figures. */
  readonly hardfork?: string | undefined;
  readonly functions: readonly Entry[];
}

interface Entry extends FunctionName {
  /** Whole numbers in decimal, such as `gas.median`. Null where no call succeeded. */
  readonly figures: Readonly<Record<string, string>> | null;
  readonly conflicts: readonly Pick<Conflict, "name" | "when">[];
}

export const RECORD_BASELINE: OutputKind = {
  name: "a baseline of record that can be read",
  recognises: parsedBy(parse),
};

const idOf = ({ chain, contract, name }: FunctionName): string =>
  JSON.stringify([chain, contract, name]);

/** In the order of the names, so that a new one shows only what changed. `kept` is of chains that did not run. */
export function baselineOf(report: RecordReport, kept: readonly Entry[] = []): RecordBaseline {
  const entries = [...report.functions, ...report.deployments].map(
    ({ chain, contract, name, cost, conflicts }): Entry => {
      const figures = Object.entries(cost?.steadyUnits ?? {}).flatMap(([unit, spread]) =>
        Object.entries(spread).map(([which, value]) => [`${unit}.${which}`, String(value)]),
      );
      const own = cost ? conflicts.map(({ name, when }) => ({ name, when })) : [];
      return {
        chain,
        contract,
        name,
        figures: cost && Object.fromEntries(figures),
        conflicts: own,
      };
    },
  );
  const functions = [...kept, ...entries].sort((a, b) => (idOf(a) < idOf(b) ? -1 : 1));
  return { schemaVersion: 1, hardfork: hardforkIn(report), functions };
}

export async function readBaseline(path: string): Promise<RecordBaseline> {
  return parse(await readSmallFile(path), path);
}

function parse(content: Uint8Array, path: string): RecordBaseline {
  const { value, fault } = openBaseline(content, path);
  const { schemaVersion, hardfork, functions } = value;
  if (schemaVersion !== 1 || !Array.isArray(functions)) {
    throw fault('this is not a baseline of record: it lacks "schemaVersion" or "functions".');
  }
  const damaged = functions.findIndex((each) => !isEntry(each));
  if (damaged >= 0) throw fault(`entry ${damaged + 1} of "functions" is damaged.`);
  return { schemaVersion, hardfork: hardfork as string | undefined, functions };
}

function isEntry(entry: unknown): entry is Entry {
  if (!isJsonObject(entry)) return false;
  const { chain, contract, name, figures, conflicts } = entry;
  return (
    [chain, contract, name].every((each) => typeof each === "string") &&
    (figures === null ||
      (isJsonObject(figures) &&
        Object.values(figures).every((each) => /^\d+$/.test(String(each))))) &&
    Array.isArray(conflicts) &&
    conflicts.every((each) => typeof each?.name === "string" && CONDITIONS.includes(each.when))
  );
}

/** A change's `study` is the contract, and its `workload` the function. `tolerance` is in percent. */
export function changesSince(
  older: RecordBaseline,
  newer: RecordBaseline,
  tolerance: number,
): Change[] {
  const [before, after] = [older, newer].map(
    ({ functions }) => new Map(functions.map((each) => [idOf(each), each])),
  );
  return [...new Map([...(before ?? []), ...(after ?? [])])].flatMap(
    ([id, { chain, contract, name }]) => {
      const [old, entry] = [before?.get(id), after?.get(id)];
      const place = { study: contract, workload: name, chain };
      if (!old || !entry)
        return {
          ...place,
          figure: "function",
          before: null,
          after: null,
          verdict: old ? "gone" : "new",
        };
      return differences(old, entry, tolerance).map((each) => ({ ...place, ...each }));
    },
  );
}

type Difference = Pick<Change, "figure" | "before" | "after" | "verdict">;

function differences(old: Entry, entry: Entry, tolerance: number): Difference[] {
  const [before, after] = [old.figures, entry.figures];
  if (before === null || after === null) {
    if (before === after) return [];
    const [was, is] = after === null ? ["1", "0"] : ["0", "1"];
    return [
      { figure: "succeeds", before: was, after: is, verdict: after === null ? "worse" : "new" },
    ];
  }
  const costs = Object.entries(after).flatMap(([figure, value]): Difference[] => {
    if (before[figure] === undefined) {
      throw new InputError(
        `the baseline of ${old.contract}: ${old.name} lacks the figure "${figure}", so that cannot be checked. Write it again with --save.`,
      );
    }
    const verdict = verdictOnCost(BigInt(before[figure]), BigInt(value), tolerance);
    return verdict === null
      ? []
      : [{ figure, before: String(before[figure]), after: value, verdict }];
  });
  const words = ({ name, when }: Entry["conflicts"][number]): string => `${name} (${when})`;
  const only = (own: Entry, other: Entry): Entry["conflicts"] =>
    own.conflicts.filter((each) => !other.conflicts.map(words).includes(words(each)));
  const went = only(old, entry);
  // To trade a conflict of all calls for one of some calls is the usual remedy.
  const isRemedy = went.some(({ when }) => when === "always");
  return [
    ...costs,
    ...only(entry, old).map((each): Difference => {
      const verdict = isRemedy && each.when.startsWith("same-") ? "changed" : "worse";
      return { figure: "conflict", before: null, after: words(each), verdict };
    }),
    ...went.map(
      (each): Difference => ({
        figure: "conflict",
        before: words(each),
        after: null,
        verdict: "better",
      }),
    ),
  ];
}
