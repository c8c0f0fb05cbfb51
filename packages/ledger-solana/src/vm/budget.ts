/** What a transaction asks for, by the rules of Agave's `compute-budget` and `cost-model` crates. */
import { UPGRADEABLE_LOADER } from "../blocks/reserved-accounts.ts";
import type { Processed } from "./bank.ts";
import {
  COMPUTE_BUDGET_ID,
  ED25519_ID,
  SECP256K1_ID,
  SECP256R1_ID,
  SYSTEM_PROGRAM_ID,
} from "./programs.ts";
import type { Instruction } from "./transaction.ts";

type Request = Pick<Processed, "calls" | "transaction">;

const [SET_COMPUTE_UNIT_LIMIT, SET_COMPUTE_UNIT_PRICE] = [2, 3];
export const MAX_COMPUTE_UNITS = 1_400_000;
/** What an instruction is given when the transaction names no limit (SIMD-0170). */
const DEFAULT_UNITS = { builtIn: 3_000, other: 200_000 };

/** After `builtins-default-costs`. The Vote, Stake, Config and lookup table programs have left this list. */
const BUILT_IN: ReadonlySet<string> = new Set([
  SYSTEM_PROGRAM_ID,
  COMPUTE_BUDGET_ID,
  UPGRADEABLE_LOADER,
  "BPFLoader1111111111111111111111111111111111",
  "BPFLoader2111111111111111111111111111111111",
  ED25519_ID,
  SECP256K1_ID,
]);

/** The cost units of each signature that a precompile checks. */
const PRECOMPILES: ReadonlyMap<string, number> = new Map([
  [ED25519_ID, 2_400],
  [SECP256K1_ID, 6_690],
  [SECP256R1_ID, 4_800],
]);

export function requestedUnits({ calls, transaction }: Request): number {
  if (transaction?.config) {
    return Math.min(transaction.config.computeUnitLimit ?? 0, MAX_COMPUTE_UNITS);
  }
  const byDefault = calls.reduce(
    (sum, { program }) => sum + DEFAULT_UNITS[BUILT_IN.has(program) ? "builtIn" : "other"],
    0,
  );
  const limit = setting(calls, SET_COMPUTE_UNIT_LIMIT, 4)?.readUInt32LE();
  return Math.min(limit ?? byDefault, MAX_COMPUTE_UNITS);
}

/** The price that it names, in micro-lamports, times the units that it asks for. */
export function priorityFeeOf(request: Request): bigint {
  if (request.transaction?.config) return request.transaction.config.priorityFee ?? 0n;
  const price = setting(request.calls, SET_COMPUTE_UNIT_PRICE, 8)?.readBigUInt64LE() ?? 0n;
  return (price * BigInt(requestedUnits(request)) + 999_999n) / 1_000_000n;
}

/** Each pays the fee of a signature. An instruction's first byte says how many it has. */
export function precompileSignatures(calls: readonly Instruction[]): {
  count: number;
  cost: number;
} {
  const total = { count: 0, cost: 0 };
  for (const { program, data } of calls) {
    const count = PRECOMPILES.has(program) ? (data[0] ?? 0) : 0;
    total.count += count;
    total.cost += count * (PRECOMPILES.get(program) ?? 0);
  }
  return total;
}

function setting(calls: readonly Instruction[], tag: number, bytes: number): Buffer | undefined {
  const sets = ({ program, data }: Instruction): boolean =>
    program === COMPUTE_BUDGET_ID && data[0] === tag && data.length > bytes;
  return calls.find(sets)?.data.subarray(1);
}
