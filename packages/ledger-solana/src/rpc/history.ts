/** What has landed through the endpoint, by signature. A restore forgets what came after it. */
import type { Execution } from "../vm/bank.ts";
import type { Svm } from "../vm/svm.ts";

export interface Landed {
  readonly signature: string;
  readonly slot: number;
  readonly blockTime: number;
  /** The accounts that it named, and those of them that it changed. */
  readonly named: readonly string[];
  readonly changed: readonly string[];
  /** An airdrop is no transaction here, and has neither of these. */
  readonly execution?: Execution;
  readonly balances?: object;
}

export class History {
  readonly listeners = new Set<(landed: Landed) => unknown>();
  readonly landed = new Map<string, Landed>();
  readonly #svm: Svm;

  constructor(svm: Svm) {
    this.#svm = svm;
  }

  async add(entry: Omit<Landed, "slot" | "blockTime">): Promise<void> {
    const landed = { ...entry, slot: this.#svm.slot(), blockTime: this.#svm.now() };
    this.landed.set(landed.signature, landed);
    this.#svm.journal.record(() => this.landed.delete(landed.signature));
    for (const listener of this.listeners) await listener(landed);
  }
}
