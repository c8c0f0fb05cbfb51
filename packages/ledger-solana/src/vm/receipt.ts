/** A receipt, from nothing but the raw transaction and what the ledger made of it. */
import type { Deposit, Observe, Receipt } from "@paradigms/shared-ledger";
import type { Names } from "../inspect/names.ts";
import { ACCOUNT_OVERHEAD } from "../network.ts";
import type { Change, Processed } from "./bank.ts";
import { precompileSignatures, requestedUnits } from "./budget.ts";
import { codeAccountOf } from "./loader.ts";
import { notesOn } from "./notes.ts";
import type { Account, Svm } from "./svm.ts";

/** Counted for each loaded account, beside its data (SIMD-0186). */
const LOADED_OVERHEAD = 64;
const LOADED_PER_LOOKUP_TABLE = 8_248;

export function receiptOf(
  execution: Processed,
  svm: Svm,
  names: Names,
  observe: Observe = {},
): Receipt {
  const { error, fee, bytes, access, accounts, calls, changes } = execution;
  const payer = names.owner(accounts[0]?.address ?? "");
  const resized = changes.filter(isResized);
  const deposits = resized.map(
    ({ before, after }): Deposit => ({
      account: payer,
      amount: rentOf(after, svm) - rentOf(before, svm),
    }),
  );
  const rentBytes = total(
    resized.map(({ before, after }) => rentedBytes(after) - rentedBytes(before)),
  );
  const { failure, logs } = execution;
  const reason = error && failure && svm.errors.reasonOf(error, failure, logs);
  const precompiles = precompileSignatures(calls);
  const notes = notesOn(execution, names);

  return {
    accepted: error === null,
    error,
    ...(reason && { reason }),
    included: fee > 0n,
    payer,
    fee,
    deposits,
    bytes,
    units: { computeUnits: execution.computeUnits },
    details: {
      signatures: execution.transaction?.signatures.length ?? 0,
      requestedUnits: requestedUnits(execution),
      instructionBytes: total(calls.map(({ data }) => data.length)),
      rentBytes,
      ...(precompiles.count > 0 && {
        precompileSignatures: precompiles.count,
        precompileCost: precompiles.cost,
      }),
      // Reading every program is too slow to do for a receipt that `blockSpace` cannot use.
      ...(observe.access && { loadedBytes: loadedBytes(execution, svm) }),
    },
    ...(observe.access && { access }),
    ...(notes.length > 0 && { notes }),
  };
}

/** Each of these makes one of the receipt's deposits. */
export function isResized({ before, after }: Change): boolean {
  return before.data.length !== after.data.length;
}

/** A wallet has no data, and the little that it must keep is no deposit. */
function rentOf({ data }: Account, svm: Svm): bigint {
  return data.length === 0 ? 0n : svm.rentExemption(data.length);
}

function rentedBytes({ data }: Account): number {
  return data.length === 0 ? 0 : ACCOUNT_OVERHEAD + data.length;
}

/** The accounts as they were before, and the code behind each program. */
export function loadedBytes({ accounts, changes, transaction }: Processed, svm: Svm): number {
  const loaded = new Map<string, Account>();
  for (const { key, address } of accounts) {
    const account = changes.find((change) => change.key === key)?.before ?? svm.account(key);
    loaded.set(address, account);
    const code = codeAccountOf(account);
    if (code && !loaded.has(code.toBase58())) loaded.set(code.toBase58(), svm.account(code));
  }
  const existing = [...loaded.values()].filter(({ lamports }) => lamports > 0n);
  const tables = LOADED_PER_LOOKUP_TABLE * (transaction?.lookups.length ?? 0);
  return tables + total(existing.map(({ data }) => LOADED_OVERHEAD + data.length));
}

function total(numbers: readonly number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0);
}
