import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { getCompiledTransactionMessageEncoder } from "@solana/kit";
import {
  AddressLookupTableAccount,
  PublicKey,
  SystemProgram,
  TransactionMessage,
  VersionedTransaction,
} from "@solana/web3.js";
import { describe, expect, it } from "vitest";
import { accessOf } from "../../src/blocks/access.ts";
import { addressAt } from "../../src/blocks/base58.ts";
import { blockReader } from "../../src/blocks/index.ts";
import {
  RESERVED_ACCOUNTS,
  UPGRADEABLE_LOADER,
  VOTE_PROGRAM,
} from "../../src/blocks/reserved-accounts.ts";
import { outlineOfWire } from "../../src/blocks/wire.ts";

const seeded = (seed) => createHash("sha256").update(String(seed)).digest();
const [PAYER, GAME, POOL, ORACLE, PROGRAM, TABLE] = [1, 2, 3, 4, 5, 6].map((seed) =>
  new PublicKey(seeded(seed)).toBase58(),
);
const SYSTEM = SystemProgram.programId.toBase58();

describe("demotion", () => {
  const locks = (...addresses) => ({
    accounts: addresses.map((address) => ({ address, writable: true })),
    programs: [PROGRAM],
  });

  it("turns a write of a reserved account or a called program into a read", () => {
    expect(accessOf(locks(PAYER, SYSTEM, PROGRAM))).toEqual({
      reads: [SYSTEM, PROGRAM],
      writes: [PAYER],
    });
  });

  it("spares a called program beside the upgradeable loader", () => {
    expect(accessOf(locks(PROGRAM, UPGRADEABLE_LOADER)).writes).toEqual([PROGRAM]);
  });

  it("lists only well-formed addresses as reserved", () => {
    for (const each of RESERVED_ACCOUNTS) expect(new PublicKey(each).toBase58()).toBe(each);
  });
});

function compile(version, program = PROGRAM) {
  const meta = (address, isWritable) => ({ pubkey: new PublicKey(address), isWritable });
  const message = new TransactionMessage({
    payerKey: new PublicKey(PAYER),
    recentBlockhash: TABLE,
    instructions: [
      {
        programId: new PublicKey(program),
        keys: [meta(GAME, true), meta(POOL, true), meta(ORACLE, false)],
        data: Buffer.alloc(200, 7),
      },
    ],
  });
  const state = { addresses: [POOL, ORACLE].map((each) => new PublicKey(each)) };
  const table = new AddressLookupTableAccount({ key: new PublicKey(TABLE), state });
  return version === 0 ? message.compileToV0Message([table]) : message.compileToLegacyMessage();
}

const wire = (message) => Buffer.from(new VersionedTransaction(message).serialize());

function wireOfV1() {
  const message = getCompiledTransactionMessageEncoder().encode({
    version: 1,
    header: { numSignerAccounts: 1, numReadonlySignerAccounts: 0, numReadonlyNonSignerAccounts: 1 },
    configMask: 0b111,
    configValues: [
      { kind: "u64", value: 5n },
      { kind: "u32", value: 9 },
    ],
    lifetimeToken: TABLE,
    numInstructions: 1,
    numStaticAccounts: 3,
    staticAccounts: [PAYER, GAME, PROGRAM],
    instructionHeaders: [
      { programAccountIndex: 2, numInstructionAccounts: 1, numInstructionDataBytes: 300 },
    ],
    instructionPayloads: [{ instructionAccountIndices: [1], instructionData: new Uint8Array(300) }],
  });
  return Buffer.concat([message, Buffer.alloc(64)]);
}

function outlineByWeb3(bytes) {
  const { message } = VersionedTransaction.deserialize(bytes);
  const loads = (kind) => message.addressTableLookups.flatMap((table) => table[kind]).length;
  return {
    version: message.version,
    header: message.header,
    keys: message.staticAccountKeys.map(String),
    programs: message.compiledInstructions.map(({ programIdIndex }) => programIdIndex),
    loads: { writable: loads("writableIndexes"), readonly: loads("readonlyIndexes") },
  };
}

describe("the wire format", () => {
  const samples = Object.entries({
    legacy: wire(compile("legacy")),
    v0: wire(compile(0)),
    v1: wireOfV1(),
  });

  it.each(samples)("of %s is read as web3.js reads it", (_, bytes) => {
    expect(outlineOfWire(bytes)).toEqual(outlineByWeb3(bytes));
  });

  it.each(samples)("of %s is refused when cut anywhere, or longer", (_, bytes) => {
    for (let length = 0; length < bytes.length; length++) {
      expect(() => outlineOfWire(bytes.subarray(0, length))).toThrow(/cut short/);
    }
    expect(() => outlineOfWire(Buffer.concat([bytes, Buffer.of(0)]))).toThrow(/damaged/);
  });

  it("gives addresses as web3.js does, with any number of leading zeros", () => {
    const keys = Array.from({ length: 330 }, (_, seed) => seeded(seed).fill(0, 0, seed % 33));
    for (const key of [...keys, Buffer.alloc(32, 0xff)]) {
      expect(addressAt(key, 0)).toBe(new PublicKey(key).toBase58());
    }
  });

  const folder = process.env.PARADIGMS_BLOCKS;
  it.skipIf(!folder)("of every transaction of a real block is read as web3.js reads it", () => {
    const file = readFileSync(join(folder, "solana/slot-361774429-base64.json.gz"));
    const { transactions } = JSON.parse(gunzipSync(file).toString()).result;
    const all = transactions.map(({ transaction }) => Buffer.from(transaction[0], "base64"));
    expect(all).toHaveLength(1790);
    expect(all.map((each) => outlineOfWire(each))).toEqual(all.map(outlineByWeb3));
  });
});

