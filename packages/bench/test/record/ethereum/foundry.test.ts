import { appendFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { startAnvil } from "@paradigms/ledger-ethereum/test/anvil.ts";
import { NodeClient } from "@paradigms/shared-ledger/rpc";
import { beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { forge, lineIn, newProject, recorded, rowIn, wordsOf } from "./project.ts";

const root = newProject();
const lineOf = (text) => lineIn(root, "contracts/Habits.sol", text);
const habits = [forge(), "test", "--match-path", "foundry/Habits.t.sol"];

describe("a Foundry project, with dynamic linking", () => {
  let report;
  const row = (title) => rowIn(report, title);
  beforeAll(async () => {
    vi.stubEnv("FOUNDRY_DYNAMIC_TEST_LINKING", "true");
    report = await recorded(root, habits, { keep: join(root, "whole.jsonl") });
    expect(report).toMatchObject({ status: 0, notes: [] });
  });

  it.each([
    ["Club.setDues", "single-caller", ["always Club: dues"]],
    ["Club.begin", "single-caller", ["always Club: begun"]],
    ["Club.touch", "none", ["same-sender Club: tabs[msg.sender]"]],
    ["Club.enter", "global", ["always Club: prizes[when]"]],
    ["Club.stake", "unknown", ["always Club: prizes[when]"]],
    [
      "Club.sit",
      "per-key",
      ["same-argument Club: seats[seat + 1]", "same-argument Club: seats[seat]"],
    ],
    ["Club.treat", "per-key", ["same-argument Club: tabs[part of slip]"]],
    ["Club.vacate", "per-key", ["same-argument Club: lockers[locker]"]],
    ["Club.tip", "per-key", ["same-argument the balance of waiter"]],
    ["Club.borrow", "unknown", ["always Club: interest", "same-sender Club: tabs[msg.sender]"]],
    ["Market.quote", "per-key", ["same-argument Market: rows[pair][maker].ask"]],
    ["Market.sell", "global", ["always Market: sales"]],
    ["Market.weigh", "none", ["same-sender Market: rows[0][msg.sender].bid"]],
    ["Kiosk.buy", "global", ["always Coins: held[Kiosk]"]],
    ["Purse.spend", "per-key", ["always Purse: spent"]],
    ["Stall.call", "global", ["always Stall: callers"]],
    ["Diner.order", "global", ["always Diner: orders"]],
    ["Diner.wash", "global", ["always Diner: orders"]],
  ])("%s is %s", (title, contention, conflicts) => {
    expect([row(title).contention, wordsOf(row(title))]).toEqual([contention, conflicts]);
  });

  it("runs a fuzz test until it has met both sides of a branch", () => {
    expect([row("Club.drink"), row("Club.sip")]).toMatchObject(
      Array(2).fill({ contention: "global", calls: 1 }),
    );
  });

  it("lists the writes that no test reached", () => {
    const lines = report.unreached.map(({ source }) => source.line);
    expect(lines).toEqual(
      ["prizes[when] += amount", "interest +=", "season += 1", "catch { misses"].map(lineOf),
    );
    expect(row("Club.borrow").conflicts[0].untested).toBe(true);
  });

  it("tells assembly's mappings apart, and names neither after a getter that may only pass the value on", () => {
    const [[stock], [sweep]] = ["Market.stock", "Market.sweep"].map((title) => wordsOf(row(title)));
    for (const name of [stock, sweep])
      expect(name).toMatch(/^same-argument Market: storage \S+\[shelf\]$/);
    expect(stock).not.toBe(sweep);
  });

  it("matches state by where it is stored, whatever each facet calls it", () => {
    const shared = report.shared.find(({ name }) => name.startsWith("Diamond"));
    expect([shared.when, shared.functions.map(({ name }) => name)]).toEqual([
      "always",
      ["lend", "bring"],
    ]);
  });

  it("gives one piece of advice for state that one function adds to and another depends on", () => {
    const { remedy } = report.hotState.find(({ name }) => name === "Well: level");
    expect(remedy).toContain("cannot be split");
    for (const title of ["Well.rain", "Well.draw"])
      expect(row(title).conflicts[0].remedy).toBe(remedy);
  });

  it("measures a function that only another contract calls", () => {
    expect(row("Coins.pay")).toMatchObject({ inner: true, calls: 2, contention: "per-key" });
    expect(row("Coins.pay").cost.forks.osaka.units.gas.most).toBeLessThan(23_000);
  });

  it("measures a call with metering paused as any other, and one that meets a mock", () => {
    const { calls, cost, contention } = row("Diner.eat");
    const { least, median, most } = cost.forks.osaka.units.gas;
    expect([calls, contention, median]).toEqual([3, "global", most]);
    expect(most - least).toBeLessThan(300);
  });

  it("names what it could not measure, with the test", () => {
    expect(report.unseen.map(({ names }) => names)).toEqual([
      ["Diner.cook", "foundry/Habits.t.sol:ReachTest.testTransient()"],
      ["foundry/Habits.t.sol:ReachTest.invariantNothing()"],
    ]);
    expect(row("Market.refuse").errors).toEqual({ closed: 1 });
  });

  it("reports a call that takes another path under Amsterdam, and one that meters gas", () => {
    expect(report.breaks).toMatchObject([
      {
        name: "attempt",
        cause: "behaviour",
        given: 40_000,
        source: { line: lineOf("gas: 40_000") },
      },
      { name: "meter", cause: "behaviour", problem: expect.stringContaining("gasleft()") },
    ]);
  });

  it.each(["stamp", "call"])(
    "charges %s no line of the function whose last instructions it shares",
    (name) => {
      const { units } = row(`Stall.${name}`).breakdown;
      expect(new Set(units.flatMap(({ source }) => source?.function ?? []))).toEqual(
        new Set([name]),
      );
      expect(units.find((part) => part.name === "SSTORE").source.function).toBe(name);
    },
  );

  it("gives the same report from two halves, with no runner", async () => {
    const halves = [];
    for (const suite of ["ReachTest", "VerdictsTest"]) {
      halves.push(join(root, `${suite}.jsonl`));
      await recorded(root, [...habits, "--match-contract", suite], {
        keep: halves.at(-1),
        breakdown: false,
      });
    }
    expect(await recorded(root, [], { from: halves })).toEqual(report);
  });

  it("refuses a recording of a build that has since changed", async () => {
    appendFileSync(join(root, "contracts/Habits.sol"), "// Later.\n");
    await expect(recorded(root, [], { from: [join(root, "whole.jsonl")] })).rejects.toThrow(
      /build has changed.*contracts\/Habits.sol/,
    );
  });
});

it("records through via-IR, and leaves only forge's own files", async () => {
  vi.stubEnv("FOUNDRY_DYNAMIC_TEST_LINKING", "false");
  vi.stubEnv("FOUNDRY_PROFILE", "ir");
  const before = readdirSync(root);
  const { status, functions, deployments, notes } = await recorded(root, [
    forge(),
    "test",
    "--mp",
    "foundry/Shapes.t.sol",
  ]);
  expect([status, notes]).toEqual([0, []]);
  expect(Object.fromEntries(functions.map((each) => [each.contract, wordsOf(each)]))).toEqual({
    Ids: ["always Ids: next", "always Ids's balance", "unknown Ids: owners[next]"],
    Counter: ["always Counter: count"],
    Nested: ["same-sender Nested: votes[id][msg.sender]"],
    // The token shares a slot with the argument, and is zero for every user.
    Packed: [
      "always Packed: volumes[orders[msg.sender].…]",
      "same-sender Packed: orders[msg.sender].amount",
    ],
    // It is put back as a lock is, but only while two other variables are equal.
    Reweighed: ["always Reweighed: total"],
    Endowing: ["always Endowing's balance", "always Endowing's nonce"],
    Swept: ["always Swept's balance", "always the balance of a fixed account"],
  });
  const [counter, ids] = ["Counter", "Ids"].map((name) =>
    functions.find(({ contract }) => contract === name),
  );
  expect(counter).toMatchObject({ calls: 2, reverted: 1, conflicts: [{ use: "add" }] });
  const line = lineIn(root, "contracts/Shapes.sol", "owners[next++]");
  expect(ids.breakdown.units.map(({ source }) => source?.line)).toContain(line);
  // The optimizer has mapped this write to the contract as a whole, which is no line to name.
  expect(ids.conflicts.at(-1).source).toBeUndefined();
  expect(counter.breakdown.notes.join()).toContain("dropped some lines of Counter");
  expect(deployments).toHaveLength(8);
  expect(readdirSync(root).filter((name) => !before.includes(name) && name !== "cache")).toEqual(
    [],
  );
});

describe("a test on a fork that writes a file", () => {
  const SECRET = "key-4f9a1c7e";
  const outside = (url) => [
    forge(),
    "test",
    "--mp",
    "foundry/Outside.t.sol",
    "--fork-url",
    `${url}/?key=${SECRET}`,
  ];
  let anvil;
  beforeAll(async () => {
    vi.stubEnv("FOUNDRY_PROFILE", "default");
    const file = join(root, "foundry.toml");
    const permission = 'fs_permissions = [{ access = "read-write", path = "./" }]';
    writeFileSync(file, readFileSync(file, "utf8").replace("offline", `${permission}\noffline`));
    anvil = await startAnvil(31_337);
  });

  it("runs once, and is measured on the node's state", async () => {
    onTestFinished(anvil.stop);
    const [node, address] = [new NodeClient(anvil.url), `0x${"c0de".padStart(40, "0")}`];
    // It adds 1 to slot 0, which is in use already.
    await node.call("anvil_setCode", [address, "0x5f546001015f55"]);
    await node.call("anvil_setStorageAt", [address, "0x0", `0x${"5".padStart(64, "0")}`]);
    await node.call("evm_mine", []);
    const keep = join(root, "fork.jsonl");
    const { functions } = await recorded(root, outside(anvil.url), { keep, hardfork: "osaka" });
    expect(functions).toMatchObject([
      { contention: "global", cost: { units: { gas: { median: 26_074 } } } },
    ]);
    expect(readFileSync(join(root, "runs.txt"), "utf8")).toBe("ran\n");
    expect(readFileSync(keep, "utf8")).not.toMatch(/key-4f9a|127\.0\.0\.1/);
  });

  it("shows no more of the URL than its host and port once the node is down", async () => {
    const said = [];
    const report = await recorded(root, outside(anvil.url), { say: (text) => said.push(text) });
    expect(report.status).toBe(1);
    expect(said.join()).toContain(anvil.url);
    expect(JSON.stringify([report, said])).not.toContain(SECRET);
  });
});

it("refuses a coverage run", async () => {
  await expect(recorded(root, [forge(), "coverage"])).rejects.toThrow(/coverage run/);
});
