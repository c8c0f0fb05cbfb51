import { ALMOST_DRAWN } from "@paradigms/shared-game";
import { ContractFactory, id, JsonRpcProvider, parseEther, Wallet } from "ethers";
import { expect, it, onTestFinished } from "vitest";
import { startGeth } from "../../../scripts/nodes/launch.ts";
import artifact from "../artifacts/game.json" with { type: "json" };
import { TicTacToeClient } from "../src/game/client/index.ts";

/** Creation code for a contract whose whole code is INVALID, which burns all the gas that it gets. */
const BURNER = "0x60fe5f5360015ff3";

it("makes the drawing move under Amsterdam, where both payments burn their gas and are deferred", async () => {
  const node = await startGeth("amsterdam");
  onTestFinished(node.stop);
  const provider = new JsonRpcProvider(node.url, undefined, {
    cacheTimeout: -1,
    pollingInterval: 50,
  });
  onTestFinished(() => provider.destroy());
  const players = ["host", "guest"].map((name) => new Wallet(id(name), provider));
  for (const { address } of players) await node.fund(address, parseEther("10"));
  const [host, guest] = players;
  const deploy = async (code) =>
    (await (await new ContractFactory([], code, host).deploy()).waitForDeployment()).target;
  const [address, burner] = [await deploy(artifact.bytecode), await deploy(BURNER)];
  // By EIP-7702, each player's account runs the burner when it is paid.
  for (const player of players) {
    const authorizationList = [
      await player.authorize({ address: burner, nonce: (await player.getNonce()) + 1 }),
    ];
    const to = new Wallet(id("nobody")).address;
    await (
      await player.sendTransaction({ type: 4, to, authorizationList, gasLimit: 1_000_000 })
    ).wait();
  }

  const [x, o] = [host, guest].map((player) => new TicTacToeClient(address, player));
  const key = await x.create({ stake: parseEther("1"), timeLimit: 600 });
  await o.join(key);
  for (const [turn, cell] of ALMOST_DRAWN.entries())
    await [x, o][turn % 2].move(key, Math.floor(cell / 3), cell % 3);
  const { result, receipt } = await x.move(key, 2, 2);
  console.log(`The drawing move used ${receipt.gasUsed} gas.`);
  expect(result.status).toBe("drawn");
  expect(receipt.gasUsed).toBeGreaterThan(300_000n);
  expect(await x.owed(guest.address)).toBe(key.stake);
});
