import { coins, defaultProfile, STARTING_COINS, sum } from "@paradigms/shared-ledger";
import { describe, expect, it } from "vitest";
import type { Request } from "../chain.ts";
import type { Paradigm } from "../paradigm.ts";
import type { Receipt } from "../receipt.ts";
import { boardAfter, DRAW, FIRST_CELL, HOST_WINS, SECOND_CELL } from "../sample-games.ts";
import { move, PLAYERS, Table } from "./table.ts";

/** What `Chain` and `Network` promise beyond the game itself. */
export function behavesLikeAChain(paradigm: Paradigm): void {
  describe(`${paradigm.vm} as a Chain`, () => {
    const table = new Table(paradigm, { counter: true });
    const send = async (request: Request): Promise<Receipt> =>
      table.chain.submit(await table.chain.prepare(request), { access: true, anatomy: true });

    it("funds a player of any name once", async () => {
      const names = ["__proto__", "Zoë 李", "Host"];
      await table.chain.addPlayers(names, { split: 3 });
      await table.chain.addPlayers(names);
      for (const name of [...names, "host"]) {
        expect(await table.chain.balance(name)).toBe(coins(STARTING_COINS, paradigm.coin));
      }
    });

    it("moves the clock only when told", async () => {
      const start = await table.chain.now();
      await table.play([FIRST_CELL]);
      expect(await table.chain.now()).toBe(start);
      await table.chain.wait(7);
      expect(await table.chain.now()).toBe(start + 7);
    });

    it("restores a snapshot as often as asked, and then repeats itself exactly", async () => {
      await table.play([FIRST_CELL]);
      const request = { ...move("guest", SECOND_CELL), game: table.id() };
      const [game, now] = [await table.referee.game("main"), await table.chain.now()];
      const snapshot = await table.chain.snapshot();
      const first = await send(request);
      for (let round = 0; round < 2; round++) {
        await table.chain.wait(5);
        await table.chain.addPlayers(["late"]);
        await snapshot.restore();
        expect([await table.referee.game("main"), await table.chain.now()]).toEqual([game, now]);
        expect(await send(request)).toEqual(first);
      }
    });

    it("refuses to restore a snapshot that an earlier one has made void", async () => {
      for (const secondsBetween of [0, 5]) {
        const earlier = await table.chain.snapshot();
        if (secondsBetween > 0) await table.chain.wait(secondsBetween);
        const later = await table.chain.snapshot();
        await earlier.restore();
        await table.chain.addPlayers([`late ${secondsBetween}`]);
        await expect(later.restore()).rejects.toThrow("void");
      }
    });

    it("makes transactions that another chain in the same state accepts", async () => {
      const twin = await paradigm.start({ counter: true });
      await twin.addPlayers(PLAYERS);
      const create = await table.chain.prepare(table.create());
      const receipts = [await table.chain.submit(create, { access: true })];
      const join = await table.chain.prepare({ do: "join", by: "guest", game: create.game });
      receipts.push(await table.chain.submit(join, { access: true }));
      for (const [index, transaction] of structuredClone([create, join]).entries()) {
        expect(await twin.submit(transaction, { access: true })).toEqual(receipts[index]);
      }
      const keys = receipts.flatMap(({ access }) => access?.writes ?? []);
      expect(await twin.read(keys)).toEqual(await table.chain.read(keys));
      await twin.close();
    });

    it("refuses a transaction that it has already run", async () => {
      const payment = await table.chain.prepare({
        do: "pay",
        by: "host",
        to: "guest",
        amount: table.stake,
      });
      expect(await table.chain.submit(payment)).toMatchObject({ accepted: true });
      expect(await table.chain.submit(payment)).toMatchObject({ accepted: false, fee: 0n });
      expect(await table.referee.winnings("guest")).toBe(table.stake);
    });

    it("reports keys whose values change, and decodes the transaction", async () => {
      await table.play();
      const transaction = await table.chain.prepare({
        ...move("host", FIRST_CELL),
        game: table.id(),
      });
      const snapshot = await table.chain.snapshot();
      const receipt = await table.chain.submit(transaction, { access: true, anatomy: true });
      const writes = receipt.access?.writes ?? [];
      const after = await table.chain.read(writes);
      for (const key of writes) expect(await table.chain.describe(key)).not.toBe(key);
      await snapshot.restore();
      const before = await table.chain.read(writes);
      expect(writes.filter((_, index) => before[index] === after[index])).toEqual([]);
      expect(writes.length).toBeGreaterThan(1);
      expect(receipt.bytes).toBe(transaction.raw.replace(/^0x/, "").length / 2);
      expect(Object.keys(receipt.units)).toEqual(Object.keys(paradigm.unitLabels));
      expect(receipt.units[paradigm.workUnit]).toBeGreaterThan(0);
      const roles = new Set(receipt.anatomy?.sections.map(({ role }) => role));
      expect([...roles]).toEqual(expect.arrayContaining(["request", "effect"]));
    });

    it("says the same of moves that it tries as of moves that are sent", async () => {
      await table.play([FIRST_CELL, SECOND_CELL]);
      const [, , free = 0] = DRAW;
      const moves = [
        move("host", FIRST_CELL),
        move("host", free),
        move("host", SECOND_CELL),
        move("guest", free),
      ];
      const tried = await table.chain.tryMoves?.(table.id(), moves);
      const sent: (string | null)[] = [];
      for (const each of moves) {
        const snapshot = await table.referee.snapshot();
        sent.push((await table.referee.play("main", each)).receipt.error);
        await snapshot.restore();
      }
      expect(tried ?? sent).toEqual(sent);
      expect(sent).toEqual(["CellTaken", null, "CellTaken", "NotYourTurn"]);
      expect(await table.referee.game("main")).toMatchObject({
        board: boardAfter([FIRST_CELL, SECOND_CELL]),
      });
      expect(await table.referee.audit()).toEqual([]);
    });

    it("counts moves that are chained, one player's included", async () => {
      const games = ["a", "b", "c"];
      for (const game of games) await table.play([], {}, game);
      const moves = games.map((game) => ({
        ...move("host", FIRST_CELL),
        game: table.id(game),
        counted: true,
      }));
      for (const transaction of await table.chain.prepareTogether(moves, { chained: true })) {
        expect(await table.chain.submit(transaction)).toMatchObject({ error: null });
      }
      expect(await table.chain.counter()).toBe(3);
      expect(await table.referee.game("c")).toMatchObject({ board: boardAfter([FIRST_CELL]) });
    });

    it("lets a player with several coins send several transactions at once", async () => {
      await table.chain.addPlayers(["rich"], { split: 3 });
      const creates = Array.from({ length: 3 }, () => table.create({ by: "rich" }));
      for (const transaction of await table.chain.prepareTogether(creates)) {
        expect(await table.chain.submit(transaction)).toMatchObject({ error: null });
      }
      expect((await table.chain.rediscover()).size).toBe(3);
    });

    it("charges exactly what the network's formulas give", async () => {
      const { network } = paradigm;
      const profile = defaultProfile(network);
      const create = await table.chain.prepare(table.create());
      const { game } = create;
      const receipts = [
        await table.chain.submit(create, { access: true }),
        await send({ do: "join", by: "guest", game }),
      ];
      for (const [index, cell] of HOST_WINS.entries()) {
        receipts.push(await send({ ...move(index % 2 === 0 ? "host" : "guest", cell), game }));
      }
      const floor = paradigm.floor(receipts, profile).fee;
      expect(floor).toBeGreaterThan(0n);
      expect(floor).toBeLessThanOrEqual(sum(receipts.map(({ fee }) => fee)));

      receipts.push(await send({ do: "pay", by: "host", to: "guest", amount: table.stake }));
      for (const receipt of receipts) {
        const { base, contract } = network.fee(receipt, profile);
        expect([receipt.error, base + contract]).toEqual([null, receipt.fee]);
        const deposited = sum(receipt.deposits.map(({ amount }) => amount));
        expect(network.deposit(receipt, profile)).toBe(deposited);
        const space = network.blockSpace(receipt, profile);
        expect(space.filter(({ used, capacity }) => used > 0 && used < capacity)).not.toEqual([]);
      }
    });
  });
}
