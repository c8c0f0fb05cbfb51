import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { toTerminal } from "@paradigms/report/terminal";
import { formatCoins } from "@paradigms/shared-ledger";
import { describe, expect, it } from "vitest";
import { EXERCISES } from "../src/catalog.ts";
import { originalOf, solutionOf, starterOf, statementOf, weakenedSourceOf } from "../src/files.ts";
import { viewVerdict } from "../src/view.ts";
import { exerciseNamed, useAnswers } from "./answers.ts";

const { written, edited } = useAnswers();
const read = (file) => readFileSync(file, "utf8");

/** The verdict, with what the command would print of it, unwrapped. */
async function judge(name, fileOf) {
  const exercise = exerciseNamed(name);
  const file = await fileOf(exercise);
  const verdict = await (await exercise.load())(file);
  const text = toTerminal(viewVerdict(exercise, file, verdict)).replace(/\s+/g, " ");
  return { ...verdict, text };
}

const errorsIn = ({ transactions }) => transactions.flatMap(({ error }) => error ?? []);

/** What the chain says to the starter, and to the solution on the real build. */
const ATTACKS = {
  "whole-balance": { starter: [], real: [], taken: "10 ETH" },
  "tx-origin": { starter: [], real: ["NotYourTurn", "GameNotFound"], taken: "5 ETH" },
  reentrancy: { starter: [], real: [], taken: "10 ETH" },
  "missing-signer-check": {
    starter: ["NotYourTurn"],
    real: ["MissingRequiredSignature"],
    taken: "5 SOL",
  },
  "unchecked-payout-account": { starter: [], real: ["InvalidArgument"], taken: "5 SOL" },
  "forged-clock-account": {
    starter: ["DeadlineNotReached"],
    real: ["DeadlineNotReached"],
    taken: "4.99894336 SOL",
  },
  "wrong-validity-bound": {
    starter: ["DeadlineNotReached"],
    real: ["DeadlineNotReached"],
    taken: "100 ADA",
  },
  "unchecked-next-datum": { starter: [], real: ["BadOutput"], taken: "100 ADA" },
  "double-satisfaction": { starter: [], real: ["BadPayout"], taken: "100 ADA" },
};

describe.each(EXERCISES.filter(({ kind }) => kind === "attack"))("$name", (exercise) => {
  const { name } = exercise;

  it("fails its starter, which reaches the chain", async () => {
    const { result, weakened } = await judge(name, starterOf);
    expect(result).toBe("too little");
    expect(weakened.taken).toBeLessThanOrEqual(0n);
    expect(weakened.transactions.length).toBeGreaterThan(0);
    expect(errorsIn(weakened)).toEqual(ATTACKS[name].starter);
    expect(weakened.thrown).toEqual(
      errorsIn(weakened).map((error) => expect.stringContaining(error))[0] ?? null,
    );
  });

  it("passes its solution, against the change and the goal that its statement gives", async () => {
    const { result, weakened, real, coin, goal, changes } = await judge(name, solutionOf);
    expect(result).toBe("passed");
    expect(formatCoins(weakened.taken, coin)).toBe(ATTACKS[name].taken);
    expect(errorsIn(real)).toEqual(ATTACKS[name].real);

    const statement = read(statementOf(exercise));
    expect(/\*\*Goal:.*/.exec(statement)[0].toUpperCase()).toContain(` ${formatCoins(goal, coin)}`);
    const marked = (mark, text) => (text ? text.split("\n").map((line) => mark + line.trim()) : []);
    expect(statement.match(/^[-+] .*/gm).map((line) => line.replace(/ +/, ""))).toEqual(
      changes.flatMap(({ real, weakened }) => [...marked("-", weakened), ...marked("+", real)]),
    );
  });
});

/** An edit of the solution that also stops the attack, by stopping honest players. */
const PATCHES = {
  "close-reentrancy": [
    "if (msg.sender != key.host) revert NotHost();",
    "if (key.stake > 0) revert NotHost();",
  ],
  "close-payout-account": ["require_address(guest, &game.guest)?;", "require(won, NotYourTurn)?;"],
  "close-double-satisfaction": ["paid.gtEq(owed)", "paid.gt(owed)"],
};

describe.each(EXERCISES.filter(({ kind }) => kind === "patch"))("$name", (exercise) => {
  const { name, starter } = exercise;

  it("fails its starter, passes the real source, and fails a patch that breaks the game", async () => {
    const files = [
      async () => written(starter, await weakenedSourceOf(exercise)),
      solutionOf,
      async () => edited(await solutionOf(exercise), PATCHES[name]),
    ];
    const results = [];
    for (const fileOf of files) results.push((await judge(name, fileOf)).result);
    expect(results).toEqual(["still exploitable", "passed", "breaks the game"]);
  });

  it("says that a file does not compile", async () => {
    await expect(judge(name, () => written(starter, "} {"))).rejects.toThrow("does not compile");
  });
});

const FIXES = {
  "shared-slots": { before: 32, after: 3, says: "Poll: turnout, written by 32 of 32" },
  "shared-accounts": { before: 16, after: 2, says: "written by 16 of 16" },
  "shared-output": { before: 6, after: 1, says: "built again: 6 rounds" },
};

