import { readFileSync } from "node:fs";
import { measure, partsOf } from "@paradigms/bench/test/measure.ts";
import { startAnvil } from "@paradigms/ledger-ethereum/test/anvil.ts";
import { Contract, ContractFactory, JsonRpcProvider, Wallet } from "ethers";
import solc from "solc";
import { beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";

const N = 3;
const token = JSON.parse(
  readFileSync(new URL("../../../../examples/studies/Token.json", import.meta.url), "utf8"),
);

async function deploy({ abi, bytecode }, owner, ...args) {
  return new Contract(
    (await new ContractFactory(abi, bytecode, owner).deploy(...args)).target,
    abi,
    owner,
  );
}

const keys = new Map<string, string>();

async function erc20({ size, wallet, label }, compiled) {
  const contract = await deploy(token, await wallet("owner"));
  label(contract.target, "the token", compiled);
  const holder = (i) => wallet(`holder ${i}`);
  for (let i = 0; i < size; i++) await (await contract.mint(await holder(i), 5n)).wait();
  const call = (name, to, amount) => async (i) => ({
    signer: await holder(i),
    transaction: await contract[name].populateTransaction(await wallet(to(i)), amount),
  });
  return {
    separate: call("transfer", (i) => `friend ${i}`, 5n),
    shop: call("transfer", () => "shop", 1n),
    mint: call("mint", (i) => `holder ${i}`, 1n),
    overdraw: call("transfer", () => "shop", 6n),
  };
}

describe("OpenZeppelin's ERC-20", () => {
  let results: Awaited<ReturnType<typeof measure>>;
  beforeAll(async () => {
    const ethereum = (tools) => {
      const wallet = async (name) => {
        keys.set(name, (await tools.wallet(name)).privateKey);
        return tools.wallet(name);
      };
      return erc20({ ...tools, wallet }, token);
    };
    results = await measure({ ethereum }, N);
  });

  it("has no conflict between separate accounts, and queues mints on the total supply", () => {
    expect(results.separate).toMatchObject({ acceptedAtOnce: N, longestChain: 1, hottest: [] });
    expect(results.mint).toMatchObject({
      longestChain: N,
      bottleneck: { names: ["the token: _totalSupply"], writers: N, longestChainWithout: 1 },
    });
    expect(results.shop.hottest.map(({ name }) => name)).toEqual(["the token: _balances[shop]"]);
  });

  it("is named from its getters where no layout or ABI is given", async () => {
    const bare = await measure({ ethereum: (tools) => erc20(tools, undefined) }, N);
    expect(bare.mint.hottest[0].name).toBe("the token: totalSupply");
    expect(bare.shop.hottest[0].name).toBe("the token: balanceOf[shop]");
    expect(bare.overdraw.errors).toEqual({ ERC20InsufficientBalance: N });
  });

  it("shows the refund for a balance that is emptied", () => {
    expect(partsOf(results.separate)).toMatchObject({
      "base charge": { gas: 21_000 },
      refund: { gas: -4_800 },
    });
  });

  it("takes exactly the gas that it takes on anvil", async () => {
    const anvil = await startAnvil(31_337);
    const provider = new JsonRpcProvider(anvil.url, 31_337, {
      cacheTimeout: -1,
      pollingInterval: 10,
      batchMaxCount: 1,
    });
    onTestFinished(() => {
      provider.destroy();
      anvil.stop();
    });
    const wallet = async (name) => new Wallet(keys.get(name), provider);
    for (const name of keys.keys())
      await provider.send("anvil_setBalance", [(await wallet(name)).address, "0xffffffffffffffff"]);
    for (const [name, build] of Object.entries(
      await erc20({ size: N, wallet, label() {} }, token),
    )) {
      const snapshot = await provider.send("evm_snapshot", []);
      for (const [i, { units }] of results[name].transactions.entries()) {
        const { signer, transaction } = await build(i);
        const { hash } = await signer.sendTransaction({ ...transaction, gasLimit: 100_000 });
        // After a revert the block numbers repeat, and `waitForTransaction` would wait for a higher one.
        const receipt = await vi.waitUntil(() => provider.getTransactionReceipt(hash), 30_000);
        expect(Number(receipt.gasUsed)).toBe(units.gas);
      }
      await provider.send("evm_revert", [snapshot]);
    }
  });
});

const SOURCE = `// SPDX-License-Identifier: MIT
pragma solidity ^0.8.30;
contract Child { uint256 public n; function bump() external { n++; } function fail() external pure { assembly { invalid() } } }
contract Lab {
  struct Pool { uint256 fee; uint128 left; uint128 right; }
  mapping(uint256 => Pool) pools;
  mapping(string => mapping(address => uint256)) votes;
  uint256[] list;
  Child public child = new Child();
  error Closed(uint256 until);
  function pool() external { pools[7].left++; }
  function vote(string calldata topic, address who) external { votes[topic][who]++; }
  function push() external { list.push(1); }
  function first() external { list[1]++; }
  function pay() external payable {}
  function look() external view returns (uint256) { return address(this).balance; }
  function nested() external { child.bump(); sha256("x"); new Child(); try child.fail{gas: 5000}() {} catch {} }
  function refuse(uint256 how) external pure returns (uint256) { require(how != 0, "<b>no</b>"); if (how == 1) revert Closed(1); return 1 / (how - 2); }
}`;

describe("a contract with every kind of storage and call", () => {
  let results: Awaited<ReturnType<typeof measure>>;
  beforeAll(async () => {
    const outputSelection = { "*": { "*": ["abi", "evm.bytecode.object", "storageLayout"] } };
    const input = {
      language: "Solidity",
      sources: { lab: { content: SOURCE } },
      settings: { outputSelection },
    };
    const { Lab } = JSON.parse(solc.compile(JSON.stringify(input))).contracts.lab;
    const ethereum = async ({ wallet, label, provider }) => {
      const lab = await deploy(
        { abi: Lab.abi, bytecode: Lab.evm.bytecode.object },
        await wallet("owner"),
      );
      label(lab, "lab", Lab);
      label(await lab.child(), "child");
      await Promise.all([lab.push(), lab.push()]);
      const calls = (make) => async (i) => {
        const [name, ...args] = await make(i);
        return {
          signer: await wallet(`user ${i}`),
          transaction: lab[name].populateTransaction(...args),
        };
      };
      const paying = (other) => calls((i) => (i === 0 ? ["pay", { value: 1n }] : [other]));
      return {
        pool: calls(() => ["pool"]),
        vote: calls(async () => ["vote", "tea", await wallet("owner")]),
        push: calls(() => ["push"]),
        first: calls(() => ["first"]),
        called: paying("pay"),
        looked: paying("look"),
        nested: calls(() => ["nested"]),
        refused: calls((i) => ["refuse", i]),
        create: async (i) => ({
          signer: await wallet(`user ${i}`),
          transaction: { data: `0x${Lab.evm.bytecode.object}` },
        }),
        "out of gas": calls(() => ["push", { gasLimit: 25_000 }]),
        floor: async (i) => ({
          signer: await wallet(`user ${i}`),
          transaction: { to: await wallet("owner"), data: `0x${"11".repeat(100)}` },
        }),
        "one sender": async () => ({
          signer: await wallet("owner"),
          transaction: {
            to: lab,
            data: lab.interface.encodeFunctionData("pay"),
            gasPrice: 10n ** 9n,
          },
        }),
        signed: async (i) => {
          const own = new Wallet((await wallet(`user ${i}`)).privateKey, provider);
          return own.signTransaction(await own.populateTransaction({ to: own.address }));
        },
      };
    };
    results = await measure({ ethereum }, N);
  });

  it.each([
    ["pool", "lab: pools[7].left and pools[7].right"],
    ["vote", 'lab: votes["tea"][owner]'],
    ["push", "lab: list.length"],
    ["first", "lab: list[1]"],
    ["looked", "lab's balance"],
  ])("names what holds %s back", (workload, name) => {
    expect(results[workload].hottest[0].name).toBe(name);
  });

  it("does not take a call for a read of the balance", () => {
    expect([results.called.longestChain, results.looked.longestChain]).toEqual([1, 2]);
  });

  it("counts refusals by their decoded error", () => {
    expect(results.refused.errors).toEqual({
      "<b>no</b>": 1,
      Closed: 1,
      "Panic (division by zero)": 1,
    });
    expect(results["out of gas"].errors).toEqual({ OutOfGas: N });
  });

  it("gives one sender consecutive nonces, and takes bytes that are signed already", () => {
    expect(results["one sender"]).toMatchObject({
      acceptedAtOnce: N,
      bottleneck: { longestChainWithout: 1 },
    });
    expect(results.signed.transactions[0]).toMatchObject({
      accepted: true,
      fee: String(21_000n * 128_000_000n),
    });
  });

  it("tells nested calls, precompiles, failures and creations apart, with nothing left over", () => {
    expect(partsOf(results.nested)).toMatchObject({
      "lab > child > SSTORE": { gas: 2_900 },
      "lab > precompile 2 > STATICCALL": { gas: 172 },
      "lab > child > all gas left, lost at INVALID": { gas: expect.any(Number) },
    });
    expect(Object.keys(partsOf(results.create))).toEqual(
      expect.arrayContaining(["contract creation", "code deposit"]),
    );
    expect(partsOf(results.floor)["calldata floor"]).toEqual({ gas: 2_400 });
    const names = Object.values(results).flatMap((each) => Object.keys(partsOf(each)));
    expect(names.filter((name) => /remainder|refund/.test(name))).toEqual([]);
  });
});
