import { type Coin, formatCoins } from "@paradigms/shared-ledger";

export const ETHER: Coin = { symbol: "ETH", unit: "wei", decimals: 18 };

export function inEther(wei: bigint): string {
  return formatCoins(wei, ETHER);
}
