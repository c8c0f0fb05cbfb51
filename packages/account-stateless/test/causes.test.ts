import { pay, start } from "@paradigms/ledger-solana/test/fixture.ts";
import * as spl from "@solana/spl-token";
import { expect, it } from "vitest";
import { POOL_PROGRAM_ID, poolProgram } from "../src/pool/index.ts";
import { counterProgram, openPool, TRADE } from "./pool-fixture.ts";

const causesOf = async ({ submit }, instruction, keys, signers = undefined) => {
  const { causes } = await submit([instruction], signers, { causes: keys.map(String) });
  return keys.map((key) => causes[key]);
};

it.each([0n, 41n, 255n, 65_535n])("finds that a counter at %d is only added to", async (count) => {
  const tools = await start();
  const [programId, pubkey] = ["program", "counter"].map((name) => tools.keypair(name).publicKey);
  await tools.addProgram(programId, counterProgram);
  await tools.setAccount(pubkey, { owner: programId, data: BigUint64Array.of(count) });
  const increment = { programId, keys: [{ pubkey, isWritable: true }], data: Buffer.of() };
  expect(await causesOf(tools, increment, [pubkey])).toEqual([
    { use: "add", remedy: expect.stringContaining("an account for each user") },
  ]);
  expect((await tools.connection.getAccountInfo(pubkey)).data.readBigUInt64LE()).toBe(count + 1n);
});

it("finds that a pool's reserves decide a swap, and that balances and a supply decide nothing", async () => {
  const tools = await start();
  const { ann, bob, connection, keypair } = tools;
  await tools.addProgram(POOL_PROGRAM_ID, poolProgram);
  const { pool, mints } = await openPool(connection, [ann], [keypair("A"), keypair("B")]);
  const wallets = mints.map((mint) => spl.getAssociatedTokenAddressSync(mint, ann.publicKey));
  const swap = await causesOf(tools, pool.swap(ann.publicKey, TRADE), [...pool.vaults, ...wallets]);
  expect(swap.map(({ use }) => use)).toEqual(["update", "update", "add", "add"]);

  const mintTo = spl.createMintToInstruction(mints[0], wallets[0], ann.publicKey, 5);
  expect(await causesOf(tools, mintTo, [mints[0]])).toMatchObject([{ use: "add" }]);
  expect(await causesOf(tools, pay(ann, bob), [ann.publicKey, bob.publicKey])).toMatchObject([
    { use: "add", remedy: expect.stringContaining("several fee payers") },
    { use: "add", remedy: expect.stringContaining("several accounts") },
  ]);
});
