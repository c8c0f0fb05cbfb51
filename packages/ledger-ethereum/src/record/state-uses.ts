/** The state that one call touched, named and classed by where each key came from. */
import type { ConflictCondition, StateUse } from "@paradigms/shared-ledger";
import { isSlot, parseStateKey } from "../blocks/access.ts";
import type { SlotNames } from "../inspect/names/slot-names.ts";
import { showStep, wordsOfPaths } from "../inspect/names/slot-names.ts";
import type { Step } from "../inspect/names/slot-path.ts";
import {
  joined,
  type MaybeOrigin,
  type Origin,
  SENDER,
  varies,
  wordsFor,
} from "../inspect/replay/origin.ts";
import type { Touch } from "../inspect/replay/state-tracer.ts";
import type { Trace } from "../inspect/trace.ts";
import type { Contracts } from "./contracts.ts";

export interface KeyedUse extends StateUse {
  readonly key: string;
}

export class StateUses {
  readonly #trace: Trace;
  readonly #slots: SlotNames;
  readonly #contracts: Contracts;

  constructor(trace: Trace, slots: SlotNames, contracts: Contracts) {
    this.#trace = trace;
    this.#slots = slots;
    this.#contracts = contracts;
  }

  async all(): Promise<KeyedUse[]> {
    const uses: KeyedUse[] = [];
    for (const touch of this.#trace.touches) {
      const { key, account } = touch;
      const isSendersOwn =
        !isSlot(key) &&
        account?.inputs.includes(SENDER) &&
        parseStateKey(key).address === this.#trace.recording.transaction.from.toLowerCase();
      if (isSendersOwn || key.endsWith("/code")) continue;
      const restored = touch.writes && this.#restored(key);
      const writes = touch.writes && restored !== "lock";
      const when = this.#condition(joined(account, touch.slot));
      uses.push({
        key,
        writes,
        when: when === "always" && restored === "by chance" ? "unknown" : when,
        ...(await this.#names(touch)),
      });
    }
    return uses;
  }

  /** A reentrancy lock is changed and put back, so no other transaction can tell. Sums may cancel only here. */
  #restored(key: string): "lock" | "by chance" | false {
    const { stores, recording, outcome } = this.#trace;
    const own = stores.get(key);
    const before = BigInt(recording.state.known(key) ?? 0);
    if (
      own === undefined ||
      own.values.size < 2 ||
      BigInt(outcome.written.get(key) ?? before) !== before
    )
      return false;
    return own.varies ? "by chance" : "lock";
  }

  #condition(origin: MaybeOrigin): ConflictCondition {
    if (origin?.inputs.includes(SENDER)) return "same-sender";
    if (origin?.inputs.length) return "same-argument";
    if (origin?.isLossy) return "unknown";
    // A key that is read from state which the call moves on, such as the next id, may never come again.
    const moves = (key: string): boolean =>
      key === "block" ||
      this.#trace.touches.some(
        (each) => each.key === key && each.writes && this.#restored(key) !== "lock",
      );
    return origin?.state.some(moves) ? "unknown" : "always";
  }

  async #names(touch: Touch): Promise<Pick<StateUse, "name" | "variable">> {
    const { address, part } = parseStateKey(touch.key);
    const { account } = touch;
    const { delegates } = this.#trace;
    const running =
      address === delegates[0] ? delegates.at(-1) : isSlot(touch.key) ? touch.code : address;
    const contract = this.#contracts.nameOf(address, running);
    const at = account && varies(account) ? ` at ${wordsOf(account)}` : "";
    if (!isSlot(touch.key)) {
      if (this.#contracts.codeAt(address) !== "0x" && !varies(account))
        return both(`${contract}'s ${part}`);
      const owner =
        account && varies(account)
          ? wordsOf(account)
          : await this.#fixedKey(account, "a fixed account");
      return { name: `the ${part} of ${owner}`, variable: `an account's ${part}` };
    }
    const paths = await this.#slots.pathsOf(this.#trace, touch);
    const words = new Map<Step, string>();
    const taken = new Set<object>();
    for (const step of paths.flat()) {
      if (typeof step !== "string" && !words.has(step))
        words.set(step, await this.#step(step, touch, taken));
    }
    return {
      name: `${contract}${at}: ${wordsOfPaths(paths, (step) => words.get(step) ?? "…")}`,
      variable: `${contract}: ${wordsOfPaths(paths, () => "").replace(/(\[\])+(?= and |$)/g, "")}`,
    };
  }

  /** `taken` holds the hashed keys that outer steps have used, as when an owner approves itself. */
  async #step(step: Exclude<Step, string>, { slot }: Touch, taken: Set<object>): Promise<string> {
    const hashed = (slot?.keys ?? []).filter(({ origin }) => origin.keys === undefined);
    const bare = (hex: string): string => hex.replace(/^0+/, "");
    if ("index" in step) {
      const origin = slot?.index ?? (hashed.length === 0 ? slot : undefined);
      return origin && varies(origin)
        ? wordsOf(origin)
        : origin
          ? this.#fixedKey(origin, "…")
          : step.index;
    }
    const matches = hashed.filter(
      ({ hex }) =>
        bare(hex) === bare(step.key) || (step.key.length !== 64 && step.key.includes(hex)),
    );
    const own = matches.find((each) => !taken.has(each)) ?? matches.at(-1);
    if (own) {
      taken.add(own);
      return varies(own.origin) ? wordsOf(own.origin) : this.#fixedKey(own.origin, "…");
    }
    // A key that is itself a hash of inputs, such as a position's.
    const rest = hashed
      .filter((each) => !taken.has(each))
      .reduce<MaybeOrigin>((all, { origin }) => joined(all, origin), undefined);
    if (rest && slot?.keys?.some(({ hex, origin }) => origin.keys && hex === step.key))
      return wordsOf(rest);
    const shown = showStep(step, (address) =>
      this.#contracts.codeAt(address) === "0x"
        ? "a fixed address"
        : this.#contracts.nameOf(address),
    );
    return BigInt(`0x0${step.key}`) === 0n ? "0" : shown.includes("…") ? "a constant" : shown;
  }

  /** By the variable that it was read from, where that is one plain variable. */
  async #fixedKey(origin: MaybeOrigin, otherwise: string): Promise<string> {
    const [key, other] = origin?.state ?? [];
    const touch =
      other === undefined
        ? this.#trace.touches.find((each) => each.key === key && isSlot(each.key))
        : undefined;
    const [path, second] = touch ? await this.#slots.pathsOf(this.#trace, touch) : [];
    return path && !second && path.every((step) => typeof step === "string")
      ? path.join("")
      : otherwise;
  }
}

function wordsOf(origin: Origin): string {
  return origin.inputs.length > 0 ? origin.inputs.join(", ") : wordsFor(origin);
}

function both(name: string): Pick<StateUse, "name" | "variable"> {
  return { name, variable: name };
}
