import { runStudy } from "@paradigms/bench/library/study";
import { ethereum } from "@paradigms/ledger-ethereum";
import { openHarness } from "@paradigms/ledger-ethereum/harness.ts";
import { accessOf } from "@paradigms/ledger-ethereum/inspect/access.ts";
import { traceOf } from "@paradigms/ledger-ethereum/inspect/trace.ts";
import { newProject, recordCalls } from "@paradigms/shared-ledger/test/recording.ts";
import { JsonRpcProvider, Wallet } from "ethers";
import { expect, it, onTestFinished } from "vitest";
import { ourContracts } from "./our-contracts.ts";

const N = 3;

/** The first call of each workload: as `study` observes it, and as `record` does at its endpoint. */
async function oneCallOfEach() {
  const { tools, ledger, close } = await openHarness(() => {}, { hardfork: "osaka" });
  onTestFinished(() => Promise.all([close(), ledger.close()]));
  const studied = [];
  const sendEach = async (wallet, onSetUp) => {
    const workloads = await ourContracts({ size: 1, wallet });
    onSetUp?.();
    for (const build of Object.values(workloads)) {
      const { signer, transaction } = await build(0);
      await signer.sendTransaction(transaction);
    }
  };
  await sendEach(tools.wallet, () =>
    ledger.onReceipt(({ access }) => studied.push(access), { access: true }),
  );

  const { executions, calls } = await recordCalls(
    ethereum,
    newProject(),
    async ({ ETH_RPC_URL }) => {
      const provider = new JsonRpcProvider(ETH_RPC_URL, undefined, {
        cacheTimeout: -1,
        batchMaxCount: 1,
      });
      await sendEach(async (name) => {
        const made = new Wallet((await tools.wallet(name)).privateKey, provider);
        await provider.send("hardhat_setBalance", [made.address, "0xffffffffffffffffff"]);
        return made;
      });
      provider.destroy();
    },
    { command: [] },
  );
  return { studied, executions: executions.slice(-5), calls: calls.slice(-5) };
}

it("finds in one call of our game, token and pool the reads, writes and conflicts that a study does", async () => {
  const { studied, executions, calls } = await oneCallOfEach();
  const sorted = ({ reads, writes }) => [reads.toSorted(), writes.toSorted()];
  const recorded = [];
  for (const execution of executions) recorded.push(accessOf(await traceOf(execution)));
  expect(recorded.map(sorted)).toEqual(studied.map(sorted));

  const { workloads } = await runStudy({ ethereum: ourContracts }, { size: N });
  const verdicts = workloads.map(({ name, chains }, at) => [
    name,
    calls[at].state.find(({ when, writes }) => writes && !when.startsWith("same-"))?.when,
    chains.stateful.longestChain,
  ]);
  expect(verdicts).toEqual([
    ["move", undefined, 1],
    ["create", "always", N],
    ["transfer", undefined, 1],
    ["mint", "always", N],
    ["swap", "always", N],
  ]);
  const uses = Object.fromEntries(
    workloads.flatMap(({ chains }) => chains.stateful.hottest.map(({ name, use }) => [name, use])),
  );
  expect(uses).toEqual({
    "game's balance": "add",
    "A: _totalSupply": "add",
    "A: _balances[pool]": "update",
    "B: _balances[pool]": "update",
  });
});
