import { AnchorProvider, Wallet } from "@coral-xyz/anchor";
import { runStudy } from "@paradigms/bench/library/study";
import { measure, partsOf } from "@paradigms/bench/test/measure.ts";
import * as spl from "@solana/spl-token";
import {
  AddressLookupTableProgram,
  ComputeBudgetProgram,
  PublicKey,
  SystemProgram,
  sendAndConfirmTransaction,
  Transaction,
  TransactionInstruction,
  TransactionMessage,
  VersionedTransaction,
} from "@solana/web3.js";
import { Account, LiteSvm } from "litesvm/dist/internal.js";
import { beforeAll, describe, expect, it } from "vitest";

const N = 3;
const MEMO = new PublicKey("MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr");

describe("SPL Token", () => {
  let results: Awaited<ReturnType<typeof measure>>;
  /** What each workload's first transaction takes on a LiteSVM of its own, given the same accounts. */
  const bare = {};

  beforeAll(async () => {
    const solana = async ({ size, wallet, keypair, connection, label }) => {
      const owner = await wallet("owner");
      const mint = await spl.createMint(
        connection,
        owner,
        owner.publicKey,
        null,
        2,
        keypair("mint"),
      );
      label(mint, "GOLD");
      const at = async (name) =>
        spl.getAssociatedTokenAddressSync(mint, (await wallet(name)).publicKey);
      for (const name of ["shop", ...Array.from({ length: size }, (_, i) => `holder ${i}`)]) {
        const { address } = await spl.getOrCreateAssociatedTokenAccount(
          connection,
          owner,
          mint,
          (await wallet(name)).publicKey,
        );
        await spl.mintTo(connection, owner, mint, address, owner, 150n);
      }
      expect((await connection.getTokenAccountBalance(await at("shop"))).value.uiAmountString).toBe(
        "1.5",
      );
      expect(
        (await connection.getTokenAccountsByOwner((await wallet("shop")).publicKey, { mint }))
          .value,
      ).toHaveLength(1);

      const [create, table] = AddressLookupTableProgram.createLookupTable({
        authority: owner.publicKey,
        payer: owner.publicKey,
        recentSlot: await connection.getSlot(),
      });
      const extend = AddressLookupTableProgram.extendLookupTable({
        lookupTable: table,
        authority: owner.publicKey,
        payer: owner.publicKey,
        addresses: [await at("shop")],
      });
      await sendAndConfirmTransaction(connection, new Transaction().add(create, extend), [owner]);

      const sending = (name, instructions) => async (i) => {
        const holder = await wallet(`holder ${i}`);
        const transaction = new Transaction().add(...(await instructions(holder.publicKey, i)));
        if (i === 0) bare[name] = await runBare(connection, transaction, holder);
        return { signers: [holder], transaction };
      };
      const pay = async (key, i, amount = 1n) => [
        spl.createTransferCheckedInstruction(
          await at(`holder ${i}`),
          mint,
          await at("shop"),
          key,
          amount,
          2,
        ),
      ];
      return {
        shop: sending("shop", pay),
        overdraw: sending("overdraw", (key, i) => pay(key, i, 151n)),
        open: sending("open", async (key, i) => [
          spl.createAssociatedTokenAccountInstruction(
            key,
            await at(`new ${i}`),
            (await wallet(`new ${i}`)).publicKey,
            mint,
          ),
        ]),
        starved: sending("starved", async () => [
          ComputeBudgetProgram.setComputeUnitLimit({ units: 400 }),
          ComputeBudgetProgram.setComputeUnitPrice({ microLamports: 1_000_000 }),
          new TransactionInstruction({
            programId: MEMO,
            keys: [],
            data: Buffer.from("a memo of some length"),
          }),
        ]),
        versioned: async (i) => {
          const holder = await wallet(`holder ${i}`);
          const message = new TransactionMessage({
            payerKey: holder.publicKey,
            instructions: await pay(holder.publicKey, i),
            recentBlockhash: PublicKey.default.toBase58(),
          });
          const { value } = await connection.getAddressLookupTable(table);
          return {
            signers: [holder],
            transaction: new VersionedTransaction(message.compileToV0Message([value])),
          };
        },
        signed: async (i) => {
          const holder = await wallet(`holder ${i}`);
          const transaction = new Transaction(await connection.getLatestBlockhash()).add(
            ...(await pay(holder.publicKey, i)),
          );
          transaction.sign(holder);
          return transaction.serialize();
        },
      };
    };
    results = await measure({ solana }, N);
  });

  it.each(["shop", "versioned", "signed"])(
    "names the account that %s queues on by owner and mint",
    (workload) => {
      expect(results[workload]).toMatchObject({
        acceptedAtOnce: N,
        longestChain: N,
        bottleneck: { names: ["shop's token account for GOLD"], longestChainWithout: 1 },
        perBlock: { limit: "cost units per writable account" },
      });
    },
  );

  it("takes exactly the compute units that it takes on bare LiteSVM", () => {
    const measured = Object.keys(bare).map((name) => [
      name,
      results[name].transactions[0].units.computeUnits,
    ]);
    expect(Object.fromEntries(measured)).toEqual(bare);
    expect(bare).toMatchObject({ shop: 105, starved: 400 });
  });

  it("counts refusals by name, and a new account's rent as a deposit", () => {
    expect(results.overdraw.errors).toEqual({ InsufficientFunds: N });
    expect(results.open.cost.deposit.median).toBe(String((128 + 165) * 5080));
  });

  it("breaks nested calls down by program and syscall", () => {
    const names = Object.keys(partsOf(results.open)).map((name) =>
      name.replace("the Associated Token Account program", "ATA"),
    );
    expect(names).toEqual(
      expect.arrayContaining([
        "ATA > sBPF instructions",
        "ATA > sol_try_find_program_address",
        "ATA > the Token program > sBPF instructions",
        "ATA > the System program > built-in instruction",
      ]),
    );
    expect(names.filter((name) => name.includes("remainder"))).toEqual([]);
    expect(results.starved.transactions[1].breakdown.fee).toEqual([
      { name: "signatures", amount: "5000" },
      { name: "priority fee", amount: "400" },
    ]);
  });
});

