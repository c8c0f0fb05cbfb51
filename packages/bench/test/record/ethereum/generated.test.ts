/**
 * `record` sees one call of each generated function, from one sender. `study` then really sends a
 * crowd. PARADIGMS_SEEDS sets how many contracts there are.
 */
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ContractFactory, Interface } from "ethers";
import { expect, it, vi } from "vitest";
import { runStudy } from "../../../src/library/study.ts";
import { contractOf, FUNCTIONS } from "./generator.ts";
import { hardhat, newProject, recorded, rowIn } from "./project.ts";

const SEEDS = Number(process.env.PARADIGMS_SEEDS ?? 4);
const [USERS, AT_ONCE] = [4, 25];
const WIDTHS = ["single-caller", "none", "per-key", "global"];
const ABI = new Interface([
  "function enrol()",
  ...FUNCTIONS.map((name) => `function ${name}(uint256,uint256)`),
]);
const root = newProject();

async function recordedOf(contracts) {
  for (const file of ["Habits", "Shapes", "Other"])
    rmSync(join(root, `contracts/${file}.sol`), { force: true });
  const header = "// SPDX-License-Identifier: MIT\npragma solidity ^0.8.30;\n";
  const source = header + contracts.map((each) => each.source).join("");
  writeFileSync(join(root, "contracts/Generated.sol"), source);
  vi.stubEnv("CONTRACTS", contracts.map(({ name }) => name).join(" "));
  vi.stubEnv(
    "CALLS",
    ["enrol", ...FUNCTIONS]
      .map((name) => ABI.encodeFunctionData(name, name === "enrol" ? [] : [7, 1]))
      .join(" "),
  );
  return recorded(root, [...hardhat, "run", "scripts/each-once.js"], { breakdown: false });
}

/** By `Contract.function`: the widest that any crowd shows. */
async function crowdsOf(contracts) {
  const ethereum = async ({ wallet, wait }) => {
    const users = [];
    for (let i = 0; i < USERS; i++) users.push(await wallet(`user ${i}`));
    const workloads = {};
    for (const { name, bodies } of contracts) {
      const { bytecode } = JSON.parse(
        readFileSync(join(root, `artifacts/contracts/Generated.sol/${name}.json`), "utf8"),
      );
      const contract = await new ContractFactory(ABI, bytecode, users[0]).deploy();
      for (const user of users) await contract.connect(user).enrol();
      for (const [at, own] of FUNCTIONS.entries()) {
        for (const amount of bodies[at].includes("if (amount") ? [1, 1000] : [1]) {
          const crowd = (idOf) => (i) => ({
            signer: users[i],
            transaction: {
              to: contract.target,
              data: ABI.encodeFunctionData(own, [idOf(i), amount]),
              gasLimit: 3_000_000,
            },
          });
          workloads[`${name}.${own} same ${amount}`] = crowd(() => 7);
          if (/\bid\b/.test(bodies[at]))
            workloads[`${name}.${own} apart ${amount}`] = crowd((i) => 7 + 4 * i);
        }
      }
    }
    await wait(86_400);
    return workloads;
  };
  const { problems, workloads } = await runStudy({ ethereum }, { size: USERS, hardfork: "osaka" });
  expect(problems).toEqual([]);
  const results = new Map(workloads.map(({ name, chains }) => [name, chains.stateful]));
  // Where the first call sets a flag that the others then read, two wait for each other, and no more.
  const queues = ({ acceptedAtOnce, longestChain }) => acceptedAtOnce > 1 && longestChain > 2;
  const widthOf = (title, amount) => {
    const [same, apart = same] = ["same", "apart"].map((keys) =>
      results.get(`${title} ${keys} ${amount}`),
    );
    if (same === undefined || (same.acceptedAtOnce <= 1 && apart.acceptedAtOnce <= 1)) return 0;
    if (queues(apart) || (queues(same) && apart.acceptedAtOnce <= 1)) return 3;
    return queues(same) ? 2 : 1;
  };
  return (title) => WIDTHS[Math.max(widthOf(title, 1), widthOf(title, 1000))];
}

it("gives no verdict narrower than a crowd shows, and few that are unknown or wider", {
  timeout: 3_600_000,
}, async () => {
  const judged = { right: [], unknown: [], wider: [], narrower: [] };
  for (let first = 1; first <= SEEDS; first += AT_ONCE) {
    const contracts = await Promise.all(
      Array.from({ length: Math.min(AT_ONCE, SEEDS - first + 1) }, (_, at) =>
        contractOf(first + at),
      ),
    );
    const report = await recordedOf(contracts);
    expect([report.status, report.unseen]).toEqual([0, []]);
    const crowdOf = await crowdsOf(contracts);
    for (const { name, bodies } of contracts) {
      for (const [at, body] of bodies.entries()) {
        const title = `${name}.${FUNCTIONS[at]}`;
        const [{ contention }, shown] = [rowIn(report, title), crowdOf(title)];
        const gap = Math.sign(WIDTHS.indexOf(contention) - WIDTHS.indexOf(shown));
        const kind = contention === "unknown" ? "unknown" : ["narrower", "right", "wider"][gap + 1];
        judged[kind].push(`${title} is ${contention}, and a crowd shows ${shown}: ${body}`);
      }
    }
  }
  if (process.env.PARADIGMS_SEEDS) console.log({ ...judged, right: judged.right.length });
  expect(judged.narrower).toEqual([]);
  expect(judged.unknown.length + judged.wider.length).toBeLessThanOrEqual(
    Math.max(2, (SEEDS * FUNCTIONS.length) / 10),
  );
});
