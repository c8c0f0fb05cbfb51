/** The calls that a replay makes, with the gas that each is given and takes. */
import type { EVMResult, Message } from "@ethereumjs/evm";
import type { SourceLine } from "@paradigms/shared-ledger";
import { CALLS, OP } from "./replay/bytecode.ts";
import { type Frame, operand } from "./replay/interpreter.ts";
import type { Observer, World } from "./replay/replay.ts";
import { hexOf } from "./replay/replay-state.ts";

export interface MadeCall {
  readonly parent: MadeCall | undefined;
  readonly kind: "call" | "static" | "delegate" | "create";
  readonly from: string;
  /** The account whose storage it uses, and the one whose code runs. Empty for a creation. */
  readonly to: string;
  readonly code: string;
  readonly input: string;
  readonly value: bigint;
  /** Where the caller's code chose less than all its gas: that amount, and the instruction's place. */
  readonly fixed: { readonly gas: number; readonly site: string } | undefined;
  /** The line that made it. */
  readonly source: SourceLine | undefined;
  /** Without the cost of the calling instruction. */
  gasUsed: number;
  halt: string | null;
  output: string;
}

export interface CallLogOptions {
  /** Gas to give in place of a fixed amount, by its site. */
  readonly gasAt?: ReadonlyMap<string, bigint> | undefined;
  line?(): SourceLine | undefined;
}

export class CallLog implements Observer {
  /** In the order in which they began. The first is the transaction's own. */
  readonly calls: MadeCall[] = [];
  /** Set where code read `gasleft()` other than to pass it on: the last line that did. */
  metering: { readonly source: SourceLine | undefined } | undefined;
  /** Whether code read something that differs from one block to the next, other than the time. */
  seesBlock = false;
  readonly #options: CallLogOptions;
  readonly #open: { readonly call: MadeCall; readonly reservoir: bigint }[] = [];
  #next: Pick<MadeCall, "fixed" | "source"> = { fixed: undefined, source: undefined };

  constructor(options: CallLogOptions = {}) {
    this.#options = options;
  }

  step(frame: Frame): void {
    const { opcode, code, counter } = frame;
    if (opcode > OP.GAS ? opcode < OP.CREATE : opcode < OP.BLOCKHASH) return;
    this.seesBlock ||= opcode === OP.NUMBER || opcode === OP.BLOCKHASH || opcode === OP.PREVRANDAO;
    if (opcode === OP.GAS && !CALLS.includes(code.bytes[counter + 1] as number))
      this.metering = { source: this.#options.line?.() ?? this.metering?.source };
    if (opcode < OP.CREATE) return;
    const [gas, site] = [operand(frame, 0), `${code.bytes.length} ${counter}`];
    // EIP-150 keeps a 64th back anyway.
    const isFixed = CALLS.includes(opcode) && gas < (frame.gasLeft * 62n) / 64n;
    this.#next = {
      fixed: isFixed ? { gas: Number(gas), site } : undefined,
      source: this.#options.line?.(),
    };
    const given = this.#options.gasAt?.get(site);
    if (isFixed && given !== undefined) frame.stack[frame.height - 1] = given;
  }

  enter(message: Message, world: World): void {
    const { to, delegatecall, isStatic } = message;
    const call: MadeCall = {
      parent: this.#open.at(-1)?.call,
      kind: to === undefined ? "create" : delegatecall ? "delegate" : isStatic ? "static" : "call",
      from: message.caller.toString(),
      to: to?.toString() ?? "",
      code: to === undefined ? "" : message.codeAddress.toString(),
      input: to === undefined ? "0x" : hexOf(message.data),
      value: message.value,
      ...this.#next,
      gasUsed: 0,
      halt: null,
      output: "0x",
    };
    this.calls.push(call);
    this.#open.push({ call, reservoir: world.reservoir() });
  }

  leave({ execResult }: EVMResult, world: World): void {
    const open = this.#open.pop();
    if (open === undefined) return;
    open.call.gasUsed = Number(execResult.executionGasUsed + open.reservoir - world.reservoir());
    open.call.halt = execResult.exceptionError?.error ?? null;
    if (open.call.halt !== null) open.call.output = hexOf(execResult.returnValue);
  }
}

/** Whether it succeeded, and so did every call that led to it. */
export function lasts(call: MadeCall | undefined): boolean {
  return call === undefined || (call.halt === null && lasts(call.parent));
}
