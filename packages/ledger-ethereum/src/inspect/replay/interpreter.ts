/**
 * The one file that reaches into EthereumJS. Its `step` event copies the stack and the memory and
 * awaits each listener, which takes several times as long as the instruction. So this loop takes the
 * place of its own, and calls the library's code for every opcode that has a rule or a price of note.
 * A test fails when the library's loop changes.
 */
import { type EVM, EVMError, type Message } from "@ethereumjs/evm";
import { type Address, createAddressFromString } from "@ethereumjs/util";
import { getBytes } from "ethers";
import type { Stub, Transaction } from "../execution.ts";
import { Bytecode, OP, sizeOf } from "./bytecode.ts";

/** A view of one running call. It is the same object at each step, so copy what you keep. */
export interface Frame {
  readonly code: Bytecode;
  /** The account whose storage it uses. */
  readonly address: string;
  counter: number;
  opcode: number;
  /** Its top is at `height - 1`. An observer may change an item. */
  readonly stack: bigint[];
  height: number;
  readonly name: string;
  readonly gasLeft: bigint;
  readonly memory: Uint8Array;
}

export interface Session {
  readonly transaction: Transaction;
  /** Each is used once, unless it is the last of its kind. */
  readonly stubs: Stub[];
  /** Before the instruction is charged for. */
  readonly step: ((frame: Frame) => void) | undefined;
  /** After a frame's last instruction. */
  readonly end: (frame: Frame) => void;
}

interface Instruction {
  readonly opcodeInfo: {
    readonly fullName: string;
    readonly feeBigInt: bigint;
    readonly dynamicGas: boolean;
    readonly isAsync: boolean;
    readonly isInvalid: boolean;
  };
  gasHandler(state: RunState, gas: bigint, common: unknown): Promise<bigint>;
  opHandler(state: RunState, common: unknown): unknown;
}

interface RunState {
  programCounter: number;
  opCode: number;
  code: Uint8Array;
  validJumps: Uint8Array;
  gasLeft: bigint;
  readonly stack: { readonly _store: bigint[]; _len: number };
  readonly memory: { readonly _store: Uint8Array };
  readonly eip7928PostTargetCallOog?: unknown;
  readonly eip8037BurnLeftoverAfterCreateHaltOntoAlive?: boolean;
}

type Result = Promise<{ runState: RunState; exceptionError: unknown }>;

interface Interpreter {
  readonly _evm: EVM & { readonly _opcodeMap: readonly Instruction[] };
  readonly _runState: RunState;
  readonly _result: { returnValue: Uint8Array | undefined };
  readonly _env: {
    readonly address: Address;
    readonly callData: Uint8Array;
    origin: Address;
    blobVersionedHashes: readonly string[];
  };
  run(code: Uint8Array, options: unknown): Result;
}

const { STOP, REVERT, OUT_OF_GAS, INVALID_OPCODE } = EVMError.errorMessages;
const MOST_STACK = 1024;
const sessions = new WeakMap<EVM, Session>();
let isInstalled = false;

/** Until the next call, `evm` runs on our loop. Any other EVM in the process is left as it is. */
export async function attach(evm: EVM, session: Session): Promise<void> {
  if (!isInstalled) {
    // The class is not exported.
    const { runState } = await evm.runCode({ code: Uint8Array.of(OP.STOP) });
    const prototype: Interpreter = Object.getPrototypeOf(runState?.interpreter);
    const usual = prototype.run;
    isInstalled = true;
    prototype.run = function (code, options) {
      const own = sessions.get(this._evm);
      return own ? run(this, code, own) : usual.call(this, code, options);
    };
  }
  if (!sessions.has(evm)) {
    const hidden = evm as unknown as { _generateAddress(message: Message): Promise<Address> };
    const usual = hidden._generateAddress.bind(evm);
    hidden._generateAddress = async (message) => {
      const given = message.depth === 0 && sessions.get(evm)?.transaction.creates;
      return given ? createAddressFromString(given) : usual(message);
    };
  }
  sessions.set(evm, session);
}

