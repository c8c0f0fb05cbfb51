import type { UTxO } from "@lucid-evolution/lucid";
import { InputError, pause } from "@paradigms/shared-ledger";
import { outputKey } from "../blocks/access.ts";
import { decodeContent, decodeTransaction } from "../decoded-transaction.ts";

const TIMES_TO_ASK = 5;

/**
 * What the transactions that were seen in a block spent and made. No provider can be asked for a
 * state at least that recent, so this is how a reply from a server that is behind is recognised.
 */
export class KnownOutputs {
  readonly #spent = new Set<string>();
  #made: UTxO[] = [];

  add(raw: string): void {
    for (const input of decodeTransaction(raw).inputs) this.#spent.add(outputKey(input));
    const made = [...this.#made, ...decodeContent(raw).outputs];
    this.#made = made.filter((output) => !this.#spent.has(outputKey(output)));
  }

  /** Asks again while the list has a spent output, or lacks a new one that `belongs` in it. */
  async read(
    list: () => Promise<UTxO[]>,
    belongs: (output: UTxO) => boolean,
    intervalMs: number,
  ): Promise<UTxO[]> {
    for (let asked = 1; ; asked++) {
      const outputs = await list();
      const listed = new Set(outputs.map(outputKey));
      const isBehind = [...listed].some((key) => this.#spent.has(key));
      const missing = this.#made.filter((each) => belongs(each) && !listed.has(outputKey(each)));
      if (!isBehind && (missing.length === 0 || asked === TIMES_TO_ASK)) {
        // Another transaction may have spent what is still missing.
        this.#made = this.#made.filter((each) => !missing.includes(each));
        return outputs;
      }
      if (asked === TIMES_TO_ASK) {
        throw new InputError("the provider still lists an output that is spent. Run this again.");
      }
      await pause(intervalMs);
    }
  }
}
