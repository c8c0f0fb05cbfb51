import type { Observe, ReceiptListener, SignedTransaction } from "./ledger.ts";
import type { Receipt } from "./receipt.ts";

/** A ledger's listeners. */
export class ReceiptFeed {
  readonly #listeners = new Map<ReceiptListener, Observe>();

  add(listener: ReceiptListener, observe: Observe = {}): () => void {
    this.#listeners.set(listener, observe);
    return () => void this.#listeners.delete(listener);
  }

  /** What the sender asks to observe, and what the listeners do. */
  wanted(own: Observe = {}): Observe {
    return Object.assign({}, ...this.#listeners.values(), own);
  }

  publish(receipt: Receipt, transaction: SignedTransaction): void {
    for (const listener of this.#listeners.keys()) listener(receipt, transaction);
  }
}
