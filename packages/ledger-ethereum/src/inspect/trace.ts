/** One replay of an execution, with all that the analyses need to know of it. */
import { stateKey } from "../blocks/access.ts";
import type { LineTracker } from "../builds/line-tracker.ts";
import { CallLog } from "./calls.ts";
import { type Execution, read } from "./execution.ts";
import { type Outcome, type ReplayOptions, replay } from "./replay/replay.ts";
import { hexOfCode } from "./replay/replay-state.ts";
import { Tracer, type TracerOptions } from "./taint/tracer.ts";

export interface Run {
  readonly execution: Execution;
  readonly outcome: Outcome;
  readonly log: CallLog;
  /** The state that it read, as it was before. */
  readonly before: ReadonlyMap<string, string>;
}

export interface Trace extends Run {
  readonly tracer: Tracer;
}

export interface TraceOptions extends ReplayOptions, Omit<TracerOptions, "linesOf"> {
  linesOf?(code: string, input: Uint8Array): LineTracker | undefined;
}

/** EIP-7702 */
const DELEGATION = "0xef0100";

export async function runOf(
  execution: Execution,
  { observers = [], state: source, ...options }: ReplayOptions = {},
  log = new CallLog(),
): Promise<Run> {
  const before = new Map<string, string>();
  const state = async (key: string): Promise<string> => {
    const value = before.get(key) ?? (await (source ? source(key) : read(execution, key)));
    before.set(key, value);
    return value;
  };
  const outcome = await replay(execution, { ...options, state, observers: [...observers, log] });
  return { execution, outcome, log, before };
}

export async function traceOf(
  execution: Execution,
  { calldata, turns, linesOf, observers = [], ...options }: TraceOptions = {},
  /** Is given the tracer before the replay begins. */
  onStart?: (tracer: Tracer) => void,
): Promise<Trace> {
  const tracer = new Tracer({
    calldata,
    turns,
    linesOf: (code, input) => linesOf?.(hexOfCode(code), input),
  });
  onStart?.(tracer);
  const log = new CallLog({ line: () => tracer.line });
  return {
    ...(await runOf(execution, { ...options, observers: [tracer, ...observers] }, log)),
    tracer,
  };
}

/** The code that runs for an account: what the replay read there, or deployed there. */
export function codeAt(run: Run, address: string): string {
  const key = stateKey(address, "code");
  const code = run.outcome.written.get(key) ?? run.before.get(key) ?? "0x";
  const delegate =
    code.startsWith(DELEGATION) && stateKey(`0x${code.slice(DELEGATION.length)}`, "code");
  return delegate ? (run.before.get(delegate) ?? "0x") : code;
}

/** The value before and after. */
export function valuesOf({ before, outcome, execution }: Run, key: string): [bigint, bigint] {
  const { from, nonce } = execution.transaction;
  const number = (hex: string): bigint => BigInt(hex === "0x" ? 0 : hex);
  const old = (key === stateKey(from, "nonce") && nonce) || (before.get(key) ?? "0x0");
  return [number(old), number(outcome.written.get(key) ?? old)];
}

/** The keys whose values are not what they were. */
export function changedKeys(run: Run): string[] {
  return [...run.outcome.written].flatMap(([key, value]) => {
    if (key.endsWith("/code")) return value === (run.before.get(key) ?? "0x") ? [] : key;
    const [before, after] = valuesOf(run, key);
    return before === after ? [] : key;
  });
}
