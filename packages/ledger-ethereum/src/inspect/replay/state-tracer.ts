/** Follows every value from the sender and the arguments to the keys of the state that it picks. */
import type { EVMResult, InterpreterStep, Message } from "@ethereumjs/evm";
import { keccak256, toBeHex } from "ethers";
import { stateKey } from "../../blocks/access.ts";
import { addressIn } from "../traces.ts";
import {
  added,
  hashed,
  input,
  joined,
  type MaybeOrigin,
  masked,
  mixed,
  ones,
  SENDER,
  shifted,
  stored,
  varies,
  wordsFor,
} from "./origin.ts";
import { type Observer, operand } from "./replay.ts";
import { ShadowBytes } from "./shadow-bytes.ts";
import { stackEffect } from "./stack-effects.ts";

/** One way in which a transaction came to a piece of state. */
export interface Touch {
  readonly key: string;
  /** Of the account's address, and of the slot. */
  readonly account: MaybeOrigin;
  readonly slot: MaybeOrigin;
  /** The account whose code did it: another one, behind a proxy. */
  readonly code: string;
  readonly writes: boolean;
  /** Whether an instruction named it. A payment also touches balances, and asks for none. */
  readonly isAsked: boolean;
  /** Where in that code, the latest first, since generated code has no line of its own. */
  readonly trail: readonly number[];
}

interface Frame {
  readonly self: string;
  readonly code: string;
  readonly origins: Pick<Call, "self" | "caller" | "value" | "data">;
  readonly stack: MaybeOrigin[];
  readonly memory: ShadowBytes;
  readonly trail: number[];
  /** How many touches there were when it began. */
  readonly firstTouch: number;
  returned: ShadowBytes;
  output: ShadowBytes | undefined;
  call: Call | undefined;
}

interface Call {
  readonly self: MaybeOrigin;
  readonly caller: MaybeOrigin;
  readonly value: MaybeOrigin;
  readonly data: ShadowBytes;
  readonly out: readonly [start: number, length: number];
}

const LONGEST_PREIMAGE = 1024;
const TRAIL = 256;
const [DUP1, DUP16, SWAP1, SWAP16, PUSH0] = [0x80, 0x8f, 0x90, 0x9f, 0x5f];
const OF_THE_BLOCK = new Set(["TIMESTAMP", "NUMBER", "PREVRANDAO", "DIFFICULTY", "BASEFEE"]);

export class StateTracer implements Observer {
  readonly touches: Touch[] = [];
  /** What was hashed to give each hash, in hex without a prefix. */
  readonly preimages = new Map<bigint, string>();
  /** The accounts whose code ran on the first call's storage: a proxy, and then what it stands for. */
  readonly delegates: string[] = [];
  /** What was put into each slot, and whether any of that depended on inputs or on other state. */
  readonly stores = new Map<string, { readonly values: Set<bigint>; readonly varies: boolean }>();
  readonly #frames: Frame[] = [];
  readonly #first: Call;
  readonly #seen = new Map<string, number>();
  readonly #written = new Map<string, MaybeOrigin>();
  #selector = "";

  constructor(calldata: ShadowBytes) {
    const [caller, value] = [input(SENDER, 160), input("msg.value")];
    this.#first = { self: undefined, caller, value, data: calldata, out: [0, 0] };
  }

