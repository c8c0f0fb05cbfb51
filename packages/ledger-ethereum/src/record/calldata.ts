/** What a call's input says: which argument each byte is of, and how much of its gas is chance. */
import type { ParamType } from "ethers";
import { input } from "../inspect/replay/origin.ts";
import { ShadowBytes } from "../inspect/replay/shadow-bytes.ts";

const [SELECTOR, WORD] = [4, 32];
/** EIP-2028: a zero byte takes 4 gas, and any other 16. */
const ZERO_DISCOUNT = 12;

/** Without `inputs`, each word is an argument. What lies beyond them is `msg.data`. */
export function originsOf(hex: string, inputs: readonly ParamType[] | undefined): ShadowBytes {
  const size = (hex.length - 2) / 2;
  const origins = new ShadowBytes();
  if (inputs === undefined) {
    for (let at = SELECTOR; at < size; at += WORD)
      origins.fill(at, WORD, input(`argument ${(at + 28) / WORD}`));
    return origins;
  }
  origins.fill(SELECTOR, size - SELECTOR, input("msg.data"));
  const numberAt = (at: number): number =>
    Math.min(size, Number(`0x0${hex.slice(2 + 2 * at, 2 + 2 * (at + WORD))}`));
  // Offsets can point at the same bytes again and again.
  let budget = size;

  const sequence = (members: readonly (readonly [ParamType, string])[], start: number): void => {
    let head = start;
    for (const [type, name] of members) {
      if (head >= size || budget-- < 0) return;
      const words = staticWords(type);
      if (words === null) origins.fill(head, WORD, undefined);
      value(type, name, words === null ? start + numberAt(head) : head);
      head += WORD * (words ?? 1);
    }
  };
  const value = (type: ParamType, name: string, at: number): void => {
    if (type.isTuple())
      sequence(
        type.components.map((each, index) => [each, `${name}.${each.name || index}`]),
        at,
      );
    else if (type.isArray()) {
      const isOpen = type.arrayLength < 0;
      const length = Math.min(isOpen ? numberAt(at) : type.arrayLength, Math.ceil(size / WORD));
      if (isOpen) origins.fill(at, WORD, input(`${name}.length`));
      sequence(Array(length).fill([type.arrayChildren, `${name}[]`]), isOpen ? at + WORD : at);
    } else if (staticWords(type) === null) {
      // A length counts as fixed, so that what is copied by it keeps its origin.
      origins.fill(at, WORD + Math.ceil(numberAt(at) / WORD) * WORD, undefined);
      origins.fill(at + WORD, numberAt(at), input(name, Math.min(256, 8 * numberAt(at)), true));
    } else origins.fill(at, WORD, input(name, bitsOf(type.type), type.type.startsWith("bytes")));
  };
  sequence(
    inputs.map((type, index) => [type, type.name || `argument ${index + 1}`]),
    SELECTOR,
  );
  return origins;
}

/** Null for a type whose length varies. */
function staticWords(type: ParamType): number | null {
  if (type.isArray()) {
    const each = staticWords(type.arrayChildren);
    return type.arrayLength < 0 || each === null ? null : each * type.arrayLength;
  }
  if (!type.isTuple()) return type.type === "bytes" || type.type === "string" ? null : 1;
  const parts = type.components.map(staticWords);
  return parts.includes(null) ? null : parts.reduce<number>((sum, each) => sum + (each ?? 0), 0);
}

function bitsOf(type: string): number {
  const size = Number(/\d+/.exec(type)?.[0] ?? (type === "bool" ? 1 : 160));
  return type.startsWith("bytes") ? 8 * size : size;
}

/**
 * The gas that a call saves because its addresses, hashes, signatures and timestamps happen to hold
 * zero bytes. With random keys, that differs from run to run. Words are counted from the end, where
 * a constructor's arguments are too.
 */
export function gasSavedByChance(hex: string): number {
  const bytes = Buffer.from(hex.slice(2), "hex");
  let saved = 0;
  for (let end = bytes.length; end >= WORD; end -= WORD) {
    const word = bytes.subarray(end - WORD, end);
    const length = WORD - Math.max(0, word.findIndex(Boolean));
    const [whole] = [4, 20, 32].filter((each) => length <= each && length > each - each / 8 - 0.5);
    const zeros =
      whole === undefined ? 0 : word.subarray(-whole).filter((byte) => byte === 0).length;
    if (zeros <= Math.ceil((whole ?? 0) / 8)) saved += ZERO_DISCOUNT * zeros;
  }
  return saved;
}
