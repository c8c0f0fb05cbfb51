/** The client on anvil, with wallets that speed up, replies that get lost and blocks that wait. */

import { startAnvil } from "@paradigms/ledger-ethereum/test/anvil.ts";
import { FIRST_MOVE, SECOND_MOVE } from "@paradigms/shared-game";
import {
  ContractFactory,
  id,
  JsonRpcProvider,
  NonceManager,
  parseEther,
  toQuantity,
  Wallet,
} from "ethers";
import { afterAll, afterEach, expect, it, vi } from "vitest";
import artifact from "../artifacts/game.json" with { type: "json" };
import { TicTacToeClient } from "../src/game/client/index.ts";

const terms = { stake: parseEther("1"), timeLimit: 600 };

/** `meddle` stands between the client and the node. `forward` passes the request on. */
class Link extends JsonRpcProvider {
  meddle = (_method, forward) => forward();
  send(method, params) {
    return this.meddle(method, () => super.send(method, params), params);
  }
}

const anvil = await startAnvil(424_242);
const options = { cacheTimeout: -1, batchMaxCount: 1, pollingInterval: 20, staticNetwork: true };
const [node, link] = [1, 2].map(() => new Link(anvil.url, 424_242, options));
const [host, guest] = ["host", "guest"].map((name) => new Wallet(id(name), link));
for (const { address } of [host, guest]) {
  await node.send("anvil_setBalance", [address, toQuantity(parseEther("100"))]);
}
const contract = await new ContractFactory(artifact.abi, artifact.bytecode, host).deploy();
const address = await (await contract.waitForDeployment()).getAddress();
const [x, o] = [host, guest].map((wallet) => new TicTacToeClient(address, wallet));

afterEach(async () => {
  link.meddle = node.meddle;
  await node.send("evm_setAutomine", [true]);
});
afterAll(() => {
  for (const provider of [node, link]) provider.destroy();
  anvil.stop();
});

/** Starts a create that stays in the pool, and has the host's wallet replace it. */
async function replacedCreate(change) {
  await node.send("evm_setAutomine", [false]);
  const sent = Promise.withResolvers();
  link.meddle = async (method, forward) => {
    const reply = await forward();
    if (method === "eth_sendRawTransaction") sent.resolve(reply);
    return reply;
  };
  const outcome = x.create(terms).catch((error) => error);
  const { hash, to, data, value, nonce, gasLimit, maxFeePerGas } = await node.getTransaction(
    await sent.promise,
  );
  const fees = { maxFeePerGas: 3n * maxFeePerGas, maxPriorityFeePerGas: 3n * maxFeePerGas };
  await host.sendTransaction({ to, data, value, nonce, gasLimit, ...fees, ...change });
  await node.send("anvil_mine", [1]);
  const mining = setInterval(() => node.send("anvil_mine", [1]).catch(() => {}), 200);
  return { hash, outcome: await outcome.finally(() => clearInterval(mining)) };
}

it("returns the key of a create that the wallet sped up", async () => {
  const { outcome } = await replacedCreate({});
  expect(outcome).toMatchObject({ host: host.address, ...terms });
  expect(await x.game(outcome)).toMatchObject({ phase: "open" });
});

it("names the transaction and the game of a create that the wallet cancelled", async () => {
  const { hash, outcome } = await replacedCreate({ to: host.address, data: "0x", value: 0n });
  expect(outcome).toMatchObject({ reason: "cancelled", transactionId: hash, game: terms });
  expect(await x.game(outcome.game)).toBeNull();
});

it.each([
  ["a wallet", () => host],
  ["a NonceManager", () => new NonceManager(host)],
])("finds a create whose reply was lost, through polls that fail: %s", async (_, signer) => {
  const failures = new Map([
    ["eth_sendRawTransaction", 1],
    ["eth_getTransactionByHash", 2],
    ["eth_getTransactionReceipt", 2],
  ]);
  link.meddle = async (method, forward) => {
    const reply = await forward();
    if (!failures.get(method)) return reply;
    failures.set(method, failures.get(method) - 1);
    throw new Error("socket hang up");
  };
  const key = await new TicTacToeClient(address, signer()).create(terms);
  expect(await x.game(key)).toMatchObject({ phase: "open" });
  expect([...failures.values()]).toEqual([0, 0, 0]);
});

it("takes a used nonce for no refusal, since a gateway may have repeated the send", async () => {
  link.meddle = async (method, forward) => {
    if (method === "eth_getTransactionByHash") return null;
    if (method === "eth_sendRawTransaction") {
      await forward();
      await node.send("anvil_mine", [1]);
    }
    return forward();
  };
  const error = await x.create(terms).catch((error) => error);
  expect(error).toMatchObject({ name: "UnknownOutcome", cause: { code: "NONCE_EXPIRED" } });
  expect(await x.game(error.game)).toMatchObject({ phase: "open" });
});

it("says that it does not know, and of what, when the node stays away", async () => {
  let hash: string | undefined;
  link.meddle = async (method, forward) => {
    if (hash === undefined && method !== "eth_sendRawTransaction") return forward();
    hash ??= await forward();
    throw new Error("connect ECONNREFUSED");
  };
  const error = await new TicTacToeClient(address, host, { patience: 0.2 })
    .create(terms)
    .catch((error) => error);
  expect(error).toMatchObject({ name: "UnknownOutcome", transactionId: hash });
  expect(await new TicTacToeClient(address, node).game(error.game)).toMatchObject(terms);
});

it.each([
  ["a wallet", () => host],
  ["a NonceManager", () => new NonceManager(host)],
])("opens two games for two creates at once: %s", async (_, signer) => {
  const client = new TicTacToeClient(address, signer());
  const keys = await Promise.all([client.create(terms), client.create(terms)]);
  expect(keys[0].salt).not.toBe(keys[1].salt);
  for (const key of keys) expect(await x.game(key)).toMatchObject({ phase: "open" });
});

it("gives a move the gas of Amsterdam's dearest draw, and more where a node estimates more", async () => {
  const key = await x.create(terms);
  await o.join(key);
  const limitOf = async ({ receipt }) => (await receipt.getTransaction()).gasLimit;
  // A host whose wallet fills a slot when it is paid, and a guest who burns the gas.
  expect(await limitOf(await x.move(key, FIRST_MOVE.row, FIRST_MOVE.col))).toBeGreaterThan(
    2n * 361_353n,
  );
  link.meddle = (method, forward) =>
    method === "eth_estimateGas" ? toQuantity(900_000) : forward();
  expect(await limitOf(await o.move(key, SECOND_MOVE.row, SECOND_MOVE.col))).toBe(1_800_000n);
});

it("claims a timeout that is due, though no block has been mined since", async () => {
  const key = await x.create(terms);
  await o.join(key);
  await node.send("evm_increaseTime", [601]);
  expect((await o.timeout(key)).result).toMatchObject({ status: "forfeited" });
});

it("says what to do where the node has pruned the first blocks", async () => {
  link.meddle = (method, forward) =>
    method === "eth_getLogs" ? Promise.reject(new Error("pruned history unavailable")) : forward();
  await expect(x.findGames()).rejects.toThrow("Set fromBlock to the block of the deployment");
});

it("reads the games that strangers have opened side by side", async () => {
  await Promise.all([x.create(terms), o.create(terms)]);
  const calls = vi.fn();
  let open = 0;
  link.meddle = async (method, forward) => {
    if (method !== "eth_call") return forward();
    calls(++open);
    return forward().finally(() => open--);
  };
  await x.findGames();
  expect(calls).toHaveBeenCalledWith(2);
});
