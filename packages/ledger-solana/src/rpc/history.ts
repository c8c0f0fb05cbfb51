/** What has landed through the endpoint, by signature. A restore forgets what came after it. */
import { isUtf8 } from "node:buffer";
import type { Processed } from "../vm/bank.ts";
import { MEMO_PROGRAMS } from "../vm/programs.ts";
import type { Svm, Verdict } from "../vm/svm.ts";
import type { NamedAccount } from "../vm/transaction.ts";

/** What `getTransaction` needs of an execution. */
export interface Kept extends Verdict, Pick<Processed, "fee" | "access"> {
  readonly base64: string;
  /** `[8] order 81`, as a history lists it. */
  readonly memo: string | null;
  readonly accounts: readonly Omit<NamedAccount, "key">[];
}

/** It leaves out the accounts' data, and each small `Buffer`, which holds on to 8 kB of Node's pool. */
export function kept(execution: Processed): Kept {
  const { error, failure, logs, computeUnits, inner, returned, fee, access } = execution;
  const memos = execution.calls.flatMap(({ program, data }) =>
    MEMO_PROGRAMS.includes(program)
      ? `[${data.length}] ${isUtf8(data) ? data : "(unparseable)"}`
      : [],
  );
  return {
    memo: memos.join("; ") || null,
    error,
    failure,
    logs,
    computeUnits,
    returned,
    fee,
    access,
    base64: execution.raw.toString("base64"),
    accounts: execution.accounts.map(({ address, signer, writable }) => ({
      address,
      signer,
      writable,
    })),
    inner: inner.map((calls) =>
      calls.map((call) => ({ ...call, data: Uint8Array.from(call.data) })),
    ),
  };
}

export interface Landed {
  readonly signature: string;
  readonly slot: number;
  readonly blockTime: number;
  /** The accounts that it named, and those of them that it changed. */
  readonly named: readonly string[];
  readonly changed: readonly string[];
  /** An airdrop is no transaction here, and has neither of these. */
  readonly execution?: Kept;
  readonly balances?: object;
}

export class History {
  readonly listeners = new Set<(landed: Landed) => unknown>();
  readonly landed = new Map<string, Landed>();
  readonly #svm: Svm;

  constructor(svm: Svm) {
    this.#svm = svm;
  }

  async add(entry: Omit<Landed, "slot" | "blockTime">): Promise<void> {
    const landed = { ...entry, slot: this.#svm.slot(), blockTime: this.#svm.now() };
    this.landed.set(landed.signature, landed);
    this.#svm.journal.record(() => this.landed.delete(landed.signature));
    for (const listener of this.listeners) await listener(landed);
  }
}
