import { transactionOf } from "@paradigms/ledger-solana/test/fixture.ts";
import * as spl from "@solana/spl-token";
import programs from "../artifacts/programs.json" with { type: "json" };
import { PoolClient } from "../src/pool/index.ts";

export const counterProgram = Buffer.from(programs.counter, "base64");
export const gameProgram = Buffer.from(programs.tictactoe, "base64");
export const TRADE = { aForB: true, amountIn: 1_000_000n, minOut: 1n };

/** Two tokens that every user holds, and a pool of them with the first user's deposit. */
export async function openPool(connection, users, mintKeys) {
  const [owner] = users;
  const by = owner.publicKey;
  const mints = [];
  for (const keys of mintKeys) {
    const mint = await spl.createMint(connection, owner, by, null, 0, keys);
    for (const { publicKey } of users) {
      const account = await spl.createAssociatedTokenAccount(connection, owner, mint, publicKey);
      await spl.mintTo(connection, owner, mint, account, owner, 10n ** 12n);
    }
    mints.push(mint);
  }
  const pool = new PoolClient(mints);
  const shares = spl.getAssociatedTokenAddressSync(pool.shareMint, by);
  const steps = [
    pool.create(by),
    spl.createAssociatedTokenAccountInstruction(by, shares, by, pool.shareMint),
    pool.add(by, { maxA: 10n ** 9n, maxB: 10n ** 9n, minShares: 0n }),
  ];
  await connection.sendTransaction(transactionOf(...steps), [owner]);
  return { pool, mints };
}
