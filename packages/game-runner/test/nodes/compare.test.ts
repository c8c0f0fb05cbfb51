import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { network } from "./networks.ts";

const example = (name) =>
  readFileSync(new URL(`../../../../examples/${name}.yaml`, import.meta.url));

const LEFT_LIVE = `steps:
  - { by: ann, do: create, stake: 20000 }
  - { by: ann, do: move, row: 0, col: 0, expect: GameNotFound }
  - { by: ann, do: create, timeLimit: 5, expect: InvalidTimeLimit }
  - { by: ann, do: create }
  - { by: bob, do: join }
  - { by: bob, do: create, game: other }
`;

function unitsIn(report, chain, unit) {
  const [{ chains, embedded }] = report.scenarios;
  return [chains, embedded].map((each) => each[chain].steps.map(({ units }) => units[unit]));
}

it("gives the embedded EVM's gas on anvil, but for calldata", async () => {
  const table = await network("anvil");
  await table.newcomer("me");
  const report = await table.compare("me", example("quick-win"));
  expect(report.scenarios[0].problems).toEqual([]);
  const [node, embedded] = unitsIn(report, "stateful", "gas");
  expect(node).toHaveLength(8);
  // A zero byte costs 12 gas less, and the players' addresses and the salt differ.
  for (const [step, gas] of node.entries())
    expect([0, 12, 24, 36, 48]).toContain(Math.abs(gas - embedded[step]));
});

it("gives LiteSVM's compute units on a Solana node", async () => {
  const table = await network("solana");
  await table.newcomer("me");
  const report = await table.compare("me", example("quick-win"));
  expect(report.scenarios[0].problems).toEqual([]);
  const [node, embedded] = unitsIn(report, "stateless", "computeUnits");
  expect(node).toEqual(embedded);
});

it("sends a refused move to a Cardano node too, which turns it away", async () => {
  const table = await network("kupmios");
  await table.newcomer("me");
  const statuses = [];
  table.server.meddle = async (_, answer) => {
    const reply = await answer();
    statuses.push(reply[0]);
    return reply;
  };
  const report = await table.compare("me", example("quick-win"));
  expect(report.scenarios[0].problems).toEqual([]);
  expect(statuses.filter((status) => status === 400)).toHaveLength(1);
  // A script walks the inputs, whose order goes by their hashes.
  const [node, embedded] = unitsIn(report, "utxo", "memory");
  for (const [step, memory] of node.entries()) {
    expect(Math.abs(memory - embedded[step])).toBeLessThanOrEqual(0.15 * embedded[step]);
  }
});

describe.each(["anvil", "solana", "koios"])("on %s", (kind) => {
  it("keeps the verdicts on either side of a deadline, and says when it really waits", async () => {
    const table = await network(kind);
    await table.newcomer("me");
    table.access.say = (text) => {
      table.said.push(text);
      table.server.wait(Number(/really waits (\d+) s/.exec(text)?.[1] ?? 0));
    };
    const [scenario] = (await table.compare("me", example("timeout"))).scenarios;
    expect(scenario.problems).toEqual([]);
    expect(Object.values(scenario.chains)[0].winnings).toEqual({ host: "-5", guest: "5" });
    expect(table.said.join().includes("really waits")).toBe(kind !== "anvil");
  });

  it("gets back the stakes and funds of a run that was cut off", async () => {
    const table = await network(kind);
    const me = await table.newcomer("me");
    await table.compare("me", "steps: [{ wait: 0 }]");
    const before = await table.server.balance(me);
    // The join comes after two payments and the steps that fit a transaction on this chain.
    const mend = table.cutOff(kind === "anvil" ? 6 : kind === "solana" ? 7 : 5);
    await expect(table.compare("me", LEFT_LIVE).finally(mend)).rejects.toThrow("may have landed");
    expect(before - (await table.server.balance(me))).toBeGreaterThan(table.coins(15));

    await table.compare("me", "steps: [{ wait: 0 }]");
    expect(table.said).toContain(
      "Returned the funds that an earlier run left with 2 of its players.",
    );
    expect(before - (await table.server.balance(me))).toBeLessThan(table.coins(4));
  });
});

it("ends the games that a scenario leaves live, and has the embedded verdicts", async () => {
  const table = await network("anvil");
  const me = await table.newcomer("me");
  expect((await table.compare("me", LEFT_LIVE)).scenarios[0].problems).toEqual([]);
  expect(await table.server.balance(me)).toBeGreaterThan(table.coins(200) - table.coins(1) / 100n);
});

it("says what a scenario needs before it spends anything", async () => {
  const table = await network("anvil");
  const me = await table.newcomer("me", 9);
  await expect(table.compare("me", example("quick-win"))).rejects.toThrow(
    /has 9 ETH.* needs 10\.\d+ ETH.*Fund 0x/,
  );
  expect(await table.server.balance(me)).toBe(table.coins(9));
});

it("reports a node that answers otherwise than the embedded VM", async () => {
  const table = await network("solana");
  await table.newcomer("me");
  table.server.meddle = async (_, answer) =>
    JSON.parse(JSON.stringify(await answer()).replace('"Custom":6012', '"Custom":6009'));
  const [{ agree, problems }] = (await table.compare("me", example("quick-win"))).scenarios;
  expect(agree).toBe(false);
  expect(problems[0]).toBe(
    'stateless, step 4: the node has "NotYourTurn", the embedded VM "CellTaken"',
  );
});
