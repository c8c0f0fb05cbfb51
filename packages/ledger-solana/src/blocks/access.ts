import type { Access } from "@paradigms/shared-ledger";
import { RESERVED_ACCOUNTS, UPGRADEABLE_LOADER } from "./reserved-accounts.ts";

/** The locks that a message asks for. An address is in base58, and is also the account's key. */
export interface DeclaredLocks {
  /** The message's own accounts and those that it loads from lookup tables. */
  readonly accounts: readonly { readonly address: string; readonly writable: boolean }[];
  /** The program of each top-level instruction. */
  readonly programs: readonly string[];
}

/**
 * The locks that the runtime takes. It grants only a read lock on a reserved account, and on a
 * program that the message calls, unless the upgradeable loader is there to change that program.
 */
export function accessOf({ accounts, programs }: DeclaredLocks): Access {
  const mayUpgrade = accounts.some(({ address }) => address === UPGRADEABLE_LOADER);
  const isDemoted = (address: string): boolean =>
    RESERVED_ACCOUNTS.has(address) || (!mayUpgrade && programs.includes(address));

  const reads: string[] = [];
  const writes: string[] = [];
  for (const { address, writable } of accounts) {
    (writable && !isDemoted(address) ? writes : reads).push(address);
  }
  return { reads, writes };
}
