/** What a transaction read and wrote. `study` and `record` both take it from here. */
import type { Access } from "@paradigms/shared-ledger";
import { accessFrom, isSlot, parseStateKey, stateKey } from "../blocks/access.ts";
import { changedKeys, codeAt, type Trace, valuesOf } from "./trace.ts";

const LAST_PRECOMPILE = 256n;

/**
 * A write is a change of value, so a flag that is set again is only read. Calling a contract reads
 * its code, and not its balance or its nonce, though a node's `prestateTracer` lists those too.
 */
export function accessOf(trace: Trace): Access {
  const { tracer, log, before, execution } = trace;
  // An account with code exists for good. Any other exists only while it has a balance or nonce.
  const existence = (address: string): string[] =>
    (before.get(stateKey(address, "code")) ?? "0x") === "0x"
      ? [stateKey(address, "balance"), stateKey(address, "nonce")]
      : [];
  const read = [...before.keys()].filter((key) => key.endsWith("/code") || isSlot(key));
  for (const { kind, from, to, value } of log.calls.slice(1)) {
    // A payment to an account that does not exist costs more.
    if (kind !== "delegate" && value > 0n)
      read.push(stateKey(from, "balance"), ...(to ? existence(to) : []));
  }
  for (const { key, code } of tracer.touches) {
    if (code !== "" || isSlot(key))
      read.push(...(key.endsWith("/code") ? existence(parseStateKey(key).address) : [key]));
  }
  return accessFrom([...new Set(read)], changedKeys(trace), [execution.block.miner]);
}

/** Whether it calls a function of an account that does not exist. A note to somebody's wallet is no mistake. */
export function callsNothing(trace: Trace): boolean {
  const { to, input } = trace.execution.transaction;
  if (to === null || input.length % 64 !== 10 || BigInt(to) <= LAST_PRECOMPILE) return false;
  const isUnused = ["balance", "nonce"].every(
    (part) => valuesOf(trace, stateKey(to, part))[0] === 0n,
  );
  const key = stateKey(to, "code");
  return isUnused && codeAt(trace, to) === "0x" && !trace.outcome.written.has(key);
}
