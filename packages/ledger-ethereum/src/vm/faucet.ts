import { coins, STARTING_COINS } from "@paradigms/shared-ledger";
import { toQuantity } from "ethers";
import { ETHER } from "../coin.ts";
import { type HardhatNode, PRICES } from "./hardhat-node.ts";

/** Owns all the ether at the start. Nobody has its key: the node sends in its name. */
const FAUCET = "0x00000000000000000000000000000000000fa0ce";
const RESERVE = 2n ** 128n;

const PAYMENT = {
  from: FAUCET,
  value: toQuantity(coins(STARTING_COINS, ETHER)),
  gas: toQuantity(21_000),
  gasPrice: toQuantity(PRICES.baseFee),
};

export async function fillFaucet(node: HardhatNode): Promise<void> {
  await node.request("hardhat_setBalance", FAUCET, toQuantity(RESERVE));
  await node.request("hardhat_impersonateAccount", FAUCET);
}

/** By a real payment: Hardhat copies every balance that was set directly into every snapshot. */
export async function fund(node: HardhatNode, to: string): Promise<void> {
  await node.pinNextBlock();
  await node.request("eth_sendTransaction", { ...PAYMENT, to });
}
