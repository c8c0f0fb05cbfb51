import {
  type Inclusion,
  InputError,
  type Key,
  type LedgerNode,
  messageOf,
  type Outgoing,
  poll,
  timers,
} from "@paradigms/shared-ledger";
import type { Session } from "./session.ts";
import { StateFile } from "./state-file.ts";

export interface Attempt<Transaction> {
  readonly purpose: string;
  readonly transaction: Transaction;
}

/** What the chain has said of an attempt. `reason` is the node's last error, if it gave one. */
export interface Settled<Transaction> extends Attempt<Transaction> {
  readonly status: Inclusion | "dropped";
  readonly reason?: string | undefined;
}

/** The last attempt, and those that it replaces. At most one of them can land. */
type InFlight<Transaction> = Attempt<Transaction> & {
  readonly replaces?: readonly Attempt<Transaction>[];
};

const RESEND_MS = 5_000;
const REMIND_MS = 60_000;
/** A transaction that has waited this long bids more, even if its fee looks high enough. */
const OUTBID_MS = 30_000;
const LEAST_REJECTED_S = 30;

/**
 * Takes one transaction at a time to a block. Only the chain can say that one did not land: a
 * gateway may pass a transaction on and still answer with an error. So each is recorded before it is
 * sent, and the record stays until a block holds it or none can.
 */
export class TransactionSender<Transaction extends Outgoing = Outgoing> {
  readonly #node: LedgerNode;
  readonly #say: (text: string) => void;
  readonly #file: StateFile<InFlight<Transaction>>;
  /** The record, while the chain has not settled it. */
  #open: InFlight<Transaction> | null;

  constructor({ ledger, access, networkId }: Session, ...subject: readonly string[]) {
    this.#node = ledger;
    this.#say = access.say;
    this.#file = new StateFile("in flight", networkId, ...subject);
    this.#open = this.#file.read();
  }

