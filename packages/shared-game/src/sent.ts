/** The errors that the three clients throw once a transaction has left. */
import { messageOf, poll, type WaitOptions } from "@paradigms/shared-ledger";

/** Every error that a client throws after it has sent a transaction has these fields. */
export interface Sent<Game> {
  /** The hash or signature. Null only where a wallet failed before it told the client. */
  readonly transactionId: string | null;
  /** The game that the transaction acts on or creates, as the client's methods name it. */
  readonly game: Game | null;
}

/**
 * The transaction may have reached a block, or may still. Sending a new one could stake twice.
 *
 * @example
 * if (error instanceof UnknownOutcome) console.log("Look for", error.transactionId);
 */
export class UnknownOutcome<Game = unknown> extends Error implements Sent<Game> {
  override readonly name = "UnknownOutcome";
  readonly transactionId: string | null;
  readonly game: Game | null;

  constructor({ transactionId, game }: Sent<Game>, cause: unknown) {
    const subject = transactionId === null ? "The transaction" : `Transaction ${transactionId}`;
    const advice = "look it up before you send another";
    super(`${subject} may have landed: ${advice}. ${messageOf(cause)}`, { cause });
    this.transactionId = transactionId;
    this.game = game;
  }
}

/** Keeps the error's class, by which callers tell one failure from another. */
export function afterSending<Game>(error: unknown, sent: Sent<Game>): Error & Sent<Game> {
  return Object.assign(error instanceof Error ? error : new Error(String(error)), sent);
}

/** Asks until `look` has an answer, and throws an `UnknownOutcome` when time runs out. */
export function pollOutcome<Outcome>(
  sent: Sent<unknown>,
  options: WaitOptions & { readonly intervalMs: number },
  look: () => Promise<Outcome | null>,
): Promise<Outcome> {
  return poll(options, look, (cause) => new UnknownOutcome(sent, cause));
}
