import { defaultProfile } from "@paradigms/shared-ledger";
import * as spl from "@solana/spl-token";
import {
  ComputeBudgetProgram,
  Ed25519Program,
  PublicKey,
  SystemProgram,
  AddressLookupTableProgram as Tables,
  TransactionMessage,
  VersionedTransaction,
} from "@solana/web3.js";
import { describe, expect, it } from "vitest";
import { RESERVED_ACCOUNTS } from "../src/blocks/reserved-accounts.ts";
import { network } from "../src/network.ts";
import { pay, start, transactionOf } from "./fixture.ts";

const profile = defaultProfile(network);
const ONE_LAMPORT = ComputeBudgetProgram.setComputeUnitPrice({ microLamports: 1_000_000 });
const TOKEN = spl.TOKEN_2022_PROGRAM_ID;

describe("fees and block space", () => {
  it("gives each program the default units that the VM charges for", async () => {
    const { submit } = await start();
    const units = {};
    for (const program of RESERVED_ACCOUNTS) {
      const call = { programId: new PublicKey(program), keys: [], data: Buffer.of(0) };
      const { included, fee, details } = await submit([ONE_LAMPORT, call]);
      if (!included) continue;
      expect([program, details.requestedUnits]).toEqual([program, Number(fee) - 5000]);
      units[program] = details.requestedUnits;
    }
    expect(units).toMatchObject({ [Tables.programId]: 203_000, [SystemProgram.programId]: 6000 });
  });

  it("counts a precompile's signature in the fee and in the block", async () => {
    const { submit, bob } = await start();
    const signed = { privateKey: bob.secretKey, message: Buffer.from("hi") };
    const receipt = await submit([Ed25519Program.createInstructionWithPrivateKey(signed)]);
    expect(network.blockSpace(receipt, profile)[0].used).toBe(720 + 2400 + 300 + 28 + 8);
    expect([receipt.fee, network.fee(receipt, profile).base]).toEqual([10_000n, 10_000n]);
  });
});

describe("Token-2022", () => {
  async function tokenWith(extension, initialize) {
    const tools = await start();
    const { ann, bob, send, keypair, connection } = tools;
    const [keys, space] = [keypair("mint"), spl.getMintLen([extension])];
    const [mint, by] = [keys.publicKey, ann.publicKey];
    const lamports = await connection.getMinimumBalanceForRentExemption(space);
    const [from, to] = [ann, bob].map(({ publicKey }) =>
      spl.getAssociatedTokenAddressSync(mint, publicKey, false, TOKEN),
    );
    const created = { fromPubkey: by, newAccountPubkey: mint, space, lamports, programId: TOKEN };
    await send(
      [
        SystemProgram.createAccount(created),
        initialize(mint, by),
        spl.createInitializeMint2Instruction(mint, 0, by, null, TOKEN),
        spl.createAssociatedTokenAccountInstruction(by, from, by, mint, TOKEN),
        spl.createAssociatedTokenAccountInstruction(by, to, bob.publicKey, mint, TOKEN),
        spl.createMintToInstruction(mint, from, by, 100_000, [], TOKEN),
      ],
      keys,
    );
    return { ...tools, mint, from, to, by };
  }

  it("applies a new fee two epochs later, which are two days", async () => {
    const { send, submit, ledger, mint, from, to, by } = await tokenWith(
      spl.ExtensionType.TransferFeeConfig,
      (mint, by) =>
        spl.createInitializeTransferFeeConfigInstruction(mint, by, null, 100, 99n, TOKEN),
    );
    await send([spl.createSetTransferFeeInstruction(mint, by, [], 200, 99n, TOKEN)]);
    const errorAt = async (fee) => {
      const terms = [from, mint, to, by, 1000n, 0, fee, [], TOKEN];
      return (await submit([spl.createTransferCheckedWithFeeInstruction(...terms)])).error;
    };
    await ledger.wait(86_400);
    expect([await errorAt(10n), await errorAt(20n)]).toEqual([null, "FeeMismatch"]);
    await ledger.wait(86_400);
    expect([await errorAt(10n), await errorAt(20n)]).toEqual(["FeeMismatch", null]);
  });

  it("has its errors named", async () => {
    const { submit, mint, from, to, by } = await tokenWith(
      spl.ExtensionType.NonTransferable,
      (mint) => spl.createInitializeNonTransferableMintInstruction(mint, TOKEN),
    );
    const transfer = spl.createTransferCheckedInstruction(from, mint, to, by, 1, 0, [], TOKEN);
    expect((await submit([transfer])).error).toBe("NonTransferable");
  });
});

