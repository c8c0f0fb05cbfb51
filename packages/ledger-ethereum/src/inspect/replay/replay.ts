/**
 * Runs a recorded transaction on EthereumJS, under any fork. Observers see each step and keep only
 * what they need, where a node's trace of steps holds every stack and every copy of memory.
 */
import { type Block, createBlock } from "@ethereumjs/block";
import { type Common, createCustomCommon, Mainnet } from "@ethereumjs/common";
import type { EVMResult, InterpreterStep, Message } from "@ethereumjs/evm";
import { createTx, type TypedTransaction, type TypedTxData } from "@ethereumjs/tx";
import {
  bytesToHex,
  createAddressFromString,
  createBlockLevelAccessList,
  type PrefixedHexString,
} from "@ethereumjs/util";
import { createVM, runTx, type VM } from "@ethereumjs/vm";
import { getBytes } from "ethers";
import { stateKey } from "../../blocks/access.ts";
import { MOST_GAS } from "../../vm/evm-node.ts";
import type { Recording, StateSource } from "./recording.ts";
import { ReplayState } from "./replay-state.ts";

export interface Observer {
  enter?(message: Message): void;
  /** Before the instruction runs. */
  step?(step: InterpreterStep): void;
  leave?(result: EVMResult): void;
}

export interface ReplayOptions {
  readonly hardfork: string;
  readonly observers?: readonly Observer[];
  /** In place of the recording's own. */
  readonly gasLimit?: bigint;
  readonly state?: StateSource;
}

export interface Outcome {
  readonly gasUsed: number;
  /** The EVM's reason, such as `revert` or `out of gas`. Null where it succeeded. */
  readonly halt: string | null;
  readonly output: string;
  /** Each as one string. */
  readonly logs: readonly string[];
  /** By state key, changed or not. */
  readonly written: ReadonlyMap<string, string>;
  readonly intrinsicGas: number;
  /** Only Amsterdam reports these. A block has a limit for each kind of gas. */
  readonly stateGas: number;
  readonly gasBeforeRefund: number | undefined;
  readonly executionGas: number;
  /** The refund that it earned, before the cap. */
  readonly refund: number;
}

interface Machine {
  readonly vm: VM;
  readonly common: Common;
  readonly state: ReplayState;
  source: StateSource;
}

/** Setting one up takes longer than most transactions. */
const idle = new Map<string, Machine[]>();

export async function replay(recording: Recording, options: ReplayOptions): Promise<Outcome> {
  const { transaction, chainId } = recording;
  const { hardfork, observers = [], state: given = (key) => recording.state.get(key) } = options;
  const pool = idle.get(`${hardfork} ${chainId}`) ?? [];
  idle.set(`${hardfork} ${chainId}`, pool);
  const machine = pool.pop() ?? (await machineFor(hardfork, chainId));
  const { vm, common, state } = machine;

  const sender = transaction.from.toLowerCase();
  const nonceKey = stateKey(sender, "nonce");
  machine.source = async (key) => (key === nonceKey && transaction.nonce) || given(key);
  state.reset(machine.source);
  state.disguised = sender;
  // Amsterdam's list is copied for each call, and would grow with every replay.
  if (vm.evm.blockLevelAccessList) vm.evm.blockLevelAccessList = createBlockLevelAccessList();

  const { events } = vm.evm;
  let refund = 0n;
  events?.removeAllListeners();
  events?.on("beforeMessage", (message) => {
    state.disguised = undefined;
    for (const each of observers) each.enter?.(message);
  });
  events?.on("afterMessage", (result) => {
    refund = result.execResult.gasRefund ?? 0n;
    for (const each of observers) each.leave?.(result);
  });
  if (observers.some(({ step }) => step !== undefined)) {
    events?.on("step", (step) => {
      for (const each of observers) each.step?.(step);
    });
  }

  const asked = BigInt(transaction.gas);
  const isCapped = common.isActivatedEIP(7825) && asked > MOST_GAS;
  const gasLimit = options.gasLimit ?? (isCapped ? MOST_GAS : asked);
  const tx = transactionOf(recording, gasLimit, common);
  const { execResult, totalGasSpent, gasRefund, blockGasSpent, txStateGas } = await runTx(vm, {
    tx,
    block: blockOf(recording, common),
    skipNonce: true,
    skipBalance: true,
    skipBlockGasLimitValidation: true,
    skipHardForkValidation: true,
  });
  const written = state.written();
  // One that threw is not used again, since it may have stopped in the middle of a call.
  pool.push(machine);
  return {
    gasUsed: Number(totalGasSpent),
    halt: execResult.exceptionError?.error ?? null,
    output: bytesToHex(execResult.returnValue),
    logs: (execResult.logs ?? []).map(([address, topics, data]) =>
      [address, ...topics, data].map(bytesToHex).join(),
    ),
    written,
    intrinsicGas: Number(tx.getIntrinsicGas()),
    stateGas: Number(txStateGas ?? 0),
    gasBeforeRefund: common.isActivatedEIP(7778) ? Number(blockGasSpent) : undefined,
    executionGas: Number(execResult.executionGasUsed),
    // At the calldata floor, EthereumJS reports no refund.
    refund: Number(gasRefund > refund ? gasRefund : refund),
  };
}

async function machineFor(hardfork: string, chainId: number): Promise<Machine> {
  const common = createCustomCommon({ chainId }, Mainnet, { hardfork });
  const state = new ReplayState({ common });
  const blockchain = {
    async getBlock(number: number) {
      const hash = getBytes(await machine.source(`block/${number}`));
      return { hash: () => hash };
    },
    putBlock: async () => {},
    shallowCopy: () => blockchain,
  };
  const vm = await createVM({ common, stateManager: state, blockchain });
  const machine: Machine = { vm, common, state, source: async () => "0x" };
  return machine;
}

/** Unsigned, since the node has checked the signature or was told to impersonate the sender. */
function transactionOf(
  { transaction, gasPrice, block }: Recording,
  gasLimit: bigint,
  common: Common,
): TypedTransaction {
  const { from, to, input, value, accessList, authorizationList } = transaction;
  const data = {
    type: authorizationList?.length ? 4 : 2,
    ...(to !== null && { to }),
    data: input,
    value: BigInt(value),
    gasLimit,
    maxFeePerGas: gasPrice,
    maxPriorityFeePerGas: gasPrice - BigInt(block.baseFeePerGas ?? 0),
    accessList,
    authorizationList: authorizationList?.map((each) => ({
      ...each,
      yParity: each.yParity ?? each.v,
    })),
  };
  const options = { common, freeze: false, allowUnlimitedInitCodeSize: true };
  const sender = createAddressFromString(from);
  return Object.assign(createTx(data as TypedTxData, options), { getSenderAddress: () => sender });
}

function blockOf({ block }: Recording, common: Common): Block {
  const header = {
    number: BigInt(block.number),
    timestamp: BigInt(block.timestamp),
    coinbase: createAddressFromString(block.miner),
    gasLimit: BigInt(block.gasLimit),
    baseFeePerGas: BigInt(block.baseFeePerGas ?? 0),
    ...(block.mixHash && { mixHash: block.mixHash as PrefixedHexString }),
  };
  return createBlock({ header }, { common, skipConsensusFormatValidation: true });
}

/** The stack's item at `place` from the top. */
export function operand({ stack }: InterpreterStep, place: number): bigint {
  return stack[stack.length - 1 - place] ?? 0n;
}
