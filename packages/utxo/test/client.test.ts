import {
  credentialToAddress,
  Emulator,
  generateEmulatorAccount,
  Lucid,
} from "@lucid-evolution/lucid";
import { twoWallets } from "@paradigms/ledger-cardano/test/wallets.ts";
import { boardAfter, DRAW, FIRST_CELL, FIRST_MOVE } from "@paradigms/shared-game";
import { afterEach, describe, expect, it, vi } from "vitest";
import { TicTacToeClient } from "../src/game/client/index.ts";
import { play, publish } from "./example.ts";

const TERMS = { stake: 5_000_000n, timeLimit: 600 };

/** Clients with every default, whose computer's clock is `skew` seconds ahead of the ledger's. */
async function table({ skew = 0, lovelace = 100_000_000n } = {}) {
  const { ledger, host, guest } = await twoWallets(lovelace);
  vi.spyOn(Date, "now").mockImplementation(() => (ledger.now() + skew) * 1000 + 400);
  const [crosses, noughts] = await Promise.all(
    [host, guest].map(({ lucid }) => TicTacToeClient.connect(lucid)),
  );
  const start = async (terms = TERMS) => {
    const { id } = await crosses.create(terms);
    await noughts.join(id);
    return id;
  };
  return { ledger, host, guest, crosses, noughts, start };
}

afterEach(() => vi.restoreAllMocks());

describe("the client, with seed wallets on Scalus", () => {
  it("runs the example of the docs, and pays the winner's full address", async () => {
    const { ledger, host, guest, crosses } = await table();
    await publish(guest.lucid);
    const id = await play(host.lucid, guest.lucid);
    expect(await crosses.game(id)).toBeNull();
    const amounts = ledger.utxos.at(host.address).map(({ assets }) => assets.lovelace);
    expect(amounts).toContain(10_000_000n);
  });

  it.each([-120, 120])("plays with a clock that is off by %i s", async (skew) => {
    const { ledger, crosses, start } = await table({ skew });
    const id = await start();
    await crosses.move(id, FIRST_MOVE.row, FIRST_MOVE.col);
    const deadline = ledger.now() + skew + 300 + TERMS.timeLimit;
    expect((await crosses.game(id)).state).toMatchObject({
      board: boardAfter([FIRST_CELL]),
      deadline,
    });
  });

  it("builds what is still valid minutes later, but not for ever", async () => {
    const { ledger, crosses, start } = await table();
    const game = await crosses.game(await start());
    const [early, late] = [
      await crosses.build.move(game, FIRST_MOVE.row, FIRST_MOVE.col),
      await crosses.build.move(game, 0, 1),
    ];
    const undo = ledger.mark();
    ledger.wait(301);
    await expect(crosses.send(late)).rejects.toThrow("outside the validity interval");
    undo();
    ledger.wait(300);
    await crosses.send(early);
    expect((await crosses.game(game.id)).state.board).toBe(boardAfter([FIRST_CELL]));
  });

  it("moves in the last second, and claims a timeout on the deadline", async () => {
    const { ledger, crosses, noughts, start } = await table();
    const id = await start();
    ledger.wait((await crosses.game(id)).state.deadline - 1 - ledger.now());
    await crosses.move(id, FIRST_MOVE.row, FIRST_MOVE.col);
    ledger.wait(TERMS.timeLimit - 1);
    await expect(crosses.timeout(id)).rejects.toThrow("DeadlineNotReached");
    ledger.wait(1);
    await expect(noughts.move(id, 0, 0)).rejects.toThrow("DeadlinePassed");
    await crosses.timeout(id);
    await expect(crosses.timeout(id)).rejects.toThrow("GameNotFound");
  });

  it("plays the least stake from small wallets, with the largest datums", async () => {
    const { host, guest, crosses, noughts } = await table({ lovelace: 7_000_000n });
    const terms = { stake: 2_000_000n, timeLimit: 30 * 86_400, opponent: guest.address };
    await crosses.cancel((await crosses.create(terms)).id);
    const { id } = await crosses.create(terms);
    expect((await noughts.games())[0]).toMatchObject({
      id,
      state: { host: host.address },
      utxo: { assets: { lovelace: terms.stake } },
    });
    await noughts.join(id);
    for (const [turn, cell] of DRAW.entries()) {
      await [crosses, noughts][turn % 2].move(id, Math.floor(cell / 3), cell % 3);
    }
    expect(await crosses.games()).toEqual([]);
  });

  it("funds a game jointly, each wallet signing for itself", async () => {
    const { host, guest, crosses } = await table();
    const coins = await guest.lucid.wallet().getUtxos();
    const { id, tx } = await crosses.build.fundJointly(TERMS, guest.address, coins);
    const unsigned = await tx.complete();
    const signature = await guest.lucid.fromTx(unsigned.toCBOR()).partialSign.withWallet();
    await (await unsigned.sign.withWallet().assemble([signature]).complete()).submit();
    expect((await crosses.game(id)).state).toMatchObject({
      host: host.address,
      guest: guest.address,
    });
    expect(guest.balance()).toBe(95_000_000n);
  });

  it("names the cause of what it cannot build", async () => {
    const { host, guest, crosses } = await table();
    const script = credentialToAddress("Mainnet", { type: "Script", hash: "ab".repeat(28) });
    await expect(crosses.create({ ...TERMS, opponent: script })).rejects.toThrow("cannot play");
    await expect(crosses.build.fundJointly(TERMS, guest.address, [])).rejects.toThrow(
      "do not cover the stake",
    );
    await expect(crosses.join("../x")).rejects.toThrow("GameNotFound");
    await expect(TicTacToeClient.connect(host.lucid, { slack: 1800 })).rejects.toThrow(
      "from 0 to 1799",
    );
    await expect(TicTacToeClient.connect(await Lucid())).rejects.toThrow("no network");
    host.lucid.selectWallet.fromAddress(
      credentialToAddress("Mainnet", { type: "Key", hash: "ab".repeat(28) }),
      [],
    );
    await expect(crosses.create(TERMS)).rejects.toThrow("has no coins");
  });
});

describe("the client, on Lucid's own emulator", () => {
  it("plays on a test network whose slots start mid-second", async () => {
    vi.spyOn(Date, "now").mockReturnValue(1_800_000_000_400);
    const accounts = [1, 2].map(() => generateEmulatorAccount({ lovelace: 100_000_000n }));
    const emulator = new Emulator(accounts);
    vi.spyOn(Date, "now").mockImplementation(() => emulator.now());
    const [host, guest] = await Promise.all(accounts.map(() => Lucid(emulator, "Custom")));
    host.selectWallet.fromSeed(accounts[0].seedPhrase);
    guest.selectWallet.fromSeed(accounts[1].seedPhrase);
    await publish(host);
    await play(host, guest);

    const [crosses, noughts] = await Promise.all(
      [host, guest].map((lucid) => TicTacToeClient.connect(lucid)),
    );
    const { id, txHash } = await crosses.create(TERMS);
    await host.awaitTx(txHash);
    await guest.awaitTx(await noughts.join(id));
    emulator.awaitSlot(1000);
    await guest.awaitTx(await noughts.timeout(id));
    expect(await crosses.games()).toEqual([]);
  });
});
