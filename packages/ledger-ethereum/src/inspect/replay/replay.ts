/**
 * Runs an execution on EthereumJS, under any fork. Observers see each step and keep only what they
 * need, where a node's trace of steps holds every stack and every copy of memory.
 */
import { type Block, createBlock } from "@ethereumjs/block";
import { type Common, createCustomCommon, Mainnet } from "@ethereumjs/common";
import type { EVM, EVMResult, Message } from "@ethereumjs/evm";
import { createTx, type TypedTransaction, type TypedTxData } from "@ethereumjs/tx";
import {
  createAddressFromString,
  createBlockLevelAccessList,
  type PrefixedHexString,
} from "@ethereumjs/util";
import { createVM, runTx, type VM } from "@ethereumjs/vm";
import { getBytes } from "ethers";
import { stateKey } from "../../blocks/access.ts";
import { MOST_GAS } from "../../vm/evm-node.ts";
import { type Execution, read, type StateSource } from "../execution.ts";
import { attach, type Frame } from "./interpreter.ts";
import { hexOf, ReplayState } from "./replay-state.ts";

export interface Observer {
  /** `world.written()` is the state so far. */
  enter?(message: Message, world: World): void;
  /** Before the instruction runs. */
  step?(frame: Frame): void;
  /** After a frame's last instruction. A precompile, a stub or a plain payment has none. */
  end?(frame: Frame): void;
  leave?(result: EVMResult, world: World): void;
}

export interface World {
  written(): Map<string, string>;
  /** The gas that is left for new state alone (EIP-8037). */
  reservoir(): bigint;
}

export interface ReplayOptions {
  readonly observers?: readonly Observer[];
  /** These three take the place of the execution's own. */
  readonly hardfork?: string;
  readonly gasLimit?: bigint;
  readonly state?: StateSource;
}

export interface Outcome {
  readonly gasUsed: number;
  /** The EVM's reason, such as `revert` or `out of gas`. Null where it succeeded. */
  readonly halt: string | null;
  readonly output: string;
  /** Those of contracts, each as one string. */
  readonly logs: readonly string[];
  /** By state key, changed or not. */
  readonly written: ReadonlyMap<string, string>;
  readonly intrinsicGas: number;
  /** Where a block has a limit for each kind of gas (EIP-7778, EIP-8037). */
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
  block?: { readonly id: string; readonly made: Block };
}

/** EIP-7708 logs each transfer of ether under this address. */
const SYSTEM = `0x${"f".repeat(39)}e`;
/** Setting one up takes longer than most transactions. */
const idle = new Map<string, Machine[]>();

export function contractLogs(logs: readonly string[]): string[] {
  return logs.filter((log) => !log.toLowerCase().startsWith(SYSTEM));
}

