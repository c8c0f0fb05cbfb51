/** Vyper's `layout` output, in the shape of solc's. */
import { isJsonObject } from "@paradigms/shared-ledger";
import type { StorageLayout, StorageType, Variable } from "./storage-layout.ts";

export function vyperLayout(output: unknown): StorageLayout | undefined {
  if (!isJsonObject(output) || !isJsonObject(output.storage_layout)) return undefined;
  const types: Record<string, StorageType> = {};
  const declare = (label: string, slots: unknown = 1): string => {
    const [, key, value] = /^HashMap\[([^,]+), (.+)\]$/.exec(label) ?? [];
    types[label] =
      key === undefined || value === undefined
        ? { encoding: "inplace", label, numberOfBytes: String(32 * Number(slots)) }
        : { encoding: "mapping", numberOfBytes: "32", key: declare(key), value: declare(value) };
    return label;
  };
  // A module's variables are nested under its name.
  const variablesOf = (scope: object, prefix: string): Variable[] =>
    Object.entries(scope).flatMap(([name, entry]): Variable[] => {
      if (!isJsonObject(entry)) return [];
      if (typeof entry.slot !== "number") return variablesOf(entry, `${prefix}${name}.`);
      const type = declare(String(entry.type), entry.n_slots);
      return [{ label: prefix + name, slot: String(entry.slot), type }];
    });
  return { storage: variablesOf(output.storage_layout, ""), types, language: "Vyper" };
}
