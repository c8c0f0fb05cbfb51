import { setImmediate } from "node:timers/promises";
import type { BlockChecker, FinishedBlock } from "@paradigms/shared-ledger";
import {
  type Ledger,
  NO_COST,
  type Observe,
  type Receipt,
  ReceiptFeed,
  type ReceiptListener,
  type Seconds,
  type SignedTransaction,
  type Snapshot,
} from "@paradigms/shared-ledger";
import { parseOutputKey } from "../blocks/access.ts";
import {
  type DecodedTransaction,
  decodeTransaction,
  STAKE_PREFIX,
} from "../decoded-transaction.ts";
import { Names, short } from "../inspect/names.ts";
import { fund } from "../utxos.ts";
import { Accounts } from "./accounts.ts";
import { blockChecker } from "./block-checker.ts";
import { accessIn, receiptOf, unreadable } from "./receipt.ts";
import { type Judgement, LedgerState } from "./state.ts";

export interface Execution {
  readonly receipt: Receipt;
  /** Null where the bytes are no transaction. */
  readonly judged: { readonly tx: DecodedTransaction; readonly judgement: Judgement } | null;
}

/** Scalus as a `Ledger`, for any script. */
export class CardanoLedger implements Ledger {
  readonly state = new LedgerState();
  readonly utxos = this.state.utxos;
  readonly accounts = new Accounts();
  readonly names = new Names(this.accounts);
  readonly #feed = new ReceiptFeed();

  /** Funds those who are new, each with `split` coins. */
  addAccounts(names: readonly string[], split = 1): void {
    for (const name of names) fund(this.state, this.accounts.of(name), split);
  }

  async now(): Promise<Seconds> {
    return this.state.now();
  }

  async wait(seconds: Seconds): Promise<void> {
    this.state.wait(seconds);
  }

  async submit({ raw }: SignedTransaction, observe?: Observe): Promise<Receipt> {
    return (await this.execute(raw, observe)).receipt;
  }

  async execute(raw: string, observe?: Observe): Promise<Execution> {
    const result = await this.#execute(raw, this.#feed.wanted(observe));
    this.#feed.publish(result.receipt, { raw });
    return result;
  }

  async #execute(raw: string, observe: Observe): Promise<Execution> {
    // Lucid's WebAssembly objects are freed only between turns of the event loop.
    await setImmediate();
    const bytes = Math.floor(raw.length / 2);
    const tx = tryToDecode(raw);
    const free = observe.breakdown && { breakdown: NO_COST };
    if (tx === null) return { receipt: { ...unreadable(bytes), ...free }, judged: null };

    const judgement = this.state.submit(raw, tx);
    const receipt = {
      ...receiptOf(this, tx, judgement, bytes),
      ...(observe.access && { access: accessIn(tx, judgement) }),
      ...free,
    };
    if (observe.breakdown && receipt.included) {
      const { breakdownOf } = await import("../inspect/breakdown.ts");
      receipt.breakdown = await breakdownOf(this, raw, tx, receipt);
    }
    return { receipt, judged: { tx, judgement } };
  }

  onReceipt(listener: ReceiptListener, observe?: Observe): () => void {
    return this.#feed.add(listener, observe);
  }

  async read(keys: readonly string[]): Promise<string[]> {
    return keys.map(
      (key) => this.utxos.unspent(key)?.cbor ?? (this.state.isRegistered(key) ? key : ""),
    );
  }

  async describe(key: string): Promise<string> {
    const utxo = this.utxos.known(key);
    if (utxo) return this.names.output(utxo);
    if (key.startsWith(STAKE_PREFIX)) {
      return `${this.names.credential(key.slice(STAKE_PREFIX.length))}'s stake account`;
    }
    const { txHash, outputIndex } = parseOutputKey(key);
    return `output ${outputIndex} of transaction ${short(txHash)}`;
  }

  checkerOf(block: FinishedBlock): BlockChecker {
    return blockChecker(this.state, block);
  }

  async snapshot(): Promise<Snapshot> {
    const undo = this.state.mark();
    return { restore: async () => undo() };
  }

  /** It holds nothing but memory. */
  async close(): Promise<void> {}
}

function tryToDecode(raw: string): DecodedTransaction | null {
  try {
    return decodeTransaction(raw);
  } catch {
    return null;
  }
}
