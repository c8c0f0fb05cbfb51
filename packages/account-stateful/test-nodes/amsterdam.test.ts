/** The game's payouts on geth under Amsterdam, where new state costs far more gas. */
import { ALMOST_DRAWN } from "@paradigms/shared-game";
import {
  Contract,
  ContractFactory,
  id,
  JsonRpcProvider,
  parseEther,
  type TransactionRequest,
  Wallet,
} from "ethers";
import { afterAll, expect, it } from "vitest";
import { startGeth } from "../../../scripts/nodes/launch.ts";
import accomplices from "../artifacts/accomplices.json" with { type: "json" };
import artifact from "../artifacts/game.json" with { type: "json" };
import { TicTacToeClient } from "../src/game/client/index.ts";

/** Creation code for a contract whose whole code is INVALID, which burns all the gas that it gets. */
const BURNER = "0x60fe5f5360015ff3";
/** Creation code for one that stores each payment in a new slot: CALLVALUE NUMBER SSTORE. */
const BOOKKEEPER = "0x623443555f526003601df3";
const TERMS = { stake: parseEther("1"), timeLimit: 600 };

const node = await startGeth("amsterdam");
const provider = new JsonRpcProvider(node.url, undefined, {
  cacheTimeout: -1,
  pollingInterval: 50,
});
afterAll(async () => {
  provider.destroy();
  await node.stop();
});

async function funded(name: string) {
  const player = new Wallet(id(name), provider);
  await node.fund(player.address, parseEther("10"));
  return player;
}

const send = async (by: Wallet, call: TransactionRequest) =>
  (await by.sendTransaction(call)).wait();

const deployer = await funded("deployer");
const deploy = async (code: string) =>
  (await (await new ContractFactory([], code, deployer).deploy()).waitForDeployment()).getAddress();
const address = await deploy(artifact.bytecode);
const clientOf = (player: Wallet) => new TicTacToeClient(address, player);

/** By EIP-7702, this player's account runs the contract when it is paid. */
async function running(code: string, name: string) {
  const player = await funded(name);
  const authorization = await player.authorize({ address: await deploy(code), nonce: 1 });
  await send(player, { type: 4, to: deployer, authorizationList: [authorization], gasLimit: 1e6 });
  return player;
}

/** A game that the host's move to row 2, column 2 draws. */
async function almostDrawn(host: Wallet, guest: Wallet) {
  const players = [clientOf(host), clientOf(guest)];
  const key = await players[0].create(TERMS);
  await players[1].join(key);
  for (const [turn, cell] of ALMOST_DRAWN.entries())
    await players[turn % 2].move(key, Math.floor(cell / 3), cell % 3);
  return key;
}

it("makes the drawing move where both payments burn their gas and are deferred", async () => {
  const [host, guest] = [await running(BURNER, "host"), await running(BURNER, "guest")];
  const { result, receipt } = await clientOf(host).move(await almostDrawn(host, guest), 2, 2);
  expect(result.status).toBe("drawn");
  expect(receipt.gasUsed).toBeGreaterThan(300_000n);
  expect(await clientOf(host).owed(guest.address)).toBe(TERMS.stake);
});

it("pays a contract wallet that only takes the ether", async () => {
  const wallet = new Contract(
    await deploy(accomplices.wallet.bytecode),
    accomplices.wallet.abi,
    deployer,
  );
  const key = { ...TERMS, host: await wallet.getAddress(), salt: 0n };
  const { build } = clientOf(deployer);
  for (const { data, value } of [build.create(key), build.cancel(key)])
    await (await wallet.execute(address, data, { value, gasLimit: 1e6 })).wait();
  expect(await provider.getBalance(wallet)).toBe(TERMS.stake);
});

it("defers the payment of a wallet that fills a slot, which withdraws to a new account", async () => {
  const [host, guest] = [await funded("plain"), await running(BOOKKEEPER, "deferred")];
  await clientOf(host).move(await almostDrawn(host, guest), 2, 2);
  expect(await clientOf(guest).owed(guest.address)).toBe(TERMS.stake);

  const fresh = new Wallet(id("never seen")).address;
  await clientOf(guest).withdraw(fresh);
  expect(await provider.getBalance(fresh)).toBe(TERMS.stake);
});

it("pays that wallet at once where the last move brings a reservoir", async () => {
  const [host, guest] = [await funded("generous"), await running(BOOKKEEPER, "paid")];
  const key = await almostDrawn(host, guest);
  const before = await provider.getBalance(guest);
  await send(host, { ...clientOf(host).build.move(key, 2, 2), gasLimit: 17_000_000 });
  expect(await provider.getBalance(guest)).toBe(before + TERMS.stake);
});
