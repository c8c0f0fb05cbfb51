/**
 * What a transaction really read and wrote. A node's `prestateTracer` lists every account that was
 * touched, but calling a contract does not read its balance or its nonce.
 */
import type { Access } from "@paradigms/shared-ledger";
import { getBytes } from "ethers";
import { accessFrom, changedKeys, isSlot, parseStateKey, stateKey } from "../blocks/access.ts";
import type { EvmNode } from "../vm/evm-node.ts";
import type { Trace } from "./trace.ts";
import { type CallFrame, framesOf, traceCalls, traceDiff, tracePrestate } from "./traces.ts";

/** BALANCE, EXTCODEHASH, SELFBALANCE and SELFDESTRUCT, whose reads show only in a replay. */
const INSPECTS_ACCOUNTS = new Set([0x31, 0x3f, 0x47, 0xff]);
/** STOP, JUMP, RETURN, REVERT, INVALID and SELFDESTRUCT. Only a JUMPDEST can run after one. */
const ENDS = new Set([0x00, 0x56, 0xf3, 0xfd, 0xfe, 0xff]);
const [JUMPDEST, PUSH0, PUSH32] = [0x5b, 0x5f, 0x7f];
const LAST_PRECOMPILE = 256n;

export class AccessTracer {
  readonly #node: EvmNode;
  readonly #replay: (hash: string) => Promise<Trace | null>;
  readonly #inspects = new Map<string, boolean>();

  constructor(node: EvmNode, replay: (hash: string) => Promise<Trace | null>) {
    this.#node = node;
    this.#replay = replay;
  }

  /** `callsNothing` is set where it calls a function of an account that does not exist. */
  async accessOf(hash: string): Promise<{ access: Access; callsNothing?: string }> {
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
    for (const { key, isAsked } of mayInspect ? ((await this.#replay(hash))?.touches ?? []) : []) {
      if (isSlot(key) || !isAsked) continue;
      read.push(...(key.endsWith("/code") ? existence(parseStateKey(key).address) : [key]));
    }
    const changed = changedKeys(diff);
    const { to = "", input = "0x" } = root;
    const isCall = input.length % 64 === 10 && BigInt(to || 0) > LAST_PRECOMPILE && !creates(root);
    // A note to somebody's wallet is no mistake.
    const isUnused =
      !hasCode(to) && BigInt(prestate[to]?.balance ?? 0) === 0n && !prestate[to]?.nonce;
    const callsNothing = isCall && isUnused && !changed.includes(stateKey(to, "code"));
    return {
      access: accessFrom([...new Set(read)], changed, [this.#node.feeRecipient]),
      ...(callsNothing && { callsNothing: to }),
    };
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
