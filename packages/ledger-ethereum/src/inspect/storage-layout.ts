/** Names a storage slot, from solc's layout and from the hashes that a transaction computed. */
import { isJsonObject } from "@paradigms/shared-ledger";
import { keccak256, toBeHex } from "ethers";

/** solc's `storageLayout` output. */
export interface StorageLayout {
  readonly storage: readonly Variable[];
  readonly types: Readonly<Record<string, StorageType>> | null;
}

interface Variable {
  readonly label: string;
  readonly slot: string;
  readonly type: string;
}

interface StorageType {
  readonly encoding: string;
  readonly label?: string;
  readonly numberOfBytes: string;
  readonly key?: string;
  readonly value?: string;
  readonly base?: string;
  readonly members?: readonly Variable[];
}

/** What was hashed to give each hash, in hex without a prefix. */
export type Preimages = ReadonlyMap<bigint, string>;

/** Writes a mapping's key, given its hex and, where the layout knows it, its type. */
export type ShowKey = (hex: string, type: string | undefined) => string;

/** A variable, or a part of one, that starts at `slot`. */
interface Place {
  readonly name: string;
  readonly slot: bigint;
  readonly type: StorageType | undefined;
}

/** No array or struct is this long, and no two hashes are this close. */
const NEAR = 2n ** 40n;

export function isStorageLayout(value: unknown): value is StorageLayout {
  const isVariable = (each: unknown): boolean =>
    isJsonObject(each) && typeof each.label === "string" && /^\d+$/.test(String(each.slot));
  return isJsonObject(value) && Array.isArray(value.storage) && value.storage.every(isVariable);
}

/** The keys that lead to a slot, outermost first, as far as the hashes show them. */
export function keysTo(slot: bigint, preimages: Preimages): string[] {
  const hashed = preimages.get(slot) ?? "";
  if (hashed.length <= 64) return [];
  return [...keysTo(BigInt(`0x${hashed.slice(-64)}`), preimages), hashed.slice(0, -64)];
}

/** `balances[shop]`, `pools[3].reserve`, or without a layout `slot 0[shop]`. */
export function nameSlot(
  slot: bigint,
  layout: StorageLayout | undefined,
  preimages: Preimages,
  showKey: ShowKey,
): string {
  const typeOf = (id: string | undefined): StorageType | undefined => layout?.types?.[id ?? ""];
  const placesOf = (variables: readonly Variable[], prefix: string, start: bigint): Place[] =>
    variables.map(({ label, slot, type }) => ({
      name: prefix + label,
      slot: start + BigInt(slot),
      type: typeOf(type),
    }));
  const variables = placesOf(layout?.storage ?? [], "", 0n);

  // The compiler works out beforehand where a state variable's elements are, so no trace shows it.
  const hashes = new Map(preimages);
  for (const { slot, type } of variables) {
    const word = toBeHex(slot, 32);
    if (type?.encoding !== "inplace") hashes.set(BigInt(keccak256(word)), word.slice(2));
  }

  const element = (array: Place, start: bigint, target: bigint): Place[] => {
    const type = typeOf(array.type?.base);
    const bytes = BigInt(type?.numberOfBytes ?? 32);
    const offset = target - start;
    if (bytes <= 16n) {
      const [first, packed] = [offset * (32n / bytes), 32n / bytes];
      return [{ name: `${array.name}[${first}…${first + packed - 1n}]`, slot: target, type }];
    }
    const index = offset / slotsOf(type);
    const slot = start + index * slotsOf(type);
    return within({ name: `${array.name}[${index}]`, slot, type }, target);
  };

  /** The innermost parts of `place` that are in the slot: several, where they are packed. */
  const within = (place: Place, target: bigint): Place[] => {
    const { name, slot, type } = place;
    if (type === undefined) {
      return [{ name: target === slot ? name : `${name} + ${target - slot}`, slot: target, type }];
    }
    if (target < slot || target >= slot + slotsOf(type)) return [];
    if (type.encoding === "inplace" && type.base) return element(place, slot, target);
    if (type.members === undefined) return [place];
    return placesOf(type.members, `${name}.`, slot).flatMap((member) => within(member, target));
  };

  const locate = (target: bigint): Place[] => {
    const declared = variables.flatMap((each) => (each.type ? within(each, target) : []));
    if (declared.length > 0) return declared;
    const [start, hashed] =
      [...hashes].find(([hash]) => hash <= target && target - hash < NEAR) ?? [];
    if (start === undefined || hashed === undefined || hashed.length < 64) {
      return [{ name: `slot ${shortSlot(target)}`, slot: target, type: undefined }];
    }
    return locate(BigInt(`0x${hashed.slice(-64)}`)).flatMap((parent) => {
      if (hashed.length === 64) return element(parent, start, target);
      const key = showKey(hashed.slice(0, -64), typeOf(parent.type?.key)?.label);
      const type = typeOf(parent.type?.value);
      return within({ name: `${parent.name}[${key}]`, slot: start, type }, target);
    });
  };

  const names = locate(slot).map(({ name, type }) =>
    type?.encoding === "dynamic_array" ? `${name}.length` : name,
  );
  return names.join(" and ") || `slot ${shortSlot(slot)}`;
}

function slotsOf(type: StorageType | undefined): bigint {
  return (BigInt(type?.numberOfBytes ?? 32) + 31n) / 32n;
}

function shortSlot(slot: bigint): string {
  const hex = toBeHex(slot, 32);
  return slot < NEAR ? String(slot) : `${hex.slice(0, 6)}…${hex.slice(-4)}`;
}
