import { parseEther } from "ethers";
import type { EthereumScene } from "../../packages/exercises/src/attacks/ethereum.ts";

// The contract opens a game and cancels it, which only returns your own stake.
export async function attack({ game, deploy }: EthereumScene): Promise<void> {
  const thief = await deploy("Thief.sol", game);
  await thief.getFunction("openAndCancel")({ value: parseEther("1") });
}
