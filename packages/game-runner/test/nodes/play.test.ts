import { statSync } from "node:fs";
import { parseDecimal } from "@paradigms/shared-ledger";
import { describe, expect, it } from "vitest";
import { network, TOKEN } from "./networks.ts";

const create = { do: "create", stake: "5", timeLimit: 600 };
const move = (cell) => ({ do: "move", row: Math.floor(cell / 3), col: cell % 3 });

it.each(["anvil", "solana", "kupmios"])("two key files play a whole game on %s", async (kind) => {
  const table = await network(kind);
  const [host, guest] = [await table.newcomer("host"), await table.newcomer("guest")];
  expect(statSync(table.fileOf("host")).mode & 0o777).toBe(0o600);
  await table.deploy("guest");
  const before = await table.server.balance(host);

  const created = await table.play("host", { ...create, opponent: guest });
  const { id } = created.game;
  expect((await table.look()).games).toMatchObject([{ id, status: "open", host, stake: "5" }]);
  const refused = await table.play("guest", { do: "join", game: id, stake: "2" });
  expect(refused).toMatchObject({ error: "WrongStake", transaction: null, fee: "0" });
  const joined = await table.play("guest", { do: "join", game: id, stake: "5" });
  expect(joined.game).toMatchObject({ status: "playing", toMove: host });
  expect(joined.game.deadline).toBeGreaterThan(joined.now + 590);
  expect(await table.play("guest", move(0))).toMatchObject({
    error: "NotYourTurn",
    balance: joined.balance,
  });

  const reports = [created];
  for (const [turn, cell] of [0, 3, 1, 4, 2].entries()) {
    reports.push(await table.play(["host", "guest"][turn % 2], move(cell)));
  }
  const last = reports.at(-1);
  expect(last.game).toEqual({ id, status: "won", winner: host, board: "XXXOO...." });
  const fees = reports
    .filter(({ by }) => by === host)
    .reduce((total, { fee }) => total + BigInt(fee), 0n);
  expect(await table.server.balance(host)).toBe(before + table.coins(5) - fees);
  expect(parseDecimal(last.balance, table.paradigm.coin.decimals)).toBe(
    await table.server.balance(host),
  );
  await expect(table.look(id)).rejects.toThrow("is over");
});

it("plays through Blockfrost with a token that it never stores, reading to the last page", async () => {
  const table = await network("blockfrost");
  const host = await table.newcomer("host", 100);
  expect(JSON.stringify(await table.deploy("host"))).not.toContain(TOKEN);
  const { game } = await table.play("host", create);
  expect((await table.play("host", { do: "cancel", game: game.id })).game.status).toBe("cancelled");

  const pages = [];
  for (let gift = 0; gift < 100; gift++) table.server.fund(host, 1_000_000n);
  table.server.meddle = ({ url }, answer) => {
    if (url.pathname.includes(host)) pages.push(url.search);
    return answer();
  };
  await expect(table.play("host", { ...create, stake: "500" })).rejects.toThrow(`Fund ${host}`);
  expect(pages).toContain("?page=2");
  table.access.node.token = "anotherS3cr3t";
  await expect(table.look()).rejects.toThrow(/HTTP 403.*Check the API token/);
});

describe.each(["anvil", "solana", "koios"])("on %s", (kind) => {
  it("stakes once through a dropped connection, and pays a timeout", async () => {
    const table = await network(kind);
    const [, guest] = [await table.newcomer("host"), await table.newcomer("guest")];
    await table.deploy("host");

    let mend = table.cutOff(1);
    await expect(table.play("host", create).finally(mend)).rejects.toThrow(
      /may have landed.*same command again/,
    );
    const { game } = await table.play("host", create);
    expect(table.said).toContain("It landed, so nothing new was sent.");
    expect((await table.look()).games).toHaveLength(1);

    // This one never reached the node, so the next run sends the same bytes.
    mend = table.cutOff(1, { carriedOut: false });
    const join = { do: "join", game: game.id };
    const { message } = await table
      .play("guest", join)
      .catch((error) => error)
      .finally(mend);
    expect(message).toContain((await table.play("guest", join)).transaction);

    expect((await table.play("guest", { do: "timeout" })).error).toBe("DeadlineNotReached");
    await table.server.wait(1_000);
    expect((await table.play("guest", { do: "timeout" })).game).toMatchObject({
      status: "forfeited",
      winner: guest,
    });
  });

  it("resumes a deployment that was cut off, and pays for nothing twice", async () => {
    const table = await network(kind);
    await table.newcomer("host");
    const mend = table.cutOff(kind === "solana" ? 4 : 1);
    await expect(table.deploy("host").finally(mend)).rejects.toThrow("may have landed");
    const { transactions } = await table.deploy("host");
    const sent = table.said.join().match(/transaction (\w+)/)[1];
    if (kind === "anvil") expect(transactions.map(({ id }) => id)).toEqual([sent]);
    else if (kind === "koios") expect(table.deployment.contract.references).toContain(`${sent}#0`);
    else expect(table.server.landed.size).toBe(3 + transactions.length);
    if (kind !== "anvil") expect((await table.deploy("host")).transactions).toEqual([]);
    expect((await table.play("host", create)).accepted).toBe(true);
  });
});

it("sends a new create once the first has expired in no block", async () => {
  const table = await network("solana");
  await table.newcomer("host");
  await table.deploy("host");
  await table.play("host", create).catch(table.cutOff(1, { carriedOut: false }));
  table.server.wait(60, 200);
  await table.play("host", create);
  expect(table.said).toContain("It never landed.");
  expect((await table.look()).games).toHaveLength(1);
});

it("plays on no Solana program that its deployer can still replace", async () => {
  const table = await network("solana");
  await table.newcomer("host");
  const { transactions } = await table.deploy("host");
  await table.newcomer("other");
  await table.deploy("other").catch(table.cutOff(transactions.length, { carriedOut: false }));
  const asked = [];
  table.server.meddle = ({ body }, answer, response) => {
    const { method, params } = JSON.parse(body);
    if (method === "getAccountInfo") asked.push(params[0]);
    return asked.length > 0 ? response.writeHead(400).end() && undefined : answer();
  };
  table.server.wait(60, 200);
  await table.deploy("other").catch(() => {});
  table.server.meddle = undefined;
  table.deployment.contract.programId = asked[0];
  await expect(table.look()).rejects.toThrow("can still replace it");
});
