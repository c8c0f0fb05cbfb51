import {
  coinPrice,
  measured,
  type Network,
  type Parameter,
  type Profile,
  type Receipt,
  scaled,
} from "@paradigms/shared-ledger";
import { ADA } from "./coin.ts";

/** What the ledger adds to an output's size when it works out the minimum ada. */
export const OUTPUT_OVERHEAD_BYTES = 160;

/** One coin in, a payment and the change out, and one signature, at enterprise addresses. */
export const PAYMENT_BYTES = 238n;

/** Lucid sizes a transaction with the widest fee field, and so pays for four bytes too many. */
const SPARE_BYTES = 4n;

/** Fixed by the Conway ledger: each 25,600 bytes of reference scripts cost 1.2 times the last. */
const TIER_BYTES = 25_600n;

/** Fixed by Conway's BBODY rule. A script counts for each transaction that uses it. */
const BLOCK_REFERENCE_SCRIPT_BYTES = 1_048_576;

const PRICE_DECIMALS = 12;

const EPOCH = { date: "2026-07", source: "Cardano mainnet protocol parameters, epoch 645" };

function whole(value: string, unit: string, description: string, positive = false): Parameter {
  return { value, unit, description, decimals: 0, positive, ...EPOCH };
}

function price(value: string, description: string): Parameter {
  return { value, unit: "lovelace", description, decimals: PRICE_DECIMALS, ...EPOCH };
}

export const network: Network = {
  // Epoch 645 is of version 11, whose prices of builtins change a move's fee by under a lovelace.
  protocol: "protocol version 10",
  parameters: {
    feePerTransaction: whole("155381", "lovelace", "The fixed part of every fee"),
    feePerByte: whole("44", "lovelace", "The fee for each byte of a transaction"),
    feePerReferenceScriptByte: whole(
      "15",
      "lovelace",
      "The fee for each byte of a reference script",
    ),
    memoryPrice: price("0.0577", "The fee for each memory unit of a script"),
    stepPrice: price("0.0000721", "The fee for each step of a script"),
    depositPerByte: whole("4310", "lovelace", "The minimum ada in an output, for each byte"),
    blockBytes: whole("90112", "bytes", "The most bytes in a block's body", true),
    blockMemory: whole("72000000", "memory units", "The most script memory in a block", true),
    blockSteps: whole("20000000000", "steps", "The most script steps in a block", true),
    blockTime: {
      value: "20",
      unit: "seconds",
      description: "The average time between blocks",
      decimals: 3,
      positive: true,
      date: EPOCH.date,
      source: "Cardano mainnet Shelley genesis: slots of 1 s, of which 5% have a block",
    },
    coinPrice: coinPrice("0.24307", ADA),
  },

  fee(receipt, profile) {
    if (!receipt.included) return { base: 0n, contract: 0n };
    const whole =
      sizeFee(BigInt(receipt.bytes), profile) +
      executionFee(receipt, profile) +
      referenceFee(receipt, profile);
    const plain = !receipt.details.scripts && !receipt.details.depositBytes;
    const base = plain ? whole : sizeFee(PAYMENT_BYTES, profile);
    return { base, contract: whole - base };
  },

  deposit({ details }, profile) {
    const outputs = BigInt(measured(details, "depositBytes")) * scaled(profile, "depositPerByte");
    return outputs + BigInt(details.registrationDeposits ?? 0);
  },

  blockSpace({ bytes, units, details }, profile) {
    const under = (limit: string, used: number, key: string) => ({
      limit,
      used,
      capacity: Number(scaled(profile, key)),
    });
    return [
      under("bytes per block", bytes, "blockBytes"),
      under("script memory per block", measured(units, "memory"), "blockMemory"),
      under("script steps per block", measured(units, "steps"), "blockSteps"),
      {
        limit: "reference script bytes per block",
        used: measured(details, "referenceScriptBytes"),
        capacity: BLOCK_REFERENCE_SCRIPT_BYTES,
      },
    ];
  },
};

export type Charged = Pick<Receipt, "bytes" | "units" | "details" | "fee">;

/** The least fee that a node takes, by its parts. It leaves the validity flag out of the size. */
export function leastFeeParts(receipt: Charged, profile: Profile): Record<string, bigint> {
  return {
    constant: scaled(profile, "feePerTransaction"),
    size: scaled(profile, "feePerByte") * BigInt(receipt.bytes - 1),
    "reference scripts": referenceFee(receipt, profile),
    execution: executionFee(receipt, profile),
  };
}

function sizeFee(bytes: bigint, profile: Profile): bigint {
  return (
    scaled(profile, "feePerTransaction") + scaled(profile, "feePerByte") * (bytes + SPARE_BYTES)
  );
}

/** Rounded up, once for all scripts. */
function executionFee({ units }: Charged, profile: Profile): bigint {
  const one = 10n ** BigInt(PRICE_DECIMALS);
  const memory = BigInt(measured(units, "memory")) * scaled(profile, "memoryPrice", PRICE_DECIMALS);
  const steps = BigInt(measured(units, "steps")) * scaled(profile, "stepPrice", PRICE_DECIMALS);
  return (memory + steps + one - 1n) / one;
}

/** Rounded down, once for all tiers. */
function referenceFee({ details }: Charged, profile: Profile): bigint {
  let [weighted, numerator, denominator] = [0n, 1n, 1n];
  for (
    let left = BigInt(measured(details, "referenceScriptBytes"));
    left > 0n;
    left -= TIER_BYTES
  ) {
    weighted = (weighted + numerator * (left < TIER_BYTES ? left : TIER_BYTES)) * 5n;
    [numerator, denominator] = [numerator * 6n, denominator * 5n];
  }
  return (weighted * scaled(profile, "feePerReferenceScriptByte")) / denominator;
}
