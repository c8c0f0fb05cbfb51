/** What a mined transaction did, from the node's tracers. Each trace runs it again. */
import type { Prestate, StateDiff } from "../blocks/access.ts";
import type { EvmNode } from "../vm/evm-node.ts";

/** One call as `callTracer` gives it, with those that it made. */
export interface CallFrame {
  /** `CALL`, `DELEGATECALL`, `CREATE` and so on. */
  readonly type: string;
  readonly from: string;
  readonly to?: string;
  readonly value?: string;
  readonly output?: string;
  readonly error?: string;
  readonly calls?: readonly CallFrame[];
}

export function traceCalls(node: EvmNode, hash: string): Promise<CallFrame> {
  return node.request("debug_traceTransaction", hash, { tracer: "callTracer" });
}

export function tracePrestate(node: EvmNode, hash: string): Promise<Prestate> {
  return node.request("debug_traceTransaction", hash, { tracer: "prestateTracer" });
}

export function traceDiff(node: EvmNode, hash: string): Promise<StateDiff> {
  const options = { tracer: "prestateTracer", tracerConfig: { diffMode: true } };
  return node.request("debug_traceTransaction", hash, options);
}

/** One instruction, as the node's default tracer gives it. The top of `stack` is its end. */
export interface Step {
  readonly op: string;
  /** What was left before it. */
  readonly gas: number;
  readonly gasCost: number;
  readonly depth: number;
  readonly stack: readonly string[];
  readonly memory?: readonly string[];
}

/** Several times as slow as the other traces, and slower still with memory. */
export async function traceSteps(
  node: EvmNode,
  hash: string,
  { memory = false } = {},
): Promise<readonly Step[]> {
  const options = { disableStorage: true, enableMemory: memory };
  return (await node.request<{ structLogs: Step[] }>("debug_traceTransaction", hash, options))
    .structLogs;
}

/** The stack's item at `place` from the top. */
export function operand({ stack }: Step, place: number): bigint {
  return BigInt(stack.at(-1 - place) ?? 0);
}

export function addressIn(word: bigint): string {
  return `0x${BigInt.asUintN(160, word).toString(16).padStart(40, "0")}`;
}

/** A call and all below it, in the order made. */
export function framesOf(call: CallFrame): CallFrame[] {
  return [call, ...(call.calls ?? []).flatMap(framesOf)];
}
