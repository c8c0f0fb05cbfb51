/** What a replay adds to the receipts of a ledger's transactions. */
import type { Cause, Observe, Receipt } from "@paradigms/shared-ledger";
import { parseStateKey } from "../blocks/access.ts";
import type { Builds } from "../builds/builds.ts";
import type { EvmNode } from "../vm/evm-node.ts";
import type { Inspector } from "./inspector.ts";
import { pathsTo } from "./names/slot-path.ts";
import type { Recording } from "./replay/recording.ts";
import type { Trace } from "./trace.ts";

/** EthereumJS loads only once something needs a replay. */
const load = (): Promise<typeof import("./inspector.ts")> => import("./inspector.ts");

const OTHER_STATE =
  "It ends otherwise under Amsterdam than today, but later transactions ran on the state that it leaves today.";

export class MinedTransactions {
  readonly #node: EvmNode;
  readonly #builds: Builds;
  readonly #nameOf: (address: string) => string;
  #inspector: Inspector | undefined;
  /** Questions come in a row about the same transaction. */
  #last: { readonly hash: string; readonly recording: Recording | null; trace?: Trace } | undefined;

  constructor(node: EvmNode, builds: Builds, nameOf: (address: string) => string) {
    this.#node = node;
    this.#builds = builds;
    this.#nameOf = nameOf;
  }

  /** After a restore, the same hash can be mined on another state. */
  forget(): void {
    this.#last = undefined;
  }

  /** Null where the transaction is no longer in the chain. */
  async trace(hash: string): Promise<Trace | null> {
    const recording = await this.#recording(hash);
    if (recording === null || this.#last === undefined) return null;
    this.#last.trace ??= await (await load()).traceOf(recording);
    return this.#last.trace;
  }

  /** `usedBy` is the hash of a transaction that touched the slot. */
  async nameSlot(key: string, usedBy: string | undefined): Promise<string> {
    const trace = usedBy === undefined ? null : await this.trace(usedBy);
    const name = trace && (await (await this.#inspect()).nameSlot(trace, key));
    if (name) return name;
    const facts = { layout: undefined, preimages: new Map(), slotComes: undefined };
    return pathsTo(BigInt(parseStateKey(key).part), facts)
      .paths.flat()
      .join("");
  }

  /** With `asAmsterdam`, the receipt's own figures become that fork's. */
  async observe(
    hash: string,
    own: Receipt,
    observe: Observe,
    asAmsterdam: boolean,
  ): Promise<Receipt> {
    const { breakdown, causes, forks } = observe;
    const recording =
      breakdown || causes || forks || asAmsterdam ? await this.#recording(hash) : null;
    if (recording === null) return own;
    const inspector = await this.#inspect();
    let receipt = own;
    if (forks || asAmsterdam) {
      const { amsterdam, details, warning } = await (await load()).compareForks(
        recording,
        own.error,
      );
      const { units, error } = amsterdam;
      const fee = BigInt(units.gas ?? 0) * recording.gasPrice;
      receipt = {
        ...own,
        ...(asAmsterdam && { units, error, accepted: error === null, fee, details }),
        forks: { osaka: { units: own.units, error: own.error }, amsterdam },
        notes: [
          warning ?? [],
          asAmsterdam && (error === null) !== own.accepted ? OTHER_STATE : [],
        ].flat(),
      };
    }
    if (breakdown) {
      receipt = {
        ...receipt,
        breakdown: await inspector.breakdown(recording, asAmsterdam ? "amsterdam" : "osaka"),
      };
    }
    const trace = causes && (await this.trace(hash));
    if (!trace) return receipt;
    const found: Record<string, Cause> = {};
    for (const key of causes) found[key] = await inspector.cause(trace, key);
    return { ...receipt, causes: found };
  }

  async #recording(hash: string): Promise<Recording | null> {
    if (this.#last?.hash !== hash) {
      this.#last = {
        hash,
        recording: await (await load()).capture(this.#node, this.#node.chainId, hash),
      };
    }
    return this.#last.recording;
  }

  async #inspect(): Promise<Inspector> {
    this.#inspector ??= new (await load()).Inspector(this.#builds, this.#nameOf);
    return this.#inspector;
  }
}
