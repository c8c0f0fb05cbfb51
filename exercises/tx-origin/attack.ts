import type { GiftScene } from "../../packages/exercises/src/attacks/ethereum.ts";

// The victim claims a harmless gift, and then wins.
export async function attack({ game, key, deploy, offerGift }: GiftScene): Promise<void> {
  const gift = await deploy("Gift.sol", game, key);
  await offerGift(gift);
}
