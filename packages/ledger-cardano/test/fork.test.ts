import {
  credentialToRewardAddress,
  Data,
  datumToHash,
  validatorToAddress,
  validatorToScriptHash,
} from "@lucid-evolution/lucid";
import { ForkSource } from "@paradigms/shared-ledger/rpc";
import { serveLoopback } from "@paradigms/shared-ledger/server";
import { expect, it } from "vitest";
import { PREPROD } from "../src/genesis.ts";
import { blockfrostApi } from "../src/rpc/blockfrost.ts";
import { addOutput } from "../src/vm/added-output.ts";
import { CardanoLedger } from "../src/vm/ledger.ts";
import { LedgerState } from "../src/vm/state.ts";
import { ACCEPTS, FAILS, open, send } from "./set-up.ts";

const NFT = `${"ab".repeat(28)}01`;
const SCRIPT = { type: "Script", hash: validatorToScriptHash(ACCEPTS) };
const datum = Data.to(7n);

/** Two callers want one output, whose datum goes by its hash and whose script is by reference. */
async function study({ wallet, ledger, sign, network }) {
  const signed = [];
  for (const name of ["ann", "bob"]) {
    const lucid = await wallet(name);
    const state = await lucid.utxoByUnit(NFT);
    const tx = lucid
      .newTx()
      .collectFrom([state], Data.void())
      .readFrom(await lucid.utxosAt(validatorToAddress(network, FAILS)))
      .withdraw(credentialToRewardAddress(network, SCRIPT), 0n, Data.void())
      .pay.ToContract(state.address, { kind: "inline", value: datum }, state.assets)
      .validTo(1000 * ((await ledger.now()) + 60));
    signed.push(await sign(tx));
  }
  const [start, receipts] = [await ledger.snapshot(), []];
  for (const each of signed) receipts.push(await ledger.submit(each, { access: true }));
  await start.restore();
  return [...receipts, await ledger.submit(signed[1], { breakdown: true })];
}

it("gives the receipts of the node that it forks, and again from its state alone", async () => {
  const node = await open();
  await node.lock(ACCEPTS, { assets: { [NFT]: 1n }, datum, datumHash: datumToHash(datum) });
  await node.lock(FAILS, { scriptRef: ACCEPTS });
  const owner = await node.wallet("owner");
  await send(owner.newTx().register.Stake(credentialToRewardAddress("Mainnet", SCRIPT)));
  await node.ledger.wait(1_000_000);

  const [read, sentThere] = [{}, []];
  const stop = node.ledger.onReceipt((receipt) => sentThere.push(receipt));
  const keep = (request, answer) => Object.assign(read, { [request]: answer });
  const forked = await study(await open({ fork: new ForkSource({ url: node.url }, keep) }));
  stop();
  expect(sentThere).toEqual([]);
  expect(forked.map(({ error }) => error)).toEqual([null, "BadInputsUTxO", null]);
  expect(forked).toEqual(await study(node));

  await node.harness.close();
  const state = JSON.parse(JSON.stringify(read));
  const offline = await open({ fork: new ForkSource({ file: "state.json", state }) });
  expect(await study(offline)).toEqual(forked);
  await expect(offline.provider.getUtxoByUnit(`${NFT}02`)).rejects.toThrow("Renew it");
});

it("takes a test network's addresses and clock, and says where its parameters differ", async () => {
  const ledger = new CardanoLedger(new LedgerState(PREPROD, 100_000_000));
  const address = validatorToAddress("Preprod", ACCEPTS);
  addOutput(ledger.state, { address, datum, assets: { lovelace: 9_000_000n } });
  const api = blockfrostApi(ledger);
  const server = await serveLoopback(async (request) => {
    const { status, body } = await api(request);
    return { status, body: body.replace('"PlutusV1":[', '"PlutusV1":[1,') };
  });
  const fork = await open({ fork: new ForkSource({ url: server.url }) });
  expect([fork.network, await fork.ledger.now()]).toEqual(["Preprod", 1_755_683_200]);
  const ann = await fork.wallet("ann");
  const spend = ann.newTx().collectFrom(await ann.utxosAt(address), Data.void());
  expect(await fork.receiptOf(spend.attach.SpendingValidator(ACCEPTS))).toMatchObject({
    accepted: true,
    notes: [expect.stringContaining("differ in cost_models_raw.")],
  });
  await server.close();
});

it("refuses a past block, and a node that is no Blockfrost API", async () => {
  const server = await serveLoopback(async () => ({ status: 200, body: "{}" }));
  const forking = (origin) => open({ fork: new ForkSource({ url: server.url, ...origin }) });
  await expect(forking({ block: 5 })).rejects.toThrow("unspent now");
  await expect(forking({})).rejects.toThrow("URL of a Blockfrost API");
  await server.close();
});
