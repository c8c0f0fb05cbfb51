import { behavesLikeALedger } from "@paradigms/shared-ledger/test/conformance.ts";
import { parseEther } from "ethers";
import { ethereum } from "../src/index.ts";

async function ask(url, method, ...params) {
  const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method, params });
  const headers = { "content-type": "application/json" };
  return (await fetch(url, { method: "POST", headers, body })).json();
}

behavesLikeALedger(ethereum, {
  pay: async ({ wallet }, from, to, coins) => ({
    signer: await wallet(from),
    transaction: { to: (await wallet(to)).address, value: parseEther(String(coins)) },
  }),
  async send(url, raw) {
    const { error } = await ask(url, "eth_sendRawTransaction", raw);
    if (error) throw new Error(error.message);
  },
  askUnknown: async (url, name) => JSON.stringify(await ask(url, name)),
});
