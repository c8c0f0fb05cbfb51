/** A call's gas under both forks, and the breaks among all calls. */
import type { Break, Call, CalledFunction, Role, UnderFork } from "@paradigms/shared-ledger";
import { isSlot, parseStateKey } from "../../blocks/access.ts";
import { NEWER_FORK, OLDER_FORK, titleOf } from "../../forks.ts";
import { causeOf, diagnose, failsAtOwnLimit } from "../../inspect/breaks.ts";
import { type Attempt, attempt, compareForks, type ForkComparison } from "../../inspect/forks.ts";
import { changedKeys, codeAt, type Run, type Trace, valuesOf } from "../../inspect/trace.ts";
import { MOST_GAS } from "../../vm/evm-node.ts";
import type { RecordedExecution } from "../recorded.ts";
import type { Contracts } from "./contracts.ts";
import type { KeyedUse } from "./state-uses.ts";

/** By fork: the run that gives its figure, and whether the call breaks there. */
export type ForkRuns = ReadonlyMap<
  string,
  { readonly run: Attempt; readonly error: string | null }
>;

interface Suspect extends CalledFunction {
  readonly role: Role;
  readonly cause: Break["cause"];
  readonly older: Run;
  readonly comparison: ForkComparison;
  /** The gas limit that its sender chose, where that is the cause. */
  readonly limit: string | undefined;
}

/** A limit that this many functions are sent with, and most transactions, is the runner's configured one. */
const USUAL_LIMIT_FUNCTIONS = 3;

export class ForkCosts {
  readonly #contracts: Contracts;
  /** The call that needs most gas, for each function and cause. */
  readonly #suspects = new Map<string, Suspect>();
  readonly #limits = new Map<string, { functions: Set<string>; calls: number }>();
  #calls = 0;

  constructor(contracts: Contracts) {
    this.#contracts = contracts;
  }

  /** `trace` succeeded. A fork is missing where the call cannot be made under it, or its gas is not known. */
  async add(trace: Trace, called: CalledFunction & { readonly role: Role }): Promise<ForkRuns> {
    const execution: RecordedExecution = trace.execution;
    const { hardfork, transaction, hasOwnLimit } = execution;
    const own = {
      ...trace,
      hardfork,
      gasLimit: BigInt(transaction.gas),
      gasAt: undefined,
      isGuess: false,
    };
    const older = hardfork === OLDER_FORK ? own : await attempt(execution, OLDER_FORK);
    const runs = new Map<string, { run: Attempt; error: string | null }>();
    if (older.outcome.halt === null && !older.isGuess && older.outcome.gasUsed <= MOST_GAS)
      runs.set(OLDER_FORK, { run: older, error: null });
    if (hardfork === NEWER_FORK) return runs.set(NEWER_FORK, { run: own, error: null });
    if (runs.size === 0) return runs;

    const id = `${called.contract}.${called.name}`;
    const sent = this.#limits.get(transaction.gas) ?? { functions: new Set(), calls: 0 };
    if (hasOwnLimit)
      this.#limits.set(transaction.gas, {
        functions: sent.functions.add(id),
        calls: sent.calls + 1,
      });
    this.#calls++;
    // Only the trace has lines.
    const lined = older === own ? older : { ...older, log: trace.log };
    const comparison = await compareForks(lined);
    const { actual, working = actual, starved } = comparison;
    const found = causeOf(lined, comparison);
    // An estimate would give it all that it needs.
    const general = found === "gas-limit" && !hasOwnLimit ? undefined : found;
    const isLimited = !general && hasOwnLimit && (await failsAtOwnLimit(lined, comparison));
    const cause = isLimited ? "gas-limit" : general;
    // A mock that gives too little gas is no fault of the function that calls it.
    const giver = starved?.parent && this.#contracts.buildAt(trace, starved.parent.code);
    const isMocks =
      called.role !== "helper" &&
      giver &&
      this.#contracts.roleOf(giver) === "helper" &&
      starved.parent?.parent;
    if (cause) {
      const limit = cause === "gas-limit" ? transaction.gas : undefined;
      const role = isMocks ? "helper" : called.role;
      const place = `${id} ${cause} ${limit} ${starved?.fixed?.site}`;
      const most = this.#suspects.get(place)?.comparison.working?.outcome.gasUsed ?? -1;
      if (working.outcome.gasUsed > most)
        this.#suspects.set(place, { ...called, role, cause, older: lined, comparison, limit });
    }
    const isKnown = working.outcome.halt === null && !working.isGuess;
    return isKnown
      ? runs.set(NEWER_FORK, { run: working, error: (isMocks ? undefined : general) ?? null })
      : runs;
  }

  /** One for each function and cause. */
  async breaks(): Promise<Break[]> {
    const breaks = new Map<string, Break>();
    for (const [, { contract, name, role, cause, older, comparison, limit = "" }] of [
      ...this.#suspects,
    ].sort(([a], [b]) => (a < b ? -1 : 1))) {
      const { functions, calls = 0 } = this.#limits.get(limit) ?? {};
      const id = `${contract}.${name} ${cause} ${role}`;
      if (
        breaks.has(id) ||
        ((functions?.size ?? 0) >= USUAL_LIMIT_FUNCTIONS && 2 * calls > this.#calls)
      )
        continue;
      const diagnosis = await diagnose(cause, older, comparison, (call) => {
        const callee = this.#contracts.calleeOf(older, call);
        return `${callee.contract}.${callee.name}`;
      });
      breaks.set(id, { contract, name, role, ...diagnosis });
    }
    return [...breaks.values()];
  }
}

export function forksOf(
  runs: ForkRuns,
  gasOf: (run: Run) => number | undefined,
): Record<string, UnderFork> {
  return Object.fromEntries(
    [...runs].flatMap(([fork, { run, error }]) => {
      const gas = gasOf(run);
      return gas === undefined ? [] : [[fork, { units: { gas }, error }]];
    }),
  );
}

/** The slots and accounts for which the newer fork charges gas for new state. */
export function createdBy(
  runs: ForkRuns,
  uses: readonly Pick<KeyedUse, "key" | "name">[],
  contracts: Contracts,
): Call["creates"] {
  const run = runs.get(NEWER_FORK)?.run;
  if (run === undefined) return undefined;
  const names = changedKeys(run).flatMap((key) => {
    const { address, part } = parseStateKey(key);
    const isNew = run.outcome.written.has(`${address}/code`);
    if (part === "code") return `a new ${contracts.nameOfCode(codeAt(run, address))}`;
    if (valuesOf(run, key)[0] !== 0n || isNew) return [];
    if (isSlot(key)) return uses.find((each) => each.key === key)?.name ?? [];
    const isEmpty =
      part === "balance" &&
      codeAt(run, address) === "0x" &&
      valuesOf(run, `${address}/nonce`)[0] === 0n;
    return isEmpty &&
      address !== run.execution.block.miner &&
      address !== run.execution.transaction.from
      ? "a new account"
      : [];
  });
  return { gas: run.outcome.stateGas, names: [...new Set(names)] };
}

export function whyUnmeasured(fork: string): string {
  return `a call that cannot be made under ${titleOf(fork)} as it is, or whose gas there is not known`;
}
