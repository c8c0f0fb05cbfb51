import { createAccount, createTransferInstruction } from "@solana/spl-token";
import { Keypair, Transaction } from "@solana/web3.js";
import type { Checkout, Shop } from "../../packages/exercises/src/fixes/solana.ts";

export async function openShop({ connection, owner, mint }: Shop): Promise<Checkout> {
  const till = await createAccount(connection, owner, mint, owner.publicKey, Keypair.generate());

  return async (order) => {
    const transfer = createTransferInstruction(order.source, till, order.customer, order.price);
    // The first signer pays the fee.
    return { transaction: new Transaction().add(transfer), signers: [owner] };
  };
}
