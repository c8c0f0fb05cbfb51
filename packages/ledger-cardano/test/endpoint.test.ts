/** Other libraries on the ledger's Blockfrost API, with no adapter. */
import {
  Blockfrost,
  credentialToRewardAddress,
  Data,
  datumToHash,
  Lucid,
  paymentCredentialOf,
  scriptFromNative,
  validatorToAddress,
  validatorToScriptHash,
} from "@lucid-evolution/lucid";
import { BlockfrostProvider } from "@meshsdk/provider";
import { MeshTxBuilder } from "@meshsdk/transaction";
import { MeshWallet } from "@meshsdk/wallet";
import { InputError } from "@paradigms/shared-ledger";
import { afterAll, expect, it } from "vitest";
import { drepId } from "../src/bech32.ts";
import { ACCEPTS, open, send } from "./set-up.ts";
import { checked } from "./stand-in/blockfrost.ts";

const { harness, ledger, url, wallet, lock, ...tools } = await open();
afterAll(() => harness.close());
const GOLD = `${"ab".repeat(28)}474f4c44`;

async function get(path) {
  const reply = await fetch(url + path);
  return [reply.status, checked(path.split("?")[0], reply.status, await reply.json())];
}

it("takes Mesh's transaction, which spends a script's output, byte for byte", async () => {
  const fetcher = new BlockfrostProvider(url);
  const words = tools.seedPhrase("mesh", { coins: 2 }).split(" ");
  const mesh = new MeshWallet({ networkId: 1, fetcher, key: { type: "mnemonic", words } });
  await mesh.init();
  const [{ txHash }, [{ input }, ...coins]] = [await lock(ACCEPTS), await mesh.getUtxos()];
  const unsigned = await new MeshTxBuilder({ fetcher, evaluator: fetcher })
    .spendingPlutusScriptV3()
    .txIn(txHash, 0)
    .txInInlineDatumPresent()
    .txInRedeemerValue({ alternative: 0, fields: [1, "ab"] })
    .txInScript(`46${ACCEPTS.script}`)
    .txInCollateral(input.txHash, input.outputIndex)
    .changeAddress(await mesh.getChangeAddress())
    .selectUtxosFrom(coins)
    .complete();
  const raw = await mesh.signTx(unsigned);
  expect(await harness.signTogether([async () => raw], { chained: false })).toEqual([{ raw }]);

  const heard = [];
  const stop = ledger.onReceipt((receipt, transaction) => heard.push([receipt, transaction]));
  const id = await fetcher.submitTx(raw);
  stop();
  expect(heard).toMatchObject([[{ accepted: true, payer: "mesh" }, { raw }]]);
  expect(heard[0][0].units.memory).toBeLessThan(1000);
  expect(await get(`/txs/${id}/cbor`)).toEqual([200, { cbor: raw }]);
  expect((await get(`/txs/${txHash}/utxos`))[1].outputs[0].consumed_by_tx).toBe(id);
  await expect(fetcher.submitTx(raw)).rejects.toContain("BadInputsUTxO");
});

it("serves Lucid's Blockfrost provider, with datums by hash and reference scripts", async () => {
  const lucid = await Lucid(new Blockfrost(url), "Mainnet");
  lucid.selectWallet.fromPrivateKey(tools.privateKey("lucid"));
  const datum = Data.to(42n);
  const native = scriptFromNative({
    type: "atLeast",
    required: 1,
    scripts: [{ type: "after", slot: 5 }],
  });
  const added = await lock(ACCEPTS, {
    assets: { [GOLD]: 7n },
    datum,
    datumHash: datumToHash(datum),
    scriptRef: native,
  });
  const found = await lucid.utxoByUnit(GOLD);
  expect(found).toMatchObject({ assets: added.assets, scriptRef: native });
  const spend = lucid.newTx().collectFrom([found], Data.void()).attach.SpendingValidator(ACCEPTS);
  const unsigned = await spend.complete({ localUPLCEval: false });
  const id = await (await unsigned.sign.withWallet().complete()).submit();
  expect((await get(`/txs/${id}`))[1]).toMatchObject({ redeemer_count: 1, valid_contract: true });
});

