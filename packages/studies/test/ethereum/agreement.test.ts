import { runStudy } from "@paradigms/bench/library/study";
import { id, JsonRpcProvider, Wallet } from "ethers";
import { expect, it } from "vitest";
import { ourContracts } from "./our-contracts.ts";
import { newProject, recorded } from "./project.ts";

const N = 3;
const root = newProject();

/** Each workload's first call, sent to `record`'s endpoint, by the workload's name. */
async function oneCallOfEach() {
  const stop = new AbortController();
  let listening;
  const url = new Promise((resolve) => {
    listening = resolve;
  });
  const say = (text) => listening(/http\S+/.exec(text)?.[0]);
  const report = recorded(root, [], { say, signal: stop.signal, breakdown: false });
  const provider = new JsonRpcProvider(await url, undefined, {
    cacheTimeout: -1,
    batchMaxCount: 1,
  });
  const wallet = async (name) => {
    const made = new Wallet(id(name), provider);
    await provider.send("hardhat_setBalance", [made.address, "0xffffffffffffffffff"]);
    return made;
  };
  const selectors = {};
  for (const [name, build] of Object.entries(await ourContracts({ size: 1, wallet }))) {
    const { signer, transaction } = await build(0);
    await signer.sendTransaction(transaction);
    selectors[name] = transaction.data.slice(0, 10);
  }
  provider.destroy();
  stop.abort();
  const { functions } = await report;
  return (name) => functions.find((each) => [name, selectors[name]].includes(each.name)).conflicts;
}

it("says from one call of our game, token and pool what a crowd measures", async () => {
  const conflictsOf = await oneCallOfEach();
  const { workloads } = await runStudy({ ethereum: ourContracts }, { size: N });
  const verdicts = workloads.map(({ name, chains }) => [
    name,
    conflictsOf(name).filter(({ when }) => !when.startsWith("same-"))[0]?.when,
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
