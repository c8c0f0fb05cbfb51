/** A transaction's compute units by program, and within a program by instructions and syscalls. */
import { type Breakdown, NO_COST, UnitsTally } from "@paradigms/shared-ledger";
import { UPGRADEABLE_LOADER } from "../blocks/reserved-accounts.ts";
import type { Execution } from "../vm/bank.ts";
import { COMPUTE_BUDGET_ID, SYSTEM_PROGRAM_ID } from "../vm/programs.ts";
import { priorityFeeOf } from "../vm/receipt.ts";
import type { Svm } from "../vm/svm.ts";
import { flatten, type Invocation, invocationsIn, ownUnits } from "./invocations.ts";
import type { Names } from "./names.ts";
import { type ProgramTrace, type Traced, trace } from "./tracer.ts";

/** A built-in program is charged a fixed amount, which it does not log. */
const BUILT_IN_UNITS: ReadonlyMap<string, number> = new Map([
  [SYSTEM_PROGRAM_ID, 150],
  [COMPUTE_BUDGET_ID, 150],
  [UPGRADEABLE_LOADER, 2_370],
]);
const SEARCH = "sol_try_find_program_address";
const DERIVATION = "sol_create_program_address";
const UNTOLD = "not told apart";
const COARSE =
  "The tracer could not run this transaction, so each program's instructions and syscalls are one part.";

export async function breakdownOf(
  raw: Buffer,
  execution: Execution,
  svm: Svm,
  names: Names,
): Promise<Breakdown> {
  if (execution.fee === 0n) return NO_COST;
  const ranCode = execution.logs.some((line) => / consumed |^Log truncated/.test(line));
  const traced = ranCode ? await trace(raw, execution, svm) : null;
  const top = invocationsIn(traced?.logs ?? execution.logs) ?? [];
  const derivations = derivationUnits(top, traced);
  const tally = new UnitsTally();

  /** Adds the calls, of which the built-in ones may take up to `room`. Returns what is left of it. */
  const addCalls = (
    calls: readonly Invocation[],
    outer: readonly string[],
    room: number,
  ): number => {
    let left = room;
    for (const call of calls) {
      const within = [...outer, names.account(call.program)];
      const add = (name: string, computeUnits: number): void =>
        tally.add(name, within, { computeUnits });
      if (call.consumed === undefined) {
        const units = Math.min(left, BUILT_IN_UNITS.get(call.program) ?? 0);
        add("built-in instruction", units);
        left = addCalls(call.calls, within, left - units);
        continue;
      }
      const own = addCalls(call.calls, within, ownUnits(call));
      const run = closestRun(traced?.traces ?? [], call, own);
      for (const [name, units] of split(own, run, derivations.get(call))) add(name, units);
    }
    return left;
  };

  const unlogged = ownUnits({ program: "", consumed: execution.computeUnits, calls: top });
  tally.add(`remainder, ${UNTOLD}`, [], { computeUnits: addCalls(top, [], unlogged) });
  const priority = priorityFeeOf(execution);
  const fee = { signatures: execution.fee - priority, "priority fee": priority };
  return tally.breakdown(fee, ranCode && traced === null ? [COARSE] : []);
}

/** What each invocation saved when deriving addresses was free, if that run took the same course. */
function derivationUnits(top: Invocation[], traced: Traced | null): Map<Invocation, number> {
  const course = (logs: readonly string[]): string =>
    logs.filter((line) => !/ consumed \d+ of /.test(line)).join("\n");
  const logs = traced?.logsWithFreeAddresses;
  if (!logs || course(logs) !== course(traced.logs)) return new Map();
  const free = flatten(invocationsIn(logs) ?? []);
  return new Map(
    flatten(top).map((each, at) => [each, ownUnits(each) - ownUnits(free[at] ?? each)]),
  );
}

/** The tracer does not say which trace is of which invocation, but their units do. */
function closestRun(
  traces: readonly ProgramTrace[],
  { program, calls }: Invocation,
  units: number,
): ProgramTrace | undefined {
  const known = ({ instructions, syscalls }: ProgramTrace): number =>
    syscalls.reduce((total, each) => total + (each.units ?? 0), instructions);
  const invokes = ({ syscalls }: ProgramTrace): number =>
    syscalls.filter(({ name }) => name.startsWith("sol_invoke")).length;
  const misfit = (each: ProgramTrace): number[] => [
    Math.abs(invokes(each) - calls.length),
    Math.abs(units - known(each)),
  ];
  return traces
    .filter((each) => each.program === program)
    .sort((a, b) => {
      const [[callsA = 0, unitsA = 0], [callsB = 0, unitsB = 0]] = [misfit(a), misfit(b)];
      return callsA - callsB || unitsA - unitsB;
    })[0];
}

/** An invocation's own units by name. What is left belongs to the syscalls that have no price. */
function split(
  units: number,
  run: ProgramTrace | undefined,
  derivation?: number,
): [string, number][] {
  if (run === undefined) return [[`instructions and syscalls, ${UNTOLD}`, units]];
  const parts: [string, number][] = [];
  let left = units;
  // A program that runs out of units is charged only those that it had.
  const take = (name: string, price: number): void => {
    parts.push([name, Math.min(price, left)]);
    left -= Math.min(price, left);
  };
  take("sBPF instructions", run.instructions);
  const unpriced = new Set<string>();
  let searching = derivation;
  for (const { name, units } of run.syscalls) {
    if (units === null) unpriced.add(name);
    else take(name, units);
    if (name === DERIVATION && searching !== undefined) searching -= units ?? 0;
  }
  if (searching !== undefined && unpriced.delete(SEARCH)) take(SEARCH, searching);
  const [only = "remainder", ...others] = unpriced;
  const isNamed = unpriced.size === 1;
  take(isNamed ? only : `${[only, ...others].join(" and ")}, ${UNTOLD}`, left);
  return parts;
}
