/** Finds a storage slot in a layout, from the hashes that a transaction computed. */
import { id, keccak256, toBeHex } from "ethers";
import type { StorageLayout, StorageType, Variable } from "../../builds/storage-layout.ts";
import type { MaybeTaint } from "../taint/taint.ts";

/** What was hashed to give each hash, in hex without a prefix. */
export type Preimages = ReadonlyMap<bigint, string>;

/** A mapping's key in hex, with its type where that is known; an array's index; or plain text. */
export type Step =
  | { readonly key: string; readonly type?: string | undefined; readonly taint?: MaybeTaint }
  | { readonly index: string; readonly taint?: MaybeTaint }
  | string;

/** `["pools", { key }, ".reserve"]` */
export type Path = readonly Step[];

export interface SlotFacts {
  readonly layout: StorageLayout | undefined;
  readonly preimages: Preimages;
  /** More of those, which an optimizer may have worked out beforehand. */
  readonly folded?: Preimages;
  /** Which word of what is hashed is the mapping's slot. Undefined where the compiler is not known. */
  readonly slotComes: "first" | "last" | undefined;
}

/** A variable, or a part of one, that starts at `slot`. */
interface Place {
  readonly path: Path;
  readonly slot: bigint;
  readonly type: StorageType | undefined;
  /** In bytes, from the slot's low end. */
  readonly offset?: number | undefined;
  readonly isDeclared: boolean;
}

export interface SlotPaths {
  readonly paths: Path[];
  /** For each path, the bits of the slot that it takes. */
  readonly masks?: bigint[] | undefined;
  /** The way to the slot by numbers alone, which is the same whatever a contract calls it. */
  readonly place: string;
  readonly isDeclared: boolean;
}

/** No array or struct is this long, and no two hashes are this close. */
const NEAR = 2n ** 40n;

/** ERC-1967 */
const PROXY_SLOTS = new Map(
  ["implementation", "admin", "beacon"].map((name) => [
    BigInt(id(`eip1967.proxy.${name}`)) - 1n,
    `the proxy's ${name}`,
  ]),
);

/** Every variable in the slot: several, where they are packed. Without a layout, `slot 0` and its keys. */
export function pathsTo(
  slot: bigint,
  { layout, preimages, slotComes, folded }: SlotFacts,
): SlotPaths {
  const typeOf = (id: string | undefined): StorageType | undefined => layout?.types?.[id ?? ""];
  const placesOf = (variables: readonly Variable[], outer: Path, start: bigint): Place[] =>
    variables.map(({ label, slot, offset, type }) => ({
      offset,
      path: [...outer, outer.length > 0 ? `.${label}` : label],
      slot: start + BigInt(slot),
      type: typeOf(type),
      isDeclared: true,
    }));
  const variables = placesOf(layout?.storage ?? [], [], 0n);

  const hashes = [preimages, elementHashes(layout), folded ?? new Map()];

  const element = (array: Place, start: bigint, target: bigint): Place[] => {
    const type = typeOf(array.type?.base);
    const bytes = BigInt(type?.numberOfBytes ?? 32);
    const offset = target - start;
    const at = (index: string): Place => ({ ...array, path: [...array.path, { index }], type });
    if (bytes <= 16n) {
      const [first, packed] = [offset * (32n / bytes), 32n / bytes];
      return [{ ...at(`${first}…${first + packed - 1n}`), slot: target }];
    }
    const index = offset / slotsOf(type);
    return within({ ...at(String(index)), slot: start + index * slotsOf(type) }, target);
  };

  const within = (place: Place, target: bigint): Place[] => {
    const { path, slot, type } = place;
    if (type === undefined) {
      return [
        { ...place, path: target === slot ? path : [...path, ` + ${target - slot}`], slot: target },
      ];
    }
    if (target < slot || target >= slot + slotsOf(type)) return [];
    if (type.encoding === "inplace" && type.base) return element(place, slot, target);
    if (type.members === undefined) return [place];
    return placesOf(type.members, path, slot).flatMap((member) => within(member, target));
  };

  const bare = (target: bigint): Place[] => {
    const known = PROXY_SLOTS.get(target);
    const path = [known ?? `slot ${shortSlot(target)}`];
    return [{ path, slot: target, type: undefined, isDeclared: known !== undefined }];
  };

  const locate = (target: bigint): Place[] => {
    const declared = variables.flatMap((each) => (each.type ? within(each, target) : []));
    if (declared.length > 0) return declared;
    const [start, hashed = ""] = nearest(hashes, target) ?? [];
    if (start === undefined || hashed.length < 64 || slotComes === undefined) return bare(target);
    const [parentSlot, key] =
      slotComes === "last"
        ? [hashed.slice(-64), hashed.slice(0, -64)]
        : [hashed.slice(0, 64), hashed.slice(64)];
    const parents = locate(BigInt(`0x${parentSlot}`));
    // A hash of one word is an array only where that word is known to be an array's slot.
    if (key === "" && !parents.some(({ isDeclared, slot }) => isDeclared || slot < NEAR))
      return bare(target);
    return parents.flatMap((parent) => {
      if (key === "") return element(parent, start, target);
      const path = [...parent.path, { key, type: typeOf(parent.type?.key)?.label }];
      return within({ ...parent, path, slot: start, type: typeOf(parent.type?.value) }, target);
    });
  };

  const found = locate(slot);
  const places = found.length > 0 ? found : bare(slot);
  return {
    paths: places.map(({ path, type }) =>
      type?.encoding === "dynamic_array" ? [...path, ".length"] : path,
    ),
    masks: places.map(({ offset = 0, type, path }) =>
      typeof path.at(-1) === "object" || type === undefined
        ? -1n
        : (2n ** (8n * BigInt(type.numberOfBytes)) - 1n) << BigInt(8 * offset),
    ),
    place: placeOf(slot, places[0]?.path ?? [], hashes, slotComes),
    isDeclared: places.every(({ isDeclared }) => isDeclared),
  };
}

