import { open } from "@paradigms/shared-ledger/test/harness.ts";
import {
  createAssociatedTokenAccount,
  createAssociatedTokenAccountInstruction,
  createMint,
  createTransferInstruction,
  getAssociatedTokenAddressSync,
  mintTo,
} from "@solana/spl-token";
import { Transaction } from "@solana/web3.js";
import * as spl from "../src/pool/index.ts";

const USERS = ["ann", "bo"];
const PLENTY = 2n ** 63n - 1n;

export function openShares({ shareMint }, owner) {
  const account = getAssociatedTokenAddressSync(shareMint, owner);
  return createAssociatedTokenAccountInstruction(owner, account, owner, shareMint);
}

async function setUpPair({ addProgram, label, connection, wallet, keypair }) {
  await addProgram(spl.POOL_PROGRAM_ID, spl.poolProgram);
  label(spl.POOL_PROGRAM_ID, "the pool program", spl.POOL_IDL);
  const [issuer, mints] = [await wallet("issuer"), []];
  for (const name of ["token A", "token B"]) {
    const mint = await createMint(connection, issuer, issuer.publicKey, null, 0, keypair(name));
    for (const user of USERS) {
      const account = await createAssociatedTokenAccount(
        connection,
        issuer,
        mint,
        (await wallet(user)).publicKey,
      );
      await mintTo(connection, issuer, mint, account, issuer, PLENTY);
    }
    mints.push(mint);
  }
  return mints;
}

/** A pool with two funded users. Every figure that it returns is read from the chain. */
export async function solana() {
  const tools = await open(import("@paradigms/ledger-solana/harness.ts"));
  const mints = await setUpPair(tools);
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
