import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { planFork, runStudyFiles, saveState } from "@paradigms/bench/study";
import { startAnvil } from "@paradigms/ledger-ethereum/test/anvil.ts";
import { serve } from "@paradigms/shared-ledger/test/loopback.ts";
import { ContractFactory, JsonRpcProvider } from "ethers";
import { afterAll, expect, it, onTestFinished, vi } from "vitest";

const { abi, bytecode } = JSON.parse(
  readFileSync(new URL("../../../../examples/studies/Token.json", import.meta.url), "utf8"),
);
const PAYEE = `0x${"77".repeat(20)}`;
const folder = mkdtempSync(join(tmpdir(), "paradigms-"));
const file = join(folder, "state.json");
afterAll(() => rmSync(folder, { recursive: true }));

async function study(url) {
  const fork = planFork({ url, file });
  const name = fileURLToPath(new URL("fork.study.js", import.meta.url));
  const { studies } = await runStudyFiles([{ name }], {
    size: 2,
    timeout: 60,
    breakdown: true,
    fork,
  });
  if (studies[0].ok) saveState(fork, ["stateful"]);
  return studies[0];
}

it("gives a node's receipts on its fork, and again from the state file without the node", async () => {
  const anvil = await startAnvil(4242);
  const provider = new JsonRpcProvider(anvil.url, 4242, { cacheTimeout: -1, pollingInterval: 10 });
  onTestFinished(anvil.stop);
  const holder = await provider.getSigner();
  const token = await (
    await new ContractFactory(abi, bytecode, holder).deploy()
  ).waitForDeployment();
  await (await token.mint(holder, 10)).wait();
  for (const [name, value] of Object.entries({
    TOKEN: token.target,
    HOLDER: holder.address,
    PAYEE,
  }))
    vi.stubEnv(name, value);

  const forked = await study(anvil.url);
  expect(forked.problems).toEqual([]);
  expect(await token.balanceOf(PAYEE)).toBe(0n);
  expect(forked.workloads[0].chains.stateful.hardfork).toBe("osaka");
  const { transactions, hottest } = forked.workloads[0].chains.stateful;
  for (const { units } of transactions) {
    expect(units.gas).toBe(Number((await (await token.transfer(PAYEE, 1)).wait()).gasUsed));
  }
  expect(hottest.map(({ name }) => name).join()).toContain("the token: _balances[");
  provider.destroy();
  anvil.stop();

  expect(await study(undefined)).toEqual(forked);
  vi.stubEnv("PAYEE", `0x${"88".repeat(20)}`);
  expect((await study(undefined)).problems.join()).toMatch(/lacks.*--fork/s);
});

it("names the cause where the node fails, and leaves the state file as it was", async () => {
  const before = readFileSync(file, "utf8");
  const error = { code: -32000, message: "missing trie node" };
  const node = await serve(() => [200, { jsonrpc: "2.0", id: 1, error }]);
  onTestFinished(node.stop);
  expect((await study(node.url)).problems.join()).toContain("missing trie node");
  expect(readFileSync(file, "utf8")).toBe(before);
});
