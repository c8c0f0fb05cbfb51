/** What a contract's code can do, found without running it. */
import { getBytes } from "ethers";

/** STOP, JUMP, RETURN, REVERT, INVALID and SELFDESTRUCT. Only a JUMPDEST can run after one. */
const ENDS = new Set([0x00, 0x56, 0xf3, 0xfd, 0xfe, 0xff]);
const [JUMPDEST, PUSH0, PUSH32] = [0x5b, 0x5f, 0x7f];

/** Gives a cached test of code in hex, which is false only where no run can execute one of the opcodes. */
export function mayExecute(...opcodes: readonly number[]): (code: string) => boolean {
  const known = new Map<string, boolean>();
  return (code) => {
    const answer = known.get(code) ?? canReach(getBytes(code), opcodes);
    known.set(code, answer);
    return answer;
  };
}

function canReach(code: Uint8Array, opcodes: readonly number[]): boolean {
  let live = true;
  for (let at = 0; at < code.length; at++) {
    const opcode = code[at] ?? 0;
    if (opcode === JUMPDEST) live = true;
    if (live && opcodes.includes(opcode)) return true;
    if (ENDS.has(opcode)) live = false;
    if (opcode > PUSH0 && opcode <= PUSH32) at += opcode - PUSH0;
  }
  return false;
}
