/** Tampering with the token that tells a game from a forgery, and with several games at once. */

import { Data, validatorToScriptHash } from "@lucid-evolution/lucid";
import { ALMOST_DRAWN, FIRST_MOVE } from "@paradigms/shared-game";
import { describe, expect, it } from "vitest";
import { encodeOutRef } from "../src/game/client/plutus-data.ts";
import { merged, signDraft } from "../src/game/pitfalls/draft.ts";
import {
  accepted,
  answer,
  chain,
  draft,
  keepState,
  node,
  open,
  STAKE,
  started,
  TERMS,
  tokenOf,
} from "./tampering-table.ts";

const [waiting, first, second] = [
  await open(),
  await started(ALMOST_DRAWN),
  await started(ALMOST_DRAWN),
];
const [young, younger] = [await started(), await started()];
await keepState();

const create = { do: "create", by: "host", ...TERMS };
const cancel = { do: "cancel", by: "host", game: waiting };
const lastMove = (game) => ({ do: "move", by: "host", game, row: 2, col: 2 });
const firstMove = (game) => ({ do: "move", by: "host", game, ...FIRST_MOVE });
const send = async (tx) => chain.submit(await signDraft(node, tx));
const SPARE = tokenOf("aa");

describe("minting", () => {
  it("refuses a second name", async () => {
    expect(await answer(create, (tx) => Object.assign(tx.mint.assets, { [SPARE]: 1n }))).toBe(
      "BadToken",
    );
  });

  it("refuses two of the one name", async () => {
    expect(
      await answer(create, (tx) => Object.assign(tx.mint.assets, { [tokenOf(tx.game)]: 2n })),
    ).toBe("BadToken");
  });

  it("refuses a name whose seed is not spent, so no identity comes twice", async () => {
    const again = await draft(create);
    const { game } = again;
    await send(again);
    await accepted({ do: "cancel", by: "host", game });
    expect((await send({ ...again, inputs: [] })).error).toBe("BadToken");
  });

  it("refuses to mint under the redeemer that burns", async () => {
    expect(await answer(cancel, (tx) => Object.assign(tx.mint.assets, { [SPARE]: 1n }))).toBe(
      "BadToken",
    );
    expect(
      await answer(cancel, (tx) => Object.assign(tx.mint.assets, { [tokenOf(waiting)]: 1n })),
    ).toBe("BadToken");
  });
});

describe("burning", () => {
  it.each([cancel, lastMove(first)])("refuses a $do that keeps the token", async (request) => {
    expect(await answer(request, (tx) => Object.assign(tx, { mint: undefined }))).toBe("BadToken");
  });

  it("refuses to take one game on the strength of another's ending", async () => {
    const theft = { ...(await draft({ ...cancel, game: young })), mint: undefined, outputs: [] };
    expect((await send(merged(await draft(cancel), theft))).error).toBe("BadToken");
  });

  it("refuses to take a game on the strength of its name under another policy", async () => {
    const theft = { ...(await draft({ ...cancel, game: young })), mint: undefined, outputs: [] };
    const anyone = { type: "Native", script: "820180" };
    node.actAs(node.accounts.of("host"));
    const tx = node.lucid
      .newTx()
      .readFrom(theft.references)
      .attach.Script(anyone)
      .mintAssets({ [validatorToScriptHash(anyone) + young]: 1n });
    for (const { utxo, redeemer } of theft.inputs) tx.collectFrom([utxo], redeemer);
    const raw = await node.finish(tx, [node.accounts.of("host")]);
    expect((await chain.submit({ raw, game: young })).error).toBe("BadToken");
  });

  it("judges each of two endings", async () => {
    for (const [honest, stolen] of [
      [first, second],
      [second, first],
    ]) {
      const theft = { ...(await draft({ ...cancel, game: stolen })), outputs: [] };
      expect((await send(merged(await draft(lastMove(honest)), theft))).error).toBe(
        "AlreadyStarted",
      );
    }
  });
});

describe("two games in one transaction", () => {
  it("may end together when each pays in full", async () => {
    const receipt = await send(merged(await draft(lastMove(first)), await draft(lastMove(second))));
    expect(receipt.result).toEqual({ status: "drawn", winner: null, board: "OOXXXOOXX" });
    expect([await chain.game(first), await chain.game(second)]).toEqual([null, null]);
  });

  it("cannot be settled by one payout", async () => {
    const unpaid = { ...(await draft(lastMove(second))), outputs: [] };
    expect((await send(merged(await draft(lastMove(first)), unpaid))).error).toBe("BadPayout");
  });

  it("cannot go on in one output", async () => {
    const swallowed = { ...(await draft(firstMove(younger))), outputs: [] };
    expect((await send(merged(await draft(firstMove(young)), swallowed))).error).toBe("BadOutput");
  });
});

describe("an output without the token", () => {
  it.each([create, { do: "join", by: "guest", game: waiting }])(
    "is no game, with the datum of a $do",
    async (request) => {
      const games = await chain.rediscover();
      const [{ address, datum }] = (await draft(request)).outputs;
      const forgery = {
        game: null,
        by: "stranger",
        signers: [],
        inputs: [],
        references: [],
        outputs: [
          { address, datum, assets: { lovelace: STAKE } },
          { address, datum: "00", assets: { lovelace: STAKE } },
        ],
      };
      expect(await send(forgery)).toMatchObject({ accepted: true, result: null });
      expect(await chain.rediscover()).toEqual(games);
    },
  );

  it("cannot stand in for the game whose token is burnt", async () => {
    const [{ address, datum }] = (await draft({ ...create, by: "stranger" })).outputs;
    const outputs = [{ address, datum, assets: { lovelace: STAKE } }];
    await send({ game: null, by: "stranger", signers: [], inputs: [], references: [], outputs });
    const utxo = node.ledger.utxos
      .at(address)
      .find(({ assets }) => Object.keys(assets).length === 1);
    const error = await answer({ ...cancel, by: "stranger" }, (tx) => {
      tx.inputs.push({ utxo, redeemer: tx.inputs.find(({ redeemer }) => redeemer).redeemer });
      tx.outputs = [
        { ...outputs[0], address: node.accounts.of("stranger").address, datum: encodeOutRef(utxo) },
      ];
    });
    expect(error).toMatch(/NotHost|ScriptFailure/);
  });
});

describe("the published scripts and the counter", () => {
  it("cannot be spent from the policy's address", async () => {
    const [utxo, ...rest] = node.ledger.utxos
      .at(node.contract.token.address)
      .sort((a, b) => a.outputIndex - b.outputIndex);
    const theft = {
      game: null,
      by: "stranger",
      signers: [],
      inputs: [{ utxo, redeemer: "d87a80" }],
      references: rest,
      outputs: [],
    };
    expect((await send(theft)).error).toBe("ScriptFailure");
  });

  it.each([
    ["skips a number", { datum: Data.to(2n) }],
    ["is taken home", { address: node.accounts.of("host").address }],
  ])("refuses a counter that %s", async (_, change) => {
    expect(
      await answer({ ...firstMove(young), counted: true }, (tx) =>
        Object.assign(tx.outputs[1], change),
      ),
    ).toBe("BadOutput");
  });
});
