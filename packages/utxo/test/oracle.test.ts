import { fileURLToPath } from "node:url";
import { Blockfrost, Data, Lucid } from "@lucid-evolution/lucid";
import { cardano } from "@paradigms/ledger-cardano";
import { open, skipLucidsPauses } from "@paradigms/ledger-cardano/test/set-up.ts";
import { recordCalls, writesOf } from "@paradigms/shared-ledger/test/recording.ts";
import { describe, expect, it } from "vitest";
import manifest from "../aiken/manifest.json" with { type: "json" };
import { aikenHash } from "../build/aiken.ts";
import { AIKEN_SCRIPTS, OracleClient, openOracle } from "../src/oracle.ts";
import { send } from "../src/pool/index.ts";

describe.each([
  ["plu-ts", undefined],
  ["Aiken", AIKEN_SCRIPTS],
])("the oracle in %s", async (_, scripts) => {
  const { wallet, network, receiptOf } = await open();
  const errorOf = async ({ transaction }) => (await receiptOf(transaction)).error;
  /** A release build of Aiken has no traces, which is what names a failure. */
  const named = (error) => (scripts ? "ScriptFailure" : error);
  const client = await openOracle(await wallet("publisher"), 100n, scripts);
  const stranger = await wallet("stranger");
  const address = await stranger.wallet().address();
  const checking = (price) => errorOf({ transaction: client.check(stranger, price, 1n) });

  it("gives readers the publisher's latest price, and takes zero for none", async () => {
    const read = async (limit) =>
      errorOf({ transaction: client.check(stranger, await client.read(stranger), limit) });
    expect(await errorOf({ transaction: await client.publish(stranger, 1n) })).toBe(
      named("NotPublisher"),
    );
    await send(await client.publish(await wallet("publisher"), 0n));
    expect(await read(1n)).toBe(named("NoPrice"));
    await send(await client.publish(await wallet("publisher"), 120n));
    expect([await read(119n), await read(120n)]).toEqual([named("PriceTooHigh"), null]);
  });

  it("a stranger cannot mint the token", async () => {
    const transaction = stranger
      .newTx()
      .mintAssets({ [client.token]: 1n }, Data.void())
      .attach.Script(client.oracle)
      .addSigner(address);
    expect(await errorOf({ transaction })).toBe(named("NotPublisher"));
  });

  describe("not even the publisher", async () => {
    const publisher = await wallet("publisher");
    const own = await publisher.wallet().address();
    const price = { kind: "inline", value: Data.to(5n) };
    const signedFor = ({ oracle }, tx) =>
      errorOf({ transaction: tx.attach.Script(oracle).addSigner(own) });

    it("can mint a second token", async () => {
      const token = { [client.token]: 1n };
      const tx = publisher.newTx().mintAssets(token, Data.void());
      expect(await signedFor(client, tx.pay.ToContract(client.address, price, token))).toBe(
        named("BadToken"),
      );
    });

    it("can take the token away", async () => {
      const tx = publisher.newTx().collectFrom([await client.read(publisher)], Data.void());
      tx.pay.ToAddressWithData(own, price, { [client.token]: 1n });
      expect(await signedFor(client, tx)).toBe(named("BadOutput"));
    });

    it.each([
      ["two tokens", (token) => ({ [token]: 2n }), true, "BadToken"],
      ["a second name", (token) => ({ [token]: 1n, [`${token}00`]: 1n }), true, "BadToken"],
      ["the token in a wallet", (token) => ({ [token]: 1n }), false, "BadOutput"],
    ])("can start an oracle with %s", async (_, minted, isAtScript, error) => {
      const [seed] = await publisher.wallet().getUtxos();
      const fresh = new OracleClient(network, own, seed, scripts);
      const tx = publisher.newTx().collectFrom([seed]).mintAssets(minted(fresh.token), Data.void());
      tx.pay.ToAddressWithData(isAtScript ? fresh.address : own, price, { [fresh.token]: 1n });
      expect(await signedFor(fresh, tx)).toBe(named(error));
    });
  });

  it("an output at the oracle's address is no price without the token", async () => {
    const datum = { kind: "inline", value: Data.to(1n) };
    const txHash = await send(stranger.newTx().pay.ToContract(client.address, datum));
    const [forged] = await stranger.utxosByOutRef([{ txHash, outputIndex: 0 }]);
    expect(await checking(forged)).toBe("ScriptFailure");
    const both = client.check(stranger, forged, 1n).readFrom([await client.read(stranger)]);
    expect(await errorOf({ transaction: both })).toBe(named("PriceTooHigh"));
  });

  it("another publisher's price is no price", async () => {
    const other = await openOracle(stranger, 1n, scripts);
    expect(await checking(await other.read(stranger))).toBe("ScriptFailure");
  });

  it("a price that was replaced cannot be read", async () => {
    const old = await client.read(stranger);
    await send(await client.publish(await wallet("publisher"), 130n));
    expect(await checking(old)).toBe("BadInputsUTxO");
  });
});

it("has the Aiken blueprint built from today's sources (or else: pnpm --filter utxo build:aiken)", () => {
  expect(aikenHash()).toBe(manifest.sha256);
});

it("records the Aiken oracle under its blueprint's names", async () => {
  skipLucidsPauses();
  const root = fileURLToPath(new URL("../aiken", import.meta.url));
  const { calls } = await recordCalls(cardano, root, async (suite) => {
    const provider = Object.assign(new Blockfrost(suite.BLOCKFROST_URL), {
      awaitTx: async () => true,
    });
    const lucid = await Lucid(provider, "Preprod");
    lucid.selectWallet.fromSeed(suite.CARDANO_SEED_PHRASE);
    const client = await openOracle(lucid, 100n, AIKEN_SCRIPTS);
    await send(await client.publish(lucid, 101n));
    await send(client.check(lucid, await client.read(lucid), 105n));
  });
  expect(
    calls.map((call) => [call.contract, call.name, call.verdict?.reason, ...writesOf(call)]),
  ).toEqual([
    [
      "oracle",
      "mint, constructor 0",
      "works only once",
      "same-sender oracle: the output that it names",
    ],
    ["oracle", "spend, constructor 0", "admin only", "always oracle: output"],
    ["reader", "mint", undefined],
  ]);
});
