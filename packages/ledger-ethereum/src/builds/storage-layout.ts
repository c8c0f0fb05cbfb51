/** solc's `storageLayout` output. */
import { isJsonObject } from "@paradigms/shared-ledger";

export interface StorageLayout {
  readonly storage: readonly Variable[];
  readonly types: Readonly<Record<string, StorageType>> | null;
  /** Solidity hashes a mapping's key and then its slot, and Vyper the other way round. */
  readonly language?: "Vyper";
}

export interface Variable {
  readonly label: string;
  readonly slot: string;
  /** In bytes, from the slot's low end. */
  readonly offset?: number;
  readonly type: string;
}

export interface StorageType {
  readonly encoding: string;
  readonly label?: string;
  readonly numberOfBytes: string;
  readonly key?: string;
  readonly value?: string;
  readonly base?: string;
  readonly members?: readonly Variable[];
}

export function isStorageLayout(value: unknown): value is StorageLayout {
  const isVariable = (each: unknown): boolean =>
    isJsonObject(each) && typeof each.label === "string" && /^\d+$/.test(String(each.slot));
  return isJsonObject(value) && Array.isArray(value.storage) && value.storage.every(isVariable);
}
