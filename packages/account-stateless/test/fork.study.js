import { createTransferInstruction } from "@solana/spl-token";
import { PublicKey, Transaction } from "@solana/web3.js";

export default {
  async solana({ impersonate }) {
    const [holder, source, target] = process.env.ADDRESSES.split(" ").map(
      (each) => new PublicKey(each),
    );
    const signers = [await impersonate(holder)];
    const transfer = createTransferInstruction(source, target, holder, 1);
    return { pay: () => ({ signers, transaction: new Transaction().add(transfer) }) };
  },
};
