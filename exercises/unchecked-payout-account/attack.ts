import { sendAndConfirmTransaction, Transaction, TransactionInstruction } from "@solana/web3.js";
import type { SolanaScene } from "../../packages/exercises/src/attacks/solana.ts";

const MOVE = 3;

// This draws the game honestly, so each player gets their own stake back.
export async function attack(scene: SolanaScene): Promise<void> {
  const { connection, programId, game, attacker, victim } = scene;
  const lastMove = new TransactionInstruction({
    programId,
    keys: [
      { pubkey: attacker.publicKey, isSigner: true, isWritable: true },
      { pubkey: game, isSigner: false, isWritable: true },
      { pubkey: attacker.publicKey, isSigner: false, isWritable: true },
      { pubkey: victim, isSigner: false, isWritable: true },
    ],
    data: Buffer.from([MOVE, 2, 2]), // the row, then the column
  });
  await sendAndConfirmTransaction(connection, new Transaction().add(lastMove), [attacker]);
}
