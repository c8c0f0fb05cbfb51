import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { runStudy } from "@paradigms/bench/library/study";
import { changes } from "@paradigms/bench/test/changes.ts";
import { solana as platform } from "@paradigms/ledger-solana";
import { Replay } from "@paradigms/ledger-solana/record/replay.ts";
import { start, transactionOf } from "@paradigms/ledger-solana/test/fixture.ts";
import { accepts } from "@paradigms/ledger-solana/test/sbpf.ts";
import { FIRST_MOVE } from "@paradigms/shared-game";
import { newProject, recordCalls } from "@paradigms/shared-ledger/test/recording.ts";
import * as spl from "@solana/spl-token";
import { ComputeBudgetProgram, Connection, Keypair, PublicKey } from "@solana/web3.js";
import { expect, it } from "vitest";
import gameIdl from "../artifacts/idl.json" with { type: "json" };
import {
  createInstruction,
  findGameAddress,
  joinInstruction,
  moveInstruction,
} from "../src/game/client/instructions.ts";
import { POOL_PROGRAM_ID, PoolClient } from "../src/pool/index.ts";
import { openPool, TRADE } from "./pool-fixture.ts";
import { prebuilt, recorded, recordedSuite } from "./project.ts";

const N = 3;
const [GAME, COUNTER, COUNT] = [1, 2, 3].map((byte) => new PublicKey(Buffer.alloc(32, byte)));
const code = (name) => readFileSync(prebuilt(name));
const accountFile = (pubkey) => ({
  pubkey,
  account: { owner: COUNTER, data: ["AAAAAAAAAAA=", "base64"], lamports: 1e9 },
});
const increment = (pubkey = COUNT) => ({
  programId: COUNTER,
  keys: [{ pubkey, isWritable: true }],
  data: Buffer.of(7),
});
const counterIdl = (account) => ({
  address: COUNTER,
  metadata: { name: "counter" },
  instructions: [
    {
      name: "increment",
      discriminator: [7],
      accounts: [{ name: "count", writable: true, ...account }],
    },
  ],
});
const FILES = {
  "Anchor.toml": `[programs.localnet]\ngame = "${GAME}"\ncounter = { address = "${COUNTER}" }
    [[test.genesis]]\naddress = "${POOL_PROGRAM_ID}"\nprogram = "lib/pool.so"
    [[test.validator.account]]\naddress = "${COUNT}"\nfilename = "count.json"`,
  "target/deploy/game.so": code("tictactoe"),
  "target/deploy/counter.so": code("counter"),
  "lib/pool.so": code("pool"),
  "lib/pool.debug.so": code("pool.debug"),
  "target/idl/game.json": {
    ...gameIdl,
    program: { ...gameIdl.program, name: "game", publicKey: GAME },
  },
  "target/idl/counter.json": counterIdl({ address: COUNT }),
  "count.json": accountFile(COUNT),
};
const wordsOf = ({ conflicts }) => conflicts.map(({ when, name }) => `${when} ${name}`);
const find = ({ functions }, title) =>
  functions.find(({ contract, name }) => `${contract}.${name}` === title);

/** A workload for each function, in which every caller has accounts of their own where the program allows. */
async function ourPrograms({ size, wallet, connection }) {
  const users = [];
  for (let i = 0; i < 2 * size; i++) users.push(await wallet(`user ${i}`));
  const { pool, mints } = await openPool(connection, users, [
    Keypair.generate(),
    Keypair.generate(),
  ]);
  const key = (i) => users[i].publicKey;
  const held = (i) => spl.getAssociatedTokenAddressSync(mints[0], key(i));
  const terms = (nonce) => ({
    nonce,
    stake: 10n ** 9n,
    timeLimit: 600,
    opponent: PublicKey.default,
  });
  const at = (i, nonce, player = key(i)) => ({
    programId: GAME,
    player,
    game: findGameAddress(GAME, key(i), terms(nonce))[0],
  });
  for (let i = 0; i < size; i++) {
    await connection.sendTransaction(transactionOf(createInstruction(at(i, 0n), terms(0n))), [
      users[i],
    ]);
    await connection.sendTransaction(
      transactionOf(joinInstruction(at(i, 0n, key(size + i)), 10n ** 9n)),
      [users[size + i]],
    );
  }
  const by = (instruction) => (i) => ({
    signers: [users[i]],
    transaction: transactionOf(instruction(i)),
  });
  return {
    "game.create": by((i) => createInstruction(at(i, 1n), terms(1n))),
    "game.move": by((i) => moveInstruction(at(i, 0n), FIRST_MOVE, [])),
    "Token.Transfer": by((i) => spl.createTransferInstruction(held(i), held(size + i), key(i), 1)),
    "pool.instruction 3": by((i) => pool.swap(key(i), TRADE)),
    "counter.increment": by(() => increment()),
  };
}

async function oneCallOfEach({ connection, wallet }) {
  for (const build of Object.values(await ourPrograms({ size: 1, wallet, connection }))) {
    const { signers, transaction } = build(0);
    await connection.sendTransaction(transaction, signers);
  }
}