  /** Sends again what the last run left in flight, if anything, until the chain settles it. */
  async resume(keys: readonly Key[]): Promise<Settled<Transaction> | null> {
    if (this.#open === null) return null;
    const open = this.#announce(this.#open);
    // A lookup that fails is made again while the transaction is followed.
    return (await this.#lookUp(open).catch(() => null)) ?? this.#follow(open, keys);
  }

  /**
   * Resumes only a transaction for this purpose, and never sends one for another. That one is
   * awaited, unless the next `send` can replace it, in which case this gives null.
   */
  async resumeFor(purpose: string, key: Key): Promise<Settled<Transaction> | null> {
    const open = this.#open;
    if (open === null || open.purpose === purpose) return this.resume([key]);
    this.#announce(open);
    const settled = await this.#lookUp(open);
    if (settled !== null || this.#node.replace !== undefined) return settled;
    this.#say("It was for another action, so it is not sent again. It must land or expire first.");
    return this.#follow(open, null);
  }

  /** The result is an earlier run's attempt where that landed before this one could replace it. */
  async send(purpose: string, transaction: Transaction, key: Key): Promise<Settled<Transaction>> {
    const open = this.#open;
    if (open === null) return this.#follow(this.#record({ purpose, transaction }), [key]);
    const signed = await this.#node.replace?.(key, open.transaction, transaction);
    if (signed === undefined) throw this.#unknown(open, "It must land or expire first.");
    this.#say("It is in no block yet. This action takes its nonce, so only one of them can land.");
    const next = { purpose, transaction: { ...transaction, ...signed } };
    return this.#follow(this.#record({ ...next, replaces: attemptsIn(open) }), [key]);
  }

  /** For a transaction that is of no use unless it succeeds. */
  async deliver(
    purpose: string,
    transaction: Transaction,
    key: Key,
  ): Promise<Settled<Transaction> & { readonly status: Inclusion }> {
    const settled = await this.send(purpose, transaction, key);
    const { status } = settled;
    if (status !== "dropped" && status.accepted) return { ...settled, status };
    this.done();
    throw new InputError(`could not ${purpose}: ${explain(settled)}`);
  }

  /** Call it once the outcome has been put to use. Until then, the next run would find it again. */
  done(): void {
    if (this.#open === null) this.#file.remove();
  }

  #announce(open: InFlight<Transaction>): InFlight<Transaction> {
    this.#say(`Looking up transaction ${open.transaction.id}, which an earlier run sent.`);
    return open;
  }

  #record(open: InFlight<Transaction>): InFlight<Transaction> {
    this.#file.write(open);
    this.#open = open;
    return open;
  }

  async #lookUp(open: InFlight<Transaction>): Promise<Settled<Transaction> | null> {
    const attempts = attemptsIn(open);
    const status = await this.#node.status(attempts.map(({ transaction }) => transaction));
    if (status === "pending") return null;
    this.#open = null;
    const landed = attempts.find(
      ({ transaction }) => status !== "dropped" && transaction.id === status.id,
    );
    const { purpose, transaction } = landed ?? open;
    return { purpose, transaction, status };
  }

  /** Without `keys` it only watches. */
  async #follow(
    first: InFlight<Transaction>,
    keys: readonly Key[] | null,
  ): Promise<Settled<Transaction>> {
    const node = this.#node;
    const started = timers.now();
    const giveUpAt = started + 1000 * Math.max(LEAST_REJECTED_S, node.margin);
    let [open, sendAt, sayAt, signedAt] = [first, started, started + RESEND_MS, started];
    let [isTaken, isFirst] = [keys === null, true];
    let reason: string | undefined;
    const said = new Set<string>();
    const sayOnce = (text: string): void => {
      if (!said.has(text)) this.#say(text);
      said.add(text);
    };

    const raiseFee = async (signers: readonly Key[]): Promise<void> => {
      const isLate = timers.now() >= signedAt + OUTBID_MS;
      const raised = await node.raiseFee?.(signers, open.transaction, { isLate, reason });
      if (!raised) return;
      sayOnce(raised.note);
      if (raised.transaction === null) return;
      const transaction = { ...open.transaction, ...raised.transaction };
      open = this.#record({ purpose: open.purpose, transaction, replaces: attemptsIn(open) });
      [signedAt, isTaken] = [timers.now(), false];
    };

    /** Whether the node rejected it outright. */
    const broadcast = async (): Promise<boolean> => {
      const answer = await node.broadcast(open.transaction).catch((fault) => ({ fault }));
      if (answer === null) [isTaken, reason] = [true, undefined];
      else if (!isTaken) reason = typeof answer === "string" ? answer : messageOf(answer.fault);
      return typeof answer === "string";
    };

    const look = async (): Promise<Settled<Transaction> | "rejected" | null> => {
      let isRejected = false;
      if (keys !== null && timers.now() >= sendAt) {
        sendAt = timers.now() + RESEND_MS;
        if (!isFirst) await raiseFee(keys).catch((fault) => sayOnce(messageOf(fault)));
        isFirst = false;
        isRejected = await broadcast();
      }
      const settled = await this.#lookUp(open);
      if (settled !== null) return { ...settled, reason };
      if (isRejected && open.transaction.isInvalid) {
        this.#open = null;
        return { ...open, status: "dropped", reason };
      }
      if (reason !== undefined) sayOnce(`The node has not taken the transaction: ${reason}`);
      if (reason !== undefined && timers.now() >= giveUpAt) return "rejected";
      if (timers.now() >= sayAt) {
        sayAt = timers.now() + REMIND_MS;
        this.#say(`Waiting for a block to hold transaction ${open.transaction.id}.`);
      }
      return null;
    };

    const unknown = (cause: unknown): InputError => {
      const words = messageOf(cause);
      const last =
        reason === undefined || reason === words ? "" : ` To the send it said: ${reason}`;
      return this.#unknown(open, words + last);
    };
    const outcome = await poll({ intervalMs: node.pollMs }, look, unknown);
    if (outcome === "rejected")
      throw this.#unknown(open, `the node's last answer was "${reason}".`);
    return outcome;
  }

  #unknown({ transaction }: Attempt<Transaction>, cause: string): InputError {
    return new InputError(
      `transaction ${transaction.id} may have landed, or may still: ${cause} Run the same command again: ` +
        `it looks this transaction up, and pays nothing twice. The record of it is ${this.#file.path}.`,
    );
  }
}

function attemptsIn<Transaction>(open: InFlight<Transaction>): Attempt<Transaction>[] {
  const { replaces = [], ...last } = open;
  return [...replaces, last];
}

/** Why a transaction did not succeed. */
export function explain({ transaction: { id }, status, reason }: Settled<Outgoing>): string {
  if (status !== "dropped") return `transaction ${id} failed in its block.`;
  const words = reason === undefined ? "" : ` The node said: ${reason}`;
  return `transaction ${id} reached no block, and now cannot. It cost nothing: try again.${words}`;
}
