import { once } from "node:events";
import { ForkSource } from "@paradigms/shared-ledger/rpc";
import * as kit from "@solana/kit";
import * as spl from "@solana/spl-token";
import { Connection, Keypair, PublicKey, sendAndConfirmTransaction } from "@solana/web3.js";
import { describe, expect, it, vi } from "vitest";
import { WebSocket } from "ws";
import { serveEndpoint } from "../src/rpc/endpoint.ts";
import { JsonRpc } from "../src/rpc/json-rpc.ts";
import { Fork } from "../src/vm/fork.ts";
import { SolanaLedger } from "../src/vm/ledger.ts";
import { MEMO_ID } from "../src/vm/programs.ts";
import { ask, pay, socketOf, start, transactionOf } from "./fixture.ts";

describe("Kit", () => {
  async function payWithKit(version, lamports, configure = (message) => message) {
    const { url, ann, bob, ledger } = await start();
    const receipts = [];
    ledger.onReceipt((receipt) => receipts.push(receipt), { breakdown: true });
    const rpc = kit.createSolanaRpc(url);
    const rpcSubscriptions = kit.createSolanaRpcSubscriptions(socketOf(url));
    const payer = await kit.createKeyPairSignerFromBytes(ann.secretKey);
    const { value: lifetime } = await rpc.getLatestBlockhash().send();
    const instruction = {
      programAddress: "11111111111111111111111111111111",
      accounts: [
        { address: payer.address, role: kit.AccountRole.WRITABLE_SIGNER },
        { address: bob.publicKey.toBase58(), role: kit.AccountRole.WRITABLE },
      ],
      data: pay(ann, bob, lamports).data,
    };
    const signed = await kit.signTransactionMessageWithSigners(
      kit.pipe(
        kit.createTransactionMessage({ version }),
        (message) => kit.setTransactionMessageFeePayerSigner(payer, message),
        (message) => kit.setTransactionMessageLifetimeUsingBlockhash(lifetime, message),
        (message) => kit.appendTransactionMessageInstruction(instruction, message),
        configure,
      ),
    );
    const send = kit.sendAndConfirmTransactionFactory({ rpc, rpcSubscriptions });
    await send(signed, { commitment: "confirmed" });
    const config = { encoding: "jsonParsed", maxSupportedTransactionVersion: 1 };
    const landed = await rpc.getTransaction(kit.getSignatureFromTransaction(signed), config).send();
    return { receipts, landed };
  }

  it("sends, confirms over the WebSocket and reads back", async () => {
    const { receipts, landed } = await payWithKit(0, 7);
    expect(receipts).toMatchObject([{ accepted: true, payer: "ann", fee: 5000n }]);
    expect(landed.transaction.message.instructions).toMatchObject([
      { program: "system", parsed: { type: "transfer", info: { lamports: 7n } } },
    ]);
  });

  it("gets a program's error as its own type", async () => {
    const fault = await payWithKit(0, 2e13).catch((error) => error);
    expect(fault.context.__code).toBe(-32002);
    expect(fault.cause.context).toMatchObject({
      __code: kit.SOLANA_ERROR__INSTRUCTION_ERROR__CUSTOM,
      code: 1,
    });
  });

  it("estimates the limits of version 1 from a simulation", async () => {
    const { url, ann } = await start();
    const rpc = kit.createSolanaRpc(url);
    const message = kit.pipe(
      kit.createTransactionMessage({ version: 1 }),
      (each) => kit.setTransactionMessageFeePayer(`${ann.publicKey}`, each),
      (each) => kit.appendTransactionMessageInstruction({ programAddress: MEMO_ID }, each),
    );
    const limits = await kit.estimateResourceLimitsFactory({ rpc })(message);
    expect(limits.loadedAccountsDataSizeLimit).toBeGreaterThan(3 * 64);
  });

  it("sends version 1, whose budget is in its header", async () => {
    const config = {
      computeUnitLimit: 900,
      loadedAccountsDataSizeLimit: 4096,
      priorityFeeLamports: 70n,
    };
    const { receipts, landed } = await payWithKit(1, 7, (message) => ({ ...message, config }));
    expect(landed.version).toEqual(expect.toBeOneOf([1, 1n]));
    expect(receipts).toMatchObject([{ fee: 5070n, details: { requestedUnits: 900 } }]);
    expect(receipts[0].breakdown.fee[1]).toEqual({ name: "priority fee", amount: "70" });
  });
});

