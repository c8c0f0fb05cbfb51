import type { GiftScene } from "../../packages/exercises/src/attacks/ethereum.ts";

export async function attack({ game, key, deploy, offerGift }: GiftScene): Promise<void> {
  const gift = await deploy("Gift.sol", game, key);
  await offerGift(gift);
  await game.getFunction("move")(key, 1, 2);
}
