/** Runs raw transactions on the ledger, and records what each did to the accounts it names. */
import { createHash } from "node:crypto";
import { type Access, sum } from "@paradigms/shared-ledger";
import {
  AddressLookupTableAccount,
  PACKET_DATA_SIZE,
  PublicKey,
  VersionedTransaction,
} from "@solana/web3.js";
import { accessOf } from "../blocks/access.ts";
import type { Account, Svm, Verdict } from "./svm.ts";

export interface NamedAccount {
  readonly key: PublicKey;
  readonly address: string;
  readonly signer: boolean;
  /** As declared. The runtime may grant less. */
  readonly writable: boolean;
}

export interface Change extends NamedAccount {
  readonly before: Account;
  readonly after: Account;
}

export interface Call {
  readonly program: string;
  /** Indexes into the transaction's accounts. */
  readonly accounts: readonly number[];
  readonly data: Buffer;
}

export interface Execution extends Verdict {
  readonly bytes: number;
  readonly signatures: readonly Uint8Array[];
  readonly accounts: readonly NamedAccount[];
  readonly calls: readonly Call[];
  readonly access: Access;
  /** One for each write lock. */
  readonly changes: readonly Change[];
  /** The lamports that left the transaction's accounts. */
  readonly fee: bigint;
}

export class Bank {
  readonly #svm: Svm;
  /** A hash of each message that was charged for: a validator's status cache. */
  readonly #processed = new Set<string>();

  constructor(svm: Svm) {
    this.#svm = svm;
  }

  /** How many transactions it has charged for. */
  get height(): number {
    return this.#processed.size;
  }

  execute(raw: Buffer): Execution {
    const transaction = decode(raw);
    if (typeof transaction === "string") {
      const nothing = { signatures: [], accounts: [], calls: [], changes: [], fee: 0n };
      const access = { reads: [], writes: [] };
      return { ...refusal(transaction), ...nothing, access, bytes: raw.length };
    }
    const { message, signatures } = transaction;
    const accounts = this.#accountsOf(transaction);
    const calls = message.compiledInstructions.map((call) => ({
      program: accounts[call.programIdIndex]?.address ?? "",
      accounts: call.accountKeyIndexes,
      data: Buffer.from(call.data),
    }));
    const access = accessOf({ accounts, programs: calls.map(({ program }) => program) });
    const locked = accounts
      .filter(({ address }) => access.writes.includes(address))
      .map((account) => ({ ...account, before: this.#svm.account(account.key) }));

    const messageBytes = raw.subarray(1 + 64 * signatures.length);
    const hash = createHash("sha256").update(messageBytes).digest("base64");
    const verdict = this.#processed.has(hash)
      ? refusal("AlreadyProcessed")
      : this.#svm.run(raw, signatures.length);

    const changes = locked.map((entry) => ({ ...entry, after: this.#svm.account(entry.key) }));
    const fee = sum(changes.map(({ before, after }) => before.lamports - after.lamports));
    if (fee > 0n) {
      for (const { key, before } of changes) this.#svm.undoTo(key, before);
      this.#processed.add(hash);
      this.#svm.journal.record(() => this.#processed.delete(hash));
    }
    return { ...verdict, bytes: raw.length, signatures, accounts, calls, access, changes, fee };
  }

  /** The message's own accounts, then those of its lookup tables: writable ones first. */
  #accountsOf({ message }: VersionedTransaction): NamedAccount[] {
    const accounts = message.staticAccountKeys.map((key, index) => ({
      key,
      signer: message.isAccountSigner(index),
      writable: message.isAccountWritable(index),
    }));
    for (const writable of [true, false]) {
      for (const { accountKey, writableIndexes, readonlyIndexes } of message.addressTableLookups) {
        const table = this.#lookupTable(accountKey);
        for (const index of writable ? writableIndexes : readonlyIndexes) {
          accounts.push({ key: table[index] ?? PublicKey.default, signer: false, writable });
        }
      }
    }
    return accounts.map((account) => ({ ...account, address: account.key.toBase58() }));
  }

  /** Empty where the account is no table, for which the runtime will refuse the transaction. */
  #lookupTable(key: PublicKey): readonly PublicKey[] {
    try {
      return AddressLookupTableAccount.deserialize(this.#svm.account(key).data).addresses;
    } catch {
      return [];
    }
  }
}

/** The transaction, or why a validator would drop its packet unread. */
function decode(raw: Buffer): VersionedTransaction | string {
  if (raw[0] === 0x81) return "UnsupportedVersion";
  if (raw.length > PACKET_DATA_SIZE) return "TransactionTooLarge";
  try {
    const transaction = VersionedTransaction.deserialize(raw);
    return raw.equals(transaction.serialize()) ? transaction : "SanitizeFailure";
  } catch {
    return "SanitizeFailure";
  }
}

function refusal(error: string): Verdict {
  return { error, failure: error, logs: [], computeUnits: 0 };
}
