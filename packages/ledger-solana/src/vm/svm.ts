/** LiteSVM, with snapshots and a clock that moves only when told. */
import { InputError, Journal } from "@paradigms/shared-ledger";
import { type MessageCompiledInstruction, PublicKey } from "@solana/web3.js";
import { Clock } from "./clock.ts";
import { Errors } from "./errors.ts";
import { type Failure, failureOf } from "./failure.ts";
import { type Native, native } from "./native.ts";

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
  /** For each instruction, the calls that its program made. Empty where none made any. */
  readonly inner: readonly (readonly InnerCall[])[];
  readonly returned: { readonly program: PublicKey; readonly data: Buffer } | null;
}

export interface InnerCall extends MessageCompiledInstruction {
  readonly stackHeight: number;
}

export class Svm {
  journal = new Journal();
  readonly errors = new Errors();
  readonly #svm = new native.LiteSvm();
  readonly clock = new Clock(this.#svm);

  constructor() {
    // LiteSVM knows one blockhash where a validator knows 150, and its list of past transactions
    // cannot be rewound. So `Bank` is what checks blockhashes, nonces and replays.
    this.#svm.setBlockhashCheck(false);
    this.#svm.setTransactionHistory(0n);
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
  accountsOf(programId: PublicKey, wanted = (_data: Buffer) => true): [PublicKey, Account][] {
    return this.#svm
      .getProgramAccounts(programId.toBytes())
      .flatMap((entry): [PublicKey, Account][] => {
        const account = entry.account();
        return wanted(Buffer.from(account.data()))
          ? [[new PublicKey(entry.address), plain(account)]]
          : [];
      })
      .sort(([a], [b]) => a.toBuffer().compare(b.toBuffer()));
  }

  /** Writes an account outside any transaction, as a genesis file does. */
  setAccount(key: PublicKey, account: Account): void {
    this.undoTo(key, this.account(key));
    this.install(key, account);
  }

  /** Has a restore bring back `before`, which a transaction has just changed. */
  undoTo(key: PublicKey, before: Account): void {
    this.journal.record(() => this.install(key, before));
  }

  rentExemption(dataLength: number): bigint {
    return this.#svm.minimumBalanceForRentExemption(BigInt(dataLength));
  }

  setRent(lamportsPerByte: bigint): void {
    const { burnPercent } = this.#svm.getRent();
    this.#svm.setRent(new native.Rent(lamportsPerByte, 1, burnPercent));
  }

  now(): number {
    return this.clock.time;
  }

  slot(): number {
    return this.clock.slot;
  }

  /** At least one slot passes, after which programs deployed in this one can be called. */
  wait(seconds: number, slots?: number): void {
    this.journal.record(this.clock.advance(seconds, slots));
  }

  /** Undoes all that `work` changed, unless `keeps` its result. */
  tentatively<Result>(work: () => Result, keeps?: (result: Result) => boolean): Result {
    const outer = this.journal;
    this.journal = new Journal();
    const undo = this.journal.mark();
    let isKept = false;
    try {
      const result = work();
      isKept = keeps?.(result) ?? false;
      return result;
    } finally {
      this.journal = outer;
      if (isKept) outer.record(undo);
      else undo();
    }
  }

  /** `raw` must be well formed: LiteSVM aborts the process on bytes that it cannot decode. */
  run(raw: Uint8Array, signers: number, checksSignatures = true): Verdict {
    this.#svm.setSigverify(checksSignatures);
    const answer = this.#svm.sendVersionedTransaction(raw);
    const failed = answer instanceof native.FailedTransactionMetadata;
    const meta = failed ? answer.meta() : answer;
    const logs = meta.logs();
    const failure = failed ? failureOf(answer) : null;
    const error = failure && this.errors.nameOf(failure, logs, signers);
    const hasInner = logs.some((line) => line.endsWith(" invoke [2]") || line === "Log truncated");
    const inner = hasInner ? meta.innerInstructions().map((each) => each.map(innerCall)) : [];
    const result = meta.returnData();
    const data = Buffer.from(result.data());
    const returned =
      data.length === 0 ? null : { program: new PublicKey(result.programId()), data };
    const computeUnits = Number(meta.computeUnitsConsumed());
    return { error, failure, logs, computeUnits, inner, returned };
  }

  /** For measuring what deriving addresses costs. It cannot be undone. */
  makeDerivationsFree(): void {
    const free = { createProgramAddressUnits: 0n };
    this.#svm.setComputeBudget(Object.assign(new native.ComputeBudget(), free));
  }

  /** A validator cuts a log short at 10,000 bytes. */
  keepWholeLogs(): void {
    this.#svm.setLogBytesLimit(null);
  }

  /** Writes an account that no snapshot takes back, as if it had always been there. */
  install(key: PublicKey, { lamports, data, owner, executable }: Account): void {
    const account = new native.Account(lamports, data, owner.toBytes(), executable, 0n);
    this.#svm.setAccount(key.toBytes(), account);
  }
}

export function orRefuse(key: PublicKey, write: () => void): void {
  try {
    write();
  } catch (fault) {
    throw new InputError(`LiteSVM cannot load ${key}: ${(fault as Error).message}`);
  }
}

function plain(account: Native.Account): Account {
  return {
    lamports: account.lamports(),
    data: Buffer.from(account.data()),
    owner: new PublicKey(account.owner()),
    executable: account.executable(),
  };
}

function innerCall(inner: Native.InnerInstruction): InnerCall {
  const call = inner.instruction();
  return {
    programIdIndex: call.programIdIndex(),
    accountKeyIndexes: [...call.accounts()],
    data: Buffer.from(call.data()),
    stackHeight: inner.stackHeight(),
  };
}
