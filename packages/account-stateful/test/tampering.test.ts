/** Transactions that the client would never build: valid ones, altered one part at a time. */

import { FIRST_CELL, HOST_WINS } from "@paradigms/shared-game";
import {
  concat,
  dataLength,
  dataSlice,
  getBytes,
  hexlify,
  Transaction,
  type TransactionRequest,
  ZeroAddress,
} from "ethers";
import { describe, expect, it } from "vitest";
import { Playroom, STAKE, TIME_LIMIT } from "./playroom.ts";

const room = new Playroom();

const ACTIONS = ["cancel", "join", "move", "timeout"] as const;
type Action = (typeof ACTIONS)[number];

/** Brings the game to where the action is legal, and returns who may send it. */
async function ready(action: Action): Promise<string> {
  if (action === "cancel" || action === "join") {
    await room.accepts("host", room.build.create(room.key(), room.address("guest")));
  } else {
    await room.play();
  }
  if (action === "timeout") await room.chain.wait(TIME_LIMIT);
  return action === "cancel" || action === "move" ? "host" : "guest";
}

function call(action: Action, key = room.key()): TransactionRequest {
  return action === "move" ? room.move(FIRST_CELL, key) : room.build[action](key);
}

function withData(valid: TransactionRequest, alter: (data: string) => string) {
  return { ...valid, data: alter(valid.data ?? "0x") };
}

function flip(data: string, byte: number): string {
  return hexlify(getBytes(data).map((value, index) => (index === byte ? value ^ 0x80 : value)));
}

describe.each(ACTIONS)("%s", (action) => {
  it("finds no game under a key with any field changed", async () => {
    const by = await ready(action);
    for (const change of [
      { host: room.address("stranger") },
      { host: room.address("guest") },
      { stake: STAKE * 100n },
      { stake: 1n },
      { timeLimit: TIME_LIMIT + 1 },
      { salt: 8n },
    ]) {
      await room.refuses(by, call(action, room.key(change)), "GameNotFound");
    }
    await room.accepts(by, call(action));
  });

  it("refuses every other signer", async () => {
    const by = await ready(action);
    const error = {
      cancel: "NotHost",
      join: "NotInvited",
      move: "NotYourTurn",
      timeout: "NotWaitingPlayer",
    }[action];
    for (const other of ["host", "guest", "stranger"].filter((player) => player !== by)) {
      await room.refuses(other, call(action), error);
    }
  });

  it("refuses one wei more", async () => {
    const by = await ready(action);
    const value = BigInt(call(action).value ?? 0) + 1n;
    await room.refuses(
      by,
      { ...call(action), value },
      action === "join" ? "WrongStake" : "Reverted",
    );
  });

  it("refuses a stray high bit in any word, and data that is cut short", async () => {
    const by = await ready(action);
    const valid = call(action);
    const length = dataLength(valid.data ?? "0x");
    for (let byte = 4; byte < length; byte += 32) {
      // Only the stake takes a whole word. In the others the bit is outside the type.
      const error = byte === 36 ? "GameNotFound" : "Reverted";
      await room.refuses(
        by,
        withData(valid, (data) => flip(data, byte)),
        error,
      );
    }
    await room.refuses(
      by,
      withData(valid, (data) => dataSlice(data, 0, length - 1)),
      "Reverted",
    );
  });

  it("takes trailing bytes as the same action", async () => {
    const by = await ready(action);
    const outcome = async (sent: TransactionRequest) => {
      const { result } = await room.accepts(by, sent);
      return [result, await room.game(), await room.chain.footprint()];
    };
    const before = await room.chain.snapshot();
    const plain = await outcome(call(action));
    await before.restore();
    expect(await outcome(withData(call(action), (data) => concat([data, "0xffff"])))).toEqual(
      plain,
    );
  });

  it("changes nothing when the gas runs out", async () => {
    const by = await ready(action);
    const { units } = await room.refuses(by, { ...call(action), gasLimit: 26_000 }, "OutOfGas");
    expect(units.gas).toBe(26_000);
  });
});

