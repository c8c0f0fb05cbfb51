/** What a syscall costs, from the runtime's price list and the arguments in its registers. */
import type { ComputeBudget } from "litesvm/dist/internal.js";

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
  budget: ComputeBudget,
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
