import type { Account, Svm } from "@paradigms/ledger-solana/vm/svm.ts";
import type { Game } from "@paradigms/shared-game";
import { PublicKey } from "@solana/web3.js";
import { LOCAL_PROGRAM_ID } from "./addresses.ts";
import type { AccountReader } from "./client/drafter.ts";
import { decodeGame } from "./client/layout.ts";

export const PROGRAM_KEY = new PublicKey(LOCAL_PROGRAM_ID);

export function gameIn({ owner, data }: Account): Game | null {
  return owner.equals(PROGRAM_KEY) ? decodeGame(data) : null;
}

/** The ledger as the part of a `Connection` that the client reads games from. */
export function accountReader(svm: Svm): AccountReader {
  const info = (account: Account) => ({ ...account, lamports: Number(account.lamports) });
  return {
    getAccountInfo: async (key) => {
      const account = svm.account(key);
      return account.lamports === 0n ? null : info(account);
    },
    getProgramAccounts: async (programId) =>
      svm.accountsOf(programId).map(([pubkey, account]) => ({ pubkey, account: info(account) })),
  };
}
