/** The start of SPL Token's two layouts, which Token-2022 extends. */
import { PublicKey } from "@solana/web3.js";
import { TOKEN_PROGRAMS } from "./programs.ts";
import type { Account } from "./svm.ts";

const [MINT_SIZE, ACCOUNT_SIZE] = [82, 165];
/** An account with extensions says in the next byte which of the two it is. */
const [MINT_TYPE, ACCOUNT_TYPE] = [1, 2];

export interface TokenAccount {
  readonly mint: PublicKey;
  readonly owner: PublicKey;
  readonly amount: bigint;
}

export function tokenAccountIn(account: Account): TokenAccount | null {
  if (!holds(account, ACCOUNT_SIZE, ACCOUNT_TYPE)) return null;
  const { data } = account;
  const [mint, owner] = [new PublicKey(data.subarray(0, 32)), new PublicKey(data.subarray(32, 64))];
  return { mint, owner, amount: data.readBigUInt64LE(64) };
}

export function mintIn(account: Account): { supply: bigint; decimals: number } | null {
  if (!holds(account, MINT_SIZE, MINT_TYPE)) return null;
  return { supply: account.data.readBigUInt64LE(36), decimals: account.data.readUInt8(44) };
}

function holds({ owner, data }: Account, size: number, type: number): boolean {
  const fits = data.length === size || data[ACCOUNT_SIZE] === type;
  return fits && TOKEN_PROGRAMS.includes(owner.toBase58());
}
