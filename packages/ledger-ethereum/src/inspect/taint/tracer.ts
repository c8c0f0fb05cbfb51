/** Follows every value from the sender and the arguments to the keys that it picks and the branches that it decides. */
import type { EVMResult, Message } from "@ethereumjs/evm";
import type { SourceLine } from "@paradigms/shared-ledger";
import { stateKey } from "../../blocks/access.ts";
import type { LineTracker } from "../../builds/line-tracker.ts";
import { type Bytecode, LEFT, OP, TAKEN } from "../replay/bytecode.ts";
import { type Frame, operand } from "../replay/interpreter.ts";
import type { Observer } from "../replay/replay.ts";
import { addressIn } from "../traces.ts";
import { conditionOf, resultOf } from "./operations.ts";
import { ShadowBytes } from "./shadow-bytes.ts";
import {
  BLOCK,
  hashed,
  input,
  joined,
  keptOf,
  type MaybeTaint,
  mixed,
  REPLY,
  SENDER,
  SIGNER,
  SUCCESS,
  stored,
  type Taint,
  VALUE,
} from "./taint.ts";

/** One way in which a transaction came to a piece of state. */
export interface Touch {
  readonly key: string;
  /** Of the account's address, and of the slot. */
  readonly account: MaybeTaint;
  readonly slot?: MaybeTaint;
  /** The account whose code did it: another one, behind a proxy. */
  readonly code: string;
  /** Whether it was stored to, in a call that succeeded. The value may be the same as before. */
  writes: boolean;
  /** Which of the transaction's calls did it, counted as they began. */
  readonly call: number;
  /** Of a write: the word that it stored, and that word's taint. */
  readonly stored?: readonly [bigint, MaybeTaint] | undefined;
  /** Of a write. */
  readonly source?: SourceLine | undefined;
}

/** A conditional jump that depends on inputs or on state. */
export interface Branch {
  /** The account whose code has it. */
  readonly code: string;
  readonly call: number;
  /** Its place in that code, with the internal calls that lead there. Empty where one side only reverts. */
  readonly id: string;
  readonly counter: number;
  readonly condition: Taint;
  jumps: boolean;
  /** Which side only reverts, if one does: true for the jump. */
  readonly doomedSide: boolean | undefined;
  readonly isStatic: boolean;
  /** How many accesses of state there were before it. */
  readonly accesses: number;
}

export interface TracerOptions {
  readonly calldata?: ShadowBytes | undefined;
  linesOf?(code: Uint8Array, input: Uint8Array): LineTracker | undefined;
  /** Returns true to make the call take the other side of this branch. */
  turns?(branch: Branch, index: number): boolean;
}

/** The taints of what a call is given. */
interface Given {
  readonly self: MaybeTaint;
  readonly caller: MaybeTaint;
  readonly value: MaybeTaint;
  readonly data: ShadowBytes;
  /** Of the address whose code runs. */
  readonly target: MaybeTaint;
  readonly out: readonly [start: number, length: number];
}

interface Shadow {
  readonly message: Message;
  readonly index: number;
  readonly code: string;
  readonly given: Given;
  readonly stack: MaybeTaint[];
  readonly memory: ShadowBytes;
  /** How many touches there were when it began. */
  readonly firstTouch: number;
  lines: LineTracker | undefined;
  returned: ShadowBytes;
  output: ShadowBytes | undefined;
  call: Given | undefined;
  /** What the last instruction hashed, whose result shows only at the next. */
  preimage: string | undefined;
}

const LONGEST_PREIMAGE = 1024;
const MOST_ALIKE = 8;
const ECRECOVER = addressIn(1n);
const OF_THE_BLOCK: readonly number[] = [
  OP.TIMESTAMP,
  OP.NUMBER,
  OP.PREVRANDAO,
  OP.BASEFEE,
  OP.BLOCKHASH,
];
const [FROM_BLOCK, FROM_CALL, FROM_STATUS] = [BLOCK, REPLY, SUCCESS].map((each) =>
  stored(each, undefined),
) as [Taint, Taint, Taint];