describe("web3.js", () => {
  it("confirms, is notified and reads parsed accounts over its own sockets", async () => {
    const { url, ann, bob } = await start();
    const connection = new Connection(url, "confirmed");
    const mint = await spl.createMint(connection, ann, ann.publicKey, null, 2);
    const account = await spl.createAssociatedTokenAccount(connection, ann, mint, bob.publicKey);
    const [amounts, logs] = [[], []];
    const watching = connection.onAccountChange(account, ({ data }) => amounts.push(data[64]));
    const listening = connection.onLogs(mint, (each) => logs.push(each.signature));
    await sendAndConfirmTransaction(connection, transactionOf(pay(ann, bob)), [ann]);
    const signature = await spl.mintTo(connection, ann, mint, account, ann, 150);
    await vi.waitFor(() => expect([amounts, logs]).toEqual([[150], [signature]]));
    await connection.removeAccountChangeListener(watching);
    await connection.removeOnLogsListener(listening);

    const { value } = await connection.getParsedTokenAccountsByOwner(bob.publicKey, { mint });
    expect(value[0].account.data.parsed.info).toMatchObject({
      state: "initialized",
      tokenAmount: { amount: "150", uiAmountString: "1.5" },
    });
    const { meta } = await connection.getParsedTransaction(signature);
    expect(meta.postTokenBalances).toMatchObject([{ uiTokenAmount: { amount: "150" } }]);
    expect(await connection.getSignaturesForAddress(account)).toHaveLength(2);
    expect(await connection.getEpochInfo()).toMatchObject({ epoch: 1036, slotsInEpoch: 432_000 });
  });

  it("pays for a failure only where it skips the preflight check", async () => {
    const { connection, ann, bob } = await start();
    const send = (options) =>
      connection.sendTransaction(transactionOf(pay(ann, bob, 2e13)), [ann], options);
    await expect(send()).rejects.toThrow(
      "Error processing Instruction 0: custom program error: 0x1",
    );
    expect(await connection.getBalance(ann.publicKey)).toBe(1e13);
    const { value } = await connection.confirmTransaction(await send({ skipPreflight: true }));
    expect(value.err).toEqual({ InstructionError: [0, { Custom: 1 }] });
    expect(await connection.getBalance(ann.publicKey)).toBe(1e13 - 5000);
  });
});

describe("Agave's replies", () => {
  it("parses the making of a token account, with its inner instructions", async () => {
    const { connection, ann, bob } = await start();
    const mint = await spl.createMint(connection, ann, ann.publicKey, null, 0);
    const account = await spl.createAssociatedTokenAccount(connection, ann, mint, bob.publicKey);
    const [{ signature }] = await connection.getSignaturesForAddress(account);
    const { transaction, meta } = await connection.getParsedTransaction(signature);
    const all = [...transaction.message.instructions, ...meta.innerInstructions[0].instructions];
    const named = { account: `${account}`, mint: `${mint}` };
    expect(all.map(({ parsed }) => parsed)).toMatchObject([
      { type: "create", info: { ...named, wallet: `${bob.publicKey}` } },
      { type: "getAccountDataSize", info: { extensionTypes: ["immutableOwner"] } },
      { type: "createAccount", info: { newAccount: `${account}`, space: 165 } },
      { type: "initializeImmutableOwner" },
      { type: "initializeAccount3", info: { ...named, owner: `${bob.publicKey}` } },
    ]);
  });

  it("lists memos in a history, and rejects a bound that it does not know", async () => {
    const { connection, send, url, ann, bob } = await start();
    const memo = { programId: new PublicKey(MEMO_ID), keys: [], data: Buffer.from("order 81") };
    await send([pay(ann, bob), memo]);
    expect(await connection.getSignaturesForAddress(bob.publicKey)).toMatchObject([
      { memo: "[8] order 81" },
    ]);
    const before = "1".repeat(64);
    const { error } = await ask(url, "getSignaturesForAddress", bob.publicKey, { before });
    expect(error.code).toBe(-32020);
  });

  it("gives a simulation's loaded bytes and balances, and fails a bad signature in preflight", async () => {
    const { connection, url, ann, bob } = await start();
    const transaction = transactionOf(pay(ann, bob, 7));
    transaction.recentBlockhash = (await connection.getLatestBlockhash()).blockhash;
    transaction.sign({ publicKey: ann.publicKey, secretKey: bob.secretKey });
    const text = transaction.serialize({ verifySignatures: false }).toString("base64");
    const { value } = (await ask(url, "simulateTransaction", text, { encoding: "base64" })).result;
    expect(value).toMatchObject({
      loadedAccountsDataSize: 3 * 64 + "solana_system_program".length,
      fee: 5000,
    });
    expect(value.postBalances[1] - value.preBalances[1]).toBe(7);
    expect((await ask(url, "sendTransaction", text, { encoding: "base64" })).error).toMatchObject({
      code: -32002,
      data: { err: "SignatureFailure" },
    });
  });

  it("lists a fork's largest token accounts without a scan, which public nodes refuse", async () => {
    const node = await start();
    const { connection, ann } = node;
    const mint = await spl.createMint(connection, ann, ann.publicKey, null, 0);
    const address = await spl.createAssociatedTokenAccount(connection, ann, mint, ann.publicKey);
    await spl.mintTo(connection, ann, mint, address, ann, 5);
    const scan = vi.spyOn(Fork.prototype, "loadListed");
    const fork = await start({ fork: new ForkSource({ url: node.url }) });
    const { value } = await fork.connection.getTokenLargestAccounts(mint);
    expect([value, scan.mock.calls]).toMatchObject([[{ address, amount: "5" }], []]);
  });

  it("moves the clock forward when a test asks, and never back", async () => {
    const { url, ledger } = await start();
    const travel = (target) => ask(url, "surfnet_timeTravel", target);
    const then = await ledger.now();
    await travel({ absoluteTimestamp: (then + 3600) * 1000 });
    expect(await ledger.now()).toBe(then + 3600);
    expect((await travel({ absoluteEpoch: 1040 })).result).toMatchObject({
      epoch: 1040,
      slotIndex: 0,
    });
    expect((await travel({ absoluteSlot: 5 })).error.code).toBe(-32602);
  });
});

