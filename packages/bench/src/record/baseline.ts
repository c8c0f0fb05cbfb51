/** What a baseline of `record` holds, and which changes are for the worse. */
import type { Contention } from "@paradigms/shared-ledger";
import {
  areStrings,
  type Baseline,
  type BaselineFormat,
  type Change,
  cameAndWent,
  type Difference,
  type Figures,
  isFigures,
  lackingFigure,
  verdictOnCost,
} from "../guard/index.ts";
import { hardforkIn, PLATFORMS } from "../platforms.ts";
import { CONDITIONS, CONTENTIONS } from "./contention.ts";
import type { Conflict, FunctionName, RecordedFunction, RecordReport, Units } from "./report.ts";

/** Baselines that were saved before a field existed lack it, and are not checked for it. */
export interface RecordEntry extends FunctionName {
  /** `gas.median`, and `osaka gas.median` for the other fork. Null where no call succeeded. */
  readonly figures: Figures | null;
  readonly conflicts: readonly Pick<Conflict, "name" | "when">[];
  readonly contention?: Contention | undefined;
  /** Their causes. */
  readonly breaks?: readonly string[] | undefined;
  readonly partial?: number | undefined;
  readonly build?: string | undefined;
}

export const RECORD_BASELINE: BaselineFormat<RecordEntry> = {
  command: "record",
  words: ["contract", "function"],
  nameField: "name",
  list: "functions",
  hasSize: false,
  placeOf: ({ chain, contract, name }) => ({ chain, group: contract, name }),
  faultOf({ chain, contract, name, figures, conflicts, contention, breaks = [], partial = 0 }) {
    const isWhole =
      areStrings([chain, contract, name]) &&
      areStrings(breaks) &&
      Number.isInteger(partial) &&
      (figures === null || isFigures(figures)) &&
      [undefined, ...CONTENTIONS].some((each) => each === contention) &&
      Array.isArray(conflicts) &&
      conflicts.every((each) => typeof each?.name === "string" && CONDITIONS.includes(each.when));
    return isWhole ? undefined : "is damaged";
  },
  differences(old, entry, tolerance) {
    const breaks = old.breaks
      ? cameAndWent("break", [old.breaks, entry.breaks ?? []], ["worse", "better"])
      : [];
    const [before, after] = [old.figures, entry.figures];
    if (before === null || after === null) {
      if (before === after) return breaks;
      const [was, is, verdict] = after
        ? (["0", "1", "new"] as const)
        : (["1", "0", "worse"] as const);
      return [...breaks, { figure: "succeeds", before: was, after: is, verdict }];
    }
    const [lost, lostBefore] = [entry.partial ?? 0, old.partial ?? 0];
    const partial = { figure: "partial", before: String(lostBefore), after: String(lost) };
    return [
      ...breaks,
      ...changedCosts({ ...old, figures: before }, { ...entry, figures: after }, tolerance),
      ...(old.contention && lost > lostBefore ? [{ ...partial, verdict: "worse" as const }] : []),
      ...changedContention(old, entry),
      ...changedConflicts(old, entry),
    ];
  },
};

export function baselineOf(report: RecordReport): Baseline<RecordEntry> {
  const hardfork = hardforkIn(report);
  const breaksOf = ({ chain, contract, name }: FunctionName): string[] => [
    ...new Set(
      report.breaks
        .filter((each) => each.chain === chain && each.contract === contract && each.name === name)
        .map(({ cause }) => cause),
    ),
  ];
  const entryOf = (own: RecordedFunction): RecordEntry => {
    const { chain, contract, name, cost, conflicts, contention, partial, build } = own;
    const others = Object.entries(cost?.forks ?? {}).filter(([fork]) => fork !== hardfork);
    const figures = cost && {
      ...figuresOf(cost.steadyUnits),
      ...Object.assign(
        {},
        ...others.map(([fork, each]) => figuresOf(each.steadyUnits, `${fork} `)),
      ),
    };
    return {
      chain,
      contract,
      name,
      figures,
      conflicts: cost ? conflicts.map(({ name, when }) => ({ name, when })) : [],
      contention,
      breaks: cost?.forks || breaksOf(own).length > 0 ? breaksOf(own) : undefined,
      partial,
      build,
    };
  };
  return { hardfork, entries: [...report.functions, ...report.deployments].map(entryOf) };
}

