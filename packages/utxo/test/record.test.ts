/** What `record` says of one call, against what a study measures on a crowd. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  Blockfrost,
  fromText,
  generatePrivateKey,
  Lucid,
  mintingPolicyToId,
  scriptFromNative,
} from "@lucid-evolution/lucid";
import { runStudy } from "@paradigms/bench/library/study";
import { record } from "@paradigms/bench/record";
import { changes } from "@paradigms/bench/test/changes.ts";
import { cardano as platform } from "@paradigms/ledger-cardano";
import { decodeTransaction } from "@paradigms/ledger-cardano/decoded-transaction.ts";
import { open, skipLucidsPauses } from "@paradigms/ledger-cardano/test/set-up.ts";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { artifacts } from "../src/game/artifacts.ts";
import { TicTacToeClient } from "../src/game/client/index.ts";
import { deployPool, OrderBook, PoolClient, send, transactionOf } from "../src/pool/index.ts";

const N = 2;
const TERMS = { stake: 5_000_000n, timeLimit: 3600 };
const DEPOSIT = { maxA: 10n ** 9n, maxB: 10n ** 9n, minShares: 0n };
const GENEROUS = { aForB: true, amountIn: 1_000_000n, minOut: 1n };
const policy = scriptFromNative({ type: "all", scripts: [] });
const gold = { policy, unit: mintingPolicyToId(policy) + fromText("GOLD") };
const addressOf = (lucid) => lucid.wallet().address();
const root = mkdtempSync(join(tmpdir(), "paradigms-"));
afterAll(() => rmSync(root, { recursive: true }));

/** Sets `count` of each thing up. A call takes its sender's number, and that of its game or pool. */
async function calls(wallet, count) {
  const user = (i) => wallet(`user ${i}`);
  const client = async (i) => {
    const lucid = await user(i);
    const now = () => lucid.slotToUnixTime(lucid.currentSlot()) / 1000;
    return TicTacToeClient.connect(lucid, { now });
  };
  const issuer = await wallet("issuer");
  const deployment = await deployPool(issuer);
  const create = async (i) => (await client(i)).build.create(TERMS);
  const [games, pools] = [[], []];
  for (let i = 0; i < count; i++) {
    const { id, tx } = await create(`host ${i}`);
    await send(tx);
    games.push(await (await client(i)).game(id));
    const { pool, draft } = await PoolClient.create(issuer, deployment, gold.unit);
    await send(transactionOf(issuer, draft));
    const deposit = transactionOf(issuer, pool.add(await pool.read(issuer), DEPOSIT));
    await send(deposit.mintAssets({ [gold.unit]: DEPOSIT.maxB }).attach.MintingPolicy(gold.policy));
    pools.push(pool);
    const holding = { [gold.unit]: 9n, lovelace: 5_000_000n };
    await send(
      issuer
        .newTx()
        .mintAssets({ [gold.unit]: 9n })
        .attach.MintingPolicy(policy)
        .pay.ToAddress(await addressOf(await user(i)), holding),
    );
  }
  return {
    create: async (i) => (await create(i)).tx,
    join: async (i, at) => (await client(i)).build.join(games[at]),
    async swap(i, at) {
      return transactionOf(await user(i), pools[at].swap(await pools[at].read(issuer), GENEROUS));
    },
    async order(i, at) {
      const order = { ...GENEROUS, owner: await addressOf(await user(i)), tip: 0n };
      return transactionOf(await user(i), new OrderBook(pools[at], "checkingOrder").post(order));
    },
    async transfer(i, at) {
      const recipient = await addressOf(await user(`friend ${at}`));
      return (await user(i)).newTx().pay.ToAddress(recipient, { [gold.unit]: 1n });
    },
  };
}

/** As a suite would: through the environment's URL and phrase, with random keys. */
async function recorded(suite) {
  const [said, stop] = [[], new AbortController()];
  const say = (line) => said.push(line);
  const options = { root, command: [], chains: ["cardano"], port: 0, programs: [], accounts: [] };
  const report = record({ ...options, breakdown: false, quiet: true, signal: stop.signal, say });
  const path = await vi.waitUntil(() => said[1], { timeout: 100_000 });
  const environment = readFileSync(path.split("source ")[1], "utf8");
  const value = (name) => new RegExp(`${name}='(.*)'`).exec(environment)[1];
  skipLucidsPauses();
  // Lucid would first wait for three seconds.
  const provider = Object.assign(new Blockfrost(value("BLOCKFROST_URL")), {
    awaitTx: async () => true,
  });
  const funder = await Lucid(provider, "Preprod");
  funder.selectWallet.fromSeed(value("CARDANO_SEED_PHRASE"));
  const wallets = new Map();
  await suite(async (name) => {
    if (wallets.has(name)) return wallets.get(name);
    const lucid = await Lucid(provider, "Preprod");
    lucid.selectWallet.fromPrivateKey(generatePrivateKey());
    await send(funder.newTx().pay.ToAddress(await addressOf(lucid), { lovelace: 10n ** 10n }));
    return wallets.set(name, lucid).get(name);
  }).finally(() => stop.abort());
  return report;
}

