import type { Breakdown, SourceLine, UnitsPart } from "./receipt.ts";

/** Adds up the parts of a transaction's units that have the same name and place. */
export class UnitsTally {
  readonly #parts = new Map<string, UnitsPart & { readonly units: Record<string, number> }>();

  add(
    name: string,
    within: readonly string[],
    units: Readonly<Record<string, number>>,
    source?: SourceLine,
  ): void {
    const id = JSON.stringify([name, within, source]);
    const part = this.#parts.get(id) ?? { name, within, units: {}, ...(source && { source }) };
    this.#parts.set(id, part);
    for (const [unit, amount] of Object.entries(units)) {
      part.units[unit] = (part.units[unit] ?? 0) + amount;
    }
  }

  /** With the fee's parts, by name. A part of either kind that is zero is left out. */
  breakdown(fee: Readonly<Record<string, bigint>>, notes: readonly string[] = []): Breakdown {
    return {
      units: [...this.#parts.values()].filter(({ units }) => Object.values(units).some(Boolean)),
      fee: Object.entries(fee).flatMap(([name, amount]) =>
        amount === 0n ? [] : { name, amount: String(amount) },
      ),
      ...(notes.length > 0 && { notes }),
    };
  }
}

/** Of a transaction that reached no block. */
export const NO_COST: Breakdown = { units: [], fee: [] };
