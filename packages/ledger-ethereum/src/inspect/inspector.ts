/** Answers questions about one mined transaction, by replaying it. */
import type { Breakdown, Cause } from "@paradigms/shared-ledger";
import { isSlot, parseStateKey } from "../blocks/access.ts";
import type { Builds } from "../builds/builds.ts";
import type { SourceMap } from "../builds/source-map.ts";
import { breakdownOf } from "./breakdown.ts";
import { SlotNames, showStep, wordsOfPaths } from "./names/slot-names.ts";
import { remedyFor, type StateKind } from "./remedies.ts";
import type { Recording } from "./replay/recording.ts";
import type { Touch } from "./replay/state-tracer.ts";
import type { Trace } from "./trace.ts";
import { useOf } from "./value-use.ts";

export { compareForks } from "./forks.ts";
export { capture } from "./replay/capture.ts";
export { traceOf } from "./trace.ts";

export class Inspector {
  readonly slots: SlotNames;
  readonly #builds: Builds;
  readonly #nameOf: (address: string) => string;

  constructor(builds: Builds, nameOf: (address: string) => string) {
    this.#builds = builds;
    this.#nameOf = nameOf;
    this.slots = new SlotNames(builds);
  }

  /** `balances[shop]`. Undefined where the transaction did not touch the slot. */
  async nameSlot(trace: Trace, key: string): Promise<string | undefined> {
    const touch = touchOf(trace, key);
    if (touch === undefined) return undefined;
    return wordsOfPaths(await this.slots.pathsOf(trace, touch), (step) =>
      showStep(step, this.#nameOf),
    );
  }

  async breakdown(recording: Recording, hardfork: string): Promise<Breakdown> {
    const sourceMapOf = (address: string): SourceMap | undefined =>
      this.#builds.ofCode(recording.state.knownCode(address))?.sourceMap();
    return breakdownOf(recording, hardfork, { nameOf: this.#nameOf, sourceMapOf });
  }

  async cause(trace: Trace, key: string): Promise<Cause> {
    const kind = kindOf(trace, key);
    const isCounted = key.endsWith("/nonce") || key.endsWith("/code");
    const use = isCounted ? "update" : await useOf(trace, key);
    const source = this.sourceOf(trace, key);
    const remedy = key.endsWith("/code") ? undefined : remedyFor(kind, use);
    return { use, ...(source && { source }), ...(remedy !== undefined && { remedy }) };
  }

  /** The line that writes it. */
  sourceOf(trace: Trace, key: string): Cause["source"] {
    const touch = touchOf(trace, key);
    const code = trace.recording.state.knownCode(touch?.code ?? "");
    return this.#builds
      .ofCode(code)
      ?.sourceMap()
      ?.lineOf(touch?.trail ?? []);
  }
}

function touchOf({ touches }: Trace, key: string): Touch | undefined {
  const own = touches.filter((touch) => touch.key === key);
  return own.find(({ writes }) => writes) ?? own[0];
}

function kindOf({ recording, preimages }: Trace, key: string): StateKind {
  const { address, part } = parseStateKey(key);
  if (isSlot(key)) return preimages.has(BigInt(part)) ? "entry" : "variable";
  if (address === recording.transaction.from.toLowerCase()) return "sender";
  return part === "nonce" ? "nonce" : "balance";
}