describe("create", () => {
  it("cannot overwrite a live game", async () => {
    await room.accepts("host", room.build.create(room.key(), room.address("guest")));
    await room.refuses("host", room.build.create(room.key()), "GameExists");
    await room.accepts("guest", room.build.join(room.key()));
    await room.refuses("host", room.build.create(room.key()), "GameExists");
  });

  it("cannot take another host's key first", async () => {
    await room.accepts("stranger", room.build.create(room.key()));
    expect(await room.game()).toBeNull();
    await room.accepts("host", room.build.create(room.key()));
  });

  it("refuses a time limit that only fits when cut to 32 bits", () =>
    room.refuses(
      "host",
      withData(room.build.create(room.key()), (data) => flip(data, 31)),
      "Reverted",
    ));

  it("starts from an empty board under the key of a finished game", async () => {
    await room.play(HOST_WINS);
    await room.play();
    expect(await room.game()).toMatchObject({ board: "........." });
  });
});

describe("a game cancelled and re-created with the same salt under a join in flight", () => {
  async function joinAfter(again: TransactionRequest) {
    await room.accepts("host", room.build.create(room.key()));
    const raw = room.chain.players.account("guest").sign(room.build.join(room.key()), 0);
    await room.accepts("host", room.build.cancel(room.key()));
    await room.accepts("host", again);
    return (await room.chain.submit({ raw, game: null })).error;
  }

  it.each([{ timeLimit: 60 }, { stake: STAKE - 1n }])(
    "is not joined on other terms",
    async (terms) => {
      expect(await joinAfter(room.build.create(room.key(terms)))).toBe("GameNotFound");
    },
  );

  it("is not joined when someone else is invited", async () => {
    expect(await joinAfter(room.build.create(room.key(), room.address("stranger")))).toBe(
      "NotInvited",
    );
  });

  it("is joined on the very terms that the guest saw", async () => {
    expect(await joinAfter(room.build.create(room.key()))).toBeNull();
    expect(await room.game()).toMatchObject({ stake: STAKE, timeLimit: TIME_LIMIT });
  });
});

describe("ether outside a game", () => {
  it.each(["0x", "0xdeadbeef"])("is refused with the data %s", (data) =>
    room.refuses("host", { to: room.chain.client.address, data, value: 1n }, "Reverted"),
  );

  it("changes no payout when it is forced in", async () => {
    await room.play(HOST_WINS.slice(0, -1));
    // PUSH20 the contract, SELFDESTRUCT: a transfer that runs none of the recipient's code.
    const data = concat(["0x73", room.chain.client.address, "0xff"]);
    await room.accepts("stranger", { data, value: 3n });

    const before = await room.chain.balance("host");
    const { fee } = await room.accepts("host", room.move(2));
    expect(await room.chain.balance("host")).toBe(before + 2n * STAKE - fee);
    expect(await room.chain.footprint()).toEqual({ balance: 3n, entries: 0 });
    await room.refuses("stranger", room.build.withdraw(room.address("stranger")), "NothingOwed");
  });
});

describe("the envelope", () => {
  it.each([
    [{ chainId: 1 }, "WrongChainId"],
    [{ nonce: 0 }, "NonceTooLow"],
    [{ nonce: 9 }, "NonceTooHigh"],
    [{ maxFeePerGas: 1 }, "FeeTooLow"],
    [{ gasLimit: 21_000 }, "GasLimitTooLow"],
    [{ gasLimit: 2 ** 24 + 1 }, "GasLimitTooHigh"],
  ])("with %j reaches no block", async (change, error) => {
    await room.play();
    const receipt = await room.refuses("host", { ...room.move(FIRST_CELL), ...change }, error);
    expect(receipt).toMatchObject({ included: false, fee: 0n, payer: "host" });
    await room.accepts("host", room.move(FIRST_CELL));
  });

  it("is no longer the player's when the call is changed after signing", async () => {
    await room.play();
    const signed = Transaction.from(
      room.chain.players.account("host").sign(room.move(FIRST_CELL), 1),
    );
    signed.data = room.move(8).data ?? "0x";
    const receipt = await room.chain.submit({ raw: signed.serialized, game: null });
    expect(receipt).toMatchObject({ accepted: false, included: false });
    expect(receipt.payer).toMatch(/^0x[0-9a-f]{40}$/i);
    expect(await room.game()).toMatchObject({ board: "........." });
  });

  it.each(["", "0x", "0x02c0", "0x123", "not hex"])("%j is refused, not thrown", async (raw) => {
    const receipt = await room.chain.submit({ raw, game: null }, { access: true, anatomy: true });
    expect(receipt).toMatchObject({ error: "InvalidTransaction", included: false, fee: 0n });
  });

  it("finds no game under a key of zeros", () => {
    const key = { host: ZeroAddress, stake: 0n, timeLimit: 0, salt: 0n };
    return room.refuses("guest", room.build.join(key), "GameNotFound");
  });
});
