import { request } from "node:http";
import { afterAll, beforeAll, describe, expect, it } from "vitest";

/**
 * What every ledger must do, with no contract in it.
 *
 * - `pay(tools, from, to, coins)` gives what a study's workload would for a plain payment.
 * - `send(url, raw)` sends signed bytes through the endpoint, and rejects where that refuses them.
 * - `askUnknown(url, name)` gives the text of the endpoint's reply to a method or path that it lacks.
 */
export function behavesLikeALedger(platform, { pay, send, askUnknown }) {
  let harness;
  let ledger;
  const sign = async (from, to, coins = 2) => {
    const builds = [() => pay(harness.tools, from, to, coins)];
    return (await harness.signTogether(builds, { chained: false }))[0];
  };
  const heard = async (work) => {
    const receipts = [];
    const stop = ledger.onReceipt((receipt) => receipts.push(receipt), { access: true });
    await work();
    stop();
    return receipts;
  };
  const statusOf = (headers, body = "{}") =>
    new Promise((resolve, reject) => {
      request(harness.tools.url, { method: "POST", headers }, (response) => {
        resolve(response.resume().statusCode);
      })
        .on("error", reject)
        .end(body);
    });

  beforeAll(async () => {
    harness = await platform.harness(() => {});
    ledger = harness.ledger;
    for (const name of ["ann", "bob"]) await harness.tools.wallet(name);
  });
  afterAll(async () => {
    await harness.close();
    await ledger.close();
  });

  describe.each([
    ["directly", (transaction) => ledger.submit(transaction)],
    ["through its endpoint", ({ raw }) => send(harness.tools.url, raw).catch(() => {})],
  ])(`${platform.networkName}'s ledger, %s`, (_, submit) => {
    it("gives one receipt for a payment, with its payer, fee and keys", async () => {
      const payment = await sign("ann", "bob");
      const [receipt, ...others] = await heard(() => submit(payment));
      expect(others).toEqual([]);
      expect(receipt).toMatchObject({ accepted: true, error: null, included: true, payer: "ann" });
      expect(receipt.fee).toBeGreaterThan(0n);
      expect(receipt.bytes).toBe(payment.raw.replace(/^0x/, "").length / 2);
      expect(receipt.access.writes).not.toEqual([]);
    });

    it("rejects the same bytes a second time, free of charge", async () => {
      const payment = await sign("ann", "bob");
      await submit(payment);
      const receipts = await heard(() => submit(payment));
      expect(receipts).toMatchObject([{ accepted: false, included: false, fee: 0n }]);
    });

    it("brings back state and clock with a snapshot, and then gives the same receipt", async () => {
      const payment = await sign("ann", "bob");
      const [snapshot, then] = [await ledger.snapshot(), await ledger.now()];
      const [first] = await heard(() => submit(payment));
      const after = await ledger.read(first.access.writes);
      await ledger.wait(60);
      expect(await ledger.now()).toBe(then + 60);
      await snapshot.restore();
      expect(await ledger.now()).toBe(then);
      expect(await ledger.read(first.access.writes)).not.toEqual(after);
      expect(await heard(() => submit(payment))).toEqual([first]);
    });
  });

  describe(`${platform.networkName}'s ledger`, () => {
    it("answers bytes that are no transaction with a receipt", async () => {
      expect(await ledger.submit({ raw: "c0ffee" })).toMatchObject({ included: false, fee: 0n });
      await expect(send(harness.tools.url, "c0ffee")).rejects.toThrow();
    });

    it("breaks a cost down into parts that add up", async () => {
      const { fee, units, breakdown } = await ledger.submit(await sign("bob", "ann"), {
        breakdown: true,
      });
      expect(breakdown.fee.reduce((sum, { amount }) => sum + BigInt(amount), 0n)).toBe(fee);
      for (const [unit, whole] of Object.entries(units)) {
        expect(breakdown.units.reduce((sum, part) => sum + (part.units[unit] ?? 0), 0)).toBe(whole);
      }
    });

    it("names a method that its endpoint lacks", async () => {
      expect(await askUnknown(harness.tools.url, "noSuchThing")).toContain("noSuchThing");
    });

    it("refuses a foreign host, a foreign origin and a request that is too large", async () => {
      expect(new URL(harness.tools.url).hostname).toBe("127.0.0.1");
      expect(await statusOf({ host: "example.org" })).toBe(403);
      expect(await statusOf({ origin: "https://localhost.example.org" })).toBe(403);
      expect(await statusOf({}, Buffer.alloc(6 * 2 ** 20))).toBe(413);
    });
  });
}
