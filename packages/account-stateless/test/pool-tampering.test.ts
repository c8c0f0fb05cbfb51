import { getAssociatedTokenAddressSync } from "@solana/spl-token";
import { SystemProgram, Transaction } from "@solana/web3.js";
import { afterEach, expect, it } from "vitest";
import { PoolClient } from "../src/pool/index.ts";
import { openShares, solana } from "./pool-market.ts";

const market = await solana();
const { pool, mints, send } = market;
const [ann, bo] = [await market.keyOf("ann"), await market.keyOf("bo")];
const other = new PoolClient(mints, 1n);
const DEPOSIT = { maxA: 10n ** 18n, maxB: 10n ** 18n, minShares: 0n };
await market.act("ann", "add", DEPOSIT);
await send("bo", other.create(bo), openShares(other, bo), other.add(bo, DEPOSIT));
const start = await market.ledger.snapshot();
afterEach(() => start.restore());

const PLACES = [
  "user",
  "pool",
  "authority",
  "vaultA",
  "vaultB",
  "walletA",
  "walletB",
  "token",
  "shareMint",
  "shareWallet",
];
const swap = () => pool.swap(bo, { aForB: true, amountIn: 1000n, minOut: 0n });
const add = () => pool.add(bo, { maxA: 5n, maxB: 5n, minShares: 0n });
const remove = () => pool.remove(bo, { shares: 5n, minA: 0n, minB: 0n });
const held = (owner, mint) => getAssociatedTokenAddressSync(mint, owner);
const othersShares = { shareMint: other.shareMint, shareWallet: held(bo, other.shareMint) };

function withAccounts(instruction, changes) {
  for (const [place, pubkey] of Object.entries(changes)) {
    Object.assign(
      instruction.keys[PLACES.indexOf(place)],
      { pubkey },
      place === "user" && { isSigner: false },
    );
  }
  return instruction;
}

it("swaps, both transfers included, in under 10,000 compute units at the widest amounts", async () => {
  const { error, units } = await market.act("bo", "swap", {
    aForB: true,
    amountIn: 2n ** 62n,
    minOut: 0n,
  });
  expect(error).toBeNull();
  expect(units.computeUnits).toBeLessThan(10_000);
});

it.each([
  [
    "a user who has not signed",
    swap,
    { user: ann, walletA: held(ann, mints[0]) },
    "MissingRequiredSignature",
  ],
  [
    "the authority as the user",
    swap,
    { user: pool.authority, walletA: other.vaults[0] },
    "MissingRequiredSignature",
  ],
  ["another pool's vault as the payer", swap, { walletA: other.vaults[0] }, "OwnerMismatch"],
  ["someone else's tokens as the payer", swap, { walletA: held(ann, mints[0]) }, "OwnerMismatch"],
  ["paying in the wrong token", swap, { walletA: held(bo, mints[1]) }, "MintMismatch"],
  ["a pool of another program's", swap, { pool: pool.vaults[0] }, "InvalidAccountOwner"],
  ["another pool with these vaults", swap, { pool: other.address }, "InvalidArgument"],
  ["the user's own account as a vault", swap, { vaultA: held(bo, mints[0]) }, "InvalidArgument"],
  ["another pool's vault to pay from", swap, { vaultB: other.vaults[1] }, "InvalidArgument"],
  [
    "the vaults exchanged",
    swap,
    { vaultA: pool.vaults[1], vaultB: pool.vaults[0] },
    "InvalidArgument",
  ],
  ["a false authority", swap, { authority: ann }, "PrivilegeEscalation"],
  ["a false Token program", swap, { token: SystemProgram.programId }, "MissingAccount"],
  ["minting another pool's shares", add, othersShares, "InvalidArgument"],
  ["burning another pool's shares", remove, othersShares, "InvalidArgument"],
  [
    "burning someone else's shares",
    remove,
    { shareWallet: held(ann, pool.shareMint) },
    "OwnerMismatch",
  ],
])("refuses %s", async (_, instruction, changes, error) => {
  expect((await send("bo", withAccounts(instruction(), changes))).error).toBe(error);
});

it("refuses an account of zeros that was assigned to the program", async () => {
  const blank = market.keypair("blank");
  const { programId } = swap();
  const create = SystemProgram.createAccount({
    fromPubkey: bo,
    newAccountPubkey: blank.publicKey,
    lamports: 1e9,
    space: 105,
    programId,
  });
  const transaction = new Transaction().add(
    create,
    withAccounts(swap(), { pool: blank.publicKey }),
  );
  const { error } = await market.submit({
    signers: [await market.wallet("bo"), blank],
    transaction,
  });
  expect(error).toBe("InvalidArgument");
});

it.each([[[]], [[9]], [[3, 1]], [[...swap().data, 0]]])("refuses the data %j", async (data) => {
  const { error } = await send("bo", Object.assign(swap(), { data: Buffer.from(data) }));
  expect(error).toBe("InvalidInstructionData");
});

it("creates a pool once, of two real mints, with vaults of its own", async () => {
  const errorOf = async (instruction) => (await send("bo", instruction)).error;
  expect(await errorOf(pool.create(bo))).toBe("AccountAlreadyInUse");
  expect(await errorOf(new PoolClient([mints[0], mints[0]]).create(bo))).toBe("InvalidPair");
  expect(await errorOf(new PoolClient([mints[0], ann]).create(bo))).toBe("IncorrectProgramId");
  const borrowing = new PoolClient(mints, 2n).create(bo);
  borrowing.keys[4].pubkey = pool.vaults[0];
  expect(await errorOf(borrowing)).toBe("InvalidSeeds");
});

it("creates a pool at addresses that were sent lamports first", async () => {
  const next = new PoolClient(mints, 2n);
  const gifts = [next.address, ...next.vaults, next.shareMint].map((toPubkey) =>
    SystemProgram.transfer({ fromPubkey: ann, toPubkey, lamports: 1e6 }),
  );
  expect((await send("ann", ...gifts)).error).toBeNull();
  expect((await send("bo", next.create(bo))).error).toBeNull();
});
