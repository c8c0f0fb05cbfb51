/**
 * What a transaction really read and wrote. A node's `prestateTracer` lists every account that was
 * touched, but calling a contract does not read its balance or its nonce.
 */
import type { Access } from "@paradigms/shared-ledger";
import { getBytes } from "ethers";
import { accessFrom, changedKeys, stateKey } from "../blocks/access.ts";
import type { EvmNode } from "../vm/evm-node.ts";
import { type Frame, nest } from "./frames.ts";
import {
  addressIn,
  type CallFrame,
  framesOf,
  operand,
  traceCalls,
  traceDiff,
  tracePrestate,
  traceSteps,
} from "./traces.ts";

/** BALANCE, EXTCODEHASH, SELFBALANCE and SELFDESTRUCT, whose reads show only step by step. */
const INSPECTS_ACCOUNTS = new Set([0x31, 0x3f, 0x47, 0xff]);
/** STOP, JUMP, RETURN, REVERT, INVALID and SELFDESTRUCT. Only a JUMPDEST can run after one. */
const ENDS = new Set([0x00, 0x56, 0xf3, 0xfd, 0xfe, 0xff]);
const [JUMPDEST, PUSH0, PUSH32] = [0x5b, 0x5f, 0x7f];

export class AccessTracer {
  readonly #node: EvmNode;
  readonly #inspects = new Map<string, boolean>();

  constructor(node: EvmNode) {
    this.#node = node;
  }

  async accessOf(hash: string): Promise<Access> {
    const prestate = await tracePrestate(this.#node, hash);
    const diff = await traceDiff(this.#node, hash);
    const root = await traceCalls(this.#node, hash);
    const hasCode = (address: string): boolean => (prestate[address]?.code ?? "0x") !== "0x";
    // An account with code exists for good. Any other exists only while it has a balance or nonce.
    const existence = (address: string): string[] =>
      hasCode(address) ? [] : [stateKey(address, "balance"), stateKey(address, "nonce")];

    const read = Object.entries(prestate).flatMap(([address, { storage = {} }]) =>
      ["code", ...Object.keys(storage)].map((part) => stateKey(address, part)),
    );
    const frames = framesOf(root);
    for (const { type, from, to = "", value } of frames.slice(1)) {
      if (creates({ type })) read.push(stateKey(from, "nonce"), stateKey(to, "nonce"));
      // A payment to an account that does not exist costs more.
      if (type !== "DELEGATECALL" && BigInt(value ?? 0) > 0n) {
        read.push(stateKey(from, "balance"), ...existence(to));
      }
    }

    const mayInspect =
      Object.values(prestate).some(({ code }) => code !== undefined && this.#mayInspect(code)) ||
      frames.some(creates);
    const inspect = ({ self, steps }: Frame): void => {
      for (const { step, inner } of steps) {
        if (step.op === "BALANCE") read.push(stateKey(addressIn(operand(step, 0)), "balance"));
        if (step.op === "EXTCODEHASH") read.push(...existence(addressIn(operand(step, 0))));
        if (step.op === "SELFBALANCE" || step.op === "SELFDESTRUCT") {
          read.push(stateKey(self, "balance"));
        }
        if (inner) inspect(inner);
      }
    };
    if (mayInspect) inspect(nest(await traceSteps(this.#node, hash), root.to ?? ""));
    return accessFrom([...new Set(read)], changedKeys(diff), [this.#node.feeRecipient]);
  }

  #mayInspect(code: string): boolean {
    const known = this.#inspects.get(code) ?? canReach(getBytes(code), INSPECTS_ACCOUNTS);
    this.#inspects.set(code, known);
    return known;
  }
}

function creates({ type }: Pick<CallFrame, "type">): boolean {
  return type.startsWith("CREATE");
}

/** False only where no run of the code can meet one of the opcodes. */
function canReach(code: Uint8Array, opcodes: ReadonlySet<number>): boolean {
  let live = true;
  for (let at = 0; at < code.length; at++) {
    const opcode = code[at] ?? 0;
    if (opcode === JUMPDEST) live = true;
    if (live && opcodes.has(opcode)) return true;
    if (ENDS.has(opcode)) live = false;
    if (opcode > PUSH0 && opcode <= PUSH32) at += opcode - PUSH0;
  }
  return false;
}