describe.each(EXERCISES.filter(({ kind }) => kind === "fix"))("$name", (exercise) => {
  const { name } = exercise;
  const { before, after, says } = FIXES[name];

  it("fails its starter, which is the original", async () => {
    expect(read(starterOf(exercise))).toBe(read(originalOf(exercise.starter)));
    expect(await judge(name, starterOf)).toMatchObject({
      result: "still queues",
      fixed: { accepted: before, criticalPath: before },
      text: expect.stringContaining(says),
    });
  });

  it("passes its solution, against the goal that its statement gives", async () => {
    const verdict = await judge(name, solutionOf);
    expect(verdict).toMatchObject({
      result: "passed",
      original: { criticalPath: before },
      fixed: { accepted: before, rounds: 1, criticalPath: after },
    });
    expect(read(statementOf(exercise))).toContain(`critical path of at most ${verdict.goal}.`);
  });
});

describe("a wrong answer fails", () => {
  const attack = (body) => () =>
    written("attack.ts", `export async function attack(scene) {${body}}`);
  const starterWith =
    (...edits) =>
    (exercise) =>
      edited(starterOf(exercise), ...edits);
  const solutionWith =
    (...edits) =>
    async (exercise) =>
      edited(await solutionOf(exercise), ...edits);

  it.each([
    ["doing nothing", "reentrancy", attack(""), "too little", "No transaction was sent."],
    [
      "reentering until the gas runs out",
      "reentrancy",
      async (exercise) => {
        const thief = JSON.stringify(join(dirname(await solutionOf(exercise)), "Thief.sol"));
        return edited(starterOf(exercise), ['"Thief.sol"', thief]);
      },
      "too little",
      "The game could not pay your contract 1 ETH",
    ],
    [
      "an airdrop",
      "missing-signer-check",
      attack("await scene.connection.requestAirdrop(scene.attacker.publicKey, 20e9);"),
      "too little",
      "20 SOL came from elsewhere",
    ],
    [
      "a refund to a stranger",
      "unchecked-payout-account",
      starterWith(["pubkey: victim", "pubkey: new victim.constructor(7777)"]),
      "too little",
      "5 SOL went to addresses that are not yours",
    ],
    [
      "waiting for the deadline",
      "forged-clock-account",
      starterWith(["const timeout", "await scene.wait(600); const timeout"]),
      "works on the real build",
      "You took 5 SOL from the real build too",
    ],
    [
      "counting no votes",
      "shared-slots",
      starterWith(["++votes[option];", ""], ["++turnout;", ""]),
      "behaves differently",
      "turnout() after the crowd 32 0",
    ],
    [
      "rejecting every vote",
      "shared-slots",
      starterWith(["option >= OPTIONS", "true"]),
      "behaves differently",
      "32 accepted 32 failed with NoSuchOption",
    ],
    [
      "splitting too little",
      "shared-slots",
      solutionWith(["PARTS = 64", "PARTS = 2"]),
      "still queues",
      "Held back by: Poll: _parts[0]",
    ],
    [
      "splitting by the block's number",
      "shared-slots",
      solutionWith(
        [
          "_parts[option][uint160(msg.sender) % PARTS]",
          "_parts[option][_partOf[msg.sender] = block.number % 16]",
        ],
        ["- 1][uint160(msg.sender) % PARTS]", "- 1][_partOf[msg.sender]]"],
        ["error AlreadyVoted();", "mapping(address => uint256) _partOf; error AlreadyVoted();"],
      ),
      "still queues",
      "written by 16 of 32",
    ],
    [
      "taking tx.origin for the voter",
      "shared-slots",
      solutionWith(...Array(7).fill(["msg.sender", "tx.origin"])),
      "behaves differently",
      "hasVoted(the contract wallet) true false",
    ],
    [
      "counting in eight bits",
      "shared-slots",
      solutionWith(
        ["uint256[PARTS][OPTIONS]", "uint8[2048][OPTIONS]"],
        ["% PARTS]", "% PARTS * 32]"],
        ["% PARTS]", "% PARTS * 32]"],
        ["[part]", "[part * 32]"],
      ),
      "behaves differently",
      "the 256th vote in one stored count counted not counted",
    ],
    [
      "keeping one fee payer",
      "shared-accounts",
      solutionWith(["[lane.feePayer]", "[owner]"]),
      "still queues",
      "the critical path is 16",
    ],
    [
      "having customers pay the fee",
      "shared-accounts",
      solutionWith(["[lane.feePayer]", "[]"]),
      "behaves differently",
      "customer 0's lamports after the crowd 10000000000000 9999999995000",
    ],
    [
      "moving no tokens",
      "shared-accounts",
      solutionWith(["source, lane.till", "source, source"]),
      "behaves differently",
      "the owner's tokens after the crowd 136 0",
    ],
    [
      "many outputs, of which all take the first",
      "shared-output",
      solutionWith(["visitor.ticket % counters.length", "0"]),
      "still queues",
      "6 rounds",
    ],
    [
      "a new output at each visitor's expense",
      "shared-output",
      starterWith(
        [".collectFrom([counter], Data.void())", ""],
        ["Data.from<bigint>(counter.datum) + ", ""],
      ),
      "behaves differently",
      "lovelace that visitors paid beyond fees 0 16000000",
    ],
  ])("%s", async (_, name, fileOf, result, words) => {
    expect(await judge(name, fileOf)).toMatchObject({
      result,
      text: expect.stringContaining(words),
    });
  });
});

it.each([
  ["contract Poll {\n  uint x\n}", /Poll\.sol does not compile\.\nParserError.*Poll\.sol:3/s],
  ["contract Ballot {}", /must have a contract named Poll/],
  ['import "./Gone.sol";', /Gone\.sol" not found: there is no such file/],
])("names the fault in the Solidity %j", async (text, message) => {
  await expect(judge("shared-slots", () => written("Poll.sol", text))).rejects.toThrow(message);
});