async function runBare(connection, unsigned, payer) {
  const svm = new LiteSvm();
  const transaction = new Transaction({
    feePayer: payer.publicKey,
    recentBlockhash: svm.latestBlockhash(),
  }).add(unsigned);
  for (const key of transaction.compileMessage().accountKeys) {
    const info = await connection.getAccountInfo(key);
    if (!info || info.executable) continue;
    svm.setAccount(
      key.toBytes(),
      new Account(BigInt(info.lamports), info.data, info.owner.toBytes(), false, 0n),
    );
  }
  transaction.sign(payer);
  const answer = svm.sendLegacyTransaction(transaction.serialize());
  return Number((answer.meta?.() ?? answer).computeUnitsConsumed());
}

describe("the connection", () => {
  const problemsOf = async (work) => {
    const solana = async (tools) => {
      const [payer, other] = [await tools.wallet("payer"), await tools.wallet("other")];
      const payment = (lamports = 1) =>
        new Transaction().add(
          SystemProgram.transfer({
            fromPubkey: payer.publicKey,
            toPubkey: other.publicKey,
            lamports,
          }),
        );
      const signers = (await work({ ...tools, payer, other, payment })) ?? [payer];
      return { pay: () => ({ signers, transaction: payment() }) };
    };
    return (await runStudy({ name: "s", solana }, { size: 2 })).problems;
  };

  it("answers what Anchor's provider asks", async () => {
    const problems = await problemsOf(async ({ connection, payer, other, payment }) => {
      const provider = new AnchorProvider(connection, new Wallet(payer));
      const before = await connection.getBalance(other.publicKey);
      expect((await provider.simulate(payment())).unitsConsumed).toBe(150);
      await provider.sendAndConfirm(payment());
      const signature = await provider.sendAndConfirm(payment());
      await connection.confirmTransaction(await connection.requestAirdrop(other.publicKey, 10));
      expect(await connection.getBalance(other.publicKey)).toBe(before + 12);
      expect((await connection.getTransaction(signature)).meta).toMatchObject({
        fee: 5000,
        computeUnitsConsumed: 150,
      });
    });
    expect(problems).toEqual([]);
  });

  it.each([
    [({ connection }) => connection.getVoteAccounts(), /set-up: .*does not offer getVoteAccounts/],
    [
      ({ connection, payment, payer }) => connection.sendTransaction(payment(2e13), [payer]),
      /set-up: .*refused a transaction of payer: InsufficientFunds/,
    ],
    [
      ({ addProgram, payer }) => addProgram(payer.publicKey, Buffer.from("text")),
      /compiled \.so file/,
    ],
    [({ other }) => [other], /workload "pay": .*needs the signature of payer/],
  ])("says what went wrong (%#)", async (work, message) => {
    expect(await problemsOf(work)).toEqual([expect.stringMatching(message)]);
  });
});
