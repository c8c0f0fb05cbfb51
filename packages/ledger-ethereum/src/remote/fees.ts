/** What a transaction bids, and what a rollup charges beside gas. */
import { RpcError } from "@paradigms/shared-ledger/rpc";
import { formatUnits, Interface } from "ethers";

export interface Prices {
  readonly maxFeePerGas: bigint;
  readonly maxPriorityFeePerGas: bigint;
}

export type Ask = <Reply = string>(method: string, ...params: unknown[]) => Promise<Reply>;

/** The most that a replacement bids for a unit of gas, unless the user sets a cap: 200 gwei. */
export const DEFAULT_FEE_CAP = 200_000_000_000n;

/** The OP Stack's `GasPriceOracle` predeploy. */
const ORACLE = "0x420000000000000000000000000000000000000F";
const oracle = new Interface(["function getL1Fee(bytes)", "function getOperatorFee(uint256)"]);

/** The least that a node takes in place of `old`: geth wants a tenth more of both prices. */
export function leastToReplace(old: Prices): Prices {
  const raised = (price: bigint): bigint => price + price / 8n + 1n;
  return {
    maxFeePerGas: raised(old.maxFeePerGas),
    maxPriorityFeePerGas: raised(old.maxPriorityFeePerGas),
  };
}

/** The market's prices, raised to outbid `old`. Null where `cap` leaves no room for that. */
export function outbid(old: Prices, market: Prices, cap: bigint): Prices | null {
  const least = leastToReplace(old);
  if (least.maxFeePerGas > cap) return null;
  const higher = (key: keyof Prices): bigint =>
    // biome-ignore lint/complexity/useMathMinMax: Math.max takes no bigint.
    market[key] > least[key] ? market[key] : least[key];
  return capped(
    { maxFeePerGas: higher("maxFeePerGas"), maxPriorityFeePerGas: higher("maxPriorityFeePerGas") },
    cap,
  );
}

export function capped(prices: Prices, cap: bigint | undefined): Prices {
  const lower = (price: bigint): bigint => (cap !== undefined && cap < price ? cap : price);
  return {
    maxFeePerGas: lower(prices.maxFeePerGas),
    maxPriorityFeePerGas: lower(prices.maxPriorityFeePerGas),
  };
}

export function inGwei(wei: bigint): string {
  return `${formatUnits(wei, "gwei").replace(/\.0$/, "")} gwei`;
}

/**
 * What to set aside for an OP Stack chain's L1 data fee and operator fee, and zero on other chains.
 * It is twice the present charge, since a transaction cannot cap these and they move with L1.
 */
export async function rollupReserve(ask: Ask, unsigned: string, gas: bigint): Promise<bigint> {
  const read = async (name: string, argument: unknown): Promise<bigint> => {
    const data = oracle.encodeFunctionData(name, [argument]);
    const reply = await ask("eth_call", { to: ORACLE, data }, "latest").catch((fault) => {
      // An oracle from before the Isthmus upgrade has no operator fee.
      if (fault instanceof RpcError && /revert/i.test(fault.reason)) return "0x";
      throw fault;
    });
    return reply === "0x" ? 0n : BigInt(reply);
  };
  const l1Fee = await read("getL1Fee", unsigned);
  return l1Fee === 0n ? 0n : 2n * (l1Fee + (await read("getOperatorFee", gas)));
}
