import { pay, start } from "@paradigms/ledger-solana/test/fixture.ts";
import { ForkSource } from "@paradigms/shared-ledger/rpc";
import {
  PublicKey,
  AddressLookupTableProgram as Tables,
  TransactionMessage,
  VersionedTransaction,
} from "@solana/web3.js";
import { expect, it } from "vitest";
import { POOL_PROGRAM_ID, poolProgram } from "../src/pool/index.ts";
import { openPool, TRADE } from "./pool-fixture.ts";

it("gives a node's own receipts on a fork of it, and again from the state that it read", async () => {
  const node = await start();
  const { ann, bob, connection, keypair } = node;
  await node.addProgram(POOL_PROGRAM_ID, poolProgram);
  const { pool } = await openPool(connection, [ann, bob], [keypair("A"), keypair("B")]);
  const keys = { authority: ann.publicKey, payer: ann.publicKey };
  const [create, lookupTable] = Tables.createLookupTable({
    ...keys,
    recentSlot: await connection.getSlot(),
  });
  await node.send([
    create,
    Tables.extendLookupTable({ ...keys, lookupTable, addresses: pool.vaults }),
  ]);
  const { value: table } = await connection.getAddressLookupTable(lookupTable);
  await node.ledger.wait(86_400);

  const study = async ({ submitBuilt, ledger, connection }) => {
    const [snapshot, receipts] = [await ledger.snapshot(), []];
    for (const minOut of [1n, 10n ** 9n, 1n]) {
      const message = new TransactionMessage({
        payerKey: bob.publicKey,
        instructions: [pool.swap(bob.publicKey, { ...TRADE, minOut })],
        recentBlockhash: PublicKey.default.toBase58(),
      }).compileToV0Message([table]);
      const built = { signers: [bob], transaction: new VersionedTransaction(message) };
      receipts.push(await submitBuilt(built, { access: true, breakdown: receipts.length === 0 }));
    }
    const after = await ledger.read(pool.vaults.map(String));
    await snapshot.restore();
    const pools = await connection.getProgramAccounts(POOL_PROGRAM_ID);
    const before = await ledger.read(pool.vaults.map(String));
    return { receipts, before, after, pools, now: await ledger.now() };
  };

  const [state, sent] = [{}, []];
  const stop = node.ledger.onReceipt((receipt) => sent.push(receipt));
  const source = new ForkSource({ url: node.url }, (request, answer) => {
    state[request] = answer;
  });
  const forked = await study(await start({ fork: source }));
  stop();
  expect(sent).toEqual([]);
  expect(forked.receipts.map(({ accepted }) => accepted)).toEqual([true, false, true]);
  expect(forked).toEqual(await study(node));

  await node.harness.close();
  const stored = { file: "state.json", state: JSON.parse(JSON.stringify(state)) };
  const offline = await start({ fork: new ForkSource(stored) });
  expect(await study(offline)).toEqual(forked);
  const stranger = keypair("stranger");
  await expect(offline.submit([pay(ann, stranger)])).rejects.toThrow(
    `state.json lacks something that the study reads: account ${stranger.publicKey}`,
  );
});

it("refuses a past block", async () => {
  const fork = new ForkSource({ url: (await start()).url, block: 5 });
  await expect(start({ fork })).rejects.toThrow("keep no past state");
});
