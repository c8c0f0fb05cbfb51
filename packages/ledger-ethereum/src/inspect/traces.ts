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
  readonly input?: string;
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

export function addressIn(word: bigint): string {
  return `0x${BigInt.asUintN(160, word).toString(16).padStart(40, "0")}`;
}

/** A call and all below it, in the order made. */
export function framesOf(call: CallFrame): CallFrame[] {
  return [call, ...(call.calls ?? []).flatMap(framesOf)];
}
