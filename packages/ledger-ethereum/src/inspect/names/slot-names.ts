/** Storage slots in the user's words. A name is right, or it is the slot's number. */
import { getBytes, hexlify, type Interface, keccak256 } from "ethers";
import { parseStateKey } from "../../blocks/access.ts";
import type { Builds } from "../../builds/builds.ts";
import type { StorageLayout } from "../../builds/storage-layout.ts";
import { abbreviate } from "../../vm/accounts.ts";
import type { HashedKey } from "../replay/origin.ts";
import type { Touch } from "../replay/state-tracer.ts";
import type { Trace } from "../trace.ts";
import { addressIn } from "../traces.ts";
import { gettersOf } from "./getters.ts";
import { foldedHashes, type Path, pathsTo, type SlotFacts, type Step } from "./slot-path.ts";

/** Solidity's code begins by setting the free memory pointer, after a library's own address. */
const SOLIDITY = /^0x(73.{40}3014)?6[01].{2,4}(80)?604052/;
const SMALL_KEYS = Array.from({ length: 256 }, (_, key) => BigInt(key));
const [PUSH0, PUSH32] = [0x5f, 0x7f];

export class SlotNames {
  readonly #builds: Builds;
  readonly #folded = new WeakMap<StorageLayout, Map<bigint, string>>();
  /** By code and variable. Trying every getter takes longer than all else. */
  readonly #getters = new Map<string, Map<string, { name: string; types: string[] }[]>>();

  constructor(builds: Builds) {
    this.#builds = builds;
  }

  /** Of the variables in the slot that `touch` is of. */
  async pathsOf(trace: Trace, touch: Touch): Promise<Path[]> {
    const { recording, preimages } = trace;
    const { address, part } = parseStateKey(touch.key);
    const code = recording.state.knownCode(touch.code || address);
    // Behind a proxy, the layout is that of the code that ran.
    const builds = [
      ...this.#builds.of(touch.code, code),
      ...this.#builds.of(address, recording.state.knownCode(address)),
    ];
    const layouts = builds.flatMap((build) => build.layout() ?? []);
    const slot = BigInt(part);
    for (const layout of layouts) {
      const slotComes = layout.language === "Vyper" ? "first" : "last";
      let found = pathsTo(slot, { layout, preimages, slotComes });
      if (!found.isDeclared) {
        const more = new Map([...preimages, ...this.#foldedIn(layout, code)]);
        found = pathsTo(slot, { layout, preimages: more, slotComes });
      }
      if (found.isDeclared) return found.paths;
    }

    const hashed = touch.slot?.keys ?? [];
    const abis = builds.flatMap((build) => build.abi() ?? []);
    const orders: SlotFacts["slotComes"][] = SOLIDITY.test(code) ? ["last"] : ["first", "last"];
    const bare = orders.map(
      (slotComes) => pathsTo(slot, { layout: undefined, preimages, slotComes }).paths[0] ?? [],
    );
    // Hand-written assembly packs a key and a slot into one word.
    const byHand = keysOnly(hashed);
    const usual = bare.filter((path) => hashed.length === 0 || hasAll(path, byHand));
    const unusual: Path = [
      `storage ${abbreviate(variableOf(preimages.get(slot), hashed))}`,
      ...byHand,
    ];
    for (const path of usual.length > 0 ? usual : [unusual]) {
      const named = await this.#byGetters(trace, touch.key, code, path, abis);
      if (named.length > 0) return named;
    }
    if (usual.length === 0) return [unusual];
    return usual.length === 1
      ? usual
      : pathsTo(slot, { layout: undefined, preimages, slotComes: undefined }).paths;
  }

  async #byGetters(
    trace: Trace,
    key: string,
    code: string,
    path: Path,
    abis: readonly Interface[],
  ): Promise<Path[]> {
    const keys = path.flatMap((step) =>
      typeof step === "object" && "key" in step ? step.key : [],
    );
    const before = BigInt(await trace.recording.state.get(key));
    const changed = before ^ BigInt(trace.outcome.written.get(key) ?? before);
    const known = this.#getters.get(code) ?? new Map<string, { name: string; types: string[] }[]>();
    this.#getters.set(code, known);
    const bytesChanged = changed
      .toString(16)
      .padStart(64, "0")
      .replace(/../g, (byte) => (byte === "00" ? "0" : "1"));
    const variable = `${path.map((step) => (typeof step === "object" && "key" in step ? "[]" : JSON.stringify(step)))} ${bytesChanged}`;
    const getters =
      known.get(variable) ??
      (await gettersOf(trace.recording, key, { keys, changed, abis })).map(({ name, inputs }) => ({
        name,
        types: inputs.map(({ type }) => type),
      }));
    known.set(variable, getters);
    return getters.map(({ name, types }) => [
      name,
      ...keys.map((each, at) => ({ key: each, type: types[at] })),
    ]);
  }

  #foldedIn(layout: StorageLayout, code: string): Map<bigint, string> {
    const hashes =
      this.#folded.get(layout) ??
      foldedHashes(layout, [...new Set([...SMALL_KEYS, ...constantsIn(code)])]);
    this.#folded.set(layout, hashes);
    return hashes;
  }
}

