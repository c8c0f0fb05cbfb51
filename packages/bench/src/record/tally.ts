/** Adds up the calls of one function. */
import { createHash } from "node:crypto";
import type {
  Breakdown,
  Call,
  Cause,
  Platform,
  Role,
  StateUse,
  UntakenPaths,
  Verdict,
} from "@paradigms/shared-ledger";
import { CONDITIONS, CONTENTIONS, contentionOn, verdictFrom, widest } from "./contention.ts";
import { type CallCost, costOf } from "./cost.ts";
import { groupBy } from "./group-by.ts";
import type { Conflict, FunctionName, RecordedFunction } from "./report.ts";

const MOST_NOTES = 8;

/** One piece of state, over all calls that succeeded. */
export interface Usage extends Omit<StateUse, "writes"> {
  readonly place: string;
  readonly writers: number;
  /** Set where it is written only on a path that no call took. */
  readonly untested?: true;
}

export function isWritten({ writers, untested }: Usage): boolean {
  return writers > 0 || untested === true;
}

interface Counts {
  readonly succeeded: CallCost[];
  readonly errors: Map<string, number>;
  /** By the call's work. */
  readonly breakdowns: Map<number, Breakdown>;
}

/** One call that depends on a value is enough. */
export function decisiveCause(causes: readonly Partial<Cause>[]): Partial<Cause> {
  const [decisive] = ["update", "unknown", "add"].flatMap((use) =>
    causes.filter((each) => each.use === use).sort((a, b) => Number(!a.remedy) - Number(!b.remedy)),
  );
  const { use, remedy } = decisive ?? causes.find((each) => each.remedy) ?? {};
  return { use, remedy, source: causes.find(({ source }) => source)?.source };
}

export class FunctionTally {
  readonly id: FunctionName;
  readonly isDeployment: boolean;
  readonly #platform: Platform;
  readonly #main = noCounts();
  readonly #supplementary = noCounts();
  readonly #usages = new Map<string, Usage>();
  /** Those of the calls that more than one account can make. */
  readonly #openUsages = new Map<string, Usage>();
  readonly #verdicts = new Map<string, Verdict>();
  readonly #notes = new Set<string>();
  readonly #builds = new Set<string>();
  readonly #roles = new Set<Role>();
  #isOpen = false;
  #isDirect = false;
  #unmeasured = 0;

  constructor(platform: Platform, { contract, name, isDeployment = false }: Call) {
    this.#platform = platform;
    this.id = { chain: platform.name, contract, name };
    this.isDeployment = isDeployment;
  }

  /** Whether it has any call that was measured. */
  get isSeen(): boolean {
    return this.#roles.size > 0;
  }