describe("the endpoint", () => {
  it.each([
    ["getBalance", "short"],
    ["getBalance", 7],
    ["getMultipleAccounts", "no list"],
    ["getTransaction", "0OIl"],
    ["sendTransaction", "1111"],
    ["getMinimumBalanceForRentExemption", -1],
  ])("refuses %s(%j) as bad parameters", async (method, param) => {
    expect((await ask((await start()).url, method, param)).error.code).toBe(-32602);
  });

  it("guards its WebSocket as it does HTTP", async () => {
    const url = socketOf((await start()).url);
    for (const headers of [{ host: "example.org" }, { origin: "https://example.org" }]) {
      await expect(once(new WebSocket(url, { headers }), "open")).rejects.toThrow("403");
    }
    const socket = new WebSocket(url);
    await once(socket, "open");
    socket.send(JSON.stringify({ id: 1, method: "voteSubscribe" }));
    expect(String(await once(socket, "message"))).toContain("does not offer voteSubscribe");
    socket.send(Buffer.alloc(2 ** 16));
    expect((await once(socket, "close"))[0]).toBe(1009);
  });

  it("stops where its port is taken", async () => {
    const { port } = new URL((await start()).url);
    await expect(serveEndpoint(new JsonRpc(new SolanaLedger()), Number(port))).rejects.toThrow(
      `port ${port} is taken`,
    );
  });
});

describe("state that no transaction can make", () => {
  it("is set from fields, or from the file of `solana account`", async () => {
    const { setAccount, connection, keypair, url } = await start();
    const [first, second] = [keypair("first").publicKey, keypair("second").publicKey];
    await setAccount(first, { owner: second, data: Uint8Array.of(1, 2) });
    const { result } = await ask(url, "getAccountInfo", first, { encoding: "base64" });
    await setAccount({ pubkey: second.toBase58(), account: result.value });
    expect(await connection.getAccountInfo(second)).toMatchObject({
      lamports: 130 * 5080,
      owner: second,
      data: Buffer.of(1, 2),
    });
    await expect(setAccount(first, { data: "0102" })).rejects.toThrow('"data" must be bytes');
    await expect(setAccount(first, { lamports: -1 })).rejects.toThrow("whole number");
    await expect(setAccount(first)).rejects.toThrow("{ owner, data, lamports }");
  });

  it("includes another's signature, but no one else's", async () => {
    const { impersonate, setAccount, send, submit, submitBuilt, connection, ann, bob } =
      await start();
    const whale = await impersonate(Keypair.generate().publicKey);
    await setAccount(whale.publicKey, { lamports: 1e12 });
    await send([pay(whale, bob)], whale);
    expect(await submit([pay(whale, bob)], [whale])).toMatchObject({
      accepted: true,
      notes: [expect.stringContaining("impersonated")],
    });
    const forged = transactionOf(pay(whale, bob), pay(ann, bob));
    forged.recentBlockhash = (await connection.getLatestBlockhash()).blockhash;
    forged.sign(whale, { publicKey: ann.publicKey, secretKey: bob.secretKey });
    const receipt = await submitBuilt(forged.serialize({ verifySignatures: false }));
    expect(receipt.error).toBe("SignatureFailure");
  });
});
