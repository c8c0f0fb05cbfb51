import type { Receipt } from "./receipt.ts";

/** Whole seconds: a duration, or an instant in Unix time. */
export type Seconds = number;

/** Whole coins that each named account starts with. */
export const STARTING_COINS = 10_000;

/** The refusal of a sender who cannot pay. It comes from the ledger, not from a contract. */
export const INSUFFICIENT_FUNDS = "InsufficientFunds";

/** Plain data: another ledger in the same state accepts it too. */
export interface SignedTransaction {
  /** As it goes over the wire, in hex. */
  readonly raw: string;
}

/** The parts of a receipt that take extra work. */
export interface Observe {
  readonly access?: boolean;
  readonly breakdown?: boolean;
  /** Keys of an `Access`. */
  readonly causes?: readonly string[];
  readonly forks?: boolean;
}

export type ReceiptListener = (receipt: Receipt, transaction: SignedTransaction) => void;

export interface Snapshot {
  /** Brings back state, accounts and clock. May be called again; voids any later snapshot. */
  restore(): Promise<void>;
}

/**
 * A chain that judges transactions, whatever contract they call. An embedded one is deterministic:
 * the same calls give the same receipts in every process. Await each call before making the next.
 */
export interface Ledger {
  now(): Promise<Seconds>;
  /** The only thing that moves the clock. */
  wait(seconds: Seconds): Promise<void>;
  /** A refusal is a receipt, never an exception. */
  submit(transaction: SignedTransaction, observe?: Observe): Promise<Receipt>;
  /**
   * Submits transactions so that their code sees one block, with one number and one time. Only a ledger
   * whose `submit` starts a new block needs it. Call it through the function of the same name.
   */
  submitBlock?(
    transactions: readonly SignedTransaction[],
    observe?: Observe,
    onEach?: () => void,
  ): Promise<Receipt[]>;
  /** Observes more of a transaction that is in the chain, where that needs no second submission. */
  inspect?(transaction: SignedTransaction, observe: Observe): Promise<Receipt>;
  /** The present value behind each key of an `Access`, in a form that compares by equality. */
  read(keys: readonly string[]): Promise<string[]>;
  /** A key of an `Access` in words: "the contract's balance". It may be spent or gone by now. */
  describe(key: string): Promise<string>;
  snapshot(): Promise<Snapshot>;
  close(): Promise<void>;
}

/** A ledger that others may send to as well, through a library or its endpoint. */
export interface SharedLedger extends Ledger {
  /** Tells of every later transaction, whoever sends it. Returns what stops that. */
  onReceipt(listener: ReceiptListener, observe?: Observe): () => void;
}

/** Submits transactions in order, as one block. `onEach` reports progress. */
export async function submitBlock(
  ledger: Pick<Ledger, "submit" | "submitBlock">,
  transactions: readonly SignedTransaction[],
  observe?: Observe,
  onEach?: () => void,
): Promise<Receipt[]> {
  if (ledger.submitBlock) return ledger.submitBlock(transactions, observe, onEach);
  const receipts: Receipt[] = [];
  for (const transaction of transactions) {
    onEach?.();
    receipts.push(await ledger.submit(transaction, observe));
  }
  return receipts;
}
