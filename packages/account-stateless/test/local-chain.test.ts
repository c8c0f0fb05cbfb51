import { GUEST_WINS } from "@paradigms/shared-game";
import {
  AddressLookupTableAccount,
  AddressLookupTableProgram,
  MessageV0,
  VersionedTransaction,
} from "@solana/web3.js";
import { describe, expect, it } from "vitest";
import { fixture, STAKE } from "./fixture.ts";

const { chain, host, guest, accept, start, upTo } = await fixture();
const payment = { do: "pay", by: "host", to: "guest", amount: STAKE } as const;

describe("repeating an action", () => {
  it("reaches the program each time, while an earlier transaction stays valid", async () => {
    const early = await chain.prepare(payment);
    for (let round = 0; round < 3; round++) {
      const cancel = await chain.prepare({ do: "cancel", by: "host", game: null });
      expect((await chain.submit(cancel)).error).toBe("GameNotFound");
      expect(await chain.submit(cancel)).toMatchObject({ error: "AlreadyProcessed", fee: 0n });
    }
    expect((await chain.submit(early)).error).toBeNull();
  });

  it("gives distinct transactions within one batch", async () => {
    for (const transaction of await chain.prepareTogether([payment, payment])) {
      expect((await chain.submit(transaction)).error).toBeNull();
    }
  });
});

describe("a transaction from elsewhere", () => {
  it("is refused, free of charge, whichever byte is damaged or missing", async () => {
    const raw = Buffer.from((await chain.prepare(payment)).raw, "hex");
    const damaged = [...raw.keys()].flatMap((at) => [
      raw.subarray(0, at),
      ...[0x01, 0x80, 0xff].map((bits) =>
        Buffer.from(raw.map((b, i) => (i === at ? b ^ bits : b))),
      ),
    ]);
    for (const bytes of [...damaged, Buffer.concat([raw, Buffer.of(0)]), Buffer.alloc(2000)]) {
      const transaction = { raw: bytes.toString("hex"), game: null };
      const receipt = await chain.submit(transaction, { access: true, anatomy: true });
      expect(receipt).toMatchObject({ accepted: false, included: false, fee: 0n });
    }
  });

  it("may load its accounts from a lookup table", async () => {
    const game = await start();
    const win = await upTo(game, GUEST_WINS);
    const owners = { authority: guest, payer: guest };
    const [create, lookupTable] = AddressLookupTableProgram.createLookupTable({
      ...owners,
      recentSlot: chain.svm.slot(),
    });
    const addresses = [game, host];
    const extend = AddressLookupTableProgram.extendLookupTable({
      ...owners,
      lookupTable,
      addresses,
    });
    await accept({ instructions: [create, extend], computeUnits: 100_000 });
    await chain.wait(1);

    const state = AddressLookupTableAccount.deserialize(chain.svm.account(lookupTable).data);
    const message = MessageV0.compile({
      payerKey: guest,
      instructions: [...win.instructions],
      recentBlockhash: chain.blockhash(),
      addressLookupTableAccounts: [new AddressLookupTableAccount({ key: lookupTable, state })],
    });
    expect(message.numAccountKeysFromLookups).toBe(2);
    const snapshot = await chain.snapshot();
    const raw = chain.sign(new VersionedTransaction(message));
    expect(await chain.submit({ raw, game: null }, { access: true })).toMatchObject({
      fee: 5_000n,
      result: { winner: "guest" },
      access: { writes: [guest, game, host].map(String) },
    });
    await snapshot.restore();
    expect(await chain.game(String(game))).toMatchObject({ board: "XX.OO...X" });
  });
});

it("names each way of being short of lamports InsufficientFunds", async () => {
  const all = await chain.balance("host");
  const requests = [
    { ...payment, by: "never added" },
    { ...payment, amount: all },
    { ...payment, amount: all - 5_001n },
  ];
  for (const request of requests) {
    expect((await chain.submit(await chain.prepare(request))).error).toBe("InsufficientFunds");
  }
});

it("refuses to restore a snapshot that an earlier one has voided", async () => {
  const earlier = await chain.snapshot();
  await chain.wait(1);
  const later = await chain.snapshot();
  await earlier.restore();
  await chain.wait(2);
  await expect(later.restore()).rejects.toThrow("void");
});

it("decodes the move that ends a game", async () => {
  const game = await start();
  const { anatomy } = await chain.send(await upTo(game, GUEST_WINS), { anatomy: true });
  const rows = (title: string) => anatomy?.sections.find((each) => each.title === title)?.rows;
  const account = `game ${String(game).slice(0, 4)}'s account`;
  expect(rows("Instructions")?.at(-1)).toEqual({
    label: "the game program",
    value: "move(row 1, col 2)",
  });
  expect(rows("Accounts")?.map(({ label, tags }) => `${label}: ${tags}`)).toEqual([
    "guest's wallet: signer,writable",
    `${account}: writable`,
    "host's wallet: writable",
    "the Compute Budget program: read-only",
    "the game program: read-only",
  ]);
  expect(rows("Data")).toContainEqual({ label: "board", before: "XX.OO...X", value: "none" });
  expect(rows("Lamports")).toContainEqual({
    label: account,
    before: "10.00110744 SOL",
    value: "0 SOL",
  });
  expect(rows("Answer")?.[0]).toEqual({ label: "return data", value: "won, winner guest" });
});
