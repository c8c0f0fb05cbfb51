/** Storage slots in the user's words. A name is right, or it is the slot's number. */
import { type Interface, id } from "ethers";
import { parseStateKey } from "../../blocks/access.ts";
import type { Builds } from "../../builds/builds.ts";
import type { StorageLayout } from "../../builds/storage-layout.ts";
import { abbreviate } from "../../vm/accounts.ts";
import { Bytecode, OP, sizeOf } from "../replay/bytecode.ts";
import type { MaybeTaint } from "../taint/taint.ts";
import type { Touch } from "../taint/tracer.ts";
import { codeAt, type Trace, valuesOf } from "../trace.ts";
import { addressIn } from "../traces.ts";
import { type Getter, gettersOf, namingGetters } from "./getters.ts";
import { handWritten, withTaints } from "./keys.ts";
import {
  foldedHashes,
  type Path,
  pathsTo,
  type SlotFacts,
  type SlotPaths,
  type Step,
} from "./slot-path.ts";

/** Solidity's code begins by setting the free memory pointer, after a library's own address. */
const SOLIDITY = /^0x(73.{40}3014)?6[01].{2,4}(80)?604052/;
const SMALL_KEYS = Array.from({ length: 256 }, (_, key) => BigInt(key));

export class SlotNames {
  readonly #builds: Builds;
  readonly #folded = new WeakMap<StorageLayout, Map<bigint, string>>();
  /** By code and place. Trying every getter takes longer than all else. */
  readonly #getters = new Map<string, Map<string, Getter[]>>();

  constructor(builds: Builds) {
    this.#builds = builds;
  }

  /** Of the variables in the slot that `touch` is of. */
  async pathsOf(trace: Trace, touch: Touch): Promise<SlotPaths> {
    const { preimages } = trace.tracer;
    const { address, part } = parseStateKey(touch.key);
    const code = codeAt(trace, touch.code || address);
    // Behind a proxy, the layout is that of the code that ran. A library has none of its own.
    const callers = trace.log.calls.flatMap((call) => (call.to === address ? call.code : []));
    const builds = [...new Set([touch.code, ...callers, address])].flatMap((each) =>
      this.#builds.of(each, codeAt(trace, each)),
    );
    const slot = BigInt(part);
    const tainted = (found: SlotPaths): SlotPaths => ({
      ...found,
      paths: found.paths.map((path) => withTaints(path, touch.slot)),
    });
    for (const layout of builds.flatMap((build) => build.layout() ?? [])) {
      const slotComes = layout.language === "Vyper" ? "first" : "last";
      let found = pathsTo(slot, { layout, preimages, slotComes });
      if (!found.isDeclared) {
        found = pathsTo(slot, {
          layout,
          preimages,
          slotComes,
          folded: this.#foldedIn(layout, code),
        });
      }
      if (found.isDeclared) return tainted(found);
    }

    const abis = builds.flatMap((build) => build.abi() ?? []);
    const bare = (slotComes: SlotFacts["slotComes"]): SlotPaths =>
      tainted(pathsTo(slot, { layout: undefined, preimages, slotComes }));
    const accounts = trace.log.calls.flatMap(({ to }) =>
      /^0x0{20}/.test(to) ? [] : to.slice(2) || [],
    );
    const byHand = handWritten(slot, touch.slot, { preimages, accounts: [...new Set(accounts)] });
    const orders = SOLIDITY.test(code) ? (["last"] as const) : (["first", "last"] as const);
    // Where the compiler's formula leads back to no variable, it is not the one that was used.
    const usual = orders
      .map(bare)
      .filter(
        ({ paths: [path = []] }) =>
          !byHand || (hasAll(path, byHand.keys) && (path.length > 1 || byHand.keys.length === 0)),
      );
    const unusual = byHand && {
      paths: [[`storage ${abbreviate(id(byHand.formula))}`, ...byHand.keys]],
      place: byHand.formula,
      isDeclared: false,
    };
    const candidates = usual.length > 0 || !unusual ? usual : [unusual];
    for (const found of candidates) {
      const named = found.isDeclared
        ? found.paths
        : await this.#byGetters(trace, touch.key, code, found, abis);
      if (named.length > 0) return { ...found, paths: named, masks: undefined };
    }
    const constant = this.#builds.ofCode(code)?.sourceMap()?.constantOf(slot);
    if (constant) return { paths: [[constant]], place: String(slot), isDeclared: true };
    const [only, other] = candidates;
    return only && !other ? only : bare(undefined);
  }

  async #byGetters(
    trace: Trace,
    key: string,
    code: string,
    { paths: [path = []], place }: SlotPaths,
    abis: readonly Interface[],
  ): Promise<Path[]> {
    const keys = keysOf(path);
    const known = this.#getters.get(code) ?? new Map<string, Getter[]>();
    const hexes = keys.map((each) => each.key);
    const getters = known.get(place) ?? (await gettersOf(trace.execution, key, hexes, abis));
    // Keys that are equal, or zero, cannot show the order of a getter's parameters, and may be refused.
    const isTelling =
      new Set([...hexes.map((each) => BigInt(`0x0${each}`)), 0n]).size > hexes.length;
    if (isTelling) this.#getters.set(code, known.set(place, getters));
    const [before, after] = valuesOf(trace, key);
    return namingGetters(getters, before ^ after).map(({ fragment, order }) => [
      fragment.name,
      ...order.flatMap((at, place) =>
        keys[at] ? { ...keys[at], type: fragment.inputs[place]?.type } : [],
      ),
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

function keysOf(path: Path): Extract<Step, { key: string }>[] {
  return path.flatMap((step) => (typeof step === "object" && "key" in step ? step : []));
}

/** Whether the compiler's formula accounts for every key that went into the slot. */
function hasAll(path: Path, keys: readonly { key: string; taint: MaybeTaint }[]): boolean {
  const steps = path.filter((step) => typeof step === "object");
  const depends = steps.flatMap(({ taint }) => taint?.depends ?? []);
  const isSmall = /^slot \d{1,5}$/.test(String(path[0]));
  return (
    (isSmall || steps.every((step) => "key" in step)) &&
    keys.every(({ key, taint }) =>
      taint
        ? taint.depends.every((name) => depends.includes(name))
        : keysOf(path).some((own) => own.key.includes(key)),
    )
  );
}

function constantsIn(hex: string): bigint[] {
  const code = Bytecode.of(Buffer.from(hex.slice(2), "hex"));
  const constants: bigint[] = [];
  for (let at = 0; at < code.bytes.length; at += sizeOf(code.bytes[at] ?? OP.STOP)) {
    // Shorter ones are mostly places to jump to.
    if (sizeOf(code.bytes[at] ?? OP.STOP) > 3) constants.push(code.pushAt(at));
  }
  return constants;
}
