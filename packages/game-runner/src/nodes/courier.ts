import type { Access } from "@paradigms/bench/keys";
import {
  type Inclusion,
  InputError,
  type LedgerNode,
  type Outgoing,
  pollOutcome,
  UnknownOutcome,
} from "@paradigms/shared-ledger";
import { Note } from "./note.ts";

/** `refused` is the node's reason for not taking it, and `lost` one that it took and dropped. */
export type Fate = Inclusion | "lost" | { readonly refused: string };

export interface Earlier<Transaction> {
  readonly purpose: string;
  readonly transaction: Transaction;
  readonly fate: Fate;
}

const RESEND_MS = 5_000;
const REMIND_MS = 60_000;
/** Behind one URL there may be many nodes, and one that is behind would say so once. */
const TIMES_LOST = 3;

export function hasLanded(fate: Fate): fate is Inclusion {
  return typeof fate === "object" && "fee" in fate;
}

/**
 * Takes one transaction at a time to a block. Each is written down before it is sent, so a run that
 * is cut off leaves no doubt behind: the next one sends the same bytes, which can land only once.
 */
export class Courier<Transaction extends Outgoing = Outgoing> {
  readonly #node: LedgerNode;
  readonly #say: Access["say"];
  readonly #note: Note<{ purpose: string; transaction: Transaction }>;

  constructor(
    { ledger: node, access }: { ledger: LedgerNode; access: Access },
    ...subject: readonly string[]
  ) {
    this.#node = node;
    this.#say = access.say;
    this.#note = new Note("in flight", node.network.id, ...subject);
  }

  /** What became of the transaction that the last run left in flight, if it left one. */
  async resume(): Promise<Earlier<Transaction> | null> {
    const earlier = this.#note.read();
    if (earlier === null) return null;
    this.#say(`Looking up transaction ${earlier.transaction.id}, which an earlier run sent.`);
    return { ...earlier, fate: await this.#follow(earlier.transaction) };
  }

  async send(purpose: string, transaction: Transaction): Promise<Fate> {
    this.#note.write({ purpose, transaction });
    // Only the answer to the first attempt proves anything: a later one may be refused as a repeat.
    const refused = await this.#node.broadcast(transaction).catch(() => undefined);
    if (typeof refused !== "string") return this.#follow(transaction, refused === null);
    this.done();
    return { refused };
  }

  /** For a transaction that is of no use unless it succeeds. */
  async deliver(purpose: string, transaction: Transaction): Promise<Inclusion> {
    const fate = await this.send(purpose, transaction);
    if (hasLanded(fate) && fate.accepted) return fate;
    this.done();
    throw new InputError(`could not ${purpose}: ${explain(transaction, fate)}`);
  }

  /** Call it once the outcome has been put to use. Until then, the next run would find it again. */
  done(): void {
    this.#note.remove();
  }

  async #follow(transaction: Transaction, isTaken = false): Promise<Fate> {
    const node = this.#node;
    let resendAt = isTaken ? Date.now() + RESEND_MS : 0;
    let sayAt = Date.now() + RESEND_MS;
    let timesLost = 0;
    const sent = { transactionId: transaction.id, game: null };
    return pollOutcome(sent, { intervalMs: node.pollMs }, async () => {
      const fate = await node.fate(transaction);
      timesLost = fate === "lost" ? timesLost + 1 : 0;
      if (fate === "lost") return timesLost < TIMES_LOST ? null : fate;
      if (fate !== "pending") return fate;
      if (Date.now() >= sayAt) {
        sayAt = Date.now() + REMIND_MS;
        this.#say(`Waiting for a block to hold transaction ${transaction.id}.`);
      }
      if (Date.now() >= resendAt) {
        resendAt = Date.now() + RESEND_MS;
        await node.broadcast(transaction).catch(() => null);
      }
      return null;
    }).catch((fault) => {
      if (!(fault instanceof UnknownOutcome)) throw fault;
      const cause = fault.cause instanceof Error ? fault.cause.message : fault.cause;
      throw new InputError(
        `transaction ${transaction.id} may have landed, or may still: ${cause} Run the same command again: ` +
          `it looks this transaction up, and pays nothing twice. The record of it is ${this.#note.path}.`,
      );
    });
  }
}

/** Why a transaction did not succeed. */
export function explain({ id }: Outgoing, fate: Fate): string {
  if (hasLanded(fate)) return `transaction ${id} failed in its block.`;
  if (fate === "lost")
    return `transaction ${id} reached no block, and now cannot. It cost nothing: try again.`;
  return `the node refused the transaction, at no cost: ${fate.refused}`;
}
