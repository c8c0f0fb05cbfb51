/** Solana mainnet's fees, rent and block limits. */
import {
  type Coin,
  coinPrice,
  measured,
  type Network,
  type Profile,
  type Receipt,
  scaled,
} from "@paradigms/shared-ledger";

export const SOL: Coin = { symbol: "SOL", unit: "lamports", decimals: 9 };

/** The bytes that rent is charged on beside an account's data. */
export const ACCOUNT_OVERHEAD = 128;
/** The compute units of the System program's transfer. */
export const TRANSFER_UNITS = 150;
/** The compute units of the two instructions that set a transaction's limit and price. */
export const BUDGET_UNITS = 300;

/** What a block is charged beside compute units, after Agave's `cost-model` crate. */
const COST = { signature: 720, writeLock: 300, bytesPerUnit: 4, page: 8, pageBytes: 32 * 1024 };

const RUNTIME = "Agave 4.3, the validator runtime inside LiteSVM";
const SHORTER_SLOTS = { date: "2026-10-09", decimals: 0, positive: true, assumed: true };

export const network: Network = {
  protocol: "Agave 4.3",
  parameters: {
    signatureFee: {
      value: "5000",
      unit: "lamports",
      description: "The fee for each signature",
      decimals: 0,
      date: "2026-12-21",
      source: RUNTIME,
    },
    priorityFee: {
      value: "0",
      unit: "micro-lamports per compute unit",
      isPrice: true,
      description: "The optional price of each compute unit that a transaction asks for",
      decimals: 0,
      date: "2026-12-21",
      source: RUNTIME,
    },
    rentPerByte: {
      value: "5080",
      unit: "lamports",
      description: "The deposit for each byte of an account, and for 128 more",
      decimals: 0,
      date: "2026-10-15",
      source: "SIMD-0437, step 2, on mainnet since slot 446,256,000",
    },
    blockTime: {
      ...SHORTER_SLOTS,
      value: "0.2",
      unit: "seconds",
      description: "The length of a slot",
      decimals: 3,
      source: "SIMD-0525",
    },
    blockCostLimit: {
      ...SHORTER_SLOTS,
      value: "50000000",
      unit: "cost units",
      description: "The most that a block may hold",
      source: "SIMD-0286, halved with the slot by SIMD-0525",
    },
    accountCostLimit: {
      ...SHORTER_SLOTS,
      value: "20000000",
      unit: "cost units",
      description: "The most of a block that may write to one account",
      source: "SIMD-0306, halved with the slot by SIMD-0525",
    },
    coinPrice: coinPrice("117.59", SOL),
  },

  fee(receipt, profile) {
    if (!receipt.included) return { base: 0n, contract: 0n };
    const base = leastFee(receipt, profile);
    return { base, contract: feeAt(detail(receipt, "requestedUnits"), receipt, profile) - base };
  },

  deposit: (receipt, profile) =>
    BigInt(detail(receipt, "rentBytes")) * scaled(profile, "rentPerByte"),

  blockSpace(receipt, profile) {
    if (receipt.access === undefined) throw new Error("Block space needs a receipt's access.");
    const { writes } = receipt.access;
    const cost =
      measured(receipt.units, "computeUnits") +
      COST.signature * detail(receipt, "signatures") +
      (receipt.details.precompileCost ?? 0) +
      COST.writeLock * writes.length +
      Math.floor(detail(receipt, "instructionBytes") / COST.bytesPerUnit) +
      COST.page * Math.ceil(detail(receipt, "loadedBytes") / COST.pageBytes);
    const used = receipt.included ? cost : 0;
    const capacity = Number(scaled(profile, "accountCostLimit"));
    return [
      { limit: "cost units per block", used, capacity: Number(scaled(profile, "blockCostLimit")) },
      ...writes.map((key) => ({ limit: "cost units per writable account", key, used, capacity })),
    ];
  },
};

/** What the same signers would pay for a plain payment. */
export function leastFee(receipt: Receipt, profile: Profile): bigint {
  const units = Math.min(BUDGET_UNITS + TRANSFER_UNITS, detail(receipt, "requestedUnits"));
  return feeAt(units, receipt, profile);
}

function feeAt(requestedUnits: number, receipt: Receipt, profile: Profile): bigint {
  const microLamports = BigInt(requestedUnits) * scaled(profile, "priorityFee");
  const priority = (microLamports + 999_999n) / 1_000_000n;
  const signatures = detail(receipt, "signatures") + (receipt.details.precompileSignatures ?? 0);
  return BigInt(signatures) * scaled(profile, "signatureFee") + priority;
}

export function detail({ details }: Receipt, key: string): number {
  return measured(details, key);
}