it("says from one call of our game, token, pool and counter what a crowd measures", async () => {
  const report = await recordedSuite(newProject(FILES), oneCallOfEach);
  const solana = async (tools) => {
    await tools.addProgram(GAME, code("tictactoe"));
    await tools.addProgram(COUNTER, code("counter"));
    await tools.addProgram(POOL_PROGRAM_ID, code("pool"));
    await tools.setAccount(accountFile(COUNT));
    return ourPrograms(tools);
  };
  const { workloads } = await runStudy({ solana }, { size: N });
  const crowds = Object.fromEntries(workloads.map(({ name, chains }) => [name, chains.stateless]));
  const verdicts = Object.entries(crowds).map(([name, crowd]) => [
    name,
    crowd.acceptedAtOnce,
    crowd.longestChain,
    wordsOf(find(report, name)),
  ]);
  expect(verdicts).toEqual([
    ["game.create", N, 1, ["same-sender game: game", "same-sender game: host"]],
    ["game.move", N, 1, ["same-account game: game", "same-sender game: player"]],
    ["Token.Transfer", N, 1, ["same-account Token: destination", "same-sender Token: source"]],
    [
      "pool.instruction 3",
      N,
      N,
      [
        "unknown pool: account 3",
        "unknown pool: account 4",
        "same-account pool: account 6",
        "same-sender pool: account 5",
      ],
    ],
    ["counter.increment", N, N, ["always counter: count"]],
  ]);
  for (const name of ["game.move", "Token.Transfer", "pool.instruction 3", "counter.increment"]) {
    expect(find(report, name).cost.units.computeUnits.median).toBe(
      crowds[name].transactions[0].units.computeUnits,
    );
  }
  expect(find(report, "pool.instruction 3").conflicts[0].use).toBe("update");
  expect(find(report, "counter.increment").conflicts[0]).toMatchObject({
    use: "add",
    remedy: expect.any(String),
  });
});

it("keeps a baseline through random keys, and says where a bump changes the cost", async () => {
  const root = newProject(FILES);
  const [first, second] = [
    await recordedSuite(root, oneCallOfEach),
    await recordedSuite(root, oneCallOfEach),
  ];
  expect(changes(first, second)).toEqual([]);
  const { cost, notes } = find(first, "game.create");
  expect((cost.units.computeUnits.most - cost.steadyUnits.computeUnits.most) % 1500).toBe(0);
  expect(notes.join()).toContain("for each bump");
  expect(find(first, "game.move").notes).toEqual([]);
});

it("fails a program that takes one compute unit more", async () => {
  const reportOn = (units) =>
    recordedSuite(
      newProject({ ...FILES, "target/deploy/counter.so": accepts(units) }),
      async ({ connection, wallet }) =>
        connection.sendTransaction(transactionOf(increment()), [await wallet()]),
    );
  expect(changes(await reportOn(1000), await reportOn(1001))).toContainEqual(
    expect.objectContaining({ figure: "computeUnits.median", after: "1001", verdict: "worse" }),
  );
});

it("finds the reads and writes that a study finds, for the same transactions", async () => {
  const study = await start();
  await study.addProgram(GAME, code("tictactoe"));
  await study.addProgram(COUNTER, code("counter"));
  await study.addProgram(POOL_PROGRAM_ID, code("pool"));
  await study.setAccount(accountFile(COUNT));
  const [sent, wallets] = [[], []];
  study.ledger.onReceipt((receipt, { raw }) => sent.push({ ...receipt, raw }), { access: true });
  const wallet = async (name) => wallets[wallets.push(await study.wallet(name)) - 1];
  await oneCallOfEach({ connection: study.connection, wallet });

  const { executions, calls } = await recordCalls(platform, newProject(FILES), async (suite) => {
    const connection = new Connection(suite.ANCHOR_PROVIDER_URL);
    for (const { publicKey } of wallets) await connection.requestAirdrop(publicKey, 1e13);
    for (const { raw } of sent) await connection.sendRawTransaction(Buffer.from(raw, "hex"));
  });
  const replay = new Replay();
  expect(executions.map((each) => replay.run(each))).toMatchObject(
    sent.map(({ access, units }) => ({ error: null, access, ...units })),
  );
  // Of the last five, the transfer, the swap and the increment lock their payer only for the fee.
  const locks = ({ state }) => state.filter(({ writes }) => writes).length;
  expect(calls.slice(-5).map((call, at) => locks(call) + Number(at >= 2))).toEqual(
    sent.slice(-5).map(({ access }) => access.writes.length),
  );
});

