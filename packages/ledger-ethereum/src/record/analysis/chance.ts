const WORD = 32;
/** EIP-2028: a zero byte takes 4 gas, and any other 16. */
const ZERO_DISCOUNT = 12;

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
