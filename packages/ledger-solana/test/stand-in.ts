/** Solana's JSON-RPC on a loopback port, over the embedded ledger. Each transaction gets a slot. */

import { serve } from "@paradigms/shared-ledger/test/loopback.ts";
import { getBase58Decoder } from "@solana/codecs";
import { Keypair, PublicKey, VersionedTransaction } from "@solana/web3.js";
import { JsonRpc } from "../src/rpc/json-rpc.ts";
import { SolanaLedger } from "../src/vm/ledger.ts";

export async function startSolanaStandIn(genesisHash = Keypair.generate().publicKey.toBase58()) {
  const ledger = new SolanaLedger();
  const rpc = new JsonRpc(ledger);
  const landed = new Map();
  const lastValid = new Map();
  const atSlot = (value) => ({ result: { context: { slot: ledger.svm.slot() }, value } });

  /** As with `skipPreflight`: one that fails is in a block too, if its fee can be paid. */
  function send(raw) {
    const signature = getBase58Decoder().decode(raw.subarray(1, 65));
    const { recentBlockhash } = VersionedTransaction.deserialize(raw).message;
    if (ledger.svm.slot() > lastValid.get(recentBlockhash)) return signature;
    const { accounts, changes, failure, fee, logs, computeUnits } = ledger.bank.execute(raw);
    if (fee === 0n) return signature;
    const after = ({ key }) => Number(ledger.svm.balance(key));
    const before = (account) =>
      Number(changes.find(({ key }) => key === account.key)?.before.lamports ?? after(account));
    const balances = { preBalances: accounts.map(before), postBalances: accounts.map(after) };
    const meta = {
      err: failure,
      fee: Number(fee),
      logMessages: logs,
      computeUnitsConsumed: computeUnits,
      ...balances,
    };
    landed.set(signature, {
      slot: ledger.svm.slot(),
      meta,
      transaction: [raw.toString("base64"), "base64"],
    });
    ledger.svm.wait(0);
    return signature;
  }

  const status = (signature) => {
    const { slot, meta } = landed.get(signature) ?? {};
    return meta ? { slot, confirmations: 0, err: meta.err, confirmationStatus: "confirmed" } : null;
  };
  const methods = {
    getGenesisHash: () => ({ result: genesisHash }),
    getVersion: () => ({ result: { "solana-core": "stand-in" } }),
    getBlockHeight: () => ({ result: ledger.svm.slot() }),
    getEpochInfo: () => ({
      result: { blockHeight: ledger.svm.slot(), absoluteSlot: ledger.svm.slot() },
    }),
    getLatestBlockhash: () => {
      const blockhash = ledger.blockhash(ledger.svm.slot());
      lastValid.set(blockhash, ledger.svm.slot() + 150);
      return atSlot({ blockhash, lastValidBlockHeight: lastValid.get(blockhash) });
    },
    getFeeForMessage: (message) => atSlot(5_000 * Buffer.from(message, "base64")[0]),
    sendTransaction: (text) => ({ result: send(Buffer.from(text, "base64")) }),
    getSignatureStatuses: (signatures) => atSlot(signatures.map(status)),
    getTransaction: (signature) => ({ result: landed.get(signature) ?? null }),
  };

  const server = await serve(({ body }) => {
    if (body.length === 0)
      return [405, "Used HTTP Method is not allowed. POST or OPTIONS is required"];
    const { id, method, params } = JSON.parse(body);
    return [
      200,
      { jsonrpc: "2.0", id, ...(methods[method]?.(...params) ?? rpc.answer(method, params)) },
    ];
  });
  return Object.assign(server, {
    landed,
    hasLanded: (signature) => landed.has(signature),
    fund: (address, lamports) => ledger.credit(new PublicKey(address), lamports),
    balance: (address) => ledger.svm.balance(new PublicKey(address)),
    wait: (seconds, slots = 1) => {
      for (let slot = 0; slot < slots; slot++) ledger.svm.wait(slot === 0 ? seconds : 0);
    },
  });
}
