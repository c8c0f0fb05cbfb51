/** A transaction's compute units by program, and within a program by instructions and syscalls. */
import { type Breakdown, NO_COST, UnitsTally } from "@paradigms/shared-ledger";
import { UPGRADEABLE_LOADER } from "../blocks/reserved-accounts.ts";
import type { Processed } from "../vm/bank.ts";
import { priorityFeeOf } from "../vm/budget.ts";
import { COMPUTE_BUDGET_ID, SYSTEM_PROGRAM_ID } from "../vm/programs.ts";
import type { Svm } from "../vm/svm.ts";
import { flatten, type Invocation, invocationsIn, ownUnits } from "./invocations.ts";
import type { Names } from "./names.ts";
import { type Frame, type ProgramTrace, type Traced, taskOf, trace } from "./tracer.ts";

/** A built-in program is charged a fixed amount, which it does not log. */
const BUILT_IN_UNITS: ReadonlyMap<string, number> = new Map([
  [SYSTEM_PROGRAM_ID, 150],
  [COMPUTE_BUDGET_ID, 150],
  [UPGRADEABLE_LOADER, 2_370],
]);
interface Part extends Pick<Frame, "stack"> {
  readonly name: string;
  readonly units: number;
}

const SEARCH = "sol_try_find_program_address";
const DERIVATION = "sol_create_program_address";
const UNTOLD = "not told apart";

/** The VM may be as the transaction found it, or left it. */
export async function breakdownOf(
  execution: Processed,
  svm: Svm,
  names: Names,
): Promise<Breakdown> {
  if (execution.fee === 0n) return NO_COST;
  const ranCode = execution.logs.some((line) => / consumed |^Log truncated/.test(line));
  const answer = ranCode ? await trace(execution, taskOf(execution, svm)) : null;
  const traced = typeof answer === "string" ? null : answer;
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
      if (call.consumed === undefined) {
        const units = Math.min(left, BUILT_IN_UNITS.get(call.program) ?? 0);
        tally.add("built-in instruction", within, { computeUnits: units });
        left = addCalls(call.calls, within, left - units);
        continue;
      }
      const own = addCalls(call.calls, within, ownUnits(call));
      const run = closestRun(traced?.traces ?? [], call, own);
      const functions = names.functions.get(call.program);
      for (const { name, units, stack } of split(own, run, derivations.get(call))) {
        const path = stack.flatMap((start) => functions?.get(start) ?? []);
        tally.add(name, [...within, ...path], { computeUnits: units });
      }
    }
    return left;
  };

  const unlogged = ownUnits({ program: "", consumed: execution.computeUnits, calls: top });
  tally.add(`remainder, ${UNTOLD}`, [], { computeUnits: addCalls(top, [], unlogged) });
  const priority = priorityFeeOf(execution);
  const fee = { signatures: execution.fee - priority, "priority fee": priority };
  const coarse = `The tracer could not run this transaction (${answer}), so each program's instructions and syscalls are one part.`;
  return tally.breakdown(fee, typeof answer === "string" ? [coarse] : []);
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
function split(units: number, run: ProgramTrace | undefined, derivation?: number): Part[] {
  if (run === undefined)
    return [{ name: `instructions and syscalls, ${UNTOLD}`, units, stack: [] }];
  const parts: Part[] = [];
  let left = units;
  // A program that runs out of units is charged only those that it had.
  const take = (name: string, price: number, stack: Part["stack"]): void => {
    parts.push({ name, units: Math.min(price, left), stack });
    left -= Math.min(price, left);
  };
  for (const { instructions, stack } of run.frames) take("sBPF instructions", instructions, stack);
  let searching = derivation;
  for (const { name, units, stack } of run.syscalls) {
    if (units !== null) take(name, units, stack);
    if (name === DERIVATION && searching !== undefined) searching -= units ?? 0;
  }
  let unpriced = run.syscalls.filter((each) => each.units === null);
  const searches = unpriced.filter(({ name }) => name === SEARCH);
  if (searching !== undefined && searches.length > 0) {
    take(SEARCH, searching, sharedStack(searches));
    unpriced = unpriced.filter(({ name }) => name !== SEARCH);
  }
  const names = [...new Set(unpriced.map(({ name }) => name))];
  const all = names.join(" and ") || "remainder";
  take(names.length === 1 ? all : `${all}, ${UNTOLD}`, left, sharedStack(unpriced));
  return parts;
}

/** Units that are known only as a sum go to the innermost function that holds all of their calls. */
function sharedStack(calls: readonly Pick<Frame, "stack">[]): Part["stack"] {
  const first = calls[0]?.stack ?? [];
  const parting = first.findIndex((start, at) => calls.some(({ stack }) => stack[at] !== start));
  return parting < 0 ? first : first.slice(0, parting);
}
