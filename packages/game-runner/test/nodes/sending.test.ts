import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@paradigms/shared-ledger";
import { describe, expect, it } from "vitest";
import { isSubmission, network, skipWaits } from "./networks.ts";

const create = { do: "create", stake: "5", timeLimit: 600 };
const GWEI = 10n ** 9n;
const rpcError = (message, code = -32000) => [200, { id: 1, error: { code, message } }];
const stakesOn = async (table) => (await table.look()).games.map(({ stake }) => stake);

async function deployed(kind, identity?) {
  const table = await network(kind, identity);
  skipWaits();
  const host = await table.newcomer("host");
  await table.deploy("host");
  return Object.assign(table, { host });
}

describe("a send that the node seems to reject", () => {
  it.each(["anvil", "koios"])(
    "counts as landed when a gateway has repeated it to %s",
    async (kind) => {
      const table = await deployed(kind);
      table.server.meddle = async (request, answer) => {
        if (isSubmission(request)) await answer();
        return answer();
      };
      expect((await table.play("host", create)).accepted).toBe(true);
      expect(await stakesOn(table)).toEqual(["5"]);
    },
  );

  it("is not given up while its receipt lags behind its nonce", async () => {
    const table = await deployed("anvil");
    let hidden = 0;
    table.server.meddle = ({ body }, answer) =>
      /TransactionReceipt/.test(body) && hidden++ < 12 ? [200, { result: null }] : answer();
    expect((await table.play("host", create)).accepted).toBe(true);
  });

  it.each(["anvil", "solana"])(
    "shows the words of %s, and is not sent for another stake",
    async (kind) => {
      const table = await deployed(kind);
      table.server.meddle = (request, answer) =>
        isSubmission(request) ? rpcError("the pool is closed") : answer();
      await expect(table.play("host", create)).rejects.toThrow(
        /may have landed.*the pool is closed/,
      );
      table.server.meddle = undefined;
      skipWaits(() => kind === "solana" && table.server.wait(60, 200));
      await table.play("host", { ...create, stake: "0.5" });
      expect(await stakesOn(table)).toEqual(["0.5"]);
    },
  );

  it("is found again from a record in the first release's form", async () => {
    const table = await deployed("solana");
    await table.play("host", create).catch(table.cutOff(1));
    const folder = join(process.env.XDG_STATE_HOME, "tictactoe-paradigms");
    for (const path of readdirSync(folder).map((name) => join(folder, name))) {
      const { purpose, transaction } = JSON.parse(readFileSync(path, "utf8"));
      if (transaction === undefined) continue;
      const { id, raw, expiry, game, by } = transaction;
      writeFileSync(path, JSON.stringify({ purpose, transaction: { id, raw, expiry, game, by } }));
    }
    await table.play("host", create);
    expect(await stakesOn(table)).toEqual(["5"]);
  });
});

describe("on Ethereum", () => {
  it("outbids a base fee that has risen, with the same nonce and up to the cap", async () => {
    const table = await deployed("anvil");
    const { rpc } = table.server;
    table.server.meddle = async (request, answer) => {
      if (!isSubmission(request)) return answer();
      await rpc.call("anvil_setNextBlockBaseFeePerGas", [`0x${(50n * GWEI).toString(16)}`]);
      await rpc.call("evm_mine");
      return answer();
    };
    table.access.node.feeCap = 10n * GWEI;
    await expect(table.play("host", create)).rejects.toThrow("may have landed");
    expect(table.said.join()).toContain("the cap is 10 gwei");

    table.access.node.feeCap = 90n * GWEI;
    const { transaction } = await table.play("host", create);
    const mined = await rpc.call("eth_getTransactionByHash", [transaction]);
    expect([Number(mined.nonce), BigInt(mined.maxFeePerGas)]).toEqual([1, 90n * GWEI]);
    expect(await stakesOn(table)).toEqual(["5"]);
  });

  it("leaves an OP Stack chain's L1 fee when it sweeps a derived account", async () => {
    const table = await deployed("anvil", 84_532);
    const l1Fee = 10n ** 12n;
    // PUSH5 the fee, and return it as one word.
    const code = `0x64${l1Fee.toString(16)}5f5260205ff3`;
    await table.server.rpc.call("anvil_setCode", [`0x42${"0".repeat(37)}f`, code]);
    const sweepers = [];
    table.server.meddle = async ({ body }, answer) => {
      const reply = await answer();
      const { to, from } = /TransactionReceipt/.test(body) ? (reply[1].result ?? {}) : {};
      if (to === table.host.toLowerCase()) sweepers.push(from);
      return reply;
    };
    await table.compare("host", "steps: [{ by: ann, do: create }]");
    const left = await table.server.balance(sweepers[0]);
    expect(left).toBeGreaterThanOrEqual(l1Fee);
    expect(left).toBeLessThan(10n * l1Fee);
  });

  it("plays on a node without block 0 or logs, since it remembers the player's game", async () => {
    const table = await deployed("anvil");
    table.server.meddle = ({ body }, answer) =>
      /getLogs|ByNumber","params":\["0x0"/.test(body)
        ? rpcError("pruned history unavailable", 4444)
        : answer();
    await table.play("host", create);
    expect((await table.play("host", { do: "cancel" })).game.status).toBe("cancelled");
  });
});

describe("on Cardano", () => {
  it("reports the ada that a deployment locks beside its fee", async () => {
    const table = await network("blockfrost");
    const host = await table.newcomer("host");
    const { deposit, transactions } = await table.deploy("host");
    expect(BigInt(deposit)).toBeGreaterThan(table.coins(20));
    expect(await table.server.balance(host)).toBe(
      table.coins(200) - BigInt(deposit) - BigInt(transactions[0].fee),
    );
  });

  it("plays through Kupo after a gift of more than 2^53 of a token", async () => {
    const table = await deployed("kupmios");
    table.server.fund(table.host, 300_000_000n, { [`${"ab".repeat(28)}01`]: 2n ** 53n + 1n });
    // Too much to pay without the gift's output, whose value must then be exact.
    expect((await table.play("host", { ...create, stake: "400" })).accepted).toBe(true);
  });

  it("takes no fault of Blockfrost for an answer, wherever in a command it comes", async () => {
    const table = await deployed("blockfrost");
    const before = await table.server.balance(table.host);
    for (const command of [
      () => table.deploy("host"),
      () => table.play("host", { do: "cancel" }),
    ]) {
      for (let failing = 1; ; failing++) {
        let seen = 0;
        table.server.meddle = (_, answer) =>
          ++seen === failing ? [402, { status_code: 402, error: "Project Over Limit" }] : answer();
        const fault = await command().catch((error) => error);
        if (seen < failing) {
          expect(failing).toBeGreaterThan(4);
          break;
        }
        expect(fault).toBeInstanceOf(InputError);
        expect(fault.message).not.toMatch(/Deploy the game again|0 live games/);
      }
    }
    expect(await table.server.balance(table.host)).toBe(before);
  });

  it("reports a provider's fault as its own, though Lucid has wrapped it", async () => {
    const table = await deployed("koios");
    const { ledger } = await (await table.paradigm.nodes()).connect(table.access.node);
    ledger.lucid.selectWallet.fromSeed(`${"abandon ".repeat(11)}about`);
    table.server.meddle = () => [403, "over the limit"];
    const payment = ledger.lucid.newTx().pay.ToAddress(table.host, { lovelace: 2_000_000n });
    await expect(ledger.build(() => payment.complete())).rejects.toBeInstanceOf(InputError);
  });
});
