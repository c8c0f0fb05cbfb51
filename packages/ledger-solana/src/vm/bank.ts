/** Runs raw transactions on the ledger, and records what each did to the accounts it names. */
import { createHash, verify } from "node:crypto";
import { type Access, sum } from "@paradigms/shared-ledger";
import { AddressLookupTableAccount, PublicKey } from "@solana/web3.js";
import { accessOf } from "../blocks/access.ts";
import { timeOf } from "./blockhash.ts";
import { SLOTS_PER_SECOND } from "./clock.ts";
import { holdsNonce, nonceAccountOf, withNextNonce } from "./nonce.ts";
import type { Account, Svm, Verdict } from "./svm.ts";
import {
  decodeTransaction,
  type Instruction,
  type NamedAccount,
  type WireTransaction,
} from "./transaction.ts";

export interface Change extends NamedAccount {
  readonly before: Account;
  readonly after: Account;
}

/** A transaction, and what the runtime made of it. */
export interface Processed extends Verdict {
  readonly raw: Buffer;
  readonly bytes: number;
  /** Null where the bytes are none. */
  readonly transaction: WireTransaction | null;
  readonly accounts: readonly NamedAccount[];
  readonly calls: readonly Instruction[];
  readonly access: Access;
  /** One for each write lock. */
  readonly changes: readonly Change[];
  /** The lamports that left the transaction's accounts. */
  readonly fee: bigint;
  /** The signers whose signatures were not checked. */
  readonly impersonated: readonly string[];
  /** Whether it ran on a blockhash that the network would not take. */
  readonly isStale: boolean;
}

export interface RunOptions {
  /** For a simulation. */
  readonly unsigned?: boolean;
  readonly anyBlockhash?: boolean;
}

export class Bank {
  /** In seconds: 150 slots. */
  blockhashLife = 150 / SLOTS_PER_SECOND;
  /** Off, a transaction that was built before a `wait` can still be judged by its program. */
  rejectsStale = false;
  readonly #svm: Svm;
  /** A hash of each message that was charged for: a validator's status cache. */
  readonly #processed = new Set<string>();
  readonly #impersonated = new Set<string>();

  constructor(svm: Svm) {
    this.#svm = svm;
  }

  /** How many transactions it has charged for. */
  get height(): number {
    return this.#processed.size;
  }

  impersonate(address: string): void {
    if (this.#impersonated.has(address)) return;
    this.#impersonated.add(address);
    this.#svm.journal.record(() => this.#impersonated.delete(address));
  }

  isRecent(blockhash: string): boolean {
    return this.#svm.now() - (timeOf(blockhash) ?? -Infinity) <= this.blockhashLife;
  }

  execute(raw: Buffer, options: RunOptions = {}): Processed {
    const transaction = decodeTransaction(raw);
    const sent = { raw, bytes: raw.length, impersonated: [], isStale: false };
    if (typeof transaction === "string") {
      const nothing = { transaction: null, accounts: [], calls: [], changes: [], fee: 0n };
      return { ...rejection(transaction), ...sent, ...nothing, access: { reads: [], writes: [] } };
    }
    const accounts = this.accountsOf(transaction);
    const calls = callsOf(transaction, accounts);
    const access = accessOf({ accounts, programs: calls.map(({ program }) => program) });
    const locked = accounts
      .filter(({ address }) => access.writes.includes(address))
      .map((account) => ({ ...account, before: this.#svm.account(account.key) }));

    const { blockhash, message, signatures } = transaction;
    const hash = createHash("sha256").update(message).digest("base64");
    const impersonated = accounts.flatMap(({ address, signer }) =>
      signer && this.#impersonated.has(address) ? address : [],
    );
    const isRecent = options.anyBlockhash || this.isRecent(blockhash);
    const nonce = isRecent ? undefined : nonceAccountOf(calls, accounts);
    const judge = (): Verdict => {
      const checksOwn = impersonated.length > 0 && !options.unsigned;
      if (checksOwn && !isSigned(transaction, impersonated)) return rejection("SignatureFailure");
      const isLive = nonce
        ? holdsNonce(this.#svm.account(nonce.key), blockhash, nonce.signers)
        : isRecent || !this.rejectsStale;
      if (!isLive) return rejection("BlockhashNotFound");
      if (this.#processed.has(hash)) return rejection("AlreadyProcessed");
      return this.#svm.run(raw, signatures.length, !checksOwn && !options.unsigned);
    };
    const verdict = judge();

    const changed = (): Change[] =>
      locked.map((entry) => ({ ...entry, after: this.#svm.account(entry.key) }));
    let changes = changed();
    const fee = sum(changes.map(({ before, after }) => before.lamports - after.lamports));
    if (fee > 0n) {
      for (const { key, before } of changes) this.#svm.undoTo(key, before);
      this.#processed.add(hash);
      this.#svm.journal.record(() => this.#processed.delete(hash));
      // A transaction that fails spends its nonce too, which LiteSVM leaves as it was.
      if (nonce && verdict.error !== null) {
        this.#svm.setAccount(nonce.key, withNextNonce(this.#svm.account(nonce.key)));
        changes = changed();
      }
    }
    const isStale = fee > 0n && !isRecent && !nonce;
    const named = { transaction, accounts, calls, access, impersonated };
    return { ...verdict, ...sent, ...named, changes, fee, isStale };
  }

  /** The message's own accounts, then those of its lookup tables: writable ones first. */
  accountsOf({ keys, header, lookups }: WireTransaction): NamedAccount[] {
    const signers = header.numRequiredSignatures;
    const accounts = keys.map((key, index) => ({
      key,
      signer: index < signers,
      writable:
        index < signers
          ? index < signers - header.numReadonlySignedAccounts
          : index < keys.length - header.numReadonlyUnsignedAccounts,
    }));
    for (const writable of [true, false]) {
      for (const { accountKey, writableIndexes, readonlyIndexes } of lookups) {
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

export function callsOf(
  { instructions }: WireTransaction,
  accounts: readonly NamedAccount[],
): Instruction[] {
  return instructions.map((call) => ({
    program: accounts[call.programIdIndex]?.address ?? "",
    accounts: call.accountKeyIndexes,
    data: Buffer.from(call.data),
  }));
}

function isSigned({ keys, signatures, message }: WireTransaction, except: string[]): boolean {
  return signatures.every((signature, index) => {
    const signer = keys[index] ?? PublicKey.default;
    const key = { kty: "OKP", crv: "Ed25519", x: signer.toBuffer().toString("base64url") };
    return (
      except.includes(signer.toBase58()) || verify(null, message, { key, format: "jwk" }, signature)
    );
  });
}

function rejection(error: string): Verdict {
  return { error, failure: error, logs: [], computeUnits: 0, inner: [], returned: null };
}

export function isChanged({ before, after }: Pick<Change, "before" | "after">): boolean {
  const { lamports, owner, data } = before;
  return lamports !== after.lamports || !owner.equals(after.owner) || !data.equals(after.data);
}

/** An account as a transaction found it. The VM may be as the transaction found it, or left it. */
export function accountBefore({ changes }: Processed, svm: Svm, key: PublicKey): Account {
  return changes.find((each) => each.key.equals(key))?.before ?? svm.account(key);
}
