import { mintingPolicyToId, scriptFromNative } from "@lucid-evolution/lucid";
import { open } from "@paradigms/shared-ledger/test/harness.ts";
import * as utxo from "../src/pool/index.ts";

const USERS = ["ann", "bo"];

/** A pool with two funded users. Every figure that it returns is read from the chain. */
export async function cardano() {
  const tools = await open(import("@paradigms/ledger-cardano/harness.ts"));
  const issuer = await tools.wallet("issuer");
  const deployment = await utxo.deployPool(issuer);
  const policy = scriptFromNative({ type: "all", scripts: [] });
  const token = `${mintingPolicyToId(policy)}42`;
  const addressOf = async (user) => (await tools.wallet(user)).wallet().address();
  const minting = issuer.newTx().attach.MintingPolicy(policy);
  const each = { [token]: 10n ** 15n, [`${token}43`]: 5n };
  minting.mintAssets({ [token]: 2n * each[token], [`${token}43`]: 10n });
  for (const user of USERS) minting.pay.ToAddress(await addressOf(user), { ...each });
  await utxo.send(minting);
  const { pool, draft } = await utxo.PoolClient.create(issuer, deployment, token);
  await utxo.send(utxo.transactionOf(issuer, draft));

  const fees = { ann: 0n, bo: 0n };
  async function send(user, draft) {
    const receipt = await tools.submit({
      transaction: utxo.transactionOf(await tools.wallet(user), draft),
    });
    fees[user] += receipt.fee;
    return receipt;
  }
  return {
    ...tools,
    pool,
    send,
    addressOf,
    act: async (user, action, terms) => send(user, pool[action](await pool.read(issuer), terms)),
    async state() {
      const { reserveA, reserveB, shares } = await pool.read(issuer);
      return { reserveA, reserveB, shares };
    },
    async holdings(user) {
      const utxos = await tools.provider.getUtxos(await addressOf(user));
      const total = (unit) => utxos.reduce((sum, { assets }) => sum + (assets[unit] ?? 0n), 0n);
      return [total("lovelace") + fees[user], total(token), total(pool.shareToken)];
    },
  };
}
