/** Names a slot after the view functions that return it, where no layout does. */
import { concat, FunctionFragment, type Interface, toBeHex } from "ethers";
import { parseStateKey } from "../../blocks/access.ts";
import type { Recording } from "../replay/recording.ts";
import { replay } from "../replay/replay.ts";

/** Tried with those of the ABI: ERC-20's and ERC-721's. */
const STANDARD = [
  "totalSupply()",
  "balanceOf(address)",
  "allowance(address,address)",
  "ownerOf(uint256)",
].map((each) => FunctionFragment.from(each));

const GETTER_GAS = 200_000n;
const NOBODY = `0x${"0".repeat(36)}dead`;
/** Every byte differs, so an answer shows which of them it holds. None has a sign bit. */
const PATTERN = Array.from({ length: 32 }, (_, at) => (0x41 + at).toString(16)).join("");

interface Probe {
  readonly getter: FunctionFragment;
  readonly gas: number;
  /** The slot's bytes that it returns, from the high end. */
  readonly bytes: readonly number[];
}

/**
 * Puts a pattern into the slot and calls each getter with these keys. They name the slot only if
 * between them they return every byte that the transaction changed, so a getter of a neighbour in
 * the same slot never does, and neither does one that works something out from it.
 */
export async function gettersOf(
  recording: Recording,
  key: string,
  { keys, changed, abis }: { keys: readonly string[]; changed: bigint; abis: readonly Interface[] },
): Promise<FunctionFragment[]> {
  const own = abis.flatMap(({ fragments }) => fragments.filter(FunctionFragment.isFragment));
  const candidates = new Map(
    [...STANDARD, ...own.filter(({ constant }) => constant)]
      .filter(({ inputs }) => inputs.length === keys.length)
      .map((getter) => [getter.selector, getter]),
  );
  const probes: Probe[] = [];
  for (const getter of candidates.values()) probes.push(await probe(recording, key, getter, keys));
  // The cheapest is the variable's own getter. The others pass its value on.
  const found = probes.filter(({ bytes }) => bytes.length > 0).sort((a, b) => a.gas - b.gas);

  const digits = toBeHex(changed, 32).slice(2);
  const wanted = Array.from({ length: 32 }, (_, at) => at).filter(
    (at) => changed === 0n || digits.slice(2 * at, 2 * at + 2) !== "00",
  );
  const chosen = wanted.map((at) => found.find(({ bytes }) => bytes.includes(at))?.getter);
  if (changed !== 0n && chosen.includes(undefined)) return [];
  return [...new Set(chosen.reverse())].filter((each) => each !== undefined);
}

async function probe(
  recording: Recording,
  key: string,
  getter: FunctionFragment,
  keys: readonly string[],
): Promise<Probe> {
  const input = concat([
    getter.selector,
    ...keys.map((each) => `0x${each.padStart(64, "0").slice(-64)}`),
  ]);
  const transaction = { from: NOBODY, to: parseStateKey(key).address, input, value: "0", gas: "0" };
  const state = async (wanted: string): Promise<string> =>
    wanted === key
      ? `0x${PATTERN}`
      : recording.state.get(wanted).catch(() => (wanted.endsWith("/code") ? "0x" : toBeHex(0, 32)));
  const { halt, output, executionGas } = await replay(
    { ...recording, transaction },
    { hardfork: "osaka", gasLimit: GETTER_GAS, state },
  );
  const words = halt === null ? (output.slice(2).match(/.{64}/g) ?? []) : [];
  const bytes = words.flatMap((word) => {
    const value = word.replace(/^(00)+|(00)+$/g, "");
    const at = PATTERN.indexOf(value);
    if (value === "" || at < 0 || at % 2 === 1) return [];
    return Array.from({ length: value.length / 2 }, (_, offset) => at / 2 + offset);
  });
  return { getter, gas: executionGas, bytes };
}
