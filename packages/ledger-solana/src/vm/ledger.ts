import { createHash } from "node:crypto";
import { setImmediate } from "node:timers/promises";
import {
  coins,
  type Ledger,
  type Observe,
  type Receipt,
  ReceiptFeed,
  type ReceiptListener,
  type Seconds,
  type SignedTransaction,
  type Snapshot,
  STARTING_COINS,
} from "@paradigms/shared-ledger";
import { PublicKey } from "@solana/web3.js";
import { Names } from "../inspect/names.ts";
import { SOL } from "../network.ts";
import { Bank, type Execution } from "./bank.ts";
import { receiptOf } from "./receipt.ts";
import { NO_ACCOUNT, Svm } from "./svm.ts";
import { Wallets } from "./wallets.ts";

/** LiteSVM's native objects are freed only between turns of the event loop. */
const SUBMITS_PER_TURN = 64;

/** LiteSVM as a `Ledger`, for any program. */
export class SolanaLedger implements Ledger {
  readonly svm = new Svm();
  readonly bank = new Bank(this.svm);
  readonly wallets = new Wallets();
  readonly names = new Names(this.svm, this.wallets);
  readonly #funded = new Set<string>();
  readonly #feed = new ReceiptFeed();
  #submits = 0;

  /** Funds those who are new. */
  addAccounts(names: readonly string[]): void {
    for (const name of names) {
      if (this.#funded.has(name)) continue;
      this.credit(this.wallets.keyOf(name), coins(STARTING_COINS, SOL));
      this.#funded.add(name);
      this.svm.journal.record(() => this.#funded.delete(name));
    }
  }

  /** Gives lamports outside any transaction. */
  credit(key: PublicKey, lamports: bigint): void {
    const held = this.svm.balance(key);
    const account = held === 0n ? NO_ACCOUNT : this.svm.account(key);
    this.svm.setAccount(key, { ...account, lamports: held + lamports });
  }

  async now(): Promise<Seconds> {
    return this.svm.now();
  }

  async wait(seconds: Seconds): Promise<void> {
    this.svm.wait(seconds);
  }

  async submit({ raw }: SignedTransaction, observe?: Observe): Promise<Receipt> {
    return (await this.execute(raw, observe)).receipt;
  }

  async execute(
    raw: string,
    observe?: Observe,
  ): Promise<{ receipt: Receipt; execution: Execution }> {
    const result = await this.#execute(raw, this.#feed.wanted(observe));
    this.#feed.publish(result.receipt, { raw });
    return result;
  }

  async #execute(
    hex: string,
    observe: Observe,
  ): Promise<{ receipt: Receipt; execution: Execution }> {
    if (++this.#submits % SUBMITS_PER_TURN === 0) await setImmediate();
    const raw = Buffer.from(hex.replace(/^0x/, ""), "hex");
    const execution = this.bank.execute(raw);
    const receipt = receiptOf(execution, this.svm, this.names, observe);
    if (!observe.breakdown) return { receipt, execution };
    const { breakdownOf } = await import("../inspect/breakdown.ts");
    const breakdown = await breakdownOf(raw, execution, this.svm, this.names);
    return { receipt: { ...receipt, breakdown }, execution };
  }

  /**
   * Differs after each transaction and for each place in a batch, as a blockhash would for each
   * slot. That is what makes an action that is repeated a new transaction and no replay.
   */
  entropy(place = 0): Buffer {
    return createHash("sha256").update(`${this.bank.height} ${place}`).digest();
  }

  blockhash(place = 0): string {
    return new PublicKey(this.entropy(place)).toBase58();
  }

  onReceipt(listener: ReceiptListener, observe?: Observe): () => void {
    return this.#feed.add(listener, observe);
  }

  async read(keys: readonly string[]): Promise<string[]> {
    return keys.map((key) => {
      const { lamports, owner, data } = this.svm.account(new PublicKey(key));
      return `${lamports} ${owner.toBase58()} ${data.toString("base64")}`;
    });
  }

  async describe(key: string): Promise<string> {
    return this.names.account(key);
  }

  async snapshot(): Promise<Snapshot> {
    const goBack = this.svm.journal.mark();
    return { restore: async () => goBack() };
  }

  /** LiteSVM has nothing to close: its memory goes with the last reference. */
  async close(): Promise<void> {}
}