it("counts failures, splits a transaction, and breaks a cost down by function", async () => {
  const suite = async ({ connection, wallet }) => {
    const user = await wallet();
    const { pool, mints } = await openPool(
      connection,
      [user],
      [Keypair.generate(), Keypair.generate()],
    );
    const send = (...steps) => connection.sendTransaction(transactionOf(...steps), [user]);
    await send(
      ComputeBudgetProgram.setComputeUnitLimit({ units: 50_000 }),
      pool.swap(user.publicKey, TRADE),
    );
    await expect(
      send(increment(), pool.swap(user.publicKey, { ...TRADE, minOut: 10n ** 9n })),
    ).rejects.toThrow();
    await send(increment(), new PoolClient(mints, 1n).create(user.publicKey));
  };
  const report = await recordedSuite(newProject(FILES), suite, { breakdown: true });
  expect(find(report, "counter.increment")).toMatchObject({ calls: 1, reverted: 0 });
  const { calls, reverted, cost, breakdown } = find(report, "pool.instruction 3");
  expect([calls, reverted]).toEqual([2, 1]);
  expect(breakdown.units.reduce((sum, { units }) => sum + units.computeUnits, 0)).toBe(
    cost.units.computeUnits.median,
  );
  expect(breakdown.units.flatMap(({ within }) => within).join()).toContain(
    "pool::accounts::Parties::pay",
  );
});

it("leaves Token-2022's wrapped SOL for the suite to create, as the test validator does", async () => {
  const suite = async ({ connection, wallet }) => {
    const payer = await wallet();
    await connection.sendTransaction(
      transactionOf(spl.createCreateNativeMintInstruction(payer.publicKey)),
      [payer],
    );
  };
  const { functions } = await recordedSuite(newProject({}), suite);
  expect(functions).toMatchObject([{ name: "CreateNativeMint", reverted: 0 }]);
});

const [PDA] = PublicKey.findProgramAddressSync([Buffer.from("count")], COUNTER);
const seeded = (...seeds) => ({ pda: { seeds: [{ kind: "const", value: [1] }, ...seeds] } });

it.each([
  ["constant seeds", seeded(), [PDA], "always counter: count"],
  [
    "an argument's seed",
    seeded({ kind: "arg", path: "id" }),
    [PDA],
    "same-argument counter: count[id]",
  ],
  [
    "a seed that it cannot follow",
    seeded({ kind: "account", path: "state.next" }),
    [PDA],
    "unknown counter: count",
  ],
  ["one PDA, whose address is not checked", {}, [PDA], "unknown counter: count"],
  ["two accounts", {}, [PDA, COUNT], "same-account counter: count"],
  ["a keypair's account", {}, [Keypair.generate().publicKey], "same-account counter: count"],
])("classes %s", async (_, declared, accounts, expected) => {
  const files = Object.fromEntries(accounts.map((each, i) => [`${i}.json`, accountFile(each)]));
  const root = newProject({
    ...files,
    "counter.so": code("counter"),
    "idl/counter.json": counterIdl(declared),
  });
  const suite = async ({ connection, wallet }) => {
    for (const each of accounts)
      await connection.sendTransaction(transactionOf(increment(each)), [await wallet()]);
  };
  const report = await recordedSuite(root, suite, {
    programs: ["counter.so"],
    accounts: Object.keys(files),
  });
  expect(report.functions.map(wordsOf)).toEqual([[expected]]);
});

it("gives Anchor's provider a funded wallet and today's time, and tells what it does not load", async () => {
  const script = `const { AnchorProvider, web3 } = require(${JSON.stringify(createRequire(import.meta.url).resolve("@coral-xyz/anchor"))});
    const provider = AnchorProvider.env();
    const keys = [{ pubkey: new web3.PublicKey("${COUNT}"), isWritable: true }];
    const transaction = new web3.Transaction().add({ programId: new web3.PublicKey("${COUNTER}"), keys, data: Buffer.of(7) });
    provider.sendAndConfirm(transaction)
      .then(() => provider.connection.getAccountInfo(web3.SYSVAR_CLOCK_PUBKEY))
      .then(({ data }) => process.exit(Number(Math.abs(Number(data.readBigInt64LE(32)) - Date.now() / 1000) > 60)));`;
  const toml = `${FILES["Anchor.toml"]}\n[[test.validator.clone]]\naddress = "${PDA}"`;
  const root = newProject({ ...FILES, "Anchor.toml": toml, "suite.cjs": script });
  expect(await recorded(root, { command: [process.execPath, "suite.cjs"] })).toMatchObject({
    status: 0,
    functions: [{ name: "increment", calls: 1, cost: { fee: { median: "5000" } } }],
    notes: [expect.stringContaining("not applied: clone")],
  });
});

it.each([
  [{ "Anchor.toml": "[programs" }, {}, "Anchor.toml:1: Invalid TOML"],
  [{}, { programs: [`${GAME}=game.so`] }, "game.so: there is no such file."],
  [{ "game.so": "text" }, { programs: [`${GAME}=game.so`] }, "game.so: a program must be"],
  [{ "game.so": code("tictactoe") }, { programs: ["game.so"] }, "Write ADDRESS=FILE"],
  [{ "a.json": {} }, { accounts: [`${COUNT}=a.json`] }, "a.json: an account must be"],
  [{}, {}, "Tests in Rust are not seen"],
])("names the cause of bad input (%#)", async (files, options, message) => {
  const command = [process.execPath, "-e", ""];
  await expect(recorded(newProject(files), { command, ...options })).rejects.toThrow(message);
});