  get role(): Role {
    return (["own", "dependency"] as const).find((each) => this.#roles.has(each)) ?? "helper";
  }

  add(call: Call): void {
    if (call.unmeasured !== undefined) return void this.#unmeasured++;
    const { error, units, steadyUnits, declaredUnits, shareOfLimit, fee, forks, creates } = call;
    const { succeeded, errors, breakdowns } = call.isSupplementary
      ? this.#supplementary
      : this.#main;
    // A call that failed early may not have reached the code that tells whose function it is.
    this.#roles.add(call.role ?? "own");
    for (const note of call.notes ?? []) if (this.#notes.size < MOST_NOTES) this.#notes.add(note);
    if (error !== null) return void errors.set(error, (errors.get(error) ?? 0) + 1);
    succeeded.push({ units, steadyUnits, declaredUnits, shareOfLimit, fee, forks, creates });
    if (call.breakdown) breakdowns.set(Number(units[this.#platform.workUnit]), call.breakdown);
    if (call.build !== undefined) this.#builds.add(call.build);
    if (call.verdict) this.#widen(call.verdict);
    const isOpen = call.verdict?.contention !== "single-caller";
    this.#isOpen ||= isOpen;
    this.#isDirect ||= !call.isInner;
    for (const uses of groupBy(call.state, (use) => use.name).values()) {
      addUses(this.#usages, uses);
      if (isOpen) addUses(this.#openUsages, uses);
    }
  }

  addUntaken({ verdicts, state }: UntakenPaths): void {
    for (const verdict of verdicts) this.#widen(verdict);
    this.#isOpen ||= verdicts.length > 0;
    for (const { writes, variable, place = variable, ...use } of state) {
      const usage = { ...use, variable, place, writers: 0, untested: true } as const;
      for (const usages of [this.#usages, this.#openUsages])
        if (!usages.get(use.name)?.writers)
          usages.set(use.name, { ...usages.get(use.name), ...usage });
    }
  }

  #widen(verdict: Verdict): void {
    if (!this.#verdicts.has(verdict.contention)) this.#verdicts.set(verdict.contention, verdict);
  }

  usages(): Usage[] {
    return [...this.#usages.values()];
  }

  /** What many users can meet on. */
  openUsages(): Usage[] {
    return [...this.#openUsages.values()];
  }

  /** `causeOf` gives what all functions together showed of a piece of state. */
  result(causeOf: (usage: Usage) => Partial<Cause>): RecordedFunction {
    const counted = [this.#main, this.#supplementary];
    const { succeeded, errors, breakdowns } =
      counted.find((each) => each.succeeded.length > 0) ??
      counted.find((each) => each.errors.size > 0) ??
      this.#main;
    const cost = costOf(this.#platform, succeeded);
    const median = Number(cost?.units[this.#platform.workUnit]?.median);
    const [nearest] = [...breakdowns].sort(
      ([a], [b]) => Math.abs(a - median) - Math.abs(b - median),
    );
    const reverted = [...errors.values()].reduce((sum, each) => sum + each, 0);
    const conflicts = (usages: readonly Usage[]): Conflict[] => this.#conflicts(usages, causeOf);
    const builds = [...this.#builds].sort().join();
    return {
      ...this.id,
      role: this.role,
      ...(cost && !this.#isDirect && { inner: true }),
      calls: succeeded.length + reverted,
      reverted,
      ...(this.#unmeasured > 0 && { partial: this.#unmeasured }),
      errors: Object.fromEntries(errors),
      cost,
      ...(!this.isDeployment && this.#verdict(cost !== null, conflicts(this.openUsages()))),
      conflicts: this.isDeployment ? [] : cost ? conflicts(this.usages()) : [NONE_SUCCEEDED],
      notes: [...this.#notes],
      ...(builds && { build: createHash("sha256").update(builds).digest("hex").slice(0, 16) }),
      ...(nearest && { breakdown: nearest[1] }),
    };
  }

  #verdict(hasSucceeded: boolean, conflicts: readonly Conflict[]): Verdict {
    if (!hasSucceeded) return { contention: "unknown", reason: NONE_SUCCEEDED.name };
    const closed = this.#verdicts.get("single-caller");
    if (closed && !this.#isOpen) return closed;
    // What a path that no test took writes for all users leaves the verdict unknown, which `#verdicts` says.
    const shown = conflicts.filter((each) => !each.untested || contentionOn(each) === "per-key");
    return widest(verdictFrom(this.id.contract, shown), ...this.#verdicts.values());
  }

  #conflicts(usages: readonly Usage[], causeOf: (usage: Usage) => Partial<Cause>): Conflict[] {
    const written = usages.filter(isWritten);
    const entries = new Set(written.map((each) => `${each.place} ${entryOf(each)}`));
    // A call that reads `balances[a]` waits for one that writes `balances[b]`, should the two keys meet.
    const aliases = usages.flatMap((read): Usage[] => {
      if (entries.has(`${read.place} ${entryOf(read)}`) || this.#platform.access === "declared")
        return [];
      const keyed = written.find(
        ({ place, when }) =>
          place === read.place && [when, read.when].some((each) => !FIXED.includes(each)),
      );
      return keyed
        ? [{ ...read, when: "unknown", per: read.per ?? keyed.per, untested: keyed.untested }]
        : [];
    });
    const rank = (each: Conflict): number => CONTENTIONS.indexOf(contentionOn(each));
    const isWrite = ({ writtenBy, untested }: Conflict): number =>
      Number(writtenBy > 0 || !!untested);
    const isOwn = ({ name }: Conflict): number => Number(name.startsWith(`${this.id.contract}: `));
    /** A pool leads the accounts that callers pick by picking it, and together they lead the rest. */
    const following = ({ name, per, perBlock }: Conflict): number =>
      perBlock === undefined
        ? 0
        : 2 * written.filter((each) => each.per === per).length + Number(name.endsWith(`: ${per}`));
    return [...written, ...aliases]
      .map((usage): Conflict => {
        const {
          name,
          when,
          writers: writtenBy,
          per,
          type,
          senders,
          perBlock,
          source,
          untested,
        } = usage;
        const { use = "unknown", remedy } = causeOf(usage);
        return {
          name,
          when,
          writtenBy,
          per,
          type,
          senders,
          perBlock,
          use,
          source,
          remedy,
          untested,
        };
      })
      .sort(
        (a, b) =>
          rank(a) - rank(b) ||
          isWrite(b) - isWrite(a) ||
          following(b) - following(a) ||
          Number(b.senders ?? 0) - Number(a.senders ?? 0) ||
          isOwn(b) - isOwn(a) ||
          keysIn(a) - keysIn(b) ||
          CONDITIONS.indexOf(a.when) - CONDITIONS.indexOf(b.when) ||
          b.writtenBy - a.writtenBy ||
          a.name.localeCompare(b.name, "en"),
      );
  }
}

const NONE_SUCCEEDED: Conflict = {
  name: "no call succeeded",
  when: "unknown",
  writtenBy: 0,
  use: "unknown",
};
/** Two entries that are picked like this are the same only if their names are. */
const FIXED = ["always", "same-sender"];

/** The fewer keys callers must share, the more of them meet. */
export function keysIn({ name }: { readonly name: string }): number {
  return name.split(/\[| at /).length;
}

/** The keys in its name. The rest can differ, since each field of a slot has a name of its own. */
export function entryOf({ name }: Usage): string {
  return `${/ at [^:]*/.exec(name) ?? ""}${/\[.*\]/.exec(name) ?? ""}`;
}

function noCounts(): Counts {
  return { succeeded: [], errors: new Map(), breakdowns: new Map() };
}

/** `uses` are those of one call, with one name. */
function addUses(usages: Map<string, Usage>, uses: readonly StateUse[]): void {
  const [first] = uses;
  if (first === undefined) return;
  const { name, variable, place = variable } = first;
  const earlier = usages.get(name);
  const all = [...(earlier ? [earlier] : []), ...uses];
  const rank = (each: Pick<StateUse, "when" | "per">): number =>
    CONTENTIONS.indexOf(contentionOn(each));
  const { when, per } = all.reduce((wide, each) => (rank(each) < rank(wide) ? each : wide));
  const [senders] = all.flatMap((each) => each.senders ?? []).sort((a, b) => b - a);
  const [perBlock] = all.flatMap((each) => each.perBlock ?? []).sort((a, b) => a - b);
  const writers = (earlier?.writers ?? 0) + Number(uses.some(({ writes }) => writes));
  usages.set(name, {
    name,
    variable,
    place,
    when,
    per,
    type: first.type,
    senders,
    perBlock,
    writers,
    ...decisiveCause(all),
  });
}
