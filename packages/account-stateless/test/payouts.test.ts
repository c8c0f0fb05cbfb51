/** Nothing that is done to a wallet or to a game's address can block or divert a payment. */

import { NO_ACCOUNT } from "@paradigms/ledger-solana/vm/svm.ts";
import { DRAW, GUEST_WINS, HOST_WINS } from "@paradigms/shared-game";
import { type PublicKey, SYSVAR_RENT_PUBKEY, SystemProgram } from "@solana/web3.js";
import { describe, expect, it } from "vitest";
import programs from "../artifacts/programs.json" with { type: "json" };
import { together } from "../src/game/client/drafter.ts";
import { GAME_SIZE } from "../src/game/client/layout.ts";
import { deploy } from "../src/game/costs/deployment.ts";
import { stateless } from "../src/index.ts";
import { fixture, STAKE, TERMS } from "./fixture.ts";

const { chain, client, key, host, guest, stranger, send, accept, start, upTo } = await fixture();
const { svm } = chain;
const RENT = svm.rentExemption(GAME_SIZE);
const LEAST = stateless.stakes.min;

function transfer(fromPubkey: PublicKey, toPubkey: PublicKey, lamports: bigint) {
  const instructions = [SystemProgram.transfer({ fromPubkey, toPubkey, lamports })];
  return { game: toPubkey, payer: fromPubkey, instructions, computeUnits: 150 };
}

const empty = (wallet: PublicKey) => accept(transfer(wallet, stranger, svm.balance(wallet)));

const SABOTAGE: Record<string, (name: string) => Promise<unknown>> = {
  "emptied it": (name) => empty(key(name)),
  "given it ten megabytes and another owner": (name) => {
    const accountPubkey = key(name);
    const instructions = [
      SystemProgram.allocate({ accountPubkey, space: 10 * 2 ** 20 }),
      SystemProgram.assign({ accountPubkey, programId: key("another program") }),
    ];
    return accept({ instructions, computeUnits: 300 });
  },
  "deployed a program at it": async (name) => {
    await empty(key(name));
    await deploy(chain, "stranger", name, Buffer.from(programs.counter, "base64"));
    expect(svm.account(key(name)).executable).toBe(true);
  },
};

describe.each(Object.entries(SABOTAGE))("a wallet whose owner has %s", (_, sabotage) => {
  it.each([
    ["the host's win", "guest", HOST_WINS, [2n * LEAST + RENT, 0n]],
    ["the guest's win", "host", GUEST_WINS, [RENT, 2n * LEAST]],
    ["a draw", "guest", DRAW, [LEAST + RENT, LEAST]],
    ["the guest's timeout", "host", null, [RENT, 2n * LEAST]],
  ])("does not block %s", async (_, saboteur, cells, payments) => {
    const game = await start(LEAST);
    if (cells === null) await chain.wait(TERMS.timeLimit);
    const last = await (cells === null ? client.draftTimeout(guest, game) : upTo(game, cells));
    await sabotage(saboteur);
    const [hostBefore, guestBefore] = [svm.balance(host), svm.balance(guest)];
    await accept(last);
    expect([svm.balance(host) - hostBefore, svm.balance(guest) - guestBefore]).toEqual(payments);
    expect(svm.account(game)).toEqual(NO_ACCOUNT);
  });
});

it("can refund the least stake to an empty wallet at 6,960 lamports a byte, and no less", async () => {
  const rent = svm.account(SYSVAR_RENT_PUBKEY);
  const data = Buffer.from(rent.data);
  data.writeBigUInt64LE(6_960n);
  svm.setAccount(SYSVAR_RENT_PUBKEY, { ...rent, data });

  const last = await upTo(await start(LEAST), DRAW);
  await accept(transfer(guest, stranger, svm.balance(guest)));
  const less = await send(transfer(stranger, guest, LEAST - 1n));
  expect(less.error).toBe("InsufficientFundsForRent");
  await accept(last);
  expect(svm.balance(guest)).toBe(LEAST);
});

describe("lamports sent to a game's address", () => {
  it.each([LEAST, 100n * STAKE])("do not block create, and end with the host: %i", async (gift) => {
    const create = client.draftCreate(host, TERMS);
    const before = svm.balance(host);
    await accept(transfer(stranger, create.game, gift));
    await accept(create);
    expect(svm.balance(create.game)).toBe(gift + RENT + STAKE);
    await accept(client.draftCancel(host, create.game));
    expect(svm.balance(host)).toBe(before + gift);
  });

  it("do not change the pot", async () => {
    const before = svm.balance(guest);
    const game = await start();
    await accept(transfer(stranger, game, 7n));
    await accept(await upTo(game, GUEST_WINS));
    expect(svm.balance(guest)).toBe(before + STAKE);
  });

  it("do not revive a game in the transaction that ends it", async () => {
    const game = await start();
    const win = await upTo(game, HOST_WINS);
    const { result } = await accept(together(win, transfer(host, game, RENT + 2n * STAKE)));
    expect(result).toMatchObject({ status: "won", winner: "host" });
    expect(svm.account(game)).toEqual({ ...NO_ACCOUNT, lamports: RENT + 2n * STAKE });
    expect((await send(await client.draftTimeout(host, game))).error).toBe("GameNotFound");
  });
});
