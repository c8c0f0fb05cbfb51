import { behavesLikeALedger } from "@paradigms/shared-ledger/test/conformance.ts";
import { cardano } from "../src/index.ts";

behavesLikeALedger(cardano, {
  async pay({ wallet }, from, to, coins) {
    const address = await (await wallet(to)).wallet().address();
    const lovelace = BigInt(coins) * 1_000_000n;
    return { transaction: (await wallet(from)).newTx().pay.ToAddress(address, { lovelace }) };
  },
  async send(url, raw) {
    const reply = await fetch(`${url}/tx/submit`, {
      method: "POST",
      body: Buffer.from(raw, "hex"),
    });
    if (!reply.ok) throw new Error(await reply.text());
  },
  askUnknown: async (url, name) => (await fetch(`${url}/${name}`)).text(),
});
