import { createHash } from "node:crypto";
import { setImmediate } from "node:timers/promises";
import {
  coins,
  type Observe,
  type Receipt,
  ReceiptFeed,
  type ReceiptListener,
  type Seconds,
  type SharedLedger,
  type SignedTransaction,
  type Snapshot,
  STARTING_COINS,
} from "@paradigms/shared-ledger";
import { PublicKey } from "@solana/web3.js";
import { Names } from "../inspect/names.ts";
import { SOL } from "../network.ts";
import { Bank, type Processed } from "./bank.ts";
import { blockhashAt } from "./blockhash.ts";
import { SLOTS_PER_SECOND } from "./clock.ts";
import type { Fork } from "./fork.ts";
import { receiptOf } from "./receipt.ts";
import { type Account, NO_ACCOUNT, Svm } from "./svm.ts";
import { Wallets } from "./wallets.ts";

/** LiteSVM's native objects are freed only between turns of the event loop. */
const SUBMITS_PER_TURN = 64;

export interface Outcome {
  readonly receipt: Receipt;
  readonly execution: Processed;
}

/** LiteSVM as a `Ledger`, for any program. */
export class SolanaLedger implements SharedLedger {
  readonly svm = new Svm();
  readonly bank = new Bank(this.svm);
  readonly wallets = new Wallets();
  readonly names = new Names(this.svm, this.wallets);
  fork: Fork | undefined;
  readonly #funded = new Set<string>();
  readonly #feed = new ReceiptFeed();
  #submits = 0;
  #blockhashes = 0;

  /** Funds those who are new. */
  addAccounts(names: readonly string[]): void {
    for (const name of names) {
      if (this.#funded.has(name)) continue;
      this.fork?.keepLocal(this.wallets.keyOf(name));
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

  /** With `preflight`, one that fails is rejected and leaves no trace, as a node's check has it. */
  async execute(hex: string, own?: Observe, preflight = false): Promise<Outcome> {
    if (++this.#submits % SUBMITS_PER_TURN === 0) await setImmediate();
    const { svm, bank, names } = this;
    const observe = this.#feed.wanted(own);
    const raw = Buffer.from(hex.replace(/^0x/, ""), "hex");
    await this.fork?.loadFor(raw);
    const ran = preflight
      ? svm.tentatively(
          () => bank.execute(raw),
          ({ error }) => error === null,
        )
      : bank.execute(raw);
    const execution = preflight && ran.error !== null ? { ...ran, fee: 0n } : ran;
    names.learnRoles(execution);
    let receipt = receiptOf(execution, svm, names, observe);
    if (observe.causes) {
      const { causesOf } = await import("../inspect/causes.ts");
      receipt = { ...receipt, causes: causesOf(execution, observe.causes, svm) };
    }
    if (observe.breakdown) {
      const { breakdownOf } = await import("../inspect/breakdown.ts");
      receipt = { ...receipt, breakdown: await breakdownOf(execution, svm, names) };
    }
    this.#feed.publish(receipt, { raw: hex });
    return { receipt, execution };
  }

  /** An account as it stands, read from the fork's network if it is new here. */
  async account(key: PublicKey): Promise<Account> {
    await this.fork?.load([key]);
    return this.svm.account(key);
  }

  /**
   * Differs after each transaction and for each place in a batch, as a blockhash would for each
   * slot. That is what makes an action that is repeated a new transaction and no replay.
   */
  entropy(place = 0): Buffer {
    return createHash("sha256").update(`${this.bank.height} ${place}`).digest();
  }

  blockhash(place = 0): string {
    return blockhashAt(this.svm.now(), this.entropy(place));
  }

  /** For a client. Each is new, because one that wants a newer blockhash asks until it gets it. */
  latestBlockhash(): { blockhash: string; lastValidBlockHeight: number } {
    this.svm.journal.record(() => this.#blockhashes--);
    return {
      blockhash: this.blockhash(-++this.#blockhashes),
      lastValidBlockHeight: this.svm.clock.blockHeight + this.bank.blockhashLife * SLOTS_PER_SECOND,
    };
  }

  onReceipt(listener: ReceiptListener, observe?: Observe): () => void {
    return this.#feed.add(listener, observe);
  }

  async read(keys: readonly string[]): Promise<string[]> {
    await this.fork?.load(keys.map((key) => new PublicKey(key)));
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