async function oneCallOfEach(wallet) {
  for (const call of Object.values(await calls(wallet, 1))) await send(await call(0, 0));
}

let [report, functions, crowds] = [];
beforeAll(async () => {
  writeFileSync(join(root, "plutus.json"), artifacts()[0].content);
  report = await recorded(oneCallOfEach);
  functions = report.functions;
  const cardano = async ({ wallet }) =>
    Object.fromEntries(
      Object.entries(await calls((name) => wallet(name, { coins: N }), N)).flatMap(
        ([name, call]) => [
          [`${name} apart`, async (i) => ({ transaction: await call(i, i) })],
          [`${name} on one`, async (i) => ({ transaction: await call(i, 0) })],
          ...(name === "transfer"
            ? [["by one", async (i) => ({ transaction: await call(0, i) })]]
            : []),
        ],
      ),
    );
  const { workloads, problems } = await runStudy({ cardano }, { size: N });
  expect(problems).toEqual([]);
  crowds = Object.fromEntries(workloads.map(({ name, chains }) => [name, chains.utxo]));
});

const SIZED = expect.stringMatching(/^script of \d+ bytes$/);

it.each([
  ["create", "token", "Create", []],
  ["join", "lobby", "Join", ["same-output"]],
  ["swap", SIZED, "spend, constructor 2", ["same-output"]],
  ["order", SIZED, "pay to the script", []],
  ["transfer", "GOLD", "transfer", ["same-sender"]],
])("%s: one call tells what a crowd measures", (call, contract, name, conditions) => {
  const found = functions.find((each) => each.name === name);
  expect([found?.contract, found?.conflicts.map(({ when }) => when)]).toEqual([
    contract,
    conditions,
  ]);
  expect(crowds[`${call} apart`].acceptedAtOnce).toBe(N);
  expect(crowds[`${call} on one`].acceptedAtOnce).toBe(conditions[0] === "same-output" ? 1 : N);
});

it("finds that one sender's transfers conflict, and gives the same remedy as a study", () => {
  expect(crowds["by one"].acceptedAtOnce).toBe(1);
  const { conflicts } = functions.find(({ name }) => name === "Join");
  const [{ name, remedy }] = conflicts;
  expect([name, remedy]).toEqual(["lobby: Game", crowds["join on one"].hottest[0].remedy]);
});

it("keeps a baseline through random keys", async () => {
  expect(changes(report, await recorded(oneCallOfEach))).toEqual([]);
});

it("finds the script outputs that a study finds spent, and the same units", async () => {
  const { ledger, wallet, harness } = await open();
  const analyser = await platform.analyser({ context: [] });
  const expected = [];
  const stop = ledger.onReceipt(
    ({ access, units }, { raw }) => {
      const { state } = ledger;
      const { inputs, referenceInputs, redeemers } = decodeTransaction(raw);
      const named = state.entries([...inputs, ...referenceInputs]);
      const spent = named.filter(
        ({ key, utxo }) => access.writes.includes(key) && /^addr1[wxz]/.test(utxo.address),
      );
      if (redeemers.length > 0)
        expected.push({ scripts: redeemers.length, spent: spent.length, ...units });
      const outputs = named.map(({ cbor }) => cbor);
      const environment = {
        runner: "the endpoint",
        ledger: "",
        slot: state.slot,
        slots: state.genesis.slots,
      };
      analyser.analyse({ ...environment, transaction: raw, outputs, result: { error: null } });
    },
    { access: true },
  );
  await oneCallOfEach((name) => wallet(name, { coins: N }));
  stop();
  await harness.close();
  const found = (await analyser.conclude()).calls.filter(({ units }) => units.steps > 0);
  expect(expected.map(({ spent }) => spent)).toEqual([0, 0, 1, 0, 1, 1]);
  for (const { scripts, spent, memory } of expected) {
    const own = found.splice(0, scripts);
    expect(own[0].state.filter(({ perBlock }) => perBlock)).toHaveLength(spent);
    expect(
      own.reduce((sum, { units, declaredUnits = units }) => sum + declaredUnits.memory, 0),
    ).toBe(memory);
  }
});
