/** What the local chain makes of raw transactions, and of several built on one state. */
import { CML } from "@lucid-evolution/lucid";
import { sign } from "@paradigms/ledger-cardano/vm/accounts.ts";
import {
  ALMOST_WON,
  boardAfter,
  FIRST_CELL,
  FIRST_MOVE,
  SECOND_MOVE,
} from "@paradigms/shared-game";
import { describe, expect, it } from "vitest";
import {
  accepted,
  chain,
  guest,
  keepState,
  open,
  STAKE,
  started,
  TERMS,
} from "./tampering-table.ts";

const [waiting, first, second, almostWon] = [
  await open(),
  await started(),
  await started(),
  await started(ALMOST_WON),
];
await keepState();

const move = (game, extra = {}) => ({ do: "move", by: "host", game, ...FIRST_MOVE, ...extra });
const errorsOf = async (transactions) => {
  const errors = [];
  for (const transaction of transactions) errors.push((await chain.submit(transaction)).error);
  return errors;
};

describe("raw transactions", () => {
  it.each([
    ["nothing", () => ""],
    ["no hex", () => "xyz"],
    ["half of one", (raw) => raw.slice(0, 600)],
    ["trailing bytes", (raw) => `${raw}00`],
  ])("refuses %s", async (_, damage) => {
    const { raw, game } = await chain.prepare(move(first));
    const receipt = await chain.submit({ raw: damage(raw), game }, { access: true, anatomy: true });
    expect(receipt).toMatchObject({ error: "DeserialiseFailure", included: false, fee: 0n });
  });

  it("gives a receipt whichever byte is changed, and accepts none", async () => {
    const { raw, game } = await chain.prepare(move(first));
    for (let at = 1; at < raw.length; at += 14) {
      const damaged = raw.slice(0, at) + (raw[at] === "0" ? "1" : "0") + raw.slice(at + 1);
      const receipt = await chain.submit({ raw: damaged, game }, { access: true, anatomy: true });
      expect([at, receipt.accepted]).toEqual([at, false]);
    }
  });

  it("takes the collateral of a sender who admits that a script fails", async () => {
    const { raw, game } = await chain.prepare(move(first, { row: 3 }));
    const before = await chain.balance("host");
    const receipt = await chain.submit({ raw: raw.replace(/f5f6$/, "f4f6"), game });
    expect(receipt).toMatchObject({
      accepted: false,
      included: true,
      fee: 1_000_000n,
      payer: "host",
    });
    expect(await chain.balance("host")).toBe(before - receipt.fee);
    expect(await chain.game(game)).toMatchObject({ board: "........." });
  });

  it("refuses another key's signature", async () => {
    const { raw, game } = await chain.prepare(move(first));
    const forged = sign(CML.Transaction.from_cbor_hex(raw), [guest]);
    expect(await errorsOf([{ raw: forged, game }])).toEqual(["MissingVKeyWitnessesUTXOW"]);
  });
});

describe("transactions built on one state", () => {
  it("fight over a wallet's one coin, unless they are chained", async () => {
    const moves = [move(first), move(second)];
    const chained = await chain.prepareTogether(moves, { chained: true });
    const snapshot = await chain.snapshot();
    expect(await errorsOf(chained)).toEqual([null, null]);
    await snapshot.restore();
    expect(await errorsOf(await chain.prepareTogether(moves))).toEqual([null, "BadInputsUTxO"]);
  });

  it("fight over the counter, which is not a missing game", async () => {
    await accepted(move(second));
    const moves = [
      move(first, { counted: true }),
      move(second, { by: "guest", ...SECOND_MOVE, counted: true }),
    ];
    expect(await errorsOf(await chain.prepareTogether(moves))).toEqual([null, "BadInputsUTxO"]);
    expect(await chain.counter()).toBe(1);
  });

  it("fight over an open game", async () => {
    const joins = ["guest", "stranger"].map((by) => ({ do: "join", by, game: waiting }));
    expect(await errorsOf(await chain.prepareTogether(joins))).toEqual([null, "GameNotFound"]);
  });

  it("put small coins together for a stake", async () => {
    await chain.addPlayers(["small"], { split: 2000 });
    const creates = [1, 2].map(() => ({ do: "create", by: "small", ...TERMS, stake: 4n * STAKE }));
    expect(await errorsOf(await chain.prepareTogether(creates))).toEqual([null, null]);
    await expect(chain.addPlayers(["dust"], { split: 4001 })).rejects.toThrow("use 1 to 4000");
  });

  it("refuse whoever cannot pay, down to an empty wallet", async () => {
    await accepted({ do: "pay", by: "stranger", to: "host", amount: 9_997_500_000n });
    const requests = [
      { do: "join", by: "stranger", game: waiting },
      { do: "pay", by: "stranger", to: "host", amount: 10n ** 15n },
      { do: "fundJointly", by: "host", opponent: "stranger", ...TERMS },
    ];
    expect(await errorsOf(await chain.prepareTogether(requests))).toEqual(
      Array(3).fill("InsufficientFunds"),
    );
  });
});

describe("a receipt", () => {
  const rowsOf = ({ anatomy }, title) =>
    anatomy.sections
      .find((section) => section.title === title)
      .rows.map(({ label, before, value }) => `${label}: ${before ? `${before} → ` : ""}${value}`);

  it("names what a move reads and writes", async () => {
    const { access } = await chain.submit(await chain.prepare(move(first, { counted: true })), {
      access: true,
    });
    const names = async (keys) =>
      [...new Set(await Promise.all(keys.map((key) => chain.describe(key))))].sort();
    expect(await names(access.reads)).toEqual(["the counter's script", "the play script"]);
    expect(await names(access.writes)).toEqual([
      `game ${first.slice(0, 4)}'s output`,
      "host's coin",
      "the counter",
    ]);
  });

  it("decodes a move", async () => {
    const receipt = await chain.submit(await chain.prepare(move(first)), { anatomy: true });
    expect(rowsOf(receipt, "Transaction").slice(0, 4)).toEqual([
      `spend redeemer: Move(${FIRST_MOVE.row}, ${FIRST_MOVE.col})`,
      "valid from: 2026-10-09T17:18:11Z",
      "valid before: 2026-10-09T17:18:12Z",
      "required signer: host",
    ]);
    expect(rowsOf(receipt, "Game's datum")).toContain(
      `board: ......... → ${boardAfter([FIRST_CELL])}`,
    );
  });

  it("decodes a win", async () => {
    const receipt = await chain.submit(await chain.prepare(move(almostWon, { row: 0, col: 2 })), {
      anatomy: true,
    });
    expect(rowsOf(receipt, "Transaction").slice(0, 3)).toEqual([
      "spend redeemer: End: LastMove(0, 2), won by host, board XXXOO....",
      "mint redeemer: Burn",
      `mint: -1 token ${almostWon.slice(0, 4)}`,
    ]);
    expect(rowsOf(receipt, "Outputs made")[0]).toBe("host's coin: 10 ADA");
  });
});
