import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { measure } from "@paradigms/bench/test/measure.ts";
import { ContractFactory, Interface } from "ethers";
import { beforeAll, describe, expect, it, vi } from "vitest";
import { forge, hardhat, newProject, recorded } from "./project.ts";

const N = 3;
const SHAPES = {
  Counter: ["always Counter: count"],
  PerSender: ["same-sender PerSender: points[msg.sender]"],
  PerArgument: ["same-argument PerArgument: pools[id].left and pools[id].right"],
  Nested: ["same-sender Nested: votes[id][msg.sender]"],
  List: ["always List: items.length", "unknown List: items[items.length]"],
  Indexed: ["same-argument Indexed: cells[id]"],
  Treasury: ["always Treasury: balances[owner]"],
  Sharded: ["unknown Sharded: shards[…]"],
  RoundedDown: ["unknown RoundedDown: pages[…]"],
  RoundedUp: ["unknown RoundedUp: pages[…]"],
  Locked: ["same-sender Locked: points[msg.sender]"],
  Ids: ["always Ids: next", "always Ids's balance", "unknown Ids: owners[next]"],
  Capped: ["always Capped: supply"],
  Hashed: ["same-sender Hashed: positions[msg.sender, id]"],
  Follower: ["unknown Follower: scores[1]", "same-argument Follower: scores[id]"],
  Proxy: ["always Namespaced: total"],
  Factory: ["always Factory's nonce", "unknown Counter: count"],
  Stipend: ["always Counter: count"],
};
const root = newProject();
const wordsOf = ({ conflicts }) => conflicts.map(({ when, name }) => `${when} ${name}`);
const lineOf = (text) =>
  readFileSync(join(root, "contracts/Shapes.sol"), "utf8")
    .split("\n")
    .findIndex((line) => line.includes(text)) + 1;

describe("a Hardhat project", () => {
  let functions;
  let crowds;
  beforeAll(async () => {
    vi.stubEnv("SHAPES", Object.keys(SHAPES).join(" "));
    const report = await recorded(root, [...hardhat, "run", "scripts/calls.js"]);
    expect(report).toMatchObject({ status: 0, notes: [] });
    functions = Object.fromEntries(
      report.functions.map((each) => [each.contract.replace("Namespaced", "Proxy"), each]),
    );

    const abi = new Interface(["function run(uint256) payable"]);
    const ethereum = async ({ wallet, label }) => {
      const workloads = {};
      for (const name of Object.keys(SHAPES)) {
        const path = join(root, "artifacts/contracts/Shapes.sol", `${name}.json`);
        const { bytecode } = JSON.parse(readFileSync(path, "utf8"));
        const contract = await new ContractFactory(abi, bytecode, await wallet("owner")).deploy();
        label(contract, name, path);
        const call = (argument) => async (i) => ({
          signer: await wallet(`user ${i}`),
          transaction: await contract.run.populateTransaction(argument(i), {
            value: Number(name === "Ids"),
          }),
        });
        workloads[name] = call(() => 7);
        workloads[`${name} apart`] = call((i) => i + 1);
      }
      return { ...workloads, mixed: { mix: { Counter: 2, PerSender: 1 }, size: 6 } };
    };
    crowds = await measure({ ethereum }, N);
  });

  it.each(Object.entries(SHAPES))("%s: one call tells what a crowd measures", (name, expected) => {
    expect(wordsOf(functions[name])).toEqual(expected);
    const has = (...conditions) =>
      functions[name].conflicts.some(({ when }) => conditions.includes(when));
    const [same, apart] = [crowds[name].longestChain, crowds[`${name} apart`].longestChain];
    expect(same).toBe(has("always", "same-argument", "unknown") ? N : 1);
    expect(apart).toBe(has("always") ? N : has("unknown") ? 2 : 1);
    expect(functions[name].cost.units.gas.median).toBe(crowds[name].transactions[0].units.gas);
  });

  it.each([
    ["Counter", "add", "count += 1"],
    ["Treasury", "add", "balances[owner] += 1"],
    ["Ids", "update", "owners[next++]"],
    ["Capped", "update", "supply += 1"],
    ["Proxy", "add", "main.total += 1"],
  ])("%s: its value's use is %s, and it is written at %s", (name, use, text) => {
    const cause = {
      use,
      source: { file: "contracts/Shapes.sol", line: lineOf(text) },
      remedy: expect.any(String),
    };
    expect(functions[name].conflicts[0]).toMatchObject(cause);
    expect(crowds[name].hottest.find(({ source }) => source)).toMatchObject(cause);
  });

  it("charges a cold read and a first write to the line that makes them", () => {
    const { units } = functions.Counter.breakdown;
    const onLine = units.filter(({ source }) => source?.line === lineOf("count += 1"));
    expect(onLine.toSorted((a, b) => b.units.gas - a.units.gas).slice(0, 2)).toMatchObject([
      { name: "SSTORE", units: { gas: 20_000 }, source: { function: "run" } },
      { name: "SLOAD", units: { gas: 2_100 } },
    ]);
    expect(units.filter(({ within, source }) => within.length > 0 && !source)).toEqual([]);
  });

  it("shows that a paid mint gains nothing from losing one of its two hot keys", () => {
    expect(crowds.Ids.ladder.map(({ longestChain }) => longestChain)).toEqual([N, 1]);
  });

  it("flags a fixed amount of gas that Amsterdam makes too little", () => {
    expect(functions.Stipend.cost.forks.amsterdam.failed).toBe(1);
    expect(crowds.Stipend.notes.join()).toContain("runs out of gas under Amsterdam");
    expect(crowds.Counter.notes).toEqual([]);
  });

  it("gives the lines of a contract that the call deploys, and Amsterdam's gas for a large one", () => {
    const { conflicts, cost } = functions.Factory;
    expect(conflicts[1].source.line).toBe(lineOf("count += 1"));
    expect(cost.forks.amsterdam.failed).toBe(0);
    expect(cost.forks.amsterdam.units.gas.median).toBeGreaterThan(2 ** 24);
  });

  it("tells which kinds of a mix hold each other back", () => {
    expect(crowds.mixed.kinds).toMatchObject([
      { name: "Counter", submitted: 4, heldBackBy: [{ kind: "Counter", state: "Counter: count" }] },
      { name: "PerSender", submitted: 2, heldBackBy: [] },
    ]);
  });
});

