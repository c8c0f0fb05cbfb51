/** Valid transactions, altered one part at a time. */

import { DRAW, FIRST_CELL, GUEST_WINS, HOST_WINS } from "@paradigms/shared-game";
import {
  PublicKey,
  SYSVAR_CLOCK_PUBKEY,
  SystemProgram,
  TransactionInstruction,
} from "@solana/web3.js";
import { describe, expect, it } from "vitest";
import { compileDraft, type Draft } from "../src/game/client/drafter.ts";
import { withAccount } from "../src/game/pitfalls/lab.ts";
import { fixture, STAKE, TERMS } from "./fixture.ts";

const { chain, client, key, host, guest, stranger, send, accept, open, start, upTo } =
  await fixture();

async function timeout(by: PublicKey, cells: number[]) {
  const game = await start();
  if (cells.length > 0) await accept(await upTo(game, cells));
  await chain.wait(TERMS.timeLimit);
  return client.draftTimeout(by, game);
}

const VALID: Record<string, () => Promise<Draft>> = {
  create: async () => client.draftCreate(host, TERMS),
  cancel: async () => client.draftCancel(host, await open()),
  join: async () => client.draftJoin(guest, await open(), STAKE),
  "an ordinary move": async () => upTo(await start(), [FIRST_CELL]),
  "the host's win": async () => upTo(await start(), HOST_WINS),
  "the guest's win": async () => upTo(await start(), GUEST_WINS),
  "a draw": async () => upTo(await start(), DRAW),
  "the host's timeout": () => timeout(host, [FIRST_CELL]),
  "the guest's timeout": () => timeout(guest, []),
};

function only({ instructions: [instruction] }: Draft) {
  if (instruction === undefined) throw new Error("The draft has no instruction.");
  return instruction;
}

function altered(draft: Draft, change: Partial<Pick<TransactionInstruction, "keys" | "data">>) {
  return { ...draft, instructions: [new TransactionInstruction({ ...only(draft), ...change })] };
}

/** Every account that might pass for one of the instruction's. */
async function impostors(game: PublicKey) {
  const other = client.draftJointFunding(stranger, { ...TERMS, opponent: key("sponsor") });
  await accept(other);
  const copy = key("a copy that another program owns");
  const account = chain.svm.account(game);
  chain.svm.setAccount(copy, { ...account, owner: key("another program") });
  const programs = [SystemProgram.programId, client.programId, SYSVAR_CLOCK_PUBKEY];
  return [host, guest, stranger, game, other.game, copy, key("unused"), ...programs];
}