async function run(interpreter: Interpreter, bytes: Uint8Array, session: Session): Result {
  const { _runState: state, _env: environment, _evm: evm } = interpreter;
  const { transaction, step } = session;
  const address = environment.address.toString();
  const stub = takeStub(session.stubs, address, environment.callData);
  if (stub) {
    interpreter._result.returnValue = getBytes(stub.output);
    return { runState: state, exceptionError: stub.succeeded ? undefined : new EVMError(REVERT) };
  }
  if (transaction.origin) environment.origin = createAddressFromString(transaction.origin);
  environment.blobVersionedHashes = transaction.blobVersionedHashes ?? [];
  const code = Bytecode.of(bytes);
  state.code = bytes;
  state.validJumps = code.destinations;
  const { stack } = state;
  const [items, instructions, { common }] = [stack._store, evm._opcodeMap, evm];
  const frame = new RunningFrame(code, address, state, instructions);
  let exceptionError: unknown;
  try {
    while (state.programCounter < bytes.length) {
      const counter = state.programCounter;
      const opcode = bytes[counter] as number;
      const instruction = instructions[opcode] as Instruction;
      const info = instruction.opcodeInfo;
      const height = stack._len;
      if (step) {
        frame.counter = counter;
        frame.opcode = opcode;
        frame.height = height;
        step(frame);
      }
      state.opCode = opcode;
      const gas = info.dynamicGas
        ? await instruction.gasHandler(state, info.feeBigInt, common)
        : info.feeBigInt;
      if (info.isInvalid) throw new EVMError(INVALID_OPCODE);
      state.gasLeft -= gas;
      if (state.gasLeft < 0n || state.eip7928PostTargetCallOog !== undefined) {
        state.gasLeft = 0n;
        throw new EVMError(OUT_OF_GAS);
      }
      state.programCounter = counter + 1;
      if (opcode > OP.PUSH0 && opcode <= OP.PUSH32 && height < MOST_STACK) {
        items[stack._len++] = code.pushAt(counter);
        state.programCounter = counter + sizeOf(opcode);
      } else if (info.isAsync) await instruction.opHandler(state, common);
      else instruction.opHandler(state, common);
    }
  } catch (fault) {
    if (!(fault instanceof EVMError)) throw fault;
    if (fault.error !== STOP) exceptionError = fault;
  }
  if (!exceptionError && state.eip8037BurnLeftoverAfterCreateHaltOntoAlive && state.gasLeft > 0n) {
    state.gasLeft = 0n;
    exceptionError = new EVMError(OUT_OF_GAS);
  }
  session.end(frame);
  return { runState: state, exceptionError };
}

function takeStub(stubs: Stub[], to: string, data: Uint8Array): Stub | undefined {
  if (stubs.length === 0) return undefined;
  const selector = `0x${Buffer.from(data.subarray(0, 4)).toString("hex")}`;
  const [first, next] = stubs.filter((each) => each.to === to && each.selector === selector);
  if (first && next) stubs.splice(stubs.indexOf(first), 1);
  return first;
}

class RunningFrame implements Frame {
  readonly code: Bytecode;
  readonly address: string;
  readonly stack: bigint[];
  counter = 0;
  opcode = 0;
  height = 0;
  readonly #state: RunState;
  readonly #instructions: readonly Instruction[];

  constructor(
    code: Bytecode,
    address: string,
    state: RunState,
    instructions: readonly Instruction[],
  ) {
    this.code = code;
    this.address = address;
    this.stack = state.stack._store;
    this.#state = state;
    this.#instructions = instructions;
  }

  get name(): string {
    return this.#instructions[this.opcode]?.opcodeInfo.fullName ?? "INVALID";
  }

  get gasLeft(): bigint {
    return this.#state.gasLeft;
  }

  get memory(): Uint8Array {
    return this.#state.memory._store;
  }
}

/** The stack's item at `place` from the top. An instruction that lacks one is about to halt. */
export function operand({ stack, height }: Frame, place: number): bigint {
  return place < height ? (stack[height - 1 - place] as bigint) : 0n;
}
