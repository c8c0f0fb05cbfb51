/** The state that one call touched, named, and classed by where each key came from. This is the guess that experiments then check. */
import type { ConflictCondition, StateUse } from "@paradigms/shared-ledger";
import { isSlot, parseStateKey } from "../../blocks/access.ts";
import { accessOf } from "../../inspect/access.ts";
import { type SlotNames, showStep } from "../../inspect/names/slot-names.ts";
import type { Path, Step } from "../../inspect/names/slot-path.ts";
import {
  BLOCK,
  joined,
  type MaybeTaint,
  maskOf,
  REPLY,
  SENDER,
  SUCCESS,
  type Taint,
  varies,
} from "../../inspect/taint/taint.ts";
import type { Touch } from "../../inspect/taint/tracer.ts";
import { codeAt, type Trace, valuesOf } from "../../inspect/trace.ts";
import type { Contracts } from "./contracts.ts";

export interface KeyedUse extends StateUse {
  readonly key: string;
  /** Of the account and the slot together. */
  readonly taint: MaybeTaint;
  readonly account: MaybeTaint;
}

type Names = Pick<StateUse, "name" | "variable" | "place" | "per">;

const MOST_INDEXES = 4;
const DEEPEST_LOOKUP = 2;
const LARGEST_OFFSET = 2n ** 32n;

export class StateUses {
  readonly #trace: Trace;
  readonly #slots: SlotNames;
  readonly #contracts: Contracts;
  readonly #changed: ReadonlySet<string>;
  /** By key, in order. */
  readonly #stores = new Map<string, Touch[]>();

  constructor(trace: Trace, slots: SlotNames, contracts: Contracts) {
    this.#trace = trace;
    this.#slots = slots;
    this.#contracts = contracts;
    this.#changed = new Set(accessOf(trace).writes);
    for (const touch of trace.tracer.touches)
      if (touch.writes)
        this.#stores.set(touch.key, [...(this.#stores.get(touch.key) ?? []), touch]);
  }

  /** On a path that was forced, values mean nothing, so a write is told by where its value came from. */
  async all(isForced = false): Promise<KeyedUse[]> {
    const { tracer, execution } = this.#trace;
    const uses: KeyedUse[] = [];
    const isWrite = ({ key, writes, account }: Touch): boolean =>
      writes &&
      (isForced
        ? !this.#isConstant(key)
        : this.#changed.has(key) || this.#couldChange(key, account));
    const wayOf = ({ key, account, slot }: Touch): string =>
      `${key} ${account?.inputs} ${slot?.inputs}`;
    const touches = tracer.touches.filter(
      ({ call }) => !this.#contracts.isInTest(this.#trace, call),
    );
    const written = new Set(touches.filter(isWrite).map(wayOf));
    for (const touch of touches) {
      const { key, account, source } = touch;
      const isSendersOwn =
        !isSlot(key) &&
        account?.inputs.includes(SENDER) &&
        key.startsWith(execution.transaction.from);
      const taint = joined(account, touch.slot);
      const writes = isWrite(touch);
      if (isSendersOwn || key.endsWith("/code") || (!writes && written.has(wayOf(touch)))) continue;
      const when = this.#condition(taint);
      for (const { per, ...names } of await this.#names(touch, writes)) {
        const isKeyed = when === "same-argument" || (when === "unknown" && isLookedUp(taint));
        uses.push({
          key,
          taint,
          account,
          writes,
          when,
          ...names,
          ...(isKeyed && { per }),
          ...(writes && source && { source }),
        });
      }
    }
    return uses;
  }

  /**
   * Of a slot that was stored to and ends as it began. A reentrancy lock and a flag that is set again
   * always do. A value that comes from an input or from other state only happened to.
   */
  #couldChange(key: string, account: MaybeTaint): boolean {
    const { taint } = this.#trace.tracer.stores.get(key) ?? {};
    if (!this.#trace.tracer.stores.has(key)) return false;
    const sources = [...(taint?.inputs ?? []), ...(taint?.state ?? [])];
    const isOwn = (source: string): boolean =>
      [key, `@${key}`, BLOCK, ...(account?.state ?? [])].includes(source);
    return taint?.isLossy || !sources.every(isOwn);
  }

  /** Whether all that is stored there is the same in every call of a block, as with a lock or a flag. */
  #isConstant(key: string): boolean {
    const store = this.#trace.tracer.stores.get(key);
    return (
      store !== undefined &&
      !varies(store.taint) &&
      (store.taint?.state ?? []).every((each) => each === BLOCK)
    );
  }

  #condition(taint: MaybeTaint): ConflictCondition {
    if (taint?.inputs.includes(SENDER)) return "same-sender";
    if (taint?.inputs.some((name) => !name.startsWith("@"))) return "same-argument";
    // A key that is read from state which the call moves on, such as the next id, may never come again.
    return varies(taint) || taint?.state.some((key) => this.#changed.has(key))
      ? "unknown"
      : "always";
  }