it("answers each path in Blockfrost's shape", async () => {
  const ann = await wallet("ann", { coins: 3 });
  const address = await ann.wallet().address();
  const key = paymentCredentialOf(address);
  const stake = credentialToRewardAddress("Mainnet", key);
  const drep = drepId({ type: "key", hash: key.hash });
  expect((await get(`/accounts/${stake}`))[0]).toBe(404);
  expect((await get(`/addresses/${address}/utxos?count=2&page=2`))[1]).toMatchObject([
    { output_index: 2 },
  ]);
  const id = await send(ann.newTx().register.DRep(stake).registerAndDelegate.ToDRep(stake, key));
  await lock(ACCEPTS, { scriptRef: ACCEPTS });
  const script = `/scripts/${validatorToScriptHash(ACCEPTS)}`;
  const paths = [
    ...["/health", "/genesis", "/network", "/blocks/latest", "/epochs/latest"],
    ...["/epochs/latest/parameters", `/addresses/${address}`, `/txs/${id}/utxos`],
    ...[script, `/governance/dreps/${drep}`],
    `/scripts/datum/${datumToHash(Data.void())}/cbor`,
  ];
  for (const path of paths) expect([path, (await get(path))[0]]).toEqual([path, 200]);
  expect((await get(`/accounts/${stake}`))[1]).toMatchObject({ registered: true, drep_id: drep });
  expect((await get(`${script}/cbor`))[1]).toEqual({ cbor: ACCEPTS.script });
  expect((await get(`/txs/${id}`))[1].deposit).toBe("502000000");
});

it("names each price for older clients, and gives a base address's stake address", async () => {
  const [, { cost_models, cost_models_raw }] = await get("/epochs/latest/parameters");
  for (const [language, prices] of Object.entries(cost_models_raw)) {
    expect(Object.values(cost_models[language])).toEqual(prices);
  }
  const lucid = await Lucid(new Blockfrost(url), "Mainnet");
  lucid.selectWallet.fromSeed(tools.seedPhrase("staker"));
  const [, { stake_address }] = await get(`/addresses/${await lucid.wallet().address()}`);
  expect(stake_address).toBe(await lucid.wallet().rewardAddress());
});

it("evaluates in Ogmios 6's form when asked, and lets a test move the clock", async () => {
  const post = async (path, body) => (await fetch(url + path, { method: "POST", body })).json();
  const spend = (await wallet("eve", { coins: 2 })).newTx().attach.SpendingValidator(ACCEPTS);
  const unsigned = await spend.collectFrom([await lock(ACCEPTS)], Data.void()).complete();
  expect((await post("/utils/txs/evaluate?version=6", unsigned.toCBOR())).result).toMatchObject([
    { validator: { purpose: "spend" }, budget: { memory: 500, cpu: 64_100 } },
  ]);
  const then = await ledger.now();
  expect((await post("/clock/wait/90")).time).toBe(then + 90);
});

it.each([
  ["/pools", 400, "lacks GET /pools"],
  ["/addresses/nonsense/utxos", 400, "malformed address"],
  [`/addresses/${validatorToAddress("Preprod", ACCEPTS)}/utxos`, 400, "which is Mainnet"],
  [`/assets/${GOLD}/addresses?count=101`, 400, "from 1 to 100"],
  [`/txs/${"00".repeat(32)}`, 404, "not been found"],
])("answers %s with Blockfrost's error %i", async (path, status_code, words) => {
  const reply = await fetch(url + path);
  expect([reply.status, await reply.json()]).toEqual([
    status_code,
    { status_code, error: expect.any(String), message: expect.stringContaining(words) },
  ]);
});

it("says what is wrong with an added output, and that nobody can be impersonated", async () => {
  const address = validatorToAddress("Mainnet", ACCEPTS);
  const { txHash } = await tools.addOutput({ address });
  for (const output of [
    {},
    { address: validatorToAddress("Preprod", ACCEPTS) },
    { address, assets: { lovelace: 5 } },
    { address, datum: "zz" },
    { address, txHash },
  ]) {
    await expect(tools.addOutput(output)).rejects.toThrow(InputError);
  }
  await expect(tools.impersonate(address)).rejects.toThrow("allows no impersonation");
});
