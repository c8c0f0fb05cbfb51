/** Durable nonces, which LiteSVM does not check once it takes any blockhash. */
import { createHash } from "node:crypto";
import { NONCE_ACCOUNT_LENGTH, NonceAccount, PublicKey } from "@solana/web3.js";
import { SYSTEM_PROGRAM_ID } from "./programs.ts";
import type { Account } from "./svm.ts";
import type { Instruction, NamedAccount } from "./transaction.ts";

const ADVANCE_NONCE = Buffer.of(4, 0, 0, 0);
/** The present version of the layout, and the state "initialized". */
const INITIALIZED = Buffer.of(1, 0, 0, 0, 1, 0, 0, 0);
const NONCE_AT = 40;

export function advancesNonce([first]: readonly Omit<Instruction, "accounts">[]): boolean {
  return first?.program === SYSTEM_PROGRAM_ID && ADVANCE_NONCE.equals(first.data.subarray(0, 4));
}

/** The account that the first instruction advances, and who signs for that instruction. */
export function nonceAccountOf(
  calls: readonly Instruction[],
  accounts: readonly NamedAccount[],
): { key: PublicKey; signers: string[] } | undefined {
  if (!advancesNonce(calls)) return undefined;
  const named = calls[0]?.accounts.flatMap((index) => accounts[index] ?? []) ?? [];
  const signers = named.filter(({ signer }) => signer).map(({ address }) => address);
  return { key: named[0]?.writable ? named[0].key : PublicKey.default, signers };
}

export function nonceIn({ owner, data }: Account): NonceAccount | null {
  const fits = data.length === NONCE_ACCOUNT_LENGTH && INITIALIZED.equals(data.subarray(0, 8));
  return fits && owner.equals(PublicKey.default) ? NonceAccount.fromAccountData(data) : null;
}

export function holdsNonce(account: Account, value: string, signers: readonly string[]): boolean {
  const held = nonceIn(account);
  return held?.nonce === value && signers.includes(held.authorizedPubkey.toBase58());
}

/** The value that LiteSVM would have written, had the transaction succeeded. */
export function withNextNonce(account: Account): Account {
  const data = Buffer.from(account.data);
  const spent = data.subarray(NONCE_AT, NONCE_AT + 32);
  spent.set(createHash("sha256").update("DURABLE_NONCE").update(spent).digest());
  return { ...account, data };
}
