/** What a syscall costs, from the runtime's price list and the arguments in its registers. */
import type { Native } from "../vm/native.ts";

const SYSCALLS = `
  abort sol_panic_ sol_log_ sol_log_64_ sol_log_pubkey sol_log_compute_units_ sol_log_data
  sol_create_program_address sol_try_find_program_address sol_sha256 sol_keccak256 sol_blake3
  sol_sha512 sol_poseidon sol_secp256k1_recover sol_curve_validate_point sol_curve_group_op
  sol_curve_multiscalar_mul sol_curve_pairing_map sol_curve_decompress sol_alt_bn128_group_op
  sol_alt_bn128_compression sol_big_mod_exp sol_get_clock_sysvar sol_get_epoch_schedule_sysvar
  sol_get_rent_sysvar sol_get_fees_sysvar sol_get_epoch_rewards_sysvar sol_get_last_restart_slot
  sol_get_sysvar sol_get_epoch_stake sol_memcpy_ sol_memmove_ sol_memset_ sol_memcmp_
  sol_invoke_signed_c sol_invoke_signed_rust sol_set_return_data sol_get_return_data
  sol_get_stack_height sol_get_processed_sibling_instruction sol_remaining_compute_units
  sol_alloc_free_`;
const BY_HASH = new Map(SYSCALLS.match(/\w+/g)?.map((name) => [murmur3(name), name]));

/** A call instruction names a syscall by the hash of its name. */
export function syscallName(hash: number): string | undefined {
  return BY_HASH.get(hash);
}

/** The size of each sysvar that has a syscall of its own. */
const SYSVAR_BYTES: Readonly<Record<string, number>> = {
  sol_get_clock_sysvar: 40,
  sol_get_epoch_schedule_sysvar: 40,
  sol_get_rent_sysvar: 24,
};

/** Undefined where the price depends on memory, which the trace does not show. */
export function priceOf(
  name: string,
  registers: readonly number[],
  budget: Native.ComputeBudget,
): number | undefined {
  const [, , r2 = 0, r3 = 0, r4 = 0] = registers;
  const perByte = (bytes: number): number => Math.floor(bytes / Number(budget.cpiBytesPerUnit));
  const copying = (bytes: number): number => Math.max(Number(budget.memOpBaseCost), perByte(bytes));
  const base = Number(budget.syscallBaseCost);
  const sysvarBytes = SYSVAR_BYTES[name];
  if (sysvarBytes !== undefined) return Number(budget.sysvarBaseCost) + sysvarBytes;
  switch (name) {
    case "sol_memcpy_":
    case "sol_memmove_":
    case "sol_memset_":
    case "sol_memcmp_":
      return copying(r3);
    case "sol_get_sysvar":
      return Number(budget.sysvarBaseCost) + copying(r4);
    case "sol_log_":
      return Math.max(base, r2);
    case "sol_log_64_":
      return Number(budget.log64Units);
    case "sol_log_pubkey":
      return Number(budget.logPubkeyUnits);
    case "sol_log_compute_units_":
    case "sol_get_stack_height":
      return base;
    case "sol_set_return_data":
      return base + perByte(r2);
    case "sol_create_program_address":
      return Number(budget.createProgramAddressUnits);
    default:
      return undefined;
  }
}

/** MurmurHash3 of 32 bits, with seed 0. */
function murmur3(text: string): number {
  const rotate = (word: number, by: number): number => (word << by) | (word >>> (32 - by));
  const padded = Buffer.concat([Buffer.from(text)], text.length + 4);
  let hash = 0;
  for (let at = 0; at < text.length; at += 4) {
    hash ^= Math.imul(rotate(Math.imul(padded.readInt32LE(at), 0xcc9e2d51), 15), 0x1b873593);
    if (at + 4 <= text.length) hash = (Math.imul(rotate(hash, 13), 5) + 0xe6546b64) | 0;
  }
  hash ^= text.length;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) >>> 0;
}