const elements = new WeakMap<StorageLayout, Preimages>();

/** The compiler works out beforehand where a state variable's elements are, so no trace shows it. */
function elementHashes(layout: StorageLayout | undefined): Preimages {
  if (layout === undefined) return new Map();
  const hashOf = ({ slot, type }: Variable): [bigint, string][] => {
    const word = toBeHex(slot, 32);
    return layout.types?.[type]?.encoding === "inplace"
      ? []
      : [[BigInt(keccak256(word)), word.slice(2)]];
  };
  const hashes = elements.get(layout) ?? new Map(layout.storage.flatMap(hashOf));
  elements.set(layout, hashes);
  return hashes;
}

/** The hashes that an optimizer may have worked out beforehand: a declared mapping at a constant key. */
export function foldedHashes(layout: StorageLayout, keys: readonly bigint[]): Map<bigint, string> {
  const hashes = new Map<bigint, string>();
  for (const { slot, type } of layout.storage) {
    if (layout.types?.[type]?.encoding !== "mapping") continue;
    for (const key of keys) {
      const words = [key, BigInt(slot)].map((word) => toBeHex(word, 32).slice(2));
      const hashed = (layout.language === "Vyper" ? words.reverse() : words).join("");
      hashes.set(BigInt(keccak256(`0x${hashed}`)), hashed);
    }
  }
  return hashes;
}

function placeOf(
  slot: bigint,
  path: Path,
  hashes: readonly Preimages[],
  slotComes: SlotFacts["slotComes"],
): string {
  // The elements of an array share a place, so there the path's names tell its fields apart.
  if (path.some((step) => typeof step === "object" && "index" in step))
    return path.map((step) => (typeof step === "string" ? step : "[]")).join("");
  const [start, hashed = ""] = nearest(hashes, slot) ?? [];
  if (start === undefined || hashed.length <= 64) return String(slot);
  const parent = BigInt(`0x${slotComes === "first" ? hashed.slice(0, 64) : hashed.slice(-64)}`);
  return `${placeOf(parent, [], hashes, slotComes)}[]+${slot - start}`;
}

export function nearest(
  all: readonly Preimages[],
  target: bigint,
): readonly [bigint, string] | undefined {
  for (const hashes of all) {
    const exact = hashes.get(target);
    if (exact !== undefined) return [target, exact];
  }
  const lowest = target - NEAR;
  for (const hashes of all)
    for (const entry of hashes) if (entry[0] <= target && entry[0] > lowest) return entry;
  return undefined;
}

function slotsOf(type: StorageType | undefined): bigint {
  return (BigInt(type?.numberOfBytes ?? 32) + 31n) / 32n;
}

function shortSlot(slot: bigint): string {
  const hex = toBeHex(slot, 32);
  return slot < NEAR ? String(slot) : `${hex.slice(0, 6)}…${hex.slice(-4)}`;
}
