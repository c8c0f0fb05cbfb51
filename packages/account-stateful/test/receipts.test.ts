import type { Receipt } from "@paradigms/shared-game";
import { FIRST_CELL, FIRST_MOVE, HOST_WINS, SECOND_CELL } from "@paradigms/shared-game";
import type { TransactionRequest } from "ethers";
import { describe, expect, it } from "vitest";
import { deployWallet } from "../src/game/pitfalls/wallet.ts";
import { Playroom, TIME_LIMIT } from "./playroom.ts";

const room = new Playroom({ counter: true });

const observe = (by: string, call: TransactionRequest) =>
  room.chain.send(by, call, { access: true, anatomy: true });

const anyGame = (text: string) => text.replace(/game [0-9a-f]{4}/, "the game");

async function named(keys: readonly string[] = []) {
  const names = [];
  for (const key of keys) names.push(anyGame(await room.chain.describe(key)));
  return names.sort();
}

function rows({ anatomy }: Receipt, title: string) {
  const found = anatomy?.sections.find((section) => section.title === title)?.rows ?? [];
  return found.map(({ label, before, value }) =>
    anyGame(`${label}: ${before === undefined ? "" : `${before} > `}${value}`),
  );
}

describe("access", () => {
  const own = ["host's balance", "host's nonce"];

  it("of an ordinary move writes only its game and its sender, whatever the tip", async () => {
    await room.play();
    const tip = { maxPriorityFeePerGas: 10n ** 9n, maxFeePerGas: 10n ** 10n };
    const { access } = await observe("host", { ...room.move(FIRST_CELL), ...tip });
    expect(await named(access?.writes)).toEqual([...own, "the game's slot"]);
    expect(await named(access?.reads)).toEqual(["host's code", "the contract's code"]);
  });

  it("of a create also writes the contract's balance, and no counter", async () => {
    const { access } = await observe("host", room.build.create(room.key()));
    expect(await named(access?.writes)).toEqual([
      ...own,
      "the contract's balance",
      "the game's slot",
    ]);
  });

  it("of a counted move also writes the counter", async () => {
    await room.play();
    const [game = null] = (await room.chain.rediscover()).keys();
    const request = { do: "move", by: "host", ...FIRST_MOVE, counted: true, game } as const;
    const { access } = await room.chain.submit(await room.chain.prepare(request), { access: true });
    expect(await named(access?.writes)).toEqual([...own, "the counter", "the game's slot"]);
  });

  it("of a refused move reads the game, and writes only the sender", async () => {
    await room.play([FIRST_CELL, SECOND_CELL]);
    const { access } = await observe("host", room.move(FIRST_CELL));
    expect(await named(access?.writes)).toEqual(own);
    expect(await named(access?.reads)).toContain("the game's slot");
  });
});

describe("anatomy", () => {
  it("shows the events of a create and a join", async () => {
    const created = await observe("host", room.build.create(room.key()));
    expect(rows(created, "Events")).toEqual([
      "Created: the game, host, stake 5 ETH, timeLimit 600 s, salt 7",
    ]);
    const joined = await observe("guest", room.build.join(room.key()));
    expect(rows(joined, "Events")).toEqual(["Joined: the game, guest"]);
    expect(rows(joined, "Transfers")).toEqual(["guest to the contract: 5 ETH"]);
  });

  it("shows a move's call, and its slot field by field", async () => {
    await room.play();
    const deadline = (await room.chain.now()) + TIME_LIMIT;
    await room.chain.wait(5);
    const receipt = await observe("host", room.move(5));
    expect(rows(receipt, "Call")).toEqual([
      "function: move",
      "key.host: host",
      "key.stake: 5 ETH",
      "key.timeLimit: 600 s",
      "key.salt: 7",
      "row: 1",
      "col: 2",
    ]);
    expect(rows(receipt, "Storage")).toEqual([
      "the game's slot: changed",
      "phase: HostToMove > GuestToMove",
      "guest: guest",
      `deadline: ${deadline} > ${deadline + 5}`,
      "board: ......... > .....X...",
    ]);
    expect(rows(receipt, "Events")).toEqual(["Moved: the game, cell 5"]);
  });

  it("shows a win's payout and its cleared slot", async () => {
    await room.play(HOST_WINS.slice(0, -1));
    const receipt = await observe("host", room.move(2));
    expect(rows(receipt, "Storage")[0]).toBe("the game's slot: cleared");
    expect(rows(receipt, "Events")).toEqual(["Ended: the game, won, winner host, board XXXOO...."]);
    expect(rows(receipt, "Transfers")).toEqual(["the contract to host: 10 ETH"]);
    expect(rows(receipt, "Accounts")).toContain("the contract's balance: 10 ETH > 0 ETH");
  });

  it("shows a payment that failed as a debt, not as a transfer", async () => {
    const wallet = await deployWallet(room.chain, "host");
    room.chain.players.label(wallet.address, "the wallet");
    const key = room.key({ host: wallet.address });
    await room.accepts("host", wallet.answerWith("revert"));
    await room.accepts("host", wallet.relay(room.build.create(key)));
    const deferred = await observe("host", wallet.relay(room.build.cancel(key)));
    expect(rows(deferred, "Transfers")).toEqual([]);
    expect(rows(deferred, "Storage")).toContain("what the wallet is owed: 0 ETH > 5 ETH");

    const collected = await observe(
      "host",
      wallet.relay(room.build.withdraw(room.address("host"))),
    );
    expect(rows(collected, "Events")).toEqual([
      "Withdrawn: recipient the wallet, to host, amount 5 ETH",
    ]);
  });
});

describe("the local chain", () => {
  it("funds more players than one transaction can", async () => {
    const crowd = Array.from({ length: 401 }, (_, index) => `player ${index}`);
    await room.chain.addPlayers([...crowd, "\ud800"]);
    for (const player of ["player 0", "player 399", "player 400", "\ud800"]) {
      expect(await room.chain.balance(player)).toBe(10n ** 22n);
    }
  });

  it("says so when a snapshot is void, or an id is none of its own", async () => {
    const [earlier, later] = [await room.chain.snapshot(), await room.chain.snapshot()];
    await earlier.restore();
    await expect(later.restore()).rejects.toThrow("void");
    await expect(room.chain.game("0x12")).rejects.toThrow("is not a game's id");
  });
});
