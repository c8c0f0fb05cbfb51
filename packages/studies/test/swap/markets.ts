/** The same few verbs on each chain. Every figure that they return is read from the chain. */
import { mintingPolicyToId, scriptFromNative } from "@lucid-evolution/lucid";
import { compiledPool } from "@paradigms/account-stateful/pool";
import * as spl from "@paradigms/account-stateless/pool";
import * as utxo from "@paradigms/utxo/pool";
import { createTransferInstruction, getAssociatedTokenAddressSync } from "@solana/spl-token";
import { Transaction } from "@solana/web3.js";
import { MaxUint256 } from "ethers";
import { openShares, setUpPair } from "../../src/swap/solana.ts";
import { deploy, deployToken } from "../../src/tokens/erc20.ts";
import { open } from "../harness.ts";

const USERS = ["ann", "bo"];
const PLENTY = 2n ** 63n - 1n;

export async function ethereum() {
  const tools = await open(import("@paradigms/ledger-ethereum/harness.ts"));
  const tokens = [await deployToken(tools, "A"), await deployToken(tools, "B")];
  const pool = await deploy(tools, "the pool", compiledPool, ...tokens);
  for (const user of USERS) {
    for (const token of tokens) {
      await token.mint(await tools.wallet(user), PLENTY);
      await token.connect(await tools.wallet(user)).approve(pool, MaxUint256);
    }
  }
  const call = async (user, method, ...args) =>
    tools.submit({
      signer: await tools.wallet(user),
      transaction: method.populateTransaction(...args),
    });
  return {
    ...tools,
    tokens,
    pool,
    act: (user, action, terms) => call(user, pool[action], ...Object.values(terms)),
    donate: (user, side, amount) => call(user, tokens[side].transfer, pool.target, amount),
    async state() {
      const [reserveA, reserveB] = await pool.reserves();
      return { reserveA, reserveB, shares: await pool.totalSupply() };
    },
    async holdings(user) {
      const wallet = await tools.wallet(user);
      return Promise.all([...tokens, pool].map((token) => token.balanceOf(wallet)));
    },
  };
}

export async function solana() {
  const tools = await open(import("@paradigms/ledger-solana/harness.ts"));
  const mints = await setUpPair(tools, USERS, PLENTY);
  const pool = new spl.PoolClient(mints);
  const keyOf = async (user) => (await tools.wallet(user)).publicKey;
  const send = async (user, ...instructions) =>
    tools.submit({
      signers: [await tools.wallet(user)],
      transaction: new Transaction().add(...instructions),
    });
  await send("ann", pool.create(await keyOf("ann")));
  for (const user of USERS) await send(user, openShares(pool, await keyOf(user)));
  const numberAt = async (account, offset) =>
    (await tools.connection.getAccountInfo(account)).data.readBigUInt64LE(offset);
  const accountOf = async (user, mint) => getAssociatedTokenAddressSync(mint, await keyOf(user));
  return {
    ...tools,
    mints,
    pool,
    send,
    keyOf,
    act: async (user, action, terms) => send(user, pool[action](await keyOf(user), terms)),
    async donate(user, side, amount) {
      const from = await accountOf(user, mints[side]);
      return send(
        user,
        createTransferInstruction(from, pool.vaults[side], await keyOf(user), amount),
      );
    },
    state: async () => ({
      reserveA: await numberAt(pool.vaults[0], 64),
      reserveB: await numberAt(pool.vaults[1], 64),
      shares: (await numberAt(pool.shareMint, 36)) + (await numberAt(pool.address, 96)),
    }),
    holdings: (user) =>
      Promise.all(
        [...mints, pool.shareMint].map(async (mint) => numberAt(await accountOf(user, mint), 64)),
      ),
  };
}

export async function cardano() {
  const tools = await open(import("@paradigms/ledger-cardano/harness.ts"));
  const issuer = await tools.wallet("issuer");
  const deployment = await utxo.deployPool(issuer);
  const policy = scriptFromNative({ type: "all", scripts: [] });
  const token = `${mintingPolicyToId(policy)}42`;
  const addressOf = async (user) => (await tools.wallet(user)).wallet().address();
  const minting = issuer.newTx().attach.MintingPolicy(policy);
  const each = { [token]: 10n ** 15n, [`${token}43`]: 5n };
  minting.mintAssets({ [token]: 2n * each[token], [`${token}43`]: 10n });
  for (const user of USERS) minting.pay.ToAddress(await addressOf(user), { ...each });
  await utxo.send(minting);
  const { pool, draft } = await utxo.PoolClient.create(issuer, deployment, token);
  await utxo.send(utxo.transactionOf(issuer, draft));

  const fees = { ann: 0n, bo: 0n };
  async function send(user, draft) {
    const receipt = await tools.submit({
      transaction: utxo.transactionOf(await tools.wallet(user), draft),
    });
    fees[user] += receipt.fee;
    return receipt;
  }
  return {
    ...tools,
    pool,
    send,
    addressOf,
    act: async (user, action, terms) => send(user, pool[action](await pool.read(issuer), terms)),
    async state() {
      const { reserveA, reserveB, shares } = await pool.read(issuer);
      return { reserveA, reserveB, shares };
    },
    async holdings(user) {
      const utxos = await tools.provider.getUtxos(await addressOf(user));
      const total = (unit) => utxos.reduce((sum, { assets }) => sum + (assets[unit] ?? 0n), 0n);
      return [total("lovelace") + fees[user], total(token), total(pool.shareToken)];
    },
  };
}

/** Returns seeded numbers from 1 to `2 ** bits`, as often small as large. */
export function amounts(seed: bigint) {
  let state = seed;
  const next = () => {
    state = BigInt.asUintN(128, state * 0x2360ed051fc65da44385df649fccf645n + 1n);
    return state >> 64n;
  };
  return (bits: number) => 1n + BigInt.asUintN(1 + Number(next() % BigInt(bits)), next());
}
