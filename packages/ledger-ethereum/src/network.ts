import {
  coinPrice,
  measured,
  type Network,
  type Profile,
  type Receipt,
  scaled,
} from "@paradigms/shared-ledger";
import { ETHER } from "./coin.ts";
import { DEFAULT_FORK, titleOf } from "./forks.ts";

const GWEI_DECIMALS = 9;

/** The gas of a plain payment. */
export const TRANSACTION_GAS = 21_000n;

export const network: Network = {
  protocol: `the ${titleOf(DEFAULT_FORK)} fork`,
  parameters: {
    baseFee: {
      value: "0.128",
      unit: "gwei per gas",
      description: "The part of the gas price that is burnt",
      decimals: GWEI_DECIMALS,
      isPrice: true,
      date: "2026-10-14",
      source: "Mainnet's median base fee, as reported second-hand",
      assumed: true,
    },
    priorityFee: {
      value: "0",
      unit: "gwei per gas",
      description: "The tip to the block's proposer",
      decimals: GWEI_DECIMALS,
      isPrice: true,
      date: "2026-10-14",
      source: "The least that EIP-1559 allows; wallets usually add some",
      assumed: true,
    },
    blockGasLimit: {
      value: "60000000",
      unit: "gas",
      description: "The most gas in one block",
      decimals: 0,
      positive: true,
      date: "2025-12-03",
      source: "EIP-7935, in the Fusaka upgrade",
    },
    blockTime: {
      value: "12",
      unit: "seconds",
      description: "The time from one block to the next",
      decimals: 3,
      positive: true,
      date: "2025-12-03",
      source: "SECONDS_PER_SLOT in the consensus specification's mainnet configuration",
    },
    coinPrice: coinPrice("2666.2", ETHER),
  },

  // Above half, EIP-1559 raises the base fee with every block.
  sustainedShare: 0.5,

  fee(receipt, profile) {
    const gas = gasOf(receipt);
    const base = gas < TRANSACTION_GAS ? gas : TRANSACTION_GAS;
    return { base: base * gasPrice(profile), contract: (gas - base) * gasPrice(profile) };
  },

  // Storage is paid for once, in gas, so nothing is locked.
  deposit: () => 0n,

  blockSpace(receipt, profile) {
    const capacity = Number(scaled(profile, "blockGasLimit"));
    // From Amsterdam on, new state has a limit of its own, as large as that for all else.
    const { stateGas, executionGas = Number(gasOf(receipt)) } = receipt.details;
    return [
      { limit: "gas per block", used: executionGas, capacity },
      ...(stateGas ? [{ limit: "state gas per block", used: stateGas, capacity }] : []),
    ];
  },
};

export function gasPrices(profile: Profile): { baseFee: bigint; priorityFee: bigint } {
  return {
    baseFee: scaled(profile, "baseFee", GWEI_DECIMALS),
    priorityFee: scaled(profile, "priorityFee", GWEI_DECIMALS),
  };
}

export function gasPrice(profile: Profile): bigint {
  const { baseFee, priorityFee } = gasPrices(profile);
  return baseFee + priorityFee;
}

function gasOf(receipt: Receipt): bigint {
  return BigInt(measured(receipt.units, "gas"));
}
