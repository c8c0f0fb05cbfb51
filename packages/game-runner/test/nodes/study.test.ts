import { fileURLToPath } from "node:url";
import { runStudyFiles } from "@paradigms/bench/study";
import { expect, it } from "vitest";
import { network } from "./networks.ts";

const file = { name: fileURLToPath(new URL("plain.study.js", import.meta.url)) };

const study = (table, chains = ["ethereum"]) =>
  runStudyFiles([file], {
    hardfork: "osaka",
    size: 3,
    chains,
    timeout: 60,
    on: table && { access: table.access, keyFile: table.fileOf("me") },
  });

const figuresOf = ({ studies: [{ problems, workloads }] }) => [
  problems,
  workloads.map(({ name, chains: { stateful } }) => ({
    name,
    longestChain: stateful.longestChain,
    hottest: stateful.hottest.map((key) => key.name),
    transactions: stateful.transactions.map(({ error, units }) => [error, units.gas]),
  })),
];

it("gives on anvil the embedded EVM's figures, each workload from a set-up of its own", async () => {
  const table = await network("anvil");
  await table.newcomer("me");
  const [onNode, embedded] = [await study(table), await study(undefined)];
  expect(onNode.node.software).toMatch(/^anvil/);
  expect(figuresOf(onNode)).toEqual(figuresOf(embedded));
  expect(figuresOf(onNode)[1].map(({ longestChain }) => longestChain)).toEqual([3, 3, 1]);
});

it("runs on no public network, no node without the debug API, and no other chain", async () => {
  await expect(study(await network("anvil", 11_155_111))).rejects.toThrow(
    "a development node, not Sepolia",
  );
  const table = await network("anvil");
  await table.newcomer("me");
  await expect(study(table, ["solana"])).rejects.toThrow("--rpc goes with --chain ethereum");
  const error = { code: -32601, message: "the method does not exist" };
  table.server.meddle = ({ body }, answer) => (/"debug_/.test(body) ? [200, { error }] : answer());
  expect((await study(table)).studies[0].problems.join()).toContain("no debug API");
});