/**
 * A function that is gone may only have dropped out of sight, so it fails the check where something
 * of its name was not measured. So does a break in what has no entry yet, such as a plain payment.
 */
export function judgedWith(report: RecordReport, changes: readonly Change[]): Change[] {
  return changes.flatMap((change): Change[] => {
    const { chain, group, name, figure, verdict } = change;
    if (figure !== "function") return [change];
    const isUnseen = report.unseen.some(
      (each) =>
        each.chain === chain && (each.hidesCalls || each.names.includes(`${group}.${name}`)),
    );
    if (verdict === "gone" && isUnseen) return [{ ...change, figure: "unseen", verdict: "worse" }];
    const breaks = report.breaks.filter((each) => each.contract === group && each.name === name);
    return [
      change,
      ...breaks.map(
        ({ cause }): Change => ({ ...change, figure: "break", after: cause, verdict: "worse" }),
      ),
    ];
  });
}

function figuresOf(units: Units, prefix = ""): Figures {
  return Object.fromEntries(
    Object.entries(units).flatMap(([unit, spread]) =>
      Object.entries(spread).map(([which, value]) => [`${prefix}${unit}.${which}`, String(value)]),
    ),
  );
}

type Measured = RecordEntry & { readonly figures: Figures };

function changedCosts(old: Measured, entry: Measured, tolerance: number): Difference[] {
  const { keyNoise = 0 } = PLATFORMS.find(({ name }) => name === entry.chain) ?? {};
  const noise = old.build !== undefined && old.build === entry.build ? keyNoise : 0;
  return Object.entries(entry.figures).flatMap(([figure, after]) => {
    const before = old.figures[figure];
    if (before === undefined) {
      if (figure.includes(" ")) return [];
      throw lackingFigure(RECORD_BASELINE.placeOf(entry), figure);
    }
    if (100 * Math.abs(Number(after) - Number(before)) <= noise * Number(before)) return [];
    const verdict = verdictOnCost(BigInt(before), BigInt(after), tolerance);
    return verdict === null ? [] : { figure, before: String(before), after, verdict };
  });
}

function changedContention({ contention: before }: RecordEntry, entry: RecordEntry): Difference[] {
  const { contention: after } = entry;
  if (before === undefined || after === undefined || before === after) return [];
  const isWider = CONTENTIONS.indexOf(after) < CONTENTIONS.indexOf(before);
  // A test that shows what was unknown makes the contract no worse.
  const verdict = before === "unknown" ? "changed" : isWider ? "worse" : "better";
  return [{ figure: "contention", before, after, verdict }];
}

function changedConflicts(old: RecordEntry, entry: RecordEntry): Difference[] {
  const words = ({ name, when }: RecordEntry["conflicts"][number]): string => `${name} (${when})`;
  const lists = [old.conflicts.map(words), entry.conflicts.map(words)] as const;
  const differences = cameAndWent("conflict", lists, ["worse", "better"]);
  const went = differences.flatMap(({ before }) => before ?? []);
  // To trade a conflict of all calls for one of some calls is the usual remedy.
  const isRemedy = went.some((each) => each.endsWith("(always)"));
  // A baseline without a verdict has other names for state, and saw fewer calls. There, only more
  // conflicts of all calls count. It has one name for all the fields of a slot.
  const unkeyed = old.conflicts.flatMap(({ name, when }) =>
    when.startsWith("same-") ? [] : name.split(" and "),
  );
  const isRenamed =
    old.contention === undefined &&
    entry.conflicts.filter(({ when }) => when === "always").length <= unkeyed.length;
  return differences.map((each) =>
    isRenamed || (isRemedy && /\(same-\w+\)$/.test(each.after ?? ""))
      ? { ...each, verdict: "changed" }
      : each,
  );
}
