import { readFileSync } from "node:fs";
import { createWalletClient, http, publicActions } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { afterAll, beforeAll, expect, it } from "vitest";
import { openHarness } from "../src/harness.ts";

const { abi, bytecode } = JSON.parse(
  readFileSync(new URL("../../../examples/studies/Token.json", import.meta.url), "utf8"),
);
const STRANGER = "0x000000000000000000000000000000000000bEEF";
const receipts = [];
let harness;
let client;
let token;

beforeAll(async () => {
  harness = await openHarness(() => {});
  const account = privateKeyToAccount((await harness.tools.wallet("ann")).privateKey);
  const transport = http(harness.tools.url, { retryCount: 0 });
  client = createWalletClient({ account, transport, chain: null }).extend(publicActions);
  harness.ledger.onReceipt((receipt) => receipts.push(receipt));
  const hash = await client.deployContract({ abi, bytecode, chain: null });
  token = {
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
  const hash = await client.writeContract({ ...token, functionName: "mint", args: [STRANGER, 5n] });
  const { gasUsed } = await client.waitForTransactionReceipt({ hash });
  expect(receipts).toMatchObject([
    { accepted: true },
    { payer: "ann", units: { gas: Number(gasUsed) } },
  ]);
  expect(await client.readContract({ ...token, functionName: "totalSupply" })).toBe(5n);
  expect(await client.getContractEvents({ ...token, fromBlock: 0n })).toMatchObject([
    { eventName: "Transfer", args: { to: STRANGER, value: 5n } },
  ]);
});

it("gives errors that viem knows", async () => {
  const overdraw = client.simulateContract({
    ...token,
    functionName: "transfer",
    args: [STRANGER, 1n],
  });
  await expect(overdraw).rejects.toThrow("ERC20InsufficientBalance");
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
