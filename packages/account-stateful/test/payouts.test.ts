import { DRAW, FIRST_CELL, HOST_WINS } from "@paradigms/shared-game";
import { type TransactionRequest, ZeroAddress } from "ethers";
import { describe, expect, it } from "vitest";
import { deployWallet, type Wallet } from "../src/game/pitfalls/wallet.ts";
import { Playroom, STAKE, TIME_LIMIT } from "./playroom.ts";

const room = new Playroom();
const REFUSALS = ["revert", "burn gas", "revert at length"] as const;

async function walletOf(owner: string, answer: Parameters<Wallet["answerWith"]>[0]) {
  const wallet = await deployWallet(room.chain, owner);
  await room.accepts(owner, wallet.answerWith(answer));
  return wallet;
}

/** Plays with either player behind a wallet, and returns the last receipt. */
async function play(cells: number[], wallets: Record<string, Wallet>) {
  const key = room.key({ host: wallets.host?.address ?? room.address("host") });
  const send = (by: string, call: TransactionRequest) =>
    room.accepts(by, wallets[by]?.relay(call) ?? call);
  await send("host", room.build.create(key));
  let receipt = await send("guest", room.build.join(key));
  for (const [index, cell] of cells.entries()) {
    receipt = await send(index % 2 === 0 ? "host" : "guest", room.move(cell, key));
  }
  return { key, receipt };
}

const owed = (wallet: Wallet) => room.chain.client.owed(wallet.address);
const held = (wallet: Wallet) => room.chain.node.balance(wallet.address);

describe.each(REFUSALS)("a recipient that answers a payment with: %s", (answer) => {
  it("does not keep the other player from a draw, and collects later", async () => {
    const guest = await walletOf("guest", answer);
    await play(DRAW.slice(0, -1), { guest });
    const before = await room.chain.balance("host");
    const { fee, result } = await room.accepts("host", room.move(8));
    expect(result?.status).toBe("drawn");
    expect(await room.chain.balance("host")).toBe(before + STAKE - fee);
    expect(await owed(guest)).toBe(STAKE);
    expect(await room.chain.footprint()).toEqual({ balance: STAKE, entries: 1 });

    await room.accepts("guest", guest.answerWith("accept"));
    await room.accepts("guest", guest.relay(room.build.withdraw(guest.address)));
    expect(await held(guest)).toBe(STAKE);
    expect(await room.chain.footprint()).toEqual({ balance: 0n, entries: 0 });
  });

  it("does not keep the guest from being paid after it", async () => {
    const [host, guest] = [await walletOf("host", answer), await walletOf("guest", "accept")];
    await play(DRAW, { host, guest });
    expect([await owed(host), await held(guest), await owed(guest)]).toEqual([STAKE, STAKE, 0n]);
  });
});

describe("the gas of a payout", () => {
  const drawAgainst = async (answer: (typeof REFUSALS)[number]) => {
    const before = await room.chain.snapshot();
    const { receipt } = await play(DRAW, { guest: await walletOf("guest", answer) });
    await before.restore();
    return receipt.units.gas ?? Number.NaN;
  };

  it("is no higher for a long reply than for one that burns it all", async () => {
    expect(await drawAgainst("revert at length")).toBeLessThan(await drawAgainst("burn gas"));
  });

  it("fits the client's limit when both players burn it", async () => {
    const wallets = {
      host: await walletOf("host", "burn gas"),
      guest: await walletOf("guest", "burn gas"),
    };
    const { key } = await play(DRAW.slice(0, -1), wallets);
    const last = room.move(8, key);
    await room.accepts("host", { ...wallets.host.relay(last), gasLimit: last.gasLimit });
    expect([await owed(wallets.host), await owed(wallets.guest)]).toEqual([STAKE, STAKE]);
  });

  it("cannot be starved so as to defer an honest wallet's payment", async () => {
    const guest = await walletOf("guest", "accept");
    await play(DRAW.slice(0, -1), { guest });
    let error: string | null = "OutOfGas";
    for (let gasLimit = 40_000; error === "OutOfGas"; gasLimit += 500) {
      ({ error } = await room.chain.send("host", { ...room.move(8), gasLimit }));
    }
    expect([error, await held(guest)]).toEqual([null, STAKE]);
  });
});

describe("withdraw", () => {
  it("pays all deferred payments together, once, to the address named", async () => {
    const host = await walletOf("host", "revert");
    await play(HOST_WINS, { host });
    await play(DRAW, { host });
    const withdrawal = room.build.withdraw(room.address("stranger"));
    await room.refuses("stranger", withdrawal, "NothingOwed");
    await room.refuses("host", withdrawal, "NothingOwed");

    const before = await room.chain.balance("stranger");
    await room.accepts("host", host.relay(withdrawal));
    expect(await room.chain.balance("stranger")).toBe(before + 3n * STAKE);
    await room.refuses("host", host.relay(withdrawal), "NothingOwed");
  });

  it("keeps the debt when the destination refuses, or is zero", async () => {
    const host = await walletOf("host", "revert");
    await play(HOST_WINS, { host });
    for (const to of [host.address, ZeroAddress]) {
      await room.refuses("host", host.relay(room.build.withdraw(to)), "WithdrawalFailed");
    }
    expect(await owed(host)).toBe(2n * STAKE);
  });
});

describe("a recipient that repeats its call while it is paid", () => {
  it.each(["cancel", "win", "draw", "timeout", "withdraw"])("gains nothing by %s", async (end) => {
    // Another game's stakes are there to be taken.
    await room.play([], room.key({ salt: 99n, stake: 10n * STAKE }));
    const host = await walletOf("host", end === "withdraw" ? "revert" : "accept");
    const key = room.key({ host: host.address });
    let last = room.build.cancel(key);
    if (end === "cancel") await room.accepts("host", host.relay(room.build.create(key)));
    if (end === "win" || end === "draw") {
      const cells = end === "win" ? HOST_WINS : DRAW;
      await play(cells.slice(0, -1), { host });
      last = room.move(cells.at(-1) ?? 0, key);
    }
    if (end === "timeout") {
      await play([FIRST_CELL], { host });
      await room.chain.wait(TIME_LIMIT);
      last = room.build.timeout(key);
    }
    if (end === "withdraw") {
      await play(HOST_WINS, { host });
      last = room.build.withdraw(host.address);
    }

    await room.accepts("host", host.answerWith("repeat the call"));
    await room.accepts("host", host.relay(last));
    expect(await held(host)).toBe(end === "cancel" || end === "draw" ? STAKE : 2n * STAKE);
    expect(await room.chain.footprint()).toEqual({ balance: 20n * STAKE, entries: 1 });
  });
});
