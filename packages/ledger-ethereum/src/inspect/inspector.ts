/** Answers questions about one transaction by replaying it, for `study`, `compare` and `record` alike. */
import type { Breakdown, Cause } from "@paradigms/shared-ledger";
import { isSlot, parseStateKey } from "../blocks/access.ts";
import type { Builds } from "../builds/builds.ts";
import { breakdownOf } from "./breakdown.ts";
import type { Execution } from "./execution.ts";
import { SlotNames, showStep, wordsOfPaths } from "./names/slot-names.ts";
import { remedyFor, type StateKind } from "./remedies.ts";
import type { Touch } from "./taint/tracer.ts";
import { type Trace, type TraceOptions, traceOf } from "./trace.ts";
import { useOf } from "./value-use.ts";

export { accessOf, callsNothing } from "./access.ts";
export { causeOf, diagnose } from "./breaks.ts";
export { executionsIn } from "./capture.ts";
export { attempt, compareForks } from "./forks.ts";

type NameOf = (address: string) => string;

export class Inspector {
  readonly slots: SlotNames;
  readonly #builds: Builds;

  constructor(builds: Builds) {
    this.#builds = builds;
    this.slots = new SlotNames(builds);
  }

  trace(execution: Execution, options?: TraceOptions): Promise<Trace> {
    return traceOf(execution, {
      linesOf: (code, input) => this.#builds.linesOf(code, input),
      ...options,
    });
  }

  /** `balances[shop]`. Undefined where the transaction did not touch the slot. */
  async nameSlot(trace: Trace, key: string, nameOf: NameOf): Promise<string | undefined> {
    const touch = touchOf(trace, key);
    const found = touch && (await this.slots.pathsOf(trace, touch));
    return found && wordsOfPaths(found.paths, (step) => showStep(step, nameOf));
  }

  breakdown(run: Parameters<typeof breakdownOf>[0], nameOf: NameOf): Promise<Breakdown> {
    return breakdownOf(run, {
      nameOf,
      linesOf: (code, input) => this.#builds.linesOf(code, input),
    });
  }

  async cause(trace: Trace, key: string): Promise<Cause> {
    const isCounted = key.endsWith("/nonce") || key.endsWith("/code");
    const use = isCounted ? "update" : await useOf(trace, key);
    const source = touchOf(trace, key)?.source;
    const remedy = key.endsWith("/code") ? undefined : remedyFor(kindOf(trace, key), use);
    return { use, ...(source && { source }), ...(remedy !== undefined && { remedy }) };
  }
}

function touchOf({ tracer }: Trace, key: string): Touch | undefined {
  const own = tracer.touches.filter((touch) => touch.key === key);
  return own.find(({ writes }) => writes) ?? own[0];
}

export function kindOf({ execution, tracer }: Trace, key: string): StateKind {
  const { address, part } = parseStateKey(key);
  if (isSlot(key)) return tracer.preimages.has(BigInt(part)) ? "entry" : "variable";
  if (address === execution.transaction.from) return "sender";
  return part === "nonce" ? "nonce" : "balance";
}
