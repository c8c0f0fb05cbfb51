/** A receipt, from nothing but the raw transaction and what the ledger made of it. */
import type { Deposit, Observe, Receipt } from "@paradigms/shared-ledger";
import { PublicKey } from "@solana/web3.js";
import { RESERVED_ACCOUNTS, UPGRADEABLE_LOADER } from "../blocks/reserved-accounts.ts";
import type { Names } from "../inspect/names.ts";
import { ACCOUNT_OVERHEAD } from "../network.ts";
import type { Change, Execution } from "./bank.ts";
import { COMPUTE_BUDGET_ID } from "./programs.ts";
import type { Account, Svm } from "./svm.ts";

const [SET_COMPUTE_UNIT_LIMIT, SET_COMPUTE_UNIT_PRICE] = [2, 3];
const MAX_COMPUTE_UNITS = 1_400_000;
/** What an instruction is given when the transaction names no limit (SIMD-0170). */
const DEFAULT_UNITS = { builtIn: 3_000, other: 200_000 };
/** Counted for each loaded account, beside its data (SIMD-0186). */
const LOADED_OVERHEAD = 64;

export function receiptOf(
  execution: Execution,
  svm: Svm,
  names: Names,
  observe: Observe = {},
): Receipt {
  const { error, fee, bytes, access, accounts, calls, changes } = execution;
  const payer = names.owner(accounts[0]?.address ?? "");
  const resized = changes.filter(isResized);
  const deposits = resized.map(
    ({ before, after }): Deposit => ({
      player: payer,
      amount: rentOf(after, svm) - rentOf(before, svm),
    }),
  );
  const rentBytes = total(
    resized.map(({ before, after }) => rentedBytes(after) - rentedBytes(before)),
  );

  return {
    accepted: error === null,
    error,
    included: fee > 0n,
    payer,
    fee,
    deposits,
    bytes,
    units: { computeUnits: execution.computeUnits },
    details: {
      signatures: execution.signatures.length,
      requestedUnits: requestedUnits(execution),
      instructionBytes: total(calls.map(({ data }) => data.length)),
      rentBytes,
      // Reading every program is too slow to do for a receipt that `blockSpace` cannot use.
      ...(observe.access && { loadedBytes: loadedBytes(execution, svm) }),
    },
    ...(observe.access && { access }),
  };
}

/** Each of these makes one of the receipt's deposits. */
export function isResized({ before, after }: Change): boolean {
  return before.data.length !== after.data.length;
}

/** The price that it names, in micro-lamports, times the units that it asks for. */
export function priorityFeeOf(execution: Execution): bigint {
  const price = execution.calls.find(
    ({ program, data }) =>
      program === COMPUTE_BUDGET_ID && data[0] === SET_COMPUTE_UNIT_PRICE && data.length >= 9,
  );
  const microLamports = (price?.data.readBigUInt64LE(1) ?? 0n) * BigInt(requestedUnits(execution));
  return (microLamports + 999_999n) / 1_000_000n;
}

/** A wallet has no data, and the little that it must keep is no deposit. */
function rentOf({ data }: Account, svm: Svm): bigint {
  return data.length === 0 ? 0n : svm.rentExemption(data.length);
}

function rentedBytes({ data }: Account): number {
  return data.length === 0 ? 0 : ACCOUNT_OVERHEAD + data.length;
}

function requestedUnits({ calls }: Execution): number {
  const limit = calls.find(
    ({ program, data }) =>
      program === COMPUTE_BUDGET_ID && data[0] === SET_COMPUTE_UNIT_LIMIT && data.length >= 5,
  );
  const byDefault = calls.map(({ program }) =>
    RESERVED_ACCOUNTS.has(program) ? DEFAULT_UNITS.builtIn : DEFAULT_UNITS.other,
  );
  return Math.min(limit?.data.readUInt32LE(1) ?? total(byDefault), MAX_COMPUTE_UNITS);
}

/** The accounts as they were before, and the code behind each program. */
function loadedBytes({ accounts, changes }: Execution, svm: Svm): number {
  const loaded = new Map<string, Account>();
  for (const { key, address } of accounts) {
    const account = changes.find((change) => change.key === key)?.before ?? svm.account(key);
    loaded.set(address, account);
    if (account.executable && account.owner.toBase58() === UPGRADEABLE_LOADER) {
      const code = new PublicKey(account.data.subarray(4));
      if (!loaded.has(code.toBase58())) loaded.set(code.toBase58(), svm.account(code));
    }
  }
  const existing = [...loaded.values()].filter(({ lamports }) => lamports > 0n);
  return total(existing.map(({ data }) => LOADED_OVERHEAD + data.length));
}

function total(numbers: readonly number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0);
}
