/** Names a slot after the view function that returns it, where no layout does. */
import { concat, FunctionFragment, type Interface } from "ethers";
import { parseStateKey } from "../../blocks/access.ts";
import { OLDER_FORK } from "../../forks.ts";
import { type Execution, guessing, read } from "../execution.ts";
import { replay } from "../replay/replay.ts";

/** Tried with those of the ABI. Where several getters return a value, a standard's names it. */
const STANDARD = [
  "owner()",
  "totalSupply()",
  "balanceOf(address)",
  "nonces(address)",
  "ownerOf(uint256)",
  "getApproved(uint256)",
  "allowance(address,address)",
  "balanceOf(address,uint256)",
  "allowance(address,address,uint256)",
  "isApprovedForAll(address,address) returns (bool)",
  "isOperator(address,address) returns (bool)",
].map((each) => FunctionFragment.from(each));

const GETTER_GAS = 200_000n;
const MOST_KEYS = 3;
const NOBODY = `0x${"0".repeat(36)}dead`;
/** Every byte differs, so an answer shows which of them it holds. None has a sign bit. */
const PATTERN = Array.from({ length: 32 }, (_, at) => (0x41 + at).toString(16)).join("");

export interface Getter {
  readonly fragment: FunctionFragment;
  /** For each of its parameters, which of the slot's keys it takes. */
  readonly order: readonly number[];
  /** The slot's bits that it returns. */
  readonly bits: bigint;
}

/** Puts a pattern into the slot, and calls each getter with these keys in every order. */
export async function gettersOf(
  execution: Execution,
  key: string,
  keys: readonly string[],
  abis: readonly Interface[],
): Promise<Getter[]> {
  const own = abis.flatMap(({ fragments }) => fragments.filter(FunctionFragment.isFragment));
  const candidates = new Map(
    [...own.filter(({ constant }) => constant), ...STANDARD]
      .filter(({ inputs }) => inputs.length === keys.length && keys.length <= MOST_KEYS)
      .map((fragment) => [fragment.selector, fragment]),
  );
  const found: Getter[] = [];
  for (const fragment of candidates.values()) {
    for (const order of ordersOf(keys.map((_, at) => at))) {
      const words = order.map((at) => `0x${keys[at]?.padStart(64, "0").slice(-64)}`);
      const bits = await bitsReturned(
        execution,
        key,
        fragment,
        concat([fragment.selector, ...words]),
      );
      if (bits === 0n) continue;
      found.push({ fragment, order, bits });
      break;
    }
  }
  return found;
}

/**
 * The getters that name the bits which changed. None unless each of those bits has a standard getter
 * or just one: of two that return the same value, either may only pass it on.
 */
export function namingGetters(getters: readonly Getter[], changed: bigint): Getter[] {
  const bytes = Array.from({ length: 32 }, (_, at) => 0xffn << BigInt(8 * at));
  const chosen = bytes
    .filter((byte) => changed === 0n || changed & byte)
    .map((byte) => {
      const all = getters.filter(({ bits }) => bits & byte);
      return (
        all.find(({ fragment }) => STANDARD.includes(fragment)) ?? (all[1] ? undefined : all[0])
      );
    });
  if (changed !== 0n && chosen.includes(undefined)) return [];
  return [...new Set(chosen)].filter((each) => each !== undefined);
}

async function bitsReturned(
  execution: Execution,
  key: string,
  fragment: FunctionFragment,
  input: string,
): Promise<bigint> {
  const transaction = { from: NOBODY, to: parseStateKey(key).address, input, value: "0", gas: "0" };
  const answerTo = async (value: string): Promise<string[]> => {
    const { state } = guessing(async (wanted) =>
      wanted === key ? value : read(execution, wanted),
    );
    const options = { hardfork: OLDER_FORK, gasLimit: GETTER_GAS, state };
    const { halt, output } = await replay({ ...execution, transaction }, options);
    return halt === null ? (output.slice(2).match(/.{64}/g) ?? []) : [];
  };
  const words = await answerTo(`0x${PATTERN}`);
  const [first] = words.map((word) => BigInt(`0x${word}`));
  if (STANDARD.includes(fragment) && fragment.outputs.length > 0)
    return first === 1n && /^0+$/.test((await answerTo("0x0")).join()) ? -1n : 0n;
  return words.reduce((bits, word) => {
    const value = word.replace(/^(00)+|(00)+$/g, "");
    const at = PATTERN.indexOf(value);
    if (value === "" || at < 0 || at % 2 === 1) return bits;
    return bits | BigInt(`0x${"f".repeat(value.length).padEnd(64 - at, "0")}`);
  }, 0n);
}

function ordersOf(places: readonly number[]): number[][] {
  if (places.length < 2) return [[...places]];
  return places.flatMap((first) =>
    ordersOf(places.filter((each) => each !== first)).map((rest) => [first, ...rest]),
  );
}
