/** The ledger's own JSON-RPC as a cluster of its own, whose blockhashes expire by the slot. */
import { answerJsonRpc } from "@paradigms/shared-ledger/server";
import { serve } from "@paradigms/shared-ledger/test/loopback.ts";
import { Keypair, PublicKey, VersionedTransaction } from "@solana/web3.js";
import { JsonRpc } from "../src/rpc/json-rpc.ts";
import { base58 } from "../src/rpc/params.ts";
import { SolanaLedger } from "../src/vm/ledger.ts";

export async function startSolanaStandIn(genesisHash = Keypair.generate().publicKey.toBase58()) {
  const ledger = new SolanaLedger();
  const rpc = new JsonRpc(ledger);
  const { landed } = rpc.history;
  const lastValid = new Map();

  const methods = {
    getGenesisHash: () => genesisHash,
    getVersion: () => ({ "solana-core": "stand-in" }),
    getBlockHeight: () => ledger.svm.slot(),
    getEpochInfo: () => ({ blockHeight: ledger.svm.slot(), absoluteSlot: ledger.svm.slot() }),
    getLatestBlockhash: () => {
      const slot = ledger.svm.slot();
      const blockhash = ledger.blockhash(slot);
      lastValid.set(blockhash, slot + 150);
      return { context: { slot }, value: { blockhash, lastValidBlockHeight: slot + 150 } };
    },
    sendTransaction: (text) => {
      const { message, signatures } = VersionedTransaction.deserialize(Buffer.from(text, "base64"));
      return ledger.svm.slot() > lastValid.get(message.recentBlockhash)
        ? base58(signatures[0])
        : rpc.answer("sendTransaction", [text, { encoding: "base64", skipPreflight: true }]);
    },
  };
  const answer = (method, params) => methods[method]?.(...params) ?? rpc.answer(method, params);

  const server = await serve(async ({ body }) =>
    body.length === 0
      ? [405, "Used HTTP Method is not allowed. POST or OPTIONS is required"]
      : [200, JSON.parse(await answerJsonRpc(String(body), answer))],
  );
  return Object.assign(server, {
    landed,
    hasLanded: (signature) => landed.has(signature),
    fund: (address, lamports) => ledger.credit(new PublicKey(address), lamports),
    balance: (address) => ledger.svm.balance(new PublicKey(address)),
    wait: (seconds, slots = 1) => ledger.svm.wait(seconds, slots),
  });
}
