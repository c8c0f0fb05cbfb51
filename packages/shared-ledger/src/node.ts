/** A ledger's second home: a node at a URL, with real blocks and a real clock. */
import { InputError } from "./input-error.ts";
import type { Seconds } from "./ledger.ts";

export interface NodeAddress {
  /** It may hold a secret, so it is never shown or stored as it is. */
  readonly url: string;
  /** An API token, for a provider that takes one in a header. */
  readonly token?: string | undefined;
  /** The URL of an indexer, for a node that cannot list an address's outputs. */
  readonly indexer?: string | undefined;
  /** The most that a transaction may bid for a unit of gas, on a chain where fees are bid. */
  readonly feeCap?: bigint | undefined;
}

export interface NetworkIdentity {
  /** Differs between any two networks: a chain id, a genesis hash or a network magic. */
  readonly id: string;
  readonly name: string;
  /** Whether its coins are known to be worth nothing, or known to be real. Null for neither. */
  readonly isTest: boolean | null;
  /** Whether it is a public network that we know. */
  readonly isPublic: boolean;
}

/** A private key, in a form that only its chain reads. Any 32 random bytes are one. */
export type Key = Uint8Array;

export interface KeyFormat {
  /** The text of a new key file. */
  generate(): string;
  /** A fault is an `InputError` that quotes nothing of the text. */
  read(text: string, password: string | undefined): Promise<Key>;
}

/** A signed transaction. It is plain JSON, so that it can be written down before it is sent. */
export interface Outgoing {
  readonly id: string;
  /** In hex. */
  readonly raw: string;
  /** The block height or slot after which no block can hold it. */
  readonly expiry?: number;
  /** It fails a check that needs no state, so a node's rejection of it is final. */
  readonly isInvalid?: boolean;
  /** It pays all that its sender has, so a higher fee comes out of the amount. */
  readonly isSweep?: boolean;
}

/** What a block says of a transaction. */
export interface Inclusion {
  readonly id: string;
  readonly accepted: boolean;
  readonly fee: bigint;
  readonly units: Readonly<Record<string, number>>;
}

/** `dropped` is the chain's proof that no block holds it and none can. `pending` is all else. */
export type TransactionStatus = Inclusion | "pending" | "dropped";

/** An account cannot pay. `needs` is a sentence on how much it would take, where that is known. */
export class InsufficientFundsError extends InputError {
  readonly code = "INSUFFICIENT_FUNDS";
  readonly needs: string | undefined;

  constructor(needs?: string) {
    super(`insufficient funds.${needs === undefined ? "" : ` ${needs}`}`);
    this.needs = needs;
  }
}

/** A fault of the node is an `InputError` with its cause and remedy, and no secret. */
export interface LedgerNode {
  readonly network: NetworkIdentity;
  /** What answers, in its own words: `Geth v1.17.12-stable`. */
  readonly software: string;
  /** How often to ask about a pending transaction. */
  readonly pollMs: number;
  /** Time enough for a transaction to reach a block. */
  readonly margin: Seconds;

  /** Which of the platform's `hardforks` has this network's prices. */
  hardfork?(): Promise<string>;
  addressOf(key: Key): string;
  /** The address in its usual form, or null where it is none of this network's. */
  readAddress(text: string): string | null;
  balance(address: string): Promise<bigint>;
  /** What an account needs for so many calls of a small contract, beside the amounts that they move. */
  allowance(calls: number): Promise<bigint>;
  /** The time by which the next transaction will be judged. */
  now(): Promise<Seconds>;
  /** Moves a development node's clock. False where the node cannot. */
  advance(seconds: Seconds): Promise<boolean>;

  pay(from: Key, to: string, amount: bigint): Promise<Outgoing>;
  /** Pays all that `from` has. Null where that is too little to pay for the payment. */
  sweep(from: Key, to: string): Promise<Outgoing | null>;
  /** Null where the node takes it, and else its reason, which does not prove that it cannot land. */
  broadcast(transaction: Outgoing): Promise<string | null>;
  /** Of a transaction and its replacements, oldest first. At most one of them can land. */
  status(versions: readonly Outgoing[]): Promise<TransactionStatus>;
  /** Signs `next` so that it excludes `pending`. Only where a transaction can be replaced. */
  replace?(key: Key, pending: Outgoing, next: Outgoing): Promise<Outgoing>;
  /**
   * Null while the fee is high enough. Otherwise `note` tells the user of the replacement, or why
   * there is none. `reason` is the node's error for the last send, and `keys` has the sender's.
   */
  raiseFee?(
    keys: readonly Key[],
    pending: Outgoing,
    signs: { readonly isLate: boolean; readonly reason: string | undefined },
  ): Promise<{ readonly transaction: Outgoing | null; readonly note: string } | null>;
  close(): void;
}

/**
 * Takes a transaction to a block, and throws unless it succeeds. Where a run that was cut off had
 * already sent one for the same `purpose`, that one is returned and nothing new is built.
 */
export type Send = (purpose: string, build: () => Promise<Outgoing>) => Promise<Outgoing>;

/** A key for each purpose, which only the owner of `key` can work out. */
export async function deriveKey(key: Key, purpose: string): Promise<Key> {
  const hmac = { name: "HMAC", hash: "SHA-256" };
  const secret = await crypto.subtle.importKey("raw", Uint8Array.from(key), hmac, false, ["sign"]);
  const message = new TextEncoder().encode(`tictactoe-paradigms: ${purpose}`);
  return new Uint8Array(await crypto.subtle.sign(hmac, secret, message));
}
