import { setImmediate } from "node:timers/promises";
import {
  NO_COST,
  type Observe,
  type Receipt,
  ReceiptFeed,
  type ReceiptListener,
  type Seconds,
  SerialQueue,
  type SharedLedger,
  type SignedTransaction,
  type Snapshot,
} from "@paradigms/shared-ledger";
import { parseOutputKey } from "../blocks/access.ts";
import { type DecodedTransaction, decodeTransaction } from "../decoded-transaction.ts";
import { causesIn } from "../inspect/causes.ts";
import { Names, short } from "../inspect/names.ts";
import { explainFailure } from "../inspect/script-failure.ts";
import type { Fork } from "../remote/fork.ts";
import { fund } from "../utxos.ts";
import { Accounts } from "./accounts.ts";
import { accessIn, receiptOf, unreadable } from "./receipt.ts";
import { notModelled } from "./rules.ts";
import { type Judgement, LedgerState } from "./state.ts";
import type { UtxoSet } from "./utxo-set.ts";

const REGISTRATIONS: Readonly<Record<string, string>> = {
  stake: "stake account",
  drep: "DRep registration",
  pool: "stake pool",
  committee: "committee seat",
};

export interface Execution {
  readonly receipt: Receipt;
  /** Null where the bytes are no transaction. */
  readonly judged: { readonly tx: DecodedTransaction; readonly judgement: Judgement } | null;
}

/** Scalus as a `Ledger`, for any script. */
export class CardanoLedger implements SharedLedger {
  readonly state: LedgerState;
  readonly utxos: UtxoSet;
  readonly accounts: Accounts;
  readonly names: Names;
  /** What brings a network's state into `state`, as it is needed. */
  readonly fork: Fork | undefined;
  readonly #feed = new ReceiptFeed();
  readonly #queue = new SerialQueue();

  constructor(state = new LedgerState(), fork?: Fork) {
    this.state = state;
    this.utxos = state.utxos;
    this.accounts = new Accounts(state.genesis.name);
    this.names = new Names(this.accounts);
    this.fork = fork;
  }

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

  /** One at a time, since requests to the endpoint overlap. */
  execute(raw: string, observe?: Observe): Promise<Execution> {
    return this.#queue.run(async () => {
      const result = await this.#execute(raw, this.#feed.wanted(observe));
      this.#feed.publish(result.receipt, { raw });
      return result;
    });
  }

  async #execute(raw: string, observe: Observe): Promise<Execution> {
    // Lucid's WebAssembly objects are freed only between turns of the event loop.
    await setImmediate();
    const bytes = Math.floor(raw.length / 2);
    const tx = tryToDecode(raw);
    const free = observe.breakdown && { breakdown: NO_COST };
    if (tx === null) return { receipt: { ...unreadable(bytes), ...free }, judged: null };

    await this.fork?.loadFor(tx);
    const judgement = this.state.submit(raw, tx);
    const notes = [...notModelled(tx, this.state.knows), ...(this.fork?.notes ?? [])];
    const receipt = {
      ...receiptOf(this, tx, judgement, bytes),
      ...(!judgement.accepted && judgement.inScript && explainFailure(this, raw, tx, judgement)),
      ...(observe.access && { access: accessIn(tx, judgement) }),
      ...(observe.causes && { causes: causesIn(this.state, raw, tx, observe.causes) }),
      ...(notes.length > 0 && { notes }),
      ...free,
    };
    if (observe.breakdown && receipt.included) {
      const { breakdownOf } = await import("../inspect/breakdown.ts");
      receipt.breakdown = breakdownOf(this, raw, tx, receipt);
    }
    return { receipt, judged: { tx, judgement } };
  }

  onReceipt(listener: ReceiptListener, observe?: Observe): () => void {
    return this.#feed.add(listener, observe);
  }

  async read(keys: readonly string[]): Promise<string[]> {
    return keys.map((key) => {
      const found = this.state.registration(key);
      const value = found && JSON.stringify([String(found.rewards), found.pool, found.drep]);
      return this.utxos.unspent(key)?.cbor ?? value ?? "";
    });
  }

  async describe(key: string): Promise<string> {
    const utxo = this.utxos.known(key);
    if (utxo) return this.names.output(utxo);
    const [subject = "", hash] = key.split("/");
    if (hash) return `${this.names.credential(hash)}'s ${REGISTRATIONS[subject]}`;
    const { txHash, outputIndex } = parseOutputKey(key);
    return `output ${outputIndex} of transaction ${short(txHash)}`;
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
