import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ContractFactory, Interface } from "ethers";
import { beforeAll, describe, expect, it, vi } from "vitest";
import { measure } from "../../measure.ts";
import { hardhat, lineIn, newProject, recorded, rowIn, wordsOf } from "./project.ts";

const N = 3;
const SHAPES = {
  Counter: ["always Counter: count"],
  PerSender: ["same-sender PerSender: points[msg.sender]"],
  PerArgument: ["same-argument PerArgument: pools[id].left"],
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
  Follower: ["same-argument Follower: scores[id]", "unknown Follower: scores[1]"],
  Proxy: ["always Namespaced: total"],
  Factory: ["always Factory's nonce", "unknown Counter: count"],
  Stipend: ["always Counter: count"],
};
const root = newProject();
const lineOf = (text) => lineIn(root, "contracts/Shapes.sol", text);

describe("a Hardhat project", () => {
  let report;
  let functions;
  let crowds;
  const breaksOf = (name) => report.breaks.filter(({ contract }) => contract === name);
  beforeAll(async () => {
    vi.stubEnv("SHAPES", Object.keys(SHAPES).join(" "));
    // A script that sets NODE_OPTIONS would drop the hook.
    const script = `NODE_OPTIONS=--no-warnings node "$0" run scripts/calls.js`;
    report = await recorded(root, ["sh", "-c", script, hardhat[1]], { hardfork: "osaka" });
    expect(report).toMatchObject({ status: 0, notes: [], unseen: [] });
    functions = Object.fromEntries(
      report.functions
        .filter(({ name }) => name === "run")
        .map((each) => [each.contract.replace("Namespaced", "Proxy"), each]),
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
    expect(breaksOf("Stipend")).toMatchObject([
      { cause: "inner-gas", given: 30_000, source: { line: lineOf("gas: 30_000") } },
    ]);
    expect(breaksOf("Stipend")[0].gasLimit).toBeGreaterThan(2 ** 24);
    expect(crowds.Stipend.notes.join()).toContain("it gives");
    expect(crowds.Counter.notes).toEqual([]);
  });

  it("gives the lines of a contract that the call deploys, and Amsterdam's gas for a large one", () => {
    const { conflicts, cost } = functions.Factory;
    expect(conflicts[1].source.line).toBe(lineOf("count += 1"));
    expect(breaksOf("Factory")).toMatchObject([{ cause: "deployment" }]);
    expect(cost.forks.amsterdam.units.gas.median).toBeGreaterThan(2 ** 24);
  });

  it("reports a fixed gas limit that is now too low, and none that was estimated", () => {
    const limits = report.breaks.filter(({ cause }) => cause === "gas-limit");
    expect(limits.map(({ contract, name, given }) => [contract, name, given])).toEqual([
      ["Doorbell", "ring", 60_000],
      ["ether", "payment", 21_000],
    ]);
    expect(limits[0].needed).toBe(
      rowIn(report, "Doorbell.ring").cost.forks.amsterdam.units.gas.most,
    );
  });

  it("splits a rise into new state and the rest, and gives a later call's gas apart", () => {
    const { change, forks } = rowIn(report, "Doorbell.ring").cost;
    expect(forks.amsterdam.first - forks.amsterdam.later).toBe(97_920);
    expect(functions.Counter.cost.change).toMatchObject({
      newState: 97_920,
      creates: ["Counter: count"],
    });
    expect(change.newState + change.rest).toBe(
      forks.amsterdam.units.gas.median - forks.osaka.units.gas.median,
    );
  });

  it("gives the figures that the guide to Glamsterdam quotes", () => {
    const guide = readFileSync(
      new URL("../../../../../docs/glamsterdam.md", import.meta.url),
      "utf8",
    );
    const figures = report.breaks.flatMap(({ needed, gasLimit }) => [needed, gasLimit]);
    const table = guide.slice(guide.indexOf("| `cause`"), guide.indexOf("**The reservoir"));
    const quoted = [...table.matchAll(/(?:needs|limit of) ([\d,]+\d)/g)].map(([, each]) =>
      Number(each.replaceAll(",", "")),
    );
    expect(new Set(quoted)).toEqual(new Set(figures));
  });

  it("sees a transaction that a timer mines", () => {
    expect(rowIn(report, "Doorbell.knock")).toMatchObject({ calls: 1, contention: "global" });
  });

  it("keeps two contracts of one name apart", () => {
    const verdicts = report.functions.filter(({ name }) => name === "turn");
    expect(verdicts.map(({ contract, contention }) => [contract, contention])).toEqual([
      ["contracts/Shapes.sol:Dial", "global"],
      ["contracts/Other.sol:Dial", "none"],
    ]);
  });

  it("gives each fork's own gas where the runner is on an older one", async () => {
    vi.stubEnv("HARDFORK", "cancun");
    const { functions, notes } = await recorded(root, [...hardhat, "run", "scripts/older.js"]);
    expect(notes).toEqual([expect.stringContaining("Cancun")]);
    // The floor on the price of calldata came after Cancun: 10 gas for each of 4 tokens of a byte.
    expect(functions[0].cost.forks.osaka.units.gas.median).toBe(21_000 + 40 * 3_004);
  });

  it("tells which kinds of a mix hold each other back", () => {
    expect(crowds.mixed.kinds).toMatchObject([
      { name: "Counter", submitted: 4, heldBackBy: [{ kind: "Counter", state: "Counter: count" }] },
      { name: "PerSender", submitted: 2, heldBackBy: [] },
    ]);
  });
});