export class Tracer implements Observer {
  readonly touches: Touch[] = [];
  readonly branches: Branch[] = [];
  /** The key or address that each instruction named, in order, with that instruction's place in its code. */
  readonly accesses: { readonly site: number; readonly key: string }[] = [];
  /** What was hashed to give each hash, in hex without a prefix. */
  readonly preimages = new Map<bigint, string>();
  /** The taint of all that was put into each slot. */
  readonly stores = new Map<string, { readonly taint: MaybeTaint }>();
  /** The taint of each address whose code was given a call that can write. */
  readonly callees = new Map<string, MaybeTaint>();
  /** The trackers of the transaction's own call, and of the one that a proxy passes on. */
  readonly entries: LineTracker[] = [];
  readonly #options: TracerOptions;
  readonly #shadows: Shadow[] = [];
  readonly #first: Given;
  readonly #seen = new Map<string, Touch[]>();
  readonly #written = new Map<string, MaybeTaint>();
  #shadow: Shadow | undefined;
  #calls = 0;

  constructor(options: TracerOptions = {}) {
    const { calldata: data = new ShadowBytes() } = options;
    this.#options = options;
    this.#first = {
      self: undefined,
      target: undefined,
      caller: input(SENDER, 160),
      value: input(VALUE),
      data,
      out: [0, 0],
    };
  }

  /** The line that is running. */
  get line(): SourceLine | undefined {
    return this.#shadow?.lines?.line;
  }

  enter(message: Message): void {
    const outer = this.#shadow;
    const given = outer?.call ?? this.#first;
    const self = message.to?.toString();
    const code = self === undefined ? "" : message.codeAddress.toString();
    if (outer && self && !message.isStatic && message.data.length > 0)
      this.callees.set(code, given.target);
    const firstTouch = this.touches.length;
    if (message.value > 0n && !message.delegatecall) {
      const pay = (address: string, account: MaybeTaint): void =>
        this.#touch({
          key: stateKey(address, "balance"),
          account,
          code: "",
          writes: true,
          source: outer?.lines?.line,
        });
      if (outer) pay(message.caller.toString(), outer.given.self);
      if (self) pay(self, given.self);
    }
    this.#shadow = {
      message,
      index: this.#calls++,
      code,
      given,
      firstTouch,
      stack: [],
      memory: new ShadowBytes(),
      returned: new ShadowBytes(),
      lines: undefined,
      output: undefined,
      call: undefined,
      preimage: undefined,
    };
    this.#shadows.push(this.#shadow);
  }

  leave({ execResult: { exceptionError, returnValue } }: EVMResult): void {
    const inner = this.#shadows.pop();
    const outer = this.#shadows.at(-1);
    this.#shadow = outer;
    if (inner === undefined) return;
    if (exceptionError && outer)
      for (const touch of this.touches.slice(inner.firstTouch)) touch.writes = false;
    if (outer?.call === undefined) return;
    const { length } = returnValue;
    const { data, out, target } = outer.call;
    outer.returned = inner.output ?? new ShadowBytes();
    // A precompile runs no instructions. Another contract's constant is state that we cannot see.
    const computed = inner.output
      ? undefined
      : data.runs(0, LONGEST_PREIMAGE).map(keptOf).reduce(mixed, undefined);
    if (inner.code === ECRECOVER) outer.returned.write(0, input(SIGNER, 160));
    else if (!inner.message.delegatecall)
      outer.returned.fillGaps(0, length, computed ?? mixed(FROM_CALL, target) ?? FROM_CALL);
    outer.memory.copy(out[0], Math.min(length, out[1]), outer.returned);
  }

  step(frame: Frame): void {
    const shadow = this.#shadow as Shadow;
    const { stack } = shadow;
    const { opcode, counter } = frame;
    if (counter === 0 && shadow.code !== "") {
      shadow.lines = this.#options.linesOf?.(frame.code.bytes, shadow.message.data);
      const isEntry = shadow.index === 0 || (shadow.index === 1 && shadow.message.delegatecall);
      if (shadow.lines && isEntry) this.entries.push(shadow.lines);
    }
    shadow.lines?.step(counter);
    if (shadow.preimage !== undefined) {
      this.preimages.set(operand(frame, 0), shadow.preimage);
      shadow.preimage = undefined;
    }
    const top = stack.length - 1;
    if (opcode >= OP.PUSH0 && opcode < OP.DUP1) stack.push(undefined);
    else if (opcode >= OP.DUP1 && opcode <= OP.DUP16) stack.push(stack[top - (opcode - OP.DUP1)]);
    else if (opcode >= OP.SWAP1 && opcode <= OP.SWAP16) {
      const [other, kept] = [Math.max(0, top - 1 - (opcode - OP.SWAP1)), stack[top]];
      stack[top] = stack[other];
      stack[other] = kept;
    } else {
      const taken = TAKEN[opcode] as number;
      const a = taken > 0 ? stack.pop() : undefined;
      const b = taken > 1 ? stack.pop() : undefined;
      const c = taken > 2 ? stack.pop() : undefined;
      for (let more = 3; more < taken; more++) stack.pop();
      const result =
        opcode >= OP.KECCAK256
          ? this.#apply(shadow, frame, a, b, c)
          : taken === 3
            ? mixed(mixed(a, b), c)
            : (a ?? b) && resultOf(frame, a, b);
      if (LEFT[opcode]) stack.push(result);
    }
  }

  #apply(shadow: Shadow, frame: Frame, a: MaybeTaint, b: MaybeTaint, c: MaybeTaint): MaybeTaint {
    const { memory, given } = shadow;
    const { opcode } = frame;
    switch (opcode) {
      case OP.POP:
      case OP.JUMP:
      case OP.JUMPDEST:
        return undefined;
      case OP.JUMPI:
        return void (b && this.#branch(shadow, frame, b));
      case OP.MLOAD:
        return memory.read(numberAt(frame, 0));
      case OP.MSTORE:
        return void memory.write(numberAt(frame, 0), b);
      case OP.MSTORE8:
        memory.clear(numberAt(frame, 0), 1);
        return void (
          b &&
          memory.put({
            start: numberAt(frame, 0),
            length: 1,
            taint: { ...b, runs: undefined },
            from: 31,
          })
        );
      case OP.KECCAK256:
        return this.#hash(shadow, frame);
      case OP.ADDRESS:
        return given.self;
      case OP.CALLER:
        return given.caller;
      case OP.ORIGIN:
        return this.#first.caller;
      case OP.CALLVALUE:
        return given.value;
      case OP.CALLDATALOAD:
        return given.data.read(numberAt(frame, 0));
      case OP.CALLDATACOPY:
      case OP.RETURNDATACOPY:
      case OP.MCOPY: {
        const source =
          opcode === OP.MCOPY ? memory : opcode === OP.CALLDATACOPY ? given.data : shadow.returned;
        return void memory.copy(numberAt(frame, 0), numberAt(frame, 2), source, numberAt(frame, 1));
      }
      case OP.CODECOPY:
        return void memory.clear(numberAt(frame, 0), numberAt(frame, 2));
      case OP.RETURN:
      case OP.REVERT:
        shadow.output = memory.slice(numberAt(frame, 0), numberAt(frame, 1));
        return undefined;
      case OP.SLOAD:
      case OP.SSTORE:
      case OP.TLOAD:
      case OP.TSTORE:
        return this.#storage(shadow, frame, a, b);
      case OP.EXTCODECOPY:
        memory.clear(numberAt(frame, 1), numberAt(frame, 3));
        return void this.#access(frame, addressIn(operand(frame, 0)));
      case OP.EXTCODESIZE:
        this.#access(frame, addressIn(operand(frame, 0)));
        return mixed(a);
      case OP.BALANCE:
      case OP.EXTCODEHASH:
        return this.#account(shadow, frame, addressIn(operand(frame, 0)), a);
      case OP.SELFBALANCE:
        return this.#account(shadow, frame, frame.address, given.self);
      case OP.SELFDESTRUCT:
        this.#account(shadow, frame, frame.address, given.self);
        return this.#account(shadow, frame, addressIn(operand(frame, 0)), a);
      case OP.CALL:
      case OP.CALLCODE:
      case OP.STATICCALL:
      case OP.DELEGATECALL: {
        const first = (TAKEN[opcode] as number) - 4;
        const data = memory.slice(numberAt(frame, first), numberAt(frame, first + 1));
        const out = [numberAt(frame, first + 2), numberAt(frame, first + 3)] as const;
        const self = opcode === OP.CALLCODE ? given.self : b;
        const own = { self, caller: given.self, value: first === 3 ? c : undefined };
        shadow.call = { ...(opcode === OP.DELEGATECALL ? given : own), data, out, target: b };
        this.#access(frame, addressIn(operand(frame, 1)));
        return FROM_STATUS;
      }
      case OP.CREATE:
      case OP.CREATE2: {
        const key = stateKey(frame.address, "nonce");
        this.#touch({
          key,
          account: given.self,
          code: shadow.code,
          writes: true,
          source: shadow.lines?.line,
        });
        const self = stored(key, given.self);
        const data = new ShadowBytes();
        shadow.call = { self, target: self, caller: given.self, value: a, data, out: [0, 0] };
        return self;
      }
      default:
        return OF_THE_BLOCK.includes(opcode) ? FROM_BLOCK : mixed(a, b);
    }
  }

  #branch({ code, stack, message, index }: Shadow, frame: Frame, taint: Taint): void {
    const { counter } = frame;
    const value = operand(frame, 1);
    const doomedSide =
      frame.code.isDoomed(numberAt(frame, 0)) ||
      (frame.code.isDoomed(counter + 1) ? false : undefined);
    const branch = {
      code,
      call: index,
      id:
        doomedSide === undefined
          ? `${siteOf(frame)} ${returnAddresses(frame.code, frame.stack, stack)}`
          : "",
      counter,
      condition: conditionOf(taint, value),
      jumps: value !== 0n,
      doomedSide,
      isStatic: message.isStatic,
      accesses: this.accesses.length,
    };
    if (this.#options.turns?.(branch, this.branches.length)) {
      branch.jumps = !branch.jumps;
      frame.stack[frame.height - 2] = BigInt(branch.jumps);
    }
    this.branches.push(branch);
  }

  #hash(shadow: Shadow, frame: Frame): MaybeTaint {
    const [start, length] = [numberAt(frame, 0), numberAt(frame, 1)];
    let hex = "";
    if (length <= LONGEST_PREIMAGE) {
      const bytes = Buffer.alloc(length);
      bytes.set(frame.memory.subarray(start, start + length));
      hex = bytes.toString("hex");
      shadow.preimage = hex;
    }
    return hashed(hex, shadow.memory.runs(start, length));
  }

  #storage(shadow: Shadow, frame: Frame, slot: MaybeTaint, value: MaybeTaint): MaybeTaint {
    const { opcode, address } = frame;
    const { code, given, lines } = shadow;
    const part = `0x${operand(frame, 0).toString(16).padStart(64, "0")}`;
    const writes = opcode === OP.SSTORE || opcode === OP.TSTORE;
    const isKept = opcode === OP.SLOAD || opcode === OP.SSTORE;
    const key = isKept ? `${address}/${part}` : `${address}/transient ${part}`;
    if (isKept) {
      this.#access(frame, key);
      const source = writes ? lines?.line : undefined;
      this.#touch({
        key,
        account: given.self,
        slot,
        code,
        writes,
        source,
        stored: writes ? [operand(frame, 1), value] : undefined,
      });
    }
    if (!writes) return this.#written.get(key) ?? stored(key, joined(given.self, slot));
    this.#written.set(key, value);
    this.stores.set(key, { taint: joined(this.stores.get(key)?.taint, value) });
    return undefined;
  }

  #account({ code }: Shadow, frame: Frame, address: string, account: MaybeTaint): MaybeTaint {
    const key = stateKey(address, frame.opcode === OP.EXTCODEHASH ? "code" : "balance");
    this.#access(frame, address);
    this.#touch({ key, account, code, writes: frame.opcode === OP.SELFDESTRUCT });
    return stored(key, account);
  }

  #access(frame: Frame, key: string): void {
    this.accesses.push({ site: siteOf(frame), key });
  }

  /** Keeps one of each kind, so a loop adds nothing. */
  #touch(given: Omit<Touch, "call">): void {
    const touch = { ...given, call: this.#shadow?.index ?? 0 };
    const alike = this.#seen.get(touch.key) ?? [];
    const same = (a: MaybeTaint, b: MaybeTaint): boolean =>
      a === b || `${a?.inputs} ${a?.isLossy}` === `${b?.inputs} ${b?.isLossy}`;
    const isKnown = alike.some(
      ({ writes, account, slot, source, call }) =>
        call === touch.call &&
        writes === touch.writes &&
        source?.line === touch.source?.line &&
        same(account, touch.account) &&
        same(slot, touch.slot),
    );
    if (isKnown) return;
    this.#seen.set(touch.key, [...alike.slice(-MOST_ALIKE), touch]);
    this.touches.push(touch);
  }
}

/** Whether it only passes on that a call failed. */
export function checksCall({ condition: { state, depends } }: Branch): boolean {
  return state.includes(SUCCESS) && depends.length === 0;
}

function numberAt(frame: Frame, place: number): number {
  return Number(operand(frame, place));
}

/** Tells instructions apart by their place and the size of their code, which no immutable changes. */
function siteOf({ code, counter }: Frame): number {
  return code.bytes.length * 2 ** 20 + counter;
}

/** The constants on the stack that are places to jump to. */
function returnAddresses(
  { destinations }: Bytecode,
  values: readonly bigint[],
  taints: readonly MaybeTaint[],
): string {
  return taints
    .flatMap((taint, at) => (!taint && destinations[Number(values[at])] ? values[at] : []))
    .join();
}
