/** Finds out whether a transaction depends on a value, by running it again with other values there. */
import type { Cause } from "@paradigms/shared-ledger";
import { toBeHex } from "ethers";
import { MissingState, read } from "./execution.ts";
import { ampleGas } from "./forks.ts";
import { type Frame, operand } from "./replay/interpreter.ts";
import { type Observer, replay } from "./replay/replay.ts";
import { type Trace, valuesOf } from "./trace.ts";

interface Run {
  /** All that it did, apart from the value itself and the gas. */
  readonly effects: string;
  readonly after: bigint;
  readonly tests: Tests;
}

const TESTS = new Set(["LT", "GT", "SLT", "SGT", "EQ", "ISZERO", "MOD", "SUB", "XOR", "AND"]);
/** Rounding can hide a small change in a value that goes through these. */
const SCALINGS = new Set(["MUL", "DIV", "SDIV", "MULMOD"]);
const LAST_ARITHMETIC = 0x1f;
const MOST_TESTS = 50_000;
const MOST_EXPERIMENTS = 24;
const WORD = 2n ** 256n;

/** The operands of every instruction by which a value can decide a branch or an amount. */
class Tests implements Observer {
  readonly seen: { readonly at: number; readonly name: string; readonly operands: bigint[] }[] = [];

  step(step: Frame): void {
    if (step.opcode > LAST_ARITHMETIC) return;
    const { name } = step;
    if (!(TESTS.has(name) || SCALINGS.has(name)) || this.seen.length > MOST_TESTS) return;
    const operands = [operand(step, 0), name === "ISZERO" ? 0n : operand(step, 1)];
    this.seen.push({ at: step.counter, name, operands });
  }
}

/**
 * First it runs as if another like it had come before. Wherever the value then meets a constant,
 * such as a cap, it runs with the values on both sides of that constant too. Where it is multiplied
 * or divided, it runs with twice the value, and with enough to reach the next quotient.
 */
export async function useOf(trace: Trace, key: string): Promise<Cause["use"]> {
  const { execution } = trace;
  const [before] = valuesOf(trace, key);
  const runWith = async (value: bigint): Promise<Run> => {
    const tests = new Tests();
    const state = async (wanted: string): Promise<string> =>
      wanted === key ? toBeHex(value, 32) : read(execution, wanted);
    // Gas is free here, since writing to an empty slot costs more and is no dependence.
    const free = { ...execution, gasPrice: "0", block: { ...execution.block, baseFeePerGas: "0" } };
    const { halt, output, logs, written } = await replay(free, {
      gasLimit: ampleGas(trace),
      state,
      observers: [tests],
    });
    const others = [...written].filter(([each]) => each !== key);
    return {
      effects: JSON.stringify([halt, output, logs, others]),
      after: BigInt(written.get(key) ?? value),
      tests,
    };
  };

  try {
    const own = await runWith(before);
    const change = own.after - before;
    const step = change === 0n ? 1n : change < 0n ? -change : change;
    const verdictOn = (run: Run, value: bigint): Cause["use"] => {
      if (run.effects !== own.effects) return "update";
      if (run.after - value === change) return "add";
      // It is overwritten, which is no addition, and yet nothing depends on it.
      return run.after === own.after ? "unknown" : "update";
    };
    const next = await runWith((before + step) % WORD);
    const first = verdictOn(next, (before + step) % WORD);
    if (first !== "add") return first;
    const values = edgesOf(own.tests, next.tests, before, step, change);
    if (values === null) return "unknown";
    for (const value of values) {
      const verdict = verdictOn(await runWith(value), value);
      if (verdict !== "add") return verdict;
    }
    return "add";
  } catch (fault) {
    // It reached for other state than with the real value.
    if (fault instanceof MissingState) return "update";
    throw fault;
  }
}

/** The values at which a test comes out the other way. Null where they cannot all be tried. */
function edgesOf(
  own: Tests,
  next: Tests,
  before: bigint,
  step: bigint,
  change: bigint,
): bigint[] | null {
  if (own.seen.length > MOST_TESTS || own.seen.length !== next.seen.length) return null;
  const values = new Set<bigint>();
  for (const [index, { at, name, operands }] of own.seen.entries()) {
    const other = next.seen[index];
    if (other?.at !== at) return null;
    const moved = operands.map((each, side) => (other.operands[side] ?? 0n) - each);
    const side = moved.findIndex((each) => each !== 0n);
    const [value = 0n, bound = 0n, distance = 0n] = [
      operands[side],
      operands[1 - side],
      moved[side],
    ];
    if (side >= 0 && SCALINGS.has(name)) {
      // A power of 256 only moves a field within its slot.
      if (/^1(00)*$/.test(bound.toString(16))) continue;
      for (const gap of name.endsWith("DIV") && side === 0 ? [value, bound] : [value])
        values.add(before + (gap / distance + 1n) * step);
      continue;
    }
    if (side < 0 || moved[1 - side] !== 0n || step % distance !== 0n) continue;
    // What the slot must rise by for the operand to rise by one.
    const unit = step / distance;
    // The checks for overflow and underflow, and masks, are part of adding.
    if (isTypeBound(bound) || bound === distance || (bound === 0n && value !== before)) continue;
    const gaps =
      name === "AND" ? [1n, bound] : [name === "MOD" ? bound - (value % bound) : bound - value];
    for (const gap of gaps)
      for (const near of [-1n, 0n, 1n]) values.add(before + (gap + near) * unit);
  }
  const valid = [...values].filter((value) =>
    [value, value + change].every((each) => each >= 0n && each < WORD),
  );
  return valid.length > MOST_EXPERIMENTS ? null : valid;
}

/** Whole bytes of ones, wherever they stand, or one more than that. */
function isTypeBound(bound: bigint): boolean {
  const digits = toBeHex(bound, 32).slice(2);
  return /^(00)*(7f)?(ff)+(00)*(ff)*$/.test(digits) || /^(00)*01(00){4,}$/.test(digits);
}
