import { createRequire } from "node:module";
import { join } from "node:path";
import { newProject, recordCalls, writesOf } from "@paradigms/shared-ledger/test/recording.ts";
import {
  AddressLookupTableProgram,
  Connection,
  Keypair,
  PublicKey,
  SYSVAR_CLOCK_PUBKEY,
  TransactionMessage,
  VersionedTransaction,
} from "@solana/web3.js";
import { describe, expect, it, vi } from "vitest";
import { solana } from "../src/index.ts";
import { transactionOf } from "./fixture.ts";
import { accepts, checksStoredKey, onlyAfter, onlyFor, paysOut } from "./sbpf.ts";

const keypair = (byte) => Keypair.fromSeed(Buffer.alloc(32, byte));
const [SHOP, ELSEWHERE] = [1, 2].map((byte) => keypair(byte).publicKey);
const [ann, bob] = [keypair(3), keypair(4)];
const pda = (seed) => PublicKey.findProgramAddressSync([Buffer.from(seed)], SHOP)[0];
const BUYER = { name: "buyer", writable: true, signer: true };

/** `state` is the program's accounts: their data by seed. */
function shop(code, accounts, state = {}, idl = {}) {
  const files = Object.entries(state).map(([seed, data]) => {
    const account = { owner: SHOP, lamports: 1e9, data: [data.toString("base64"), "base64"] };
    return [`accounts/${seed}.json`, { pubkey: pda(seed), account }];
  });
  return newProject({
    "Anchor.toml": `[programs.localnet]\nshop = "${SHOP}"\n[[test.validator.account_dir]]\ndirectory = "accounts"`,
    "accounts/README": "",
    "target/deploy/shop.so": code,
    "target/idl/shop.json": {
      address: SHOP,
      metadata: { name: "shop" },
      instructions: [{ name: "buy", discriminator: [0], accounts }],
      ...idl,
    },
    ...Object.fromEntries(files),
  });
}

/** A keypair among the accounts signs. */
const buy = (...accounts) => ({
  programId: SHOP,
  data: Buffer.of(0),
  keys: accounts.map((each) => ({
    pubkey: each.publicKey ?? each,
    isWritable: true,
    isSigner: "secretKey" in each,
  })),
});

/** Sends `buy` once for each list of accounts. */
function purchases(root, lists, options = {}) {
  const suite = async ({ ANCHOR_PROVIDER_URL }) => {
    const connection = new Connection(ANCHOR_PROVIDER_URL);
    for (const accounts of lists) {
      const signer = accounts.find((each) => "secretKey" in each);
      await connection.requestAirdrop(signer.publicKey, 1e9);
      const transaction = transactionOf(buy(...accounts));
      transaction.recentBlockhash = (await connection.getLatestBlockhash()).blockhash;
      transaction.sign(signer);
      await connection.sendRawTransaction(transaction.serialize());
    }
  };
  return recordCalls(solana, root, suite, options);
}

describe("a verdict", () => {
  it("does not take a treasury for the sender's own where one wallet plays every part", async () => {
    const accounts = [{ name: "treasury", writable: true }, BUYER];
    const [fixed, open] = [onlyFor(ann.publicKey), accepts()].map((code) => shop(code, accounts));
    const writes = async (root) =>
      writesOf((await purchases(root, [[ann.publicKey, ann]])).calls[0]);
    expect(await writes(fixed)).toEqual(["always shop: treasury", "same-sender shop: buyer"]);
    expect(await writes(open)).toEqual(["same-account shop: treasury", "same-sender shop: buyer"]);
  });

  it("finds such a treasury without an IDL too", async () => {
    const root = shop(paysOut(ann.publicKey), [], { till: Buffer.alloc(0) }, { instructions: [] });
    const { calls } = await purchases(root, [[ann.publicKey, pda("till"), ann]]);
    expect(writesOf(calls[0])).toContain("always shop: account 0");
  });

  it("names remaining accounts by type, with their senders and the calls that a block holds", async () => {
    const state = { stats: Buffer.of(1), low: Buffer.of(2), high: Buffer.of(2) };
    const accounts = ["Stats", "Tick"].map((name, at) => ({ name, discriminator: [at + 1] }));
    const { calls } = await purchases(shop(accepts(), [BUYER], state, { accounts }), [
      [ann, pda("low"), pda("stats")],
      [bob, pda("stats"), pda("high")],
    ]);
    // 720 for the signature, 300 for each write lock, 8 for the loaded data and 2 compute units.
    const perBlock = Math.floor(20_000_000 / 1630);
    expect(calls[0].state.slice(1)).toMatchObject([
      { name: "shop: remaining Tick", type: "Tick", when: "same-account", senders: 1 },
      { name: "shop: remaining Stats", type: "Stats", when: "always", senders: 2, perBlock },
    ]);
  });

  it("finds an admin in the code or in a fixed account, and none in an account that callers pick", async () => {
    const state = { config: ann.publicKey.toBuffer(), other: ann.publicKey.toBuffer() };
    const verdict = async (root, ...lists) => (await purchases(root, lists)).calls[0].verdict;
    const stored = (config) =>
      shop(checksStoredKey(), [{ name: "config", ...config }, BUYER], state);
    const closed = { contention: "single-caller", reason: "admin only" };
    expect(await verdict(shop(onlyFor(ann.publicKey), [BUYER]), [ann])).toEqual(closed);
    expect(await verdict(stored({ address: pda("config") }), [pda("config"), ann])).toEqual(closed);
    expect(await verdict(stored({}), [pda("config"), ann], [pda("other"), ann])).toBeUndefined();
    expect(await verdict(shop(accepts(), [BUYER]), [ann])).toBeUndefined();
  });

  it("follows an account to the fixed one that stores its address", async () => {
    const accounts = [
      { name: "config", address: pda("config") },
      { name: "till", writable: true },
      BUYER,
    ];
    const root = shop(checksStoredKey(), accounts, { config: ELSEWHERE.toBuffer() });
    const { calls } = await purchases(root, [[pda("config"), ELSEWHERE, ann]]);
    expect(writesOf(calls[0])).toContain("always shop: till");
  });
});

