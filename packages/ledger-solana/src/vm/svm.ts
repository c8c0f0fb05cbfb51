/** LiteSVM, with snapshots and a clock that moves only when told. */

import { Journal, vmUnavailable } from "@paradigms/shared-ledger";
import { PublicKey } from "@solana/web3.js";
import type { Account as NativeAccount } from "litesvm/dist/internal.js";
import { Errors, type Failure, failureIn } from "./errors.ts";

// The native class takes bytes. Its wrapper would load @solana/kit and convert all to base58 and back.
const {
  FailedTransactionMetadata,
  LiteSvm,
  Account: SvmAccount,
} = await import("litesvm/dist/internal.js").catch(() => {
  throw vmUnavailable("LiteSVM", "solana");
});

const GENESIS_TIME = Date.UTC(2026, 0, 1) / 1000;

export interface Account {
  readonly lamports: bigint;
  readonly data: Buffer;
  readonly owner: PublicKey;
  readonly executable: boolean;
}

/** What is at an address that holds nothing. */
export const NO_ACCOUNT: Account = {
  lamports: 0n,
  data: Buffer.alloc(0),
  owner: PublicKey.default,
  executable: false,
};

export interface Verdict {
  readonly error: string | null;
  readonly failure: Failure | null;
  readonly logs: readonly string[];
  readonly computeUnits: number;
}

export class Svm {
  readonly journal = new Journal();
  readonly errors = new Errors();
  readonly #svm = new LiteSvm();

  constructor() {
    this.#svm.setSigverify(true);
    // LiteSVM knows one blockhash where a validator knows 150, and its list of past transactions
    // cannot be rewound. So any blockhash passes, and `Bank` is what refuses a replay.
    this.#svm.setBlockhashCheck(false);
    this.#svm.setTransactionHistory(0n);
    this.wait(GENESIS_TIME - this.now());
  }

  addProgram(programId: PublicKey, program: Uint8Array): void {
    this.#svm.addProgram(programId.toBytes(), program);
  }

  /** The mints of wrapped SOL, which every cluster has. */
  addWrappedSol(): void {
    this.#svm.withNativeMints();
  }

  account(key: PublicKey): Account {
    const account = this.#svm.getAccount(key.toBytes());
    return account === null ? NO_ACCOUNT : plain(account);
  }

  balance(key: PublicKey): bigint {
    return this.#svm.getBalance(key.toBytes()) ?? 0n;
  }

  /** By address, since the VM lists them in an order that differs from run to run. */
  accountsOf(programId: PublicKey): [PublicKey, Account][] {
    return this.#svm
      .getProgramAccounts(programId.toBytes())
      .map((entry): [PublicKey, Account] => [new PublicKey(entry.address), plain(entry.account())])
      .sort(([a], [b]) => a.toBuffer().compare(b.toBuffer()));
  }

  /** Writes an account outside any transaction, as a genesis file does. */
  setAccount(key: PublicKey, account: Account): void {
    this.undoTo(key, this.account(key));
    this.#write(key, account);
  }

  /** Has a restore bring back `before`, which a transaction has just changed. */
  undoTo(key: PublicKey, before: Account): void {
    this.journal.record(() => this.#write(key, before));
  }

  rentExemption(dataLength: number): bigint {
    return this.#svm.minimumBalanceForRentExemption(BigInt(dataLength));
  }

  now(): number {
    return Number(this.#svm.getClock().unixTimestamp);
  }

  slot(): number {
    return Number(this.#svm.getClock().slot);
  }

  /** The present slot, entered among the recent ones, as creating a lookup table needs it. */
  recentSlot(): number {
    const hash = this.#svm.latestBlockhash();
    this.#svm.setSlotHashes([{ slot: BigInt(this.slot()), hash }]);
    return this.slot();
  }

  /** Also starts the next slot, in which programs deployed in this one can be called. */
  wait(seconds: number): void {
    const [before, after] = [this.#svm.getClock(), this.#svm.getClock()];
    after.unixTimestamp += BigInt(seconds);
    after.slot += 1n;
    this.#svm.setClock(after);
    this.journal.record(() => this.#svm.setClock(before));
  }

  /** `raw` must be well formed: LiteSVM aborts the process on bytes that it cannot decode. */
  run(raw: Uint8Array, signers: number): Verdict {
    const answer = this.#svm.sendVersionedTransaction(raw);
    const failed = answer instanceof FailedTransactionMetadata;
    const meta = failed ? answer.meta() : answer;
    const logs = meta.logs();
    const failure = failed ? failureIn(answer.toString()) : null;
    const error = failure && this.errors.nameOf(failure, logs, signers);
    return { error, failure, logs, computeUnits: Number(meta.computeUnitsConsumed()) };
  }

  /** For a simulation, whose transaction may be unsigned. */
  withoutSignatures<Result>(work: () => Result): Result {
    this.#svm.setSigverify(false);
    try {
      return work();
    } finally {
      this.#svm.setSigverify(true);
    }
  }

  #write(key: PublicKey, { lamports, data, owner, executable }: Account): void {
    const account = new SvmAccount(lamports, data, owner.toBytes(), executable, 0n);
    this.#svm.setAccount(key.toBytes(), account);
  }
}

function plain(account: NativeAccount): Account {
  return {
    lamports: account.lamports(),
    data: Buffer.from(account.data()),
    owner: new PublicKey(account.owner()),
    executable: account.executable(),
  };
}
