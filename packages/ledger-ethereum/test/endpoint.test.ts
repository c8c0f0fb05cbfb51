import { createWalletClient, http, parseAbi, publicActions, toEventSelector } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { afterAll, beforeAll, expect, it } from "vitest";
import { openHarness } from "../src/harness.ts";

const abi = parseAbi([
  "function get() view returns (uint256)",
  "function set(uint256 value)",
  "event Set(uint256 value)",
  "error Zero()",
]);
const runtime = [
  "36600414603a57", // Without an argument, go to get.
  "6004358015604357", // With zero, go to the error.
  `805f555f527f${toEventSelector("Set(uint256)").slice(2)}60205fa100`, // Store and emit.
  "5b5f545f5260205ff3", // get
  `5b63${toEventSelector("Zero()").slice(2, 10)}5f526004601cfd`, // The error.
].join("");
const bytecode = `0x60${(runtime.length / 2).toString(16)}8060095f395ff3${runtime}`;
const STRANGER = "0x000000000000000000000000000000000000bEEF";
const receipts = [];
let harness;
let client;
let box;

beforeAll(async () => {
  harness = await openHarness(() => {});
  const account = privateKeyToAccount((await harness.tools.wallet("ann")).privateKey);
  const transport = http(harness.tools.url, { retryCount: 0 });
  client = createWalletClient({ account, transport, chain: null }).extend(publicActions);
  harness.ledger.onReceipt((receipt) => receipts.push(receipt));
  const hash = await client.deployContract({ abi, bytecode, chain: null });
  box = {
    abi,
    address: (await client.getTransactionReceipt({ hash })).contractAddress,
    chain: null,
  };
});
afterAll(async () => {
  await harness.close();
  await harness.ledger.close();
});

it("serves viem's writes, reads and logs, with a receipt for each transaction", async () => {
  const hash = await client.writeContract({ ...box, functionName: "set", args: [5n] });
  const { gasUsed } = await client.waitForTransactionReceipt({ hash });
  expect(receipts).toMatchObject([
    { accepted: true },
    { payer: "ann", units: { gas: Number(gasUsed) } },
  ]);
  expect(await client.readContract({ ...box, functionName: "get" })).toBe(5n);
  expect(await client.getContractEvents({ ...box, fromBlock: 0n })).toMatchObject([
    { eventName: "Set", args: { value: 5n } },
  ]);
});

it("gives errors that viem knows", async () => {
  const zero = client.simulateContract({ ...box, functionName: "set", args: [0n] });
  await expect(zero).rejects.toThrow("Error: Zero()");
  const stale = client.sendTransaction({ to: STRANGER, nonce: 0, gas: 21_000n, chain: null });
  await expect(stale).rejects.toThrow("nonce too low");
});

it("keeps its clock after hardhat_mine", async () => {
  await client.request({ method: "hardhat_mine", params: ["0x64", "0xc"] });
  const { timestamp } = await client.getBlock();
  await harness.ledger.wait(60);
  const hash = await client.sendTransaction({ to: STRANGER, chain: null });
  const { blockNumber } = await client.waitForTransactionReceipt({ hash });
  const waited = (await client.getBlock({ blockNumber })).timestamp - timestamp;
  expect(waited).toBeGreaterThanOrEqual(60n);
  expect(waited).toBeLessThan(72n);
});

it("sets code and storage, and signs as an impersonated or a viem account", async () => {
  const { setCode, setStorage, impersonate } = harness.tools;
  // Adds the caller's address to slot 0.
  const adder = "0x000000000000000000000000000000000000Add0".toLowerCase();
  await setCode(adder, "0x335f54015f5500");
  await setStorage(adder, 0, 1);
  const signers = [await impersonate(STRANGER), client.account];
  const builds = signers.map((signer) => async () => ({ signer, transaction: { to: adder } }));
  for (const each of await harness.signTogether(builds, { chained: false })) {
    expect(await harness.ledger.submit(each)).toMatchObject({ accepted: true });
  }
  const sum = BigInt(await client.getStorageAt({ address: adder, slot: "0x0" }));
  expect(sum).toBe(1n + BigInt(STRANGER) + BigInt(client.account.address));
});

it("mines a transaction that came early under the hash that it gave, or says why not", async () => {
  const from = `0x${"ea".repeat(20)}`;
  await harness.tools.impersonate(from);
  const ask = (method, param) => client.request({ method, params: [param] });
  const send = (nonce, value = "0x0") =>
    ask("eth_sendTransaction", { from, to: STRANGER, nonce, value });
  const most = `0x${(9n * 10n ** 17n).toString(16)}`;
  const [second, third] = [await send("0x1", most), await send("0x2", most)];
  expect(await ask("eth_getTransactionReceipt", second)).toBeNull();
  await send("0x0");
  expect(await ask("eth_getTransactionReceipt", second)).toMatchObject({ status: "0x1" });
  await expect(ask("eth_getTransactionReceipt", third)).rejects.toThrow("insufficient funds");
});