export async function replay(execution: Execution, options: ReplayOptions = {}): Promise<Outcome> {
  const { transaction, chainId, succeeded } = execution;
  const { hardfork = execution.hardfork, observers = [] } = options;
  const given = options.state ?? ((key) => read(execution, key));
  const pool = idle.get(`${hardfork} ${chainId}`) ?? [];
  idle.set(`${hardfork} ${chainId}`, pool);
  const machine = pool.pop() ?? (await machineFor(hardfork, chainId));
  const { vm, common, state } = machine;
  const evm = vm.evm as EVM;

  const steppers = observers.filter(({ step }) => step !== undefined);
  const step = (frame: Frame): void => {
    for (const each of steppers) each.step?.(frame);
  };
  const end = (frame: Frame): void => {
    for (const each of observers) each.end?.(frame);
  };
  evm.events.removeAllListeners();
  state.reset(async (key) => (key.endsWith("/code") ? "0x" : "0x0"));
  const stubs = [...(execution.stubs ?? [])];
  await attach(evm, { transaction, stubs, step: steppers.length > 0 ? step : undefined, end });

  const nonceKey = stateKey(transaction.from, "nonce");
  const { nonce } = transaction;
  machine.source = nonce ? async (key) => (key === nonceKey ? nonce : given(key)) : given;
  state.reset(machine.source);
  state.disguised = transaction.from;
  Object.assign(evm, {
    // It is copied for each call, and would grow with every replay.
    blockLevelAccessList: evm.blockLevelAccessList && createBlockLevelAccessList(),
    allowUnlimitedContractSize: succeeded,
    allowUnlimitedInitCodeSize: succeeded,
  });
  const world = { written: () => state.written(), reservoir: () => evm.stateGasReservoir };
  let refund = 0n;
  evm.events.on("beforeMessage", (message) => {
    state.disguised = undefined;
    for (const each of observers) each.enter?.(message, world);
  });
  evm.events.on("afterMessage", (result) => {
    refund = result.execResult.gasRefund ?? 0n;
    for (const each of observers) each.leave?.(result, world);
  });

  const tx = transactionOf(execution, options.gasLimit ?? BigInt(transaction.gas), common);
  const { execResult, totalGasSpent, gasRefund, blockGasSpent, txStateGas } = await runTx(vm, {
    tx,
    block: blockOf(execution, machine),
    skipNonce: true,
    skipBalance: true,
    skipBlockGasLimitValidation: true,
    skipHardForkValidation: true,
  });
  const written = state.written();
  // One that threw is not used again, since it may have stopped in the middle of a call.
  pool.push(machine);
  const logs = (execResult.logs ?? []).map(([address, topics, data]) =>
    [address, ...topics, data].map(hexOf).join(),
  );
  return {
    gasUsed: Number(totalGasSpent),
    halt: execResult.exceptionError?.error ?? null,
    output: hexOf(execResult.returnValue),
    logs: contractLogs(logs),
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
  const machine: Machine = {
    vm,
    common: withFixedParameters(common),
    state,
    source: async () => "0x",
  };
  return machine;
}

/** Each transaction and block copies its `Common` and builds all parameters anew, which outlasts most calls. */
function withFixedParameters(original: Common): Common {
  const common = original.copy();
  const update = common.updateParams.bind(common);
  const added = new Set<object>();
  return Object.assign(common, {
    copy: () => common,
    updateParams(parameters: Parameters<Common["updateParams"]>[0]) {
      if (!added.has(parameters)) update(parameters);
      added.add(parameters);
    },
  });
}

/** Unsigned, since the node has checked the signature or was told to impersonate the sender. */
function transactionOf(
  { transaction, gasPrice, block }: Execution,
  gasLimit: bigint,
  common: Common,
): TypedTransaction {
  const { from, to, input, value, accessList, authorizationList } = transaction;
  const data = {
    type: authorizationList?.length ? 4 : 2,
    ...(to !== null && { to }),
    data: Buffer.from(input.slice(2), "hex"),
    value: BigInt(value),
    // A test runner may allow more than a network does.
    gasLimit: MOST_GAS,
    maxFeePerGas: BigInt(gasPrice),
    maxPriorityFeePerGas: BigInt(gasPrice) - BigInt(block.baseFeePerGas ?? 0),
    accessList,
    authorizationList: authorizationList?.map((each) => ({
      ...each,
      yParity: each.yParity ?? each.v,
    })),
  };
  const options = { common, freeze: false, allowUnlimitedInitCodeSize: true };
  const sender = createAddressFromString(from);
  const own = { gasLimit, getSenderAddress: () => sender };
  return Object.assign(createTx(data as TypedTxData, options), own);
}

function blockOf({ block }: Execution, machine: Machine): Block {
  const id = JSON.stringify(block);
  if (machine.block?.id === id) return machine.block.made;
  const header = {
    number: BigInt(block.number),
    timestamp: BigInt(block.timestamp),
    coinbase: createAddressFromString(block.miner),
    gasLimit: BigInt(block.gasLimit),
    baseFeePerGas: BigInt(block.baseFeePerGas ?? 0),
    ...(block.mixHash && { mixHash: block.mixHash as PrefixedHexString }),
  };
  const options = { common: machine.common, skipConsensusFormatValidation: true };
  machine.block = { id, made: createBlock({ header }, options) };
  return machine.block.made;
}
