/** Adds up the calls of one function. */
import type {
  Breakdown,
  Call,
  Cause,
  ConflictCondition,
  Platform,
  StateUse,
} from "@paradigms/shared-ledger";
import { money, spreadOf } from "../study/cost.ts";
import { groupBy } from "./group-by.ts";
import type { Conflict, FunctionName, RecordedCost, RecordedFunction, Units } from "./report.ts";

/** From the one that holds most calls back. */
export const CONDITIONS: readonly ConflictCondition[] = [
  "always",
  "unknown",
  "same-account",
  "same-output",
  "same-argument",
  "same-sender",
];

const MOST_BREAKDOWNS = 16;
const MOST_NOTES = 8;

/** One piece of state, over all calls that succeeded. */
export interface Usage extends Pick<StateUse, "name" | "variable" | "when"> {
  readonly users: number;
  readonly writers: number;
  readonly cause: Partial<Cause>;
}

export class FunctionTally {
  readonly id: FunctionName;
  readonly isDeployment: boolean;
  readonly #platform: Platform;
  readonly #succeeded: Pick<Call, "units" | "steadyUnits" | "fee" | "forks">[] = [];
  readonly #errors = new Map<string, number>();
  readonly #usages = new Map<string, Usage>();
  readonly #notes = new Set<string>();
  /** By the call's work. */
  readonly #breakdowns = new Map<number, Breakdown>();
  #calls = 0;

  constructor(platform: Platform, { contract, name, isDeployment = false }: Call) {
    this.#platform = platform;
    this.id = { chain: platform.name, contract, name };
    this.isDeployment = isDeployment;
  }

  add({ error, units, steadyUnits, fee, forks, breakdown, notes = [], state }: Call): void {
    this.#calls++;
    for (const note of notes) if (this.#notes.size < MOST_NOTES) this.#notes.add(note);
    if (error !== null) return void this.#errors.set(error, (this.#errors.get(error) ?? 0) + 1);
    this.#succeeded.push({ units, steadyUnits, fee, forks });
    if (breakdown && this.#breakdowns.size < MOST_BREAKDOWNS)
      this.#breakdowns.set(units[this.#platform.workUnit] ?? 0, breakdown);
    for (const [name, uses] of groupBy(state, (use) => use.name)) this.#use(name, uses);
  }

  /** A fixed key is `always` only where every call came to it. */
  usages(): Usage[] {
    const all = this.#succeeded.length;
    return [...this.#usages.values()].map((each) =>
      each.when === "always" && (each.writers || each.users) < all
        ? { ...each, when: "unknown" }
        : each,
    );
  }

  result(): RecordedFunction {
    const cost = this.#cost();
    const median = cost?.units[this.#platform.workUnit]?.median ?? 0;
    const [nearest] = [...this.#breakdowns].sort(
      ([a], [b]) => Math.abs(a - median) - Math.abs(b - median),
    );
    return {
      ...this.id,
      calls: this.#calls,
      reverted: this.#calls - this.#succeeded.length,
      errors: Object.fromEntries(this.#errors),
      cost,
      conflicts: this.isDeployment ? [] : this.#conflicts(),
      notes: [...this.#notes],
      ...(nearest && { breakdown: nearest[1] }),
    };
  }

  #use(name: string, uses: readonly StateUse[]): void {
    const earlier = this.#usages.get(name);
    const conditions = new Set([...uses, ...(earlier ? [earlier] : [])].map(({ when }) => when));
    const [when = "unknown"] = conditions.size === 1 ? conditions : [];
    const causes = [earlier?.cause ?? {}, ...uses];
    // One call that depends on the value is enough.
    const { use, remedy } =
      ["update", "unknown", "add"].flatMap(
        (use) => causes.find((each) => each.use === use) ?? [],
      )[0] ??
      causes.find((each) => each.remedy) ??
      {};
    this.#usages.set(name, {
      name,
      variable: uses[0]?.variable ?? name,
      when,
      users: (earlier?.users ?? 0) + 1,
      writers: (earlier?.writers ?? 0) + Number(uses.some(({ writes }) => writes)),
      cause: { use, remedy, source: causes.find(({ source }) => source)?.source },
    });
  }

  #conflicts(): Conflict[] {
    if (this.#succeeded.length === 0)
      return [{ name: "no call succeeded", when: "unknown", writtenBy: 0, use: "unknown" }];
    const usages = this.usages();
    const written = usages.filter(({ writers }) => writers > 0);
    // A call that reads `balances[a]` waits for one that writes `balances[b]`, should the two keys meet.
    const aliases = usages.filter(
      ({ writers, variable, when }) =>
        writers === 0 &&
        this.#platform.access === "discovered" &&
        written.some(
          (each) => each.variable === variable && !(when === "always" && each.when === when),
        ),
    );
    return [...written, ...aliases]
      .map(
        ({ name, when, writers, cause: { use = "unknown", source, remedy } }): Conflict => ({
          name,
          when: writers === 0 ? "unknown" : when,
          writtenBy: writers,
          use,
          ...(source && { source }),
          ...(remedy !== undefined && { remedy }),
        }),
      )
      .sort(
        (a, b) =>
          CONDITIONS.indexOf(a.when) - CONDITIONS.indexOf(b.when) ||
          a.name.localeCompare(b.name, "en"),
      );
  }

  #cost(): RecordedCost | null {
    const calls = this.#succeeded;
    if (calls.length === 0) return null;
    const spreads = (all: readonly Call["units"][]): Units =>
      Object.fromEntries(
        Object.keys(this.#platform.unitLabels).map((unit) => [
          unit,
          spreadOf(
            all.map((each) => BigInt(each[unit] ?? 0)),
            Number,
          ),
        ]),
      );
    const fees = calls.flatMap(({ fee }) => fee ?? []);
    // A median over some of the calls could not be set beside one over all of them.
    const forks = (this.#platform.hardforks ?? []).flatMap((name) => {
      const under = calls.flatMap((call) => call.forks?.[name] ?? []);
      const failed = under.filter(({ error }) => error !== null).length;
      return under.length < calls.length
        ? []
        : [[name, { units: spreads(under.map(({ units }) => units)), failed }]];
    });
    return {
      units: spreads(calls.map(({ units }) => units)),
      steadyUnits: spreads(calls.map(({ steadyUnits, units }) => steadyUnits ?? units)),
      ...(fees.length === calls.length && {
        fee: spreadOf(fees, String),
        usd: spreadOf(fees, (fee) => money(this.#platform, fee).usd),
      }),
      ...(forks.length > 0 && { forks: Object.fromEntries(forks) }),
    };
  }
}
