/** A transaction's gas, opcode by opcode within each call, from the gas left at each step. */
import { type Breakdown, UnitsTally } from "@paradigms/shared-ledger";
import { getBytes, Transaction } from "ethers";
import { TRANSACTION_GAS } from "../network.ts";
import type { EvmNode, RpcReceipt } from "../vm/evm-node.ts";
import { CALLS, type Frame, nest } from "./frames.ts";
import { addressIn, operand, traceSteps } from "./traces.ts";

/** EIP-2028 prices a zero byte as one token and any other as four. EIP-7623 adds the floor. */
const [GAS_PER_TOKEN, FLOOR_PER_TOKEN] = [4, 10];
const CODE_DEPOSIT_PER_BYTE = 200;
const RETURNS = new Set(["STOP", "RETURN", "REVERT", "SELFDESTRUCT"]);

export async function breakdownOf(
  node: EvmNode,
  raw: string,
  mined: RpcReceipt,
  nameOf: (address: string) => string,
): Promise<Breakdown> {
  const tally = new UnitsTally();
  const add = (name: string, within: readonly string[], gas: number): number => {
    tally.add(name, within, { gas });
    return gas;
  };
  const addFrame = ({ code, steps }: Frame, outer: readonly string[]): number => {
    const within = [...outer, nameOf(code)];
    let used = 0;
    for (const [index, { step, inner }] of steps.entries()) {
      const next = steps[index + 1]?.step;
      const below = inner ? addFrame(inner, within) : 0;
      if (next === undefined && !RETURNS.has(step.op)) {
        used += add(`all gas left, lost at ${step.op}`, within, step.gas);
        continue;
      }
      const gas = next === undefined ? step.gasCost : step.gas - next.gas - below;
      // A precompile runs no opcodes, so its work is in the price of the call.
      const callee = CALLS.has(step.op) && !inner ? operand(step, 1) : 0n;
      const place = isPrecompile(callee) ? [...within, `precompile ${callee}`] : within;
      used += below + add(step.op, place, gas);
    }
    return used;
  };

  const { data, gasLimit, to } = Transaction.from(raw);
  const steps = await traceSteps(node, mined.transactionHash);
  const tokens = getBytes(data).reduce((total, byte) => total + (byte === 0 ? 1 : 4), 0);
  const base = Number(TRANSACTION_GAS);
  let used = add("base charge", [], base) + add("calldata", [], tokens * GAS_PER_TOKEN);
  const [first, last] = [steps[0], steps.at(-1)];
  if (first !== undefined && last !== undefined) {
    const name = to === null ? "contract creation" : "access list and authorizations";
    used += add(name, [], Number(gasLimit) - first.gas - used);
    used += addFrame(nest(steps, to ?? mined.contractAddress ?? addressIn(0n)), []);
    if (to === null && mined.status === "0x1" && last.op === "RETURN") {
      used += add("code deposit", [], CODE_DEPOSIT_PER_BYTE * Number(operand(last, 1)));
    }
  }
  const gasUsed = Number(mined.gasUsed);
  const atFloor = gasUsed === base + tokens * FLOOR_PER_TOKEN;
  const excess = atFloor ? "calldata floor" : "remainder, not told apart";
  add(gasUsed < used ? "refund" : excess, [], gasUsed - used);

  const block = await node.request<{ baseFeePerGas: string }>(
    "eth_getBlockByNumber",
    mined.blockNumber,
    false,
  );
  const [price, baseFee] = [BigInt(mined.effectiveGasPrice), BigInt(block.baseFeePerGas)];
  return tally.breakdown({
    "base fee": baseFee * BigInt(gasUsed),
    "priority fee": (price - baseFee) * BigInt(gasUsed),
  });
}

/** Those of Osaka: 1 to 17, and 256 for P-256 signatures. */
function isPrecompile(address: bigint): boolean {
  return (address >= 1n && address <= 17n) || address === 256n;
}
