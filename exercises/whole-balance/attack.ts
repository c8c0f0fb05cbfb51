import { ZeroAddress } from "ethers";
import type { EthereumScene } from "../../packages/exercises/src/attacks/ethereum.ts";

// This opens a game and cancels it, which only returns your own stake.
export async function attack({ game, attacker }: EthereumScene): Promise<void> {
  const key = { host: attacker.address, stake: 1n, timeLimit: 60, salt: 0n };
  await game.getFunction("create")(key.timeLimit, ZeroAddress, key.salt, { value: key.stake });
  await game.getFunction("cancel")(key);
}