describe.each(Object.entries(VALID))("%s", (name, prepare) => {
  it("is refused, or does exactly the same, whichever account is altered", async () => {
    const valid = await prepare();
    const candidates = await impostors(valid.game);
    const state = () => chain.read(candidates.map(String));
    const [before, snapshot] = [await state(), await chain.snapshot()];
    const { result } = await accept(valid);
    const after = await state();

    const { keys } = only(valid);
    const variants = keys.flatMap(({ isSigner }, index) => [
      ...candidates.flatMap((pubkey) => [
        withAccount(valid, index, { pubkey, isSigner: false }),
        ...(isSigner ? [withAccount(valid, index, { pubkey })] : []),
      ]),
      withAccount(valid, index, { isWritable: false }),
      altered(valid, { keys: keys.toSpliced(index, 1) }),
      altered(valid, { keys: [...keys, ...keys.slice(index)] }),
    ]);
    let refused = 0;
    for (const variant of variants) {
      await snapshot.restore();
      const receipt = await send(variant);
      expect([await state(), receipt.result]).toEqual(
        receipt.accepted ? [after, result] : [before, null],
      );
      if (!receipt.accepted) refused++;
    }
    expect(refused).toBeGreaterThan(variants.length / 2);
  });

  it("needs the player's signature, and a true one", async () => {
    const valid = await prepare();
    // A key that signs anywhere in a transaction signs everywhere, so the sponsor pays.
    const unsigned = withAccount(valid, 0, { isSigner: false });
    const receipt = await send(unsigned);
    expect(receipt.error).toBe("MissingRequiredSignature");

    const raw = Buffer.from(chain.sign(compileDraft(valid, chain.blockhash(), 0n)), "hex");
    raw.writeUInt8(raw.readUInt8(1) ^ 1, 1);
    const forged = await chain.submit({ raw: raw.toString("hex"), game: null });
    expect(forged).toMatchObject({ error: "SignatureFailure", included: false, fee: 0n });
  });

  it("is refused with a byte too many, a byte too few or an unknown tag", async () => {
    const valid = await prepare();
    const { data } = only(valid);
    const variants = [[...data, 0], [...data].slice(0, -1), [5, ...data.subarray(1)], []];
    for (const bytes of variants) {
      const receipt = await send(altered(valid, { data: Buffer.from(bytes) }));
      expect(receipt.error).toBe("InvalidInstructionData");
    }
  });

  it("is refused without its last account", async () => {
    const valid = await prepare();
    const receipt = await send(altered(valid, { keys: only(valid).keys.slice(0, -1) }));
    expect(receipt.error).toBe("NotEnoughAccountKeys");
  });

  it("cannot be done twice in one transaction", async () => {
    const valid = await prepare();
    const instructions = [only(valid), only(valid)];
    const second: Record<string, string> = {
      create: "AccountAlreadyInUse",
      join: "AlreadyStarted",
      "an ordinary move": "NotYourTurn",
    };
    const { error } = await send({ instructions, computeUnits: 20_000 });
    expect(error).toBe(second[name] ?? "GameNotFound");
  });

  if (name === "create") return;
  it("finds no game in an account that only looks like one", async () => {
    const valid = await prepare();
    const real = chain.svm.account(valid.game);
    const fakes = [
      { ...real, owner: key("another program") },
      { ...real, data: Buffer.alloc(real.data.length) },
      { ...real, data: Buffer.concat([real.data, Buffer.of(0)]) },
      { ...real, data: real.data.subarray(0, -1) },
    ];
    for (const fake of fakes) {
      chain.svm.setAccount(key("fake"), fake);
      const receipt = await send(withAccount(valid, 1, { pubkey: key("fake") }));
      expect(receipt.error).toBe("GameNotFound");
      expect(await client.game(key("fake"))).toBeNull();
    }
  });
});

describe("a game's address", () => {
  const OFFSETS = { nonce: 1, stake: 9, timeLimit: 17, opponent: 21 };
  it.each(Object.entries(OFFSETS))("holds no game with another %s", async (_, offset) => {
    const valid = client.draftCreate(host, { ...TERMS, opponent: guest });
    const data = Buffer.from(only(valid).data);
    data.writeUInt8(data.readUInt8(offset) ^ 1, offset);
    const receipt = await send({ ...altered(valid, { data }), computeUnits: 100_000 });
    expect(receipt.error).toBe("InvalidSeeds");
  });

  it.each([{ stake: 2n * STAKE }, { timeLimit: 60 }, { opponent: PublicKey.default }])(
    "keeps a join in flight from a game re-created with %o",
    async (changes) => {
      const game = await open();
      await accept(client.draftCancel(host, game));
      const again = await open(changes);
      expect((await send(client.draftJoin(guest, game, STAKE))).error).toBe("GameNotFound");
      expect(await client.game(again)).toMatchObject({ phase: "open" });
    },
  );

  it("cannot be created again over a game in play", async () => {
    const game = await start();
    const again = client.draftCreate(host, { ...TERMS, opponent: guest });
    expect([again.game, (await send(again)).error]).toEqual([game, "AccountAlreadyInUse"]);
    expect(await client.game(game)).toMatchObject({ phase: "playing" });
  });
});