describe("getBlock", () => {
  const read = (...transactions) => blockReader.read({ blockhash: TABLE, transactions });
  const base64 = (bytes) => [bytes.toString("base64"), "base64"];
  const meta = { err: null, loadedAddresses: { writable: [POOL], readonly: [ORACLE] } };
  const addressTableLookups = [{ accountKey: TABLE, writableIndexes: [0], readonlyIndexes: [1] }];
  const json = (changes = {}) => ({
    message: {
      header: compile(0).header,
      accountKeys: [PAYER, GAME, PROGRAM],
      instructions: [{ programIdIndex: 2 }],
      addressTableLookups,
      ...changes,
    },
  });
  const key = (pubkey, writable, source) => ({ pubkey, writable, source });
  const parsed = (...loaded) => ({
    message: {
      accountKeys: [key(PAYER, true), key(GAME, true), key(PROGRAM, false), ...loaded],
      instructions: [{ programId: PROGRAM }],
      addressTableLookups,
    },
  });
  const v0 = base64(wire(compile(0)));

  it.each([
    ["base64", v0, meta],
    ["json", json(), meta],
    ["jsonParsed", parsed(key(POOL, true, "lookupTable"), key(ORACLE, false, "lookupTable")), {}],
    ["jsonParsed from an early node", parsed(), meta],
  ])("in %s counts the loaded accounts, and not the table", (_, transaction, meta) => {
    expect(read({ transaction, meta, version: 0 }).transactions).toMatchObject([
      { reads: [PROGRAM, ORACLE], writes: [PAYER, GAME, POOL] },
    ]);
  });

  it("reads version 1", () => {
    expect(
      read({ transaction: base64(wireOfV1()), meta: null, version: 1 }).transactions,
    ).toMatchObject([{ reads: [PROGRAM], writes: [PAYER, GAME] }]);
  });

  it("counts votes and failures, and weighs by compute units", () => {
    const vote = base64(wire(compile("legacy", VOTE_PROGRAM)));
    const block = read(
      { transaction: vote, meta: { err: null, computeUnitsConsumed: 2100 } },
      { transaction: v0, meta: { ...meta, err: "AccountInUse", computeUnitsConsumed: 300 } },
    );
    expect(block.details).toMatchObject({ votes: 1, failedTransactions: 1 });
    expect(block.workUnit).toBe("compute units");
    expect(block.transactions.map(({ work }) => work)).toEqual([2100, 300]);
    expect(block.variants.withoutVotes.transactions.map(({ work }) => work)).toEqual([300]);
  });

  it.each([300n, "300"])("takes compute units given as %o", (computeUnitsConsumed) => {
    const block = read({ transaction: v0, meta: { ...meta, computeUnitsConsumed } });
    expect(block.transactions[0].work).toBe(300);
  });

  it("weighs nothing where a transaction lacks its compute units", () => {
    const measured = { transaction: v0, meta: { ...meta, computeUnitsConsumed: 300 } };
    const block = read(measured, { transaction: v0, meta });
    expect([block.workUnit, block.transactions[0].work]).toEqual([null, undefined]);
  });

  const withByte = (at, value) => base64(wire(compile(0)).fill(value, at, at + 1));
  it.each([
    [{ transaction: json(), version: 2 }, /unknown transaction version 2/],
    [{ transaction: json(), version: "next" }, /unknown transaction version "next"/],
    [{ transaction: withByte(65, 0x83) }, /unknown transaction version 3/],
    [{ transaction: withByte(0, 0x82) }, /unknown transaction version 2/],
    [{ transaction: withByte(65, 0x81) }, /version 1, but not laid out/],
    [{ transaction: json(), version: 1 }, /version 1, but without/],
    [{ transaction: v0, version: "legacy" }, /version legacy, but its bytes say 0/],
    [{ transaction: v0, meta: null }, /loadedAddresses is missing/],
    [{ transaction: parsed(), meta: {} }, /loadedAddresses is missing/],
    [{ transaction: v0, meta: { loadedAddresses: { writable: [] } } }, /does not fit/],
    [{ transaction: ["3Bxs", "base58"] }, /encoded in "base58"/],
    [{ transaction: [`!!!!${v0[0]}`, "base64"] }, /base64 is damaged/],
    [{ transaction: { accountKeys: [] } }, /"transactionDetails": "full"/],
    [{ transaction: json({ instructions: [{ programIdIndex: 9 }] }) }, /programIdIndex/],
    [{ transaction: json({ accountKeys: [PAYER] }) }, /header does not fit/],
  ])("names the transaction and the fault (%#)", (entry, cause) => {
    const damaged = () => read({ transaction: v0, meta }, { meta, ...entry });
    expect(damaged).toThrow(/^transaction 1: /);
    expect(damaged).toThrow(cause);
  });

  it("says how to ask where the transactions are left out", () => {
    expect(() => blockReader.read({ blockhash: TABLE, signatures: [] })).toThrow(/"full"/);
  });
});