describe("a durable nonce", () => {
  async function withNonce() {
    const tools = await start();
    const { ann, bob, connection, keypair, send, submitBuilt } = tools;
    const keys = keypair("nonce");
    const accounts = { noncePubkey: keys.publicKey, authorizedPubkey: ann.publicKey };
    const funds = { fromPubkey: ann.publicKey, lamports: 1e7 };
    await send(SystemProgram.createNonceAccount({ ...accounts, ...funds }).instructions, keys);
    const { nonce } = await connection.getNonce(keys.publicKey);
    const advance = SystemProgram.nonceAdvance(accounts);
    const spend = (lamports) => {
      const transaction = transactionOf(advance, pay(ann, bob, lamports));
      transaction.recentBlockhash = nonce;
      return submitBuilt({ signers: [ann], transaction });
    };
    return { ...tools, advance, spend };
  }
  const REJECTED = { error: "BlockhashNotFound", included: false, fee: 0n };

  it("outlives any blockhash, and serves once", async () => {
    const { ledger, spend } = await withNonce();
    await ledger.wait(86_400);
    const receipt = await spend(1);
    expect([receipt.error, receipt.notes]).toEqual([null, undefined]);
    expect(await spend(2)).toMatchObject(REJECTED);
  });

  it("is cancelled by advancing it", async () => {
    const { send, advance, spend } = await withNonce();
    await send([advance]);
    expect(await spend(1)).toMatchObject(REJECTED);
  });

  it("is spent by a transaction that fails", async () => {
    const { spend } = await withNonce();
    expect(await spend(2e13)).toMatchObject({ error: "InsufficientFunds", fee: 5000n });
    expect(await spend(1)).toMatchObject(REJECTED);
  });
});

it("keeps a deactivated lookup table for 512 slots", async () => {
  const { ann, bob, connection, send, submitBuilt, ledger } = await start();
  const keys = { authority: ann.publicKey, payer: ann.publicKey };
  const [create, lookupTable] = Tables.createLookupTable({
    ...keys,
    recentSlot: await connection.getSlot(),
  });
  await send([
    create,
    Tables.extendLookupTable({ ...keys, lookupTable, addresses: [bob.publicKey] }),
  ]);
  const { value: table } = await connection.getAddressLookupTable(lookupTable);
  await send([Tables.deactivateLookupTable({ ...keys, lookupTable })]);
  const message = new TransactionMessage({
    payerKey: ann.publicKey,
    instructions: [pay(ann, bob)],
    recentBlockhash: PublicKey.default.toBase58(),
  }).compileToV0Message([table]);
  const built = { signers: [ann], transaction: new VersionedTransaction(message) };
  await ledger.wait(100);
  expect((await submitBuilt(built)).error).toBe(null);
  await ledger.wait(3);
  expect((await submitBuilt(built)).error).toBe("AddressLookupTableNotFound");
});

it("notes each rule that it does not apply", async () => {
  const { ann, bob, harness, ledger, submit, keypair } = await start();
  const build = async () => ({ signers: [ann], transaction: transactionOf(pay(ann, bob)) });
  const [fresh, stale] = await harness.signTogether([build, build], { chained: false });
  await ledger.wait(30);
  expect((await ledger.submit(fresh)).notes).toBeUndefined();
  await ledger.wait(1);
  expect((await ledger.submit(stale)).notes).toEqual([expect.stringContaining("150 slots")]);

  const absent = { programId: keypair("absent").publicKey, keys: [], data: Buffer.of() };
  expect((await submit([absent])).notes).toEqual([expect.stringContaining("charges its fee")]);
});

it("gives an error's arguments", async () => {
  const { ann, bob, submit, ledger } = await start();
  expect((await submit([pay(ann, bob, 2e13)])).reason).toBe(
    "InsufficientFunds(insufficient lamports 9999999995000, need 20000000000000)",
  );
  const logs = [
    "AnchorError caused by account: vault. Error Code: ConstraintSeeds. Error Number: 2006. Error Message: A seeds constraint was violated.",
    ...["Left:", "Abc", "Right:", "Def"],
  ].map((line) => `Program log: ${line}`);
  const failure = { InstructionError: [0, { Custom: 2006 }] };
  expect(ledger.svm.errors.reasonOf("ConstraintSeeds", failure, logs)).toBe(
    "ConstraintSeeds(account: vault, A seeds constraint was violated, left: Abc, right: Def)",
  );
});