it("lets the next second come for a transaction that needs it, as it would have on a validator", async () => {
  vi.spyOn(Date, "now").mockReturnValue(1_800_000_000_000);
  const lists = [
    [ann, SYSVAR_CLOCK_PUBKEY],
    [SYSVAR_CLOCK_PUBKEY, bob],
  ];
  const { calls } = await purchases(shop(onlyAfter(1_800_000_000), []), lists);
  expect(calls.map(({ error }) => error)).toEqual([null, null]);
});

it("keeps a program's name from a subfolder, and where its IDL has another address", async () => {
  const root = shop(accepts(), [BUYER], {}, { address: ELSEWHERE });
  const { calls } = await purchases(join(root, "accounts"), [[ann]]);
  expect(calls).toMatchObject([{ contract: "shop", name: "buy", fee: 5000n }]);
});

it("captures lookup tables, charges the profile's rent, and names what was rejected", async () => {
  const suite = async ({ ANCHOR_PROVIDER_URL }) => {
    const connection = new Connection(ANCHOR_PROVIDER_URL);
    expect(await connection.getMinimumBalanceForRentExemption(0)).toBe(128 * 6960);
    const payer = ann.publicKey;
    const send = async (instructions, tables) => {
      const { blockhash: recentBlockhash } = await connection.getLatestBlockhash();
      const message = new TransactionMessage({ payerKey: payer, recentBlockhash, instructions });
      const transaction = new VersionedTransaction(message.compileToV0Message(tables));
      transaction.sign([ann]);
      return connection.sendTransaction(transaction);
    };
    await expect(send([buy(ann)])).rejects.toThrow("no record of a prior credit");
    await connection.requestAirdrop(payer, 1e9);
    const keys = { authority: payer, payer, recentSlot: (await connection.getSlot()) - 1 };
    const [create, lookupTable] = AddressLookupTableProgram.createLookupTable(keys);
    const addresses = [ELSEWHERE];
    await send([
      create,
      AddressLookupTableProgram.extendLookupTable({ ...keys, lookupTable, addresses }),
    ]);
    await send(
      [buy(ELSEWHERE, ann)],
      [(await connection.getAddressLookupTable(lookupTable)).value],
    );
  };
  const root = shop(onlyFor(ELSEWHERE), [{ name: "till", writable: true }, BUYER]);
  const { calls } = await recordCalls(solana, root, suite, { profile: { rentPerByte: "6960" } });
  expect(calls.map(({ name, unmeasured, notes }) => [name, unmeasured ?? notes.length])).toEqual([
    ["buy", expect.stringContaining("rejected before it ran, with InsufficientFunds")],
    ["CreateLookupTable", 1],
    ["ExtendLookupTable", 0],
    ["buy", 0],
  ]);
  expect(writesOf(calls[3])).toEqual(["always shop: till", "same-sender shop: buyer"]);
});

it("sees LiteSVM in a test's workers, tells its VMs apart, and reports what mainnet would reject", async () => {
  const path = (name) => JSON.stringify(createRequire(import.meta.url).resolve(name));
  const script = `
    const { isMainThread, Worker } = require("node:worker_threads");
    const { LiteSvm, ComputeBudget } = require(${path("litesvm/dist/internal.js")});
    const { Keypair, Transaction } = require(${path("@solana/web3.js")});
    function buy(file, units) {
      const [svm, buyer, id] = [new LiteSvm(), Keypair.generate(), Keypair.generate().publicKey];
      if (units) svm.setComputeBudget(Object.assign(new ComputeBudget(), { computeUnitLimit: units }));
      svm.addProgramFromFile(id.toBytes(), file);
      svm.airdrop(buyer.publicKey.toBytes(), 10n ** 9n);
      const keys = [{ pubkey: buyer.publicKey, isSigner: true, isWritable: true }];
      const transaction = new Transaction({ recentBlockhash: svm.latestBlockhash() });
      transaction.add({ programId: id, keys, data: Buffer.of(0) }).sign(buyer);
      console.log(svm.sendLegacyTransaction(transaction.serialize()).computeUnitsConsumed());
    }
    if (isMainThread) new Worker(__filename).on("exit", () => buy("fixtures/slow.so", 300_000n));
    else buy("target/deploy/shop.so");`;
  const idl = { instructions: [{ name: "buy", discriminator: [0], accounts: [BUYER] }] };
  const root = newProject({
    ...{ "target/deploy/shop.so": accepts(7), "fixtures/slow.so": accepts(200_001) },
    ...{ "tests/shop.json": idl, "idl/cut.json": '{ "name": "', "suite.cjs": script },
  });
  const { calls, findings, executions, unseen, said } = await recordCalls(
    solana,
    root,
    async ({ node }) => expect((await node("suite.cjs")).stdout).toBe("7n\n200001n\n"),
  );
  expect(calls).toMatchObject([
    { contract: "shop", name: "buy", units: { computeUnits: 7 } },
    { contract: "slow", name: "instruction 0", units: { computeUnits: 200_001 } },
  ]);
  expect(said).toEqual(["The IDL cut.json is left out: it is not JSON in UTF-8."]);
  expect(findings).toEqual([
    expect.stringMatching(/^slow.instruction 0 succeeds on LiteSVM, and fails with \w+ on Agave/),
  ]);
  expect([new Set(executions.map(({ ledger }) => ledger)).size, unseen]).toEqual([2, []]);
});