it("records a Foundry project's tests, through via-IR, and leaves only forge's own files", async () => {
  const before = readdirSync(root);
  const { status, functions, deployments, notes } = await recorded(root, [forge(), "test"]);
  expect([status, notes]).toEqual([0, []]);
  expect(Object.fromEntries(functions.map((each) => [each.contract, wordsOf(each)]))).toEqual({
    Ids: SHAPES.Ids,
    Counter: SHAPES.Counter,
    Nested: SHAPES.Nested,
    // The token shares a slot with the argument, and does not depend on it.
    Packed: [
      "unknown Packed: volumes[…]",
      "same-sender Packed: orders[msg.sender].token and orders[msg.sender].amount",
    ],
    // It is put back as a lock is, but only while two other variables are equal.
    Reweighed: ["unknown Reweighed: total"],
    Endowing: ["always Endowing's balance", "always Endowing's nonce"],
    Swept: ["always Swept's balance", "always the balance of a fixed account"],
  });
  const [counter, { breakdown, conflicts }] = ["Counter", "Ids"].map((name) =>
    functions.find(({ contract }) => contract === name),
  );
  expect(counter).toMatchObject({ calls: 2, reverted: 1, conflicts: [{ use: "add" }] });
  expect(breakdown.units.map(({ source }) => source?.line)).toContain(lineOf("owners[next++]"));
  // The optimizer has mapped this write to the contract as a whole, which is no line to name.
  expect(conflicts.at(-1).source).toBeUndefined();
  expect(counter.breakdown.notes.join()).toContain("dropped some lines of Counter");
  expect(deployments.map(({ contract }) => contract)).toEqual([
    "Counter",
    "Endowing",
    "Ids",
    "Nested",
    "Packed",
    "Reweighed",
    "Swept",
    "Treasury",
  ]);
  expect(deployments.flatMap((each) => each.notes)).toEqual([]);
  expect(readdirSync(root).filter((name) => !before.includes(name) && name !== "cache")).toEqual([
    "out",
  ]);
});
