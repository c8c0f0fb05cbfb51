import { createAccount, createTransferInstruction } from "@solana/spl-token";
import {
  Keypair,
  LAMPORTS_PER_SOL,
  type PublicKey,
  SystemProgram,
  sendAndConfirmTransaction,
  Transaction,
} from "@solana/web3.js";
import type { Checkout, Shop } from "../../packages/exercises/src/fixes/solana.ts";

const LANES = 8;

export async function openShop({ connection, owner, mint }: Shop): Promise<Checkout> {
  // A payment writes its till and its fee payer, so each lane needs its own of both.
  const lanes: { till: PublicKey; feePayer: Keypair }[] = [];
  while (lanes.length < LANES) {
    const till = await createAccount(connection, owner, mint, owner.publicKey, Keypair.generate());
    const feePayer = Keypair.generate();
    const funding = SystemProgram.transfer({
      fromPubkey: owner.publicKey,
      toPubkey: feePayer.publicKey,
      lamports: LAMPORTS_PER_SOL,
    });
    await sendAndConfirmTransaction(connection, new Transaction().add(funding), [owner]);
    lanes.push({ till, feePayer });
  }

  return async ({ serial, source, customer, price }) => {
    const lane = lanes[serial % LANES];
    if (lane === undefined) throw new Error(`Order ${serial} has no lane.`);
    const transfer = createTransferInstruction(source, lane.till, customer, price);
    return { transaction: new Transaction().add(transfer), signers: [lane.feePayer] };
  };
}
