const ALPHABET = Buffer.from("123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz");
const ADDRESS_BYTES = 32;
const WORDS = ADDRESS_BYTES / 2;
const DIGITS_IN_LIMB = 5;
const LIMB = 58 ** DIGITS_IN_LIMB;
const LIMBS = 9;

/** What a one in each 16-bit word adds to each limb, the lowest limb first. */
const WEIGHTS = Float64Array.from({ length: LIMBS * WORDS }, (_, index) => {
  const power = 1n << BigInt(16 * (WORDS - 1 - (index % WORDS)));
  return Number((power / BigInt(LIMB) ** BigInt(Math.floor(index / WORDS))) % BigInt(LIMB));
});
const text = Buffer.alloc(LIMBS * DIGITS_IN_LIMB);

/**
 * Writes the 32 bytes at `start` as an address. The libraries divide out one digit at a time, which
 * for a block's addresses takes longer than parsing its JSON. This adds up limbs of five digits,
 * whose sums stay below 2⁵³ and so are exact.
 */
export function addressAt(bytes: Buffer, start: number): string {
  let first = text.length;
  let at = text.length;
  let carry = 0;
  for (let limb = 0; limb < LIMBS; limb++) {
    let sum = carry;
    for (let word = 0; word < WORDS; word++) {
      const value = ((bytes[start + 2 * word] ?? 0) << 8) | (bytes[start + 2 * word + 1] ?? 0);
      sum += value * (WEIGHTS[limb * WORDS + word] ?? 0);
    }
    carry = Math.floor(sum / LIMB);
    let rest = (sum - carry * LIMB) | 0;
    for (let digit = 0; digit < DIGITS_IN_LIMB; digit++) {
      text[--at] = ALPHABET[rest % 58] ?? 0;
      if (rest !== 0) first = at;
      rest = (rest / 58) | 0;
    }
  }
  // Each leading zero byte is written as the digit for zero.
  for (let zeros = 0; zeros < ADDRESS_BYTES && bytes[start + zeros] === 0; zeros++) first--;
  return text.toString("latin1", first);
}

const MOST_SLOTS = 2 ** 15;
const SLOTS_A_TRANSACTION = 8;

/** Writes the addresses of one block. Most come many times, so it remembers the latest. */
export class AddressBook {
  readonly #bytes: Uint8Array;
  readonly #texts: (string | undefined)[];

  constructor(transactions = 1) {
    const slots = Math.min(MOST_SLOTS, SLOTS_A_TRANSACTION * (transactions + 1));
    this.#bytes = new Uint8Array(slots * ADDRESS_BYTES);
    this.#texts = new Array(slots);
  }

  at(bytes: Buffer, start: number): string {
    // Programs' ids share their first bytes, or their last.
    const slot = (((bytes[start + 9] ?? 0) << 8) | (bytes[start + 14] ?? 0)) % this.#texts.length;
    const known = this.#texts[slot];
    const base = slot * ADDRESS_BYTES;
    let same = 0;
    while (same < ADDRESS_BYTES && this.#bytes[base + same] === bytes[start + same]) same++;
    if (same === ADDRESS_BYTES && known !== undefined) return known;

    for (; same < ADDRESS_BYTES; same++) this.#bytes[base + same] = bytes[start + same] ?? 0;
    const address = addressAt(bytes, start);
    this.#texts[slot] = address;
    return address;
  }
}
