import { behavesLikeALedger } from "@paradigms/shared-ledger/test/conformance.ts";
import { solana } from "../src/index.ts";
import { ask, pay, transactionOf } from "./fixture.ts";

behavesLikeALedger(solana, {
  async pay({ wallet }, from, to, coins) {
    const payer = await wallet(from);
    const payment = pay(payer, await wallet(to), coins * 1e9);
    return { signers: [payer], transaction: transactionOf(payment) };
  },
  async send(url, raw) {
    const text = Buffer.from(raw, "hex").toString("base64");
    const { error } = await ask(url, "sendTransaction", text, { encoding: "base64" });
    if (error) throw new Error(error.message);
  },
  askUnknown: async (url, name) => JSON.stringify(await ask(url, name)),
});
