import type { SolanaContext } from "@paradigms/bench/library/study";
import {
  createAssociatedTokenAccountIdempotentInstruction,
  createMint,
  createMintToInstruction,
  getAssociatedTokenAddressSync,
} from "@solana/spl-token";
import { type PublicKey, Transaction } from "@solana/web3.js";
import { inGroups } from "./bundles.ts";

/** Makes a mint, and gives each holder an associated token account with `amount` in it. */
export async function issue(
  tools: SolanaContext,
  name: string,
  holders: readonly string[],
  amount: bigint,
): Promise<PublicKey> {
  const issuer = await tools.wallet("issuer");
  const { connection, keypair } = tools;
  const mint = await createMint(connection, issuer, issuer.publicKey, null, 0, keypair(name));
  await grant(tools, mint, holders, amount);
  return mint;
}

/** Mints `amount` more for each holder, into an associated token account that is opened if need be. */
export async function grant(
  { wallet, connection }: SolanaContext,
  mint: PublicKey,
  holders: readonly string[],
  amount: bigint,
): Promise<void> {
  const issuer = await wallet("issuer");
  const { publicKey: by } = issuer;
  for (const group of inGroups(holders, 8)) {
    const transaction = new Transaction();
    for (const holder of group) {
      const { publicKey: owner } = await wallet(holder);
      const account = getAssociatedTokenAddressSync(mint, owner);
      transaction.add(
        createAssociatedTokenAccountIdempotentInstruction(by, account, owner, mint),
        createMintToInstruction(mint, account, by, amount),
      );
    }
    await connection.sendTransaction(transaction, [issuer]);
  }
}