  enter(message: Message): void {
    const outer = this.#frames.at(-1);
    const origins = outer?.call ?? this.#first;
    const self = message.to?.toString() ?? "";
    const code = message.to === undefined ? "" : message.codeAddress.toString();
    const selector = message.data.subarray(0, 4).join();
    if (outer === undefined) this.#selector = selector;
    const isForwarded = message.delegatecall && self === this.#frames[0]?.self;
    if (outer === undefined || (isForwarded && selector === this.#selector))
      this.delegates.push(code);
    const firstTouch = this.touches.length;
    if (message.value > 0n && !message.delegatecall) {
      const paid = { writes: true, isAsked: false };
      if (outer)
        this.#touch(outer, stateKey(outer.self, "balance"), {
          ...paid,
          account: outer.origins.self,
        });
      if (self !== "")
        this.#touch(outer, stateKey(self, "balance"), { ...paid, account: origins.self });
    }
    const [memory, returned] = [new ShadowBytes(), new ShadowBytes()];
    const unset = { output: undefined, call: undefined };
    this.#frames.push({
      self,
      code,
      origins,
      stack: [],
      memory,
      trail: [],
      firstTouch,
      returned,
      ...unset,
    });
  }

  leave({ execResult }: EVMResult): void {
    const inner = this.#frames.pop();
    const outer = this.#frames.at(-1);
    if (inner === undefined) return;
    if (execResult.exceptionError) {
      for (const [at, touch] of this.touches.entries()) {
        if (at >= inner.firstTouch) this.touches[at] = { ...touch, writes: false };
      }
    }
    if (outer?.call === undefined) return;
    const { length } = execResult.returnValue;
    outer.returned = inner.output ?? new ShadowBytes();
    // A precompile runs no instructions.
    if (inner.output === undefined) {
      outer.returned.fill(0, length, mixed(outer.call.data.read(0, LONGEST_PREIMAGE)));
    }
    outer.memory.copy(outer.call.out[0], Math.min(length, outer.call.out[1]), outer.returned);
  }

  step(step: InterpreterStep): void {
    const frame = this.#frames[this.#frames.length - 1];
    if (frame === undefined) return;
    const { stack, trail } = frame;
    const { code, name } = step.opcode;
    if (trail.push(step.pc) > 2 * TRAIL) trail.splice(0, TRAIL);
    const top = stack.length - 1;
    if (code >= PUSH0 && code < DUP1) stack.push(undefined);
    else if (code >= DUP1 && code <= DUP16) stack.push(stack[top - (code - DUP1)]);
    else if (code >= SWAP1 && code <= SWAP16) {
      const other = top - 1 - (code - SWAP1);
      [stack[top], stack[other]] = [stack[other], stack[top]];
    } else {
      const [taken, left] = stackEffect(name);
      const result = this.#apply(frame, step, stack.splice(stack.length - taken).reverse());
      if (left > 0) stack.push(result);
    }
  }

  #apply(frame: Frame, step: InterpreterStep, origins: MaybeOrigin[]): MaybeOrigin {
    const { memory, origins: own } = frame;
    const [a, b] = origins;
    const at = (place: number): number => Number(operand(step, place));
    const { name } = step.opcode;
    switch (name) {
      case "ADD":
      case "SUB":
      case "XOR":
        return added(a, b);
      case "OR":
        return a && b ? joined(a, b) : masked(a ?? b, ~operand(step, a ? 1 : 0));
      case "NOT":
        return a;
      case "MUL":
        return a && b ? mixed(a, b) : shifted(a ?? b, twosIn(operand(step, a ? 1 : 0)));
      case "DIV": {
        const twos = twosIn(operand(step, 1));
        const isShift = b === undefined && operand(step, 1) === 1n << BigInt(twos);
        return isShift ? shifted(a, -twos) : mixed(a, b);
      }
      case "AND":
        return a && b ? mixed(a, b) : masked(a ?? b, operand(step, a ? 1 : 0));
      case "SIGNEXTEND":
        return masked(b, ones(8 * at(0) + 8));
      case "SHL":
      case "SHR":
        return a ? mixed(a, b) : shifted(b, name === "SHL" ? at(0) : -at(0));
      case "KECCAK256":
        return this.#hash(frame, step);
      case "ADDRESS":
        return own.self;
      case "CALLER":
        return own.caller;
      case "ORIGIN":
        return this.#first.caller;
      case "CALLVALUE":
        return own.value;
      case "CALLDATALOAD":
        return own.data.read(at(0), 32);
      case "MLOAD":
        return memory.read(at(0), 32);
      case "MSTORE":
        return void memory.fill(at(0), 32, b);
      case "MSTORE8":
        return void memory.fill(at(0), 1, b);
      case "CALLDATACOPY":
        return void memory.copy(at(0), at(2), own.data.slice(at(1), at(2)));
      case "RETURNDATACOPY":
        return void memory.copy(at(0), at(2), frame.returned.slice(at(1), at(2)));
      case "MCOPY":
        return void memory.copy(at(0), at(2), memory.slice(at(1), at(2)));
      case "CODECOPY":
        return void memory.fill(at(0), at(2), undefined);
      case "EXTCODECOPY":
        return void memory.fill(at(1), at(3), mixed(a));
      case "RETURN":
      case "REVERT":
        frame.output = memory.slice(at(0), at(1));
        return undefined;
      case "SLOAD":
      case "SSTORE":
      case "TLOAD":
      case "TSTORE":
        return this.#storage(frame, step, a, b);
      case "BALANCE":
      case "EXTCODEHASH":
        return this.#account(frame, addressIn(operand(step, 0)), name, a);
      case "SELFDESTRUCT":
        this.#account(frame, addressIn(operand(step, 0)), name, a);
        return this.#account(frame, step.address.toString(), name, own.self);
      case "SELFBALANCE":
        return this.#account(frame, step.address.toString(), name, own.self);
      case "CALL":
      case "CALLCODE":
      case "STATICCALL":
      case "DELEGATECALL": {
        const first = origins.length - 4;
        const data = memory.slice(at(first), at(first + 1));
        const out = [at(first + 2), at(first + 3)] as const;
        const self = name === "CALLCODE" ? own.self : b;
        const value = first === 3 ? origins[2] : undefined;
        frame.call =
          name === "DELEGATECALL"
            ? { ...own, data, out }
            : { self, caller: own.self, value, data, out };
        return undefined;
      }
      case "CREATE":
      case "CREATE2": {
        const nonce = stateKey(step.address.toString(), "nonce");
        this.#touch(frame, nonce, { account: own.self, writes: true });
        const made = stored(nonce, own.self);
        frame.call = {
          self: made,
          caller: own.self,
          value: a,
          data: new ShadowBytes(),
          out: [0, 0],
        };
        return made;
      }
      default:
        return OF_THE_BLOCK.has(name) ? stored("block", undefined) : mixed(...origins);
    }
  }

  #hash({ memory }: Frame, step: InterpreterStep): MaybeOrigin {
    const [start, length] = [Number(operand(step, 0)), Number(operand(step, 1))];
    const whole = memory.read(start, length);
    if (length > LONGEST_PREIMAGE) return whole;
    const bytes = Buffer.alloc(length);
    bytes.set(step.memory.subarray(start, start + length));
    const hex = bytes.toString("hex");
    this.preimages.set(BigInt(keccak256(bytes)), hex);
    if (whole === undefined) return undefined;
    const runs = memory.runs(start, length);
    const keys = [
      ...runs.flatMap(({ origin }) => origin.keys ?? []).slice(0, 8),
      ...runs.map((run) => ({
        hex: hex.slice(2 * run.start, 2 * (run.start + run.length)),
        origin: run.origin,
      })),
    ];
    return hashed(whole, keys);
  }

  #storage(
    frame: Frame,
    step: InterpreterStep,
    slot: MaybeOrigin,
    value: MaybeOrigin,
  ): MaybeOrigin {
    const { name } = step.opcode;
    const [self, part] = [step.address.toString(), toBeHex(operand(step, 0), 32)];
    const writes = name.endsWith("STORE");
    const key = stateKey(self, name.startsWith("T") ? `transient ${part}` : part);
    if (name.startsWith("S"))
      this.#touch(frame, key, { account: frame.origins.self, slot, writes });
    const held = stored(key, joined(frame.origins.self, slot));
    if (!writes) return this.#written.get(key) ?? held;
    this.#written.set(key, value);
    const { values = new Set<bigint>(), varies: varied = false } = this.stores.get(key) ?? {};
    if (values.size < 2) values.add(operand(step, 1));
    const isBorrowed = value?.state.some((each) => !held.state.includes(each)) ?? false;
    this.stores.set(key, { values, varies: varied || varies(value) || isBorrowed });
    return undefined;
  }

  #account(frame: Frame, address: string, opcode: string, origin: MaybeOrigin): MaybeOrigin {
    const key = stateKey(address, opcode === "EXTCODEHASH" ? "code" : "balance");
    this.#touch(frame, key, { account: origin, writes: opcode === "SELFDESTRUCT" });
    return stored(key, origin);
  }

  /** Keeps one of each kind, so a loop adds nothing. */
  #touch(
    frame: Frame | undefined,
    key: string,
    { account, slot, writes, isAsked = true }: Pick<Touch, "account" | "writes"> & Partial<Touch>,
  ): void {
    const whence = [account, slot, ...(slot?.keys ?? []).map(({ origin }) => origin)];
    const id = `${key} ${writes} ${isAsked} ${whence.map((each) => each && `${wordsFor(each)}${varies(each)}`)}`;
    if (this.touches[this.#seen.get(id) ?? -1]?.writes === writes) return;
    this.#seen.set(id, this.touches.length);
    const trail = writes ? (frame?.trail.slice(-TRAIL).reverse() ?? []) : [];
    this.touches.push({ key, account, slot, code: frame?.code ?? "", writes, isAsked, trail });
  }
}

/** How often 2 divides it. A product with 0 keeps none of a word's bits. */
function twosIn(factor: bigint): number {
  return factor === 0n ? 256 : (factor & -factor).toString(2).length - 1;
}