  /** One for each variable of the slot that was written, or else for its first. */
  async #names(touch: Touch, writes: boolean): Promise<Names[]> {
    const trace = this.#trace;
    const { key, account } = touch;
    const { address, part } = parseStateKey(key);
    const holder = this.#contracts.holderOf(trace, address);
    const picker = account && varies(account) ? await this.#words(account, 0) : undefined;
    if (!isSlot(key)) {
      const name = `${holder}'s ${part}`;
      if (codeAt(trace, address) !== "0x" && picker === undefined)
        return [{ name, variable: name }];
      const owner = picker ?? (await this.#variableOf(account, 0)) ?? "a fixed account";
      return [{ name: `the ${part} of ${owner}`, variable: `an account's ${part}`, per: picker }];
    }
    const { paths, masks, place } = await this.#slots.pathsOf(trace, touch);
    const [before, after] = valuesOf(trace, key);
    const stores = this.#stores.get(key) ?? [];
    const earlier = stores[stores.indexOf(touch) - 1]?.stored?.[0] ?? before;
    const bits =
      touch === stores.at(-1) ? earlier ^ after : earlier ^ (touch.stored?.[0] ?? earlier);
    // A store that changed nothing does not show its field. Where another did, it adds nothing.
    if (writes && bits === 0n && before !== after && paths.length > 1) return [];
    const changed = paths.filter((_, at) => (masks?.[at] ?? -1n) & (bits || ~keptBits(touch)));
    const names: Names[] = [];
    for (const path of writes ? (changed.length > 0 ? changed : paths) : paths.slice(0, 1)) {
      const { words, keys } = await this.#path(path, 0);
      const variable = path.map((step) => (typeof step === "string" ? step : "[]")).join("");
      names.push({
        name: `${holder}${picker ? ` at ${picker}` : ""}: ${words}`,
        variable: `${holder}: ${variable.replace(/(\[\])+$/, "")}`,
        place: `${holder} ${place}`,
        per: [...new Set([picker ?? [], keys].flat())].join(" and ") || undefined,
      });
    }
    return names;
  }

  /** `keys` are those that callers pick. */
  async #path(path: Path, depth: number): Promise<{ words: string; keys: string[] }> {
    let words = "";
    const keys: string[] = [];
    for (const step of path) {
      const own = typeof step === "string" ? step : await this.#step(step, depth);
      words += typeof step === "string" ? own : `[${own}]`;
      if (typeof step !== "string" && step.taint?.inputs.length) keys.push(own);
    }
    return { words, keys };
  }

  async #step(step: Exclude<Step, string>, depth: number): Promise<string> {
    const { taint } = step;
    if (taint && varies(taint)) return this.#words(taint, depth);
    const variable = await this.#variableOf(taint, depth);
    if (variable !== undefined) return variable;
    // A loop would give each element a name of its own.
    if ("index" in step)
      return taint || Number.parseInt(step.index, 10) >= MOST_INDEXES ? "…" : step.index;
    const shown = showStep(step, (address) =>
      codeAt(this.#trace, address) === "0x"
        ? BigInt(address) < LARGEST_OFFSET
          ? `address(${BigInt(address)})`
          : "a fixed address"
        : this.#contracts.holderOf(this.#trace, address),
    );
    if (taint && !/^[A-Za-z]/.test(shown)) return "…";
    return BigInt(`0x0${step.key}`) === 0n ? "0" : shown.includes("…") ? "a constant" : shown;
  }

  /** An argument's name, the entry that was looked up, or an ellipsis for what was worked out. */
  async #words({ inputs, offset = 0n, hash }: Taint, depth: number): Promise<string> {
    const names = new Set<string>();
    for (const name of inputs) {
      const looked = name.startsWith("@")
        ? ((await this.#nameOfKey(name.slice(1), depth)) ?? "…")
        : name;
      names.add(looked.replace(/^(.*)\[\d+:\d+\]$/, "part of $1"));
    }
    // The hash of a struct's fields goes by the struct's name.
    const structs = new Set([...names].map((name) => name.replace(/\.[^.[]+$/, "")));
    const words = [...(names.size > 1 && hash && !names.has(SENDER) ? structs : names)];
    const isNear = !hash && offset !== 0n && offset < LARGEST_OFFSET && offset > -LARGEST_OFFSET;
    const shift = isNear ? (offset > 0n ? ` + ${offset}` : ` - ${-offset}`) : "";
    if (words.length > 3) return `hash of ${words.slice(0, 2).join(", ")}, …`;
    return words.length === 0 ? "…" : words.join(", ") + shift;
  }

  /** The variable that a fixed value was read from, where that is one variable. */
  async #variableOf(taint: MaybeTaint, depth: number): Promise<string | undefined> {
    const [key, other] = taint?.state ?? [];
    if (key === undefined || other !== undefined || key === REPLY || key === SUCCESS)
      return undefined;
    return key === BLOCK ? "the block" : this.#nameOfKey(key, depth);
  }

  async #nameOfKey(key: string, depth: number): Promise<string | undefined> {
    const touch = this.#trace.tracer.touches.find((each) => each.key === key);
    if (touch === undefined || !isSlot(key) || depth >= DEEPEST_LOOKUP) return undefined;
    const [path = [], other] = (await this.#slots.pathsOf(this.#trace, touch)).paths;
    // Of a packed slot, the field that was used is not known.
    if (other && path.length === 1) return undefined;
    const { words } = await this.#path(other ? path.slice(0, -1) : path, depth + 1);
    return /^(slot|storage) /.test(words) ? undefined : words + (other ? ".…" : "");
  }
}

/** The bits of a packed slot that a store only copied back. */
function keptBits({ key, stored }: Touch): bigint {
  return (stored?.[1]?.runs ?? []).reduce((bits, { taint, start, from, length }) => {
    const [source, other] = [...taint.inputs, ...taint.state];
    const isCopy =
      source?.endsWith(key) && !other && !taint.isLossy && !taint.offset && start === from;
    return isCopy ? bits | maskOf(start, length) : bits;
  }, 0n);
}

/** Whether a key is made only of values that were read from entries which callers pick. */
export function isLookedUp(taint: MaybeTaint): boolean {
  return (
    taint !== undefined &&
    taint.inputs.length > 0 &&
    taint.inputs.every((name) => name.startsWith("@"))
  );
}
