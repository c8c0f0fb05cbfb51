import { SystemProgram, Transaction } from "@solana/web3.js";
import { onTestFinished } from "vitest";
import { openHarness } from "../src/harness.ts";

export const pay = (from, to, lamports = 1_000_000) =>
  SystemProgram.transfer({ fromPubkey: from.publicKey, toPubkey: to.publicKey, lamports });

export const transactionOf = (...instructions) => new Transaction().add(...instructions);

/** A study's tools, with two wallets. `send` is set-up, and `submit` is as a workload. */
export async function start(options = {}) {
  const harness = await openHarness(() => {}, options);
  onTestFinished(() => harness.close());
  const { tools, ledger } = harness;
  const [ann, bob] = [await tools.wallet("ann"), await tools.wallet("bob")];
  const submitBuilt = async (built, observe = { access: true }) => {
    const [signed] = await harness.signTogether([async () => built], { chained: false });
    return ledger.submit(signed, observe);
  };
  return {
    ...tools,
    harness,
    ledger,
    ann,
    bob,
    submitBuilt,
    send: (instructions, ...others) =>
      tools.connection.sendTransaction(transactionOf(...instructions), [ann, ...others]),
    submit: (instructions, signers = [ann], observe = undefined) =>
      submitBuilt({ signers, transaction: transactionOf(...instructions) }, observe),
  };
}

export async function ask(url, method, ...params) {
  const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method, params });
  return (await fetch(url, { method: "POST", body })).json();
}

export const socketOf = (url) => `ws://127.0.0.1:${Number(new URL(url).port) + 1}`;
