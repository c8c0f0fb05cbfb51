import { CML, fromText } from "@lucid-evolution/lucid";
import { open } from "@paradigms/shared-ledger/test/harness.ts";
import { send } from "@paradigms/utxo/pool";
import { expect, it } from "vitest";
import { upTo } from "../../src/tokens/bundles.ts";
import { addressOf, bundleOf, minting, nativeAsset } from "../../src/tokens/native-assets.ts";

const { wallet, provider, submit } = await open(import("@paradigms/ledger-cardano/harness.ts"));

async function holding(name, assetsOf) {
  const lucid = await wallet(name);
  const assets = await Promise.all(assetsOf(lucid));
  await send(minting(lucid, assets, 5n));
  return { lucid, assets, friend: await addressOf(await wallet(`${name}'s friend`)) };
}

/** The ledger's answer to a payment whose first output has been given another value. */
async function withFirstValue(lucid, transaction, change) {
  const json = JSON.parse((await transaction.complete()).toTransaction().to_json());
  const outputs = json.body.outputs.map((output) => Object.values(output)[0].amount);
  change(...outputs, json.body);
  json.body.fee += 50_000;
  outputs.at(-1).coin -= 50_000;
  const cbor = CML.Transaction.from_json(JSON.stringify(json)).to_cbor_hex();
  return (await submit((await lucid.fromTx(cbor).sign.withWallet().complete()).toCBOR())).error;
}

it("keeps a value by policy, then name, then quantity, and drops what reaches zero", async () => {
  const { lucid, assets, friend } = await holding("ann", (ann) => [
    nativeAsset(ann, "GOLD", 1),
    nativeAsset(ann, "IRON", 1),
    nativeAsset(ann, "GOLD", 2),
  ]);
  const [gold, iron, otherGold] = assets.map(({ unit }) => unit);
  const tx = lucid.newTx().pay.ToAddress(friend, { [gold]: 5n, [iron]: 2n, [otherGold]: 1n });
  const signed = await (await tx.complete()).sign.withWallet().complete();
  const [paid] = JSON.parse(signed.toTransaction().to_json()).body.outputs;
  expect(Object.values(paid)[0].amount.multiasset).toEqual({
    [gold.slice(0, 56)]: { [fromText("GOLD")]: 5, [fromText("IRON")]: 2 },
    [otherGold.slice(0, 56)]: { [fromText("GOLD")]: 1 },
  });
  await signed.submit();
  const [{ assets: left }] = await lucid.wallet().getUtxos();
  expect(left).toEqual({ lovelace: expect.any(BigInt), [iron]: 3n, [otherGold]: 4n });
});

// A node refuses to decode this transaction. Scalus drops the entry.
it("keeps no entry of zero", async () => {
  const { lucid, assets, friend } = await holding("bo", (bo) => [nativeAsset(bo, "GOLD")]);
  const pay = () =>
    lucid.newTx().pay.ToAddress(friend, { lovelace: 3_000_000n, ...bundleOf(assets, 1n) });
  const zero = ({ multiasset }) => Object.assign(Object.values(multiasset)[0], { "00": 0 });
  await withFirstValue(lucid, pay(), zero);
  const held = (await provider.getUtxos(friend)).flatMap((utxo) => Object.entries(utxo.assets));
  expect(held.filter(([unit]) => unit !== "lovelace")).toEqual([[assets[0].unit, 1n]]);
});

it("asks for more ada as the bundle grows, and refuses a lovelace less", async () => {
  const { lucid, assets, friend } = await holding("cy", (cy) =>
    upTo(50).map((i) => nativeAsset(cy, "GOLD", i)),
  );
  const least = [];
  for (const count of [1, 10, 50]) {
    const pay = () => lucid.newTx().pay.ToAddress(friend, bundleOf(assets.slice(0, count), 1n));
    const short = (paid, ...rest) => {
      paid.coin -= 1;
      rest.at(-1).fee += 1;
    };
    expect(await withFirstValue(lucid, pay(), short)).toBe("OutputTooSmallUTxO");
    const [{ assets: paid }] = await provider.getUtxosByOutRef([
      { txHash: await send(pay()), outputIndex: 0 },
    ]);
    least.push(paid.lovelace);
  }
  expect(least).toEqual([1_017_160n, 2_452_390n, 8_835_500n]);
});

it("refuses a value of over 5,000 bytes in one output, and takes it in two", async () => {
  const lucid = await wallet("di");
  const assets = await Promise.all(
    upTo(160).map((i) => nativeAsset(lucid, String(i).padStart(32, "0"))),
  );
  const to = await addressOf(await wallet("di's friend"));
  const split = () =>
    [assets.slice(0, 80), assets.slice(80)].reduce(
      (tx, half) => tx.pay.ToAddress(to, { lovelace: 40_000_000n, ...bundleOf(half, 1n) }),
      lucid.newTx().mintAssets(bundleOf(assets, 1n)).attach.MintingPolicy(assets[0].policy),
    );
  const join = (first, second) => {
    Object.assign(Object.values(first.multiasset)[0], Object.values(second.multiasset)[0]);
    second.multiasset = {};
  };
  expect(await withFirstValue(lucid, split(), join)).toBe("OutputTooBigUTxO");
  await send(split());
  const sizes = (await provider.getUtxos(to)).map((utxo) => Object.keys(utxo.assets).length - 1);
  expect(sizes.sort()).toEqual([0, 80, 80]);
});
