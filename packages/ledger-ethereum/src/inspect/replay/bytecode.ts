/** What can be told of EVM code without running it. */

// biome-ignore format: a table
export const OP = {
  STOP: 0x00, ADD: 0x01, MUL: 0x02, SUB: 0x03, DIV: 0x04, SIGNEXTEND: 0x0b, EQ: 0x14, ISZERO: 0x15,
  AND: 0x16, OR: 0x17, XOR: 0x18, NOT: 0x19, SHL: 0x1b, SHR: 0x1c, KECCAK256: 0x20, ADDRESS: 0x30,
  BALANCE: 0x31, ORIGIN: 0x32, CALLER: 0x33, CALLVALUE: 0x34, CALLDATALOAD: 0x35, CALLDATACOPY: 0x37,
  CODECOPY: 0x39, EXTCODESIZE: 0x3b, EXTCODECOPY: 0x3c, RETURNDATACOPY: 0x3e, EXTCODEHASH: 0x3f,
  BLOCKHASH: 0x40, TIMESTAMP: 0x42, NUMBER: 0x43, PREVRANDAO: 0x44, SELFBALANCE: 0x47, BASEFEE: 0x48,
  POP: 0x50, MLOAD: 0x51, MSTORE: 0x52, MSTORE8: 0x53, SLOAD: 0x54, SSTORE: 0x55, JUMP: 0x56,
  JUMPI: 0x57, GAS: 0x5a, JUMPDEST: 0x5b, TLOAD: 0x5c, TSTORE: 0x5d, MCOPY: 0x5e, PUSH0: 0x5f,
  PUSH32: 0x7f, DUP1: 0x80, DUP16: 0x8f, SWAP1: 0x90, SWAP16: 0x9f, CREATE: 0xf0, CALL: 0xf1,
  CALLCODE: 0xf2, RETURN: 0xf3, DELEGATECALL: 0xf4, CREATE2: 0xf5, STATICCALL: 0xfa, REVERT: 0xfd,
  INVALID: 0xfe, SELFDESTRUCT: 0xff,
} as const;

export const CALLS: readonly number[] = [OP.CALL, OP.CALLCODE, OP.DELEGATECALL, OP.STATICCALL];

const BY_EFFECT: readonly (readonly [taken: number, left: number, opcodes: string])[] = [
  [0, 0, "00 5b fe"],
  [1, 0, "50 56 ff"],
  [2, 0, "52 53 55 5d 57 f3 fd a0"],
  [3, 0, "37 39 3e 5e a1"],
  [4, 0, "3c a2"],
  [5, 0, "a3"],
  [6, 0, "a4"],
  [1, 1, "15 19 1e 31 35 3b 3f 40 49 51 54 5c"],
  [2, 1, "01 02 03 04 05 06 07 0a 0b 10 11 12 13 14 16 17 18 1a 1b 1c 1d 20"],
  [3, 1, "08 09 f0"],
  [4, 1, "f5"],
  [6, 1, "f4 fa"],
  [7, 1, "f1 f2"],
];

/** By opcode: how many items it takes from the stack, and how many it leaves. Not for `DUP` and `SWAP`. */
export const [TAKEN, LEFT] = [new Uint8Array(256), new Uint8Array(256).fill(1)];
for (const [taken, left, opcodes] of BY_EFFECT) {
  for (const opcode of Buffer.from(opcodes.replaceAll(" ", ""), "hex")) {
    TAKEN[opcode] = taken;
    LEFT[opcode] = left;
  }
}

export function sizeOf(opcode: number): number {
  return opcode > OP.PUSH0 && opcode <= OP.PUSH32 ? 1 + opcode - OP.PUSH0 : 1;
}

const MOST_STEPS = 4000;
const known = new WeakMap<Uint8Array, Bytecode>();

export class Bytecode {
  readonly bytes: Uint8Array;
  /** By program counter: 1 at each place that may be jumped to. */
  readonly destinations: Uint8Array;
  readonly #pushes: (bigint | undefined)[];
  readonly #doomed = new Map<number, boolean>();

  static of(bytes: Uint8Array): Bytecode {
    const code = known.get(bytes) ?? new Bytecode(bytes);
    known.set(bytes, code);
    return code;
  }

  private constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.destinations = new Uint8Array(bytes.length);
    this.#pushes = Array(bytes.length);
    for (let at = 0; at < bytes.length; at += sizeOf(bytes[at] as number))
      if (bytes[at] === OP.JUMPDEST) this.destinations[at] = 1;
  }

  /** The constant of the `PUSH` at `counter`. */
  pushAt(counter: number): bigint {
    let value = this.#pushes[counter];
    if (value === undefined) {
      const end = counter + sizeOf(this.bytes[counter] as number);
      value = 0n;
      for (let at = counter + 1; at < end; at++)
        value = (value << 8n) | BigInt(this.bytes[at] ?? 0);
      this.#pushes[counter] = value;
    }
    return value;
  }

  /** Whether every path from `start` reverts, as the failing side of a `require` does. */
  isDoomed(start: number): boolean {
    const answer = this.#doomed.get(start) ?? this.#explore(start);
    this.#doomed.set(start, answer);
    return answer;
  }

  /** Follows both sides of each branch, with a stack that knows only the places to jump to. */
  #explore(start: number): boolean {
    const paths: [counter: number, stack: number[]][] = [[start, []]];
    const seen = new Set<string>();
    let steps = 0;
    for (let [counter, stack] of paths) {
      for (; ; counter += sizeOf(this.bytes[counter] as number)) {
        const opcode = this.bytes[counter] ?? OP.STOP;
        if (opcode === OP.REVERT || opcode === OP.INVALID) break;
        const ends = opcode === OP.STOP || opcode === OP.RETURN || opcode === OP.SELFDESTRUCT;
        if (ends || steps++ > MOST_STEPS) return false;
        // What lay on the stack before is not known.
        while (stack.length < 18) stack.unshift(-1);
        const top = stack.length - 1;
        if (opcode >= OP.PUSH0 && opcode <= OP.PUSH32) {
          const value = Number(this.pushAt(counter));
          stack.push(this.destinations[value] ? value : -1);
        } else if (opcode >= OP.DUP1 && opcode <= OP.DUP16) {
          stack.push(stack[top - (opcode - OP.DUP1)] as number);
        } else if (opcode >= OP.SWAP1 && opcode <= OP.SWAP16) {
          const other = top - 1 - (opcode - OP.SWAP1);
          [stack[top], stack[other]] = [stack[other] as number, stack[top] as number];
        } else {
          const target = stack[top] as number;
          stack.length -= TAKEN[opcode] as number;
          if (LEFT[opcode]) stack.push(-1);
          if (opcode !== OP.JUMP && opcode !== OP.JUMPI) continue;
          if (target < 0) return false;
          const id = `${target} ${stack.filter((each) => each >= 0)}`;
          if (!seen.has(id)) paths.push([target, [...stack]]);
          seen.add(id);
          if (opcode === OP.JUMP) break;
        }
      }
    }
    return true;
  }
}