/** `balances[shop]`, `pools[3].left and pools[3].right`. */
export function wordsOfPaths(
  paths: readonly Path[],
  show: (step: Exclude<Step, string>) => string,
): string {
  return paths
    .map((path) =>
      path.map((step) => (typeof step === "string" ? step : `[${show(step)}]`)).join(""),
    )
    .join(" and ");
}

export function showStep(step: Exclude<Step, string>, nameOf: (address: string) => string): string {
  if ("index" in step) return step.index;
  const { key, type } = step;
  if (type === "string") return JSON.stringify(Buffer.from(key, "hex").toString());
  if (key.length !== 64 && key.length !== 40) return abbreviate(`0x${key}`);
  const word = BigInt(`0x${key}`);
  if (type?.startsWith("int")) return String(BigInt.asIntN(256, word));
  const isAddress = type
    ? /^(address|contract)/.test(type)
    : word >> 160n === 0n && word >> 96n > 0n;
  if (isAddress) return nameOf(addressIn(word));
  return word >> 96n === 0n ? String(word) : abbreviate(`0x${key}`);
}

/** Without the hashes of outer mappings, which are hashed again with the inner keys. */
function keysOnly(hashed: readonly HashedKey[]): { key: string }[] {
  return hashed
    .filter(({ origin }) => origin.keys === undefined)
    .map(({ hex, origin }) => ({ key: hex.slice(-Math.ceil(origin.bits / 4)) }));
}

function hasAll(path: Path, keys: readonly { key: string }[]): boolean {
  const own = path.flatMap((step) => (typeof step === "object" && "key" in step ? step.key : []));
  const isPadded = (whole: string, key: string): boolean =>
    whole.replace(/^0+/, "") === key.replace(/^0+/, "");
  return keys.every(({ key }) =>
    own.some((whole) => isPadded(whole, key) || (whole.length !== 64 && whole.includes(key))),
  );
}

/** Tells one hand-written mapping from another, by what is hashed apart from the keys. */
function variableOf(preimage = "", hashed: readonly HashedKey[] = []): string {
  return keccak256(`0x${hashed.reduce((rest, { hex }) => rest.replace(hex, ""), preimage)}`);
}

function constantsIn(code: string): bigint[] {
  const bytes = getBytes(code);
  const constants: bigint[] = [];
  for (let at = 0; at < bytes.length - 1; at++) {
    const opcode = bytes[at] ?? 0;
    if (opcode <= PUSH0 || opcode > PUSH32) continue;
    // Shorter ones are mostly places to jump to.
    if (opcode - PUSH0 > 2)
      constants.push(BigInt(hexlify(bytes.subarray(at + 1, at + 1 + opcode - PUSH0))));
    at += opcode - PUSH0;
  }
  return constants;
}
