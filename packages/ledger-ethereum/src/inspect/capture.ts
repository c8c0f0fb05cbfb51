/** Turns the transactions of a node's block into executions. */
import { toQuantity } from "ethers";
import { forksOfHeader, OLDER_FORK } from "../forks.ts";
import type { RpcReceipt } from "../vm/evm-node.ts";
import {
  type BlockEnvironment,
  type Execution,
  type NodeReader,
  type StateSource,
  stateAt,
  type Transaction,
} from "./execution.ts";
import { contractLogs, type Outcome, replay } from "./replay/replay.ts";

export type NodeBlock = BlockEnvironment & {
  readonly transactions: readonly (Transaction & { readonly hash: string })[];
};

export interface Captured<Run> {
  readonly hash: string;
  readonly execution: Execution;
  readonly run: Run;
  /** Whether the replay gave the node's result. If not, it may have gone another way. */
  readonly agrees: boolean;
}

export interface CaptureOptions<Run> {
  /** The state before the block, where it need not all be asked of the node. */
  readonly before?: StateSource | undefined;
  /** Each transaction must be replayed to learn what it reads, so the caller can watch that replay. */
  run(execution: Execution): Promise<Run>;
}

export async function plainly(execution: Execution): Promise<{ outcome: Outcome }> {
  return { outcome: await replay(execution) };
}

export async function* executionsIn<Run extends { readonly outcome: Outcome }>(
  node: NodeReader,
  chainId: number,
  full: NodeBlock,
  { before, run }: CaptureOptions<Run>,
): AsyncGenerator<Captured<Run>> {
  const { number, timestamp, miner, gasLimit, baseFeePerGas, mixHash } = full;
  const block = { number, timestamp, miner, gasLimit, baseFeePerGas, mixHash };
  const atStart = before ?? stateAt(node, toQuantity(BigInt(number) - 1n));
  // A node keeps no state from the middle of a block. So this has each value that was written, in order.
  const history = new Map<string, [place: number, value: string][]>();
  for (const [place, { hash, ...sent }] of full.transactions.entries()) {
    const receipt = await node.request<RpcReceipt>("eth_getTransactionReceipt", hash);
    const { from, to, input, value, gas, nonce, accessList, authorizationList } = sent;
    const lists = { accessList, authorizationList, blobVersionedHashes: sent.blobVersionedHashes };
    const ask: StateSource = async (key) =>
      history.get(key)?.findLast(([writer]) => writer < place)?.[1] ?? atStart(key);
    const common = {
      chainId,
      transaction: {
        from: from.toLowerCase(),
        to: to?.toLowerCase() ?? null,
        input,
        value,
        gas,
        nonce,
        ...lists,
      },
      block,
      gasPrice: receipt.effectiveGasPrice ?? "0x0",
      state: {},
      ask,
      succeeded: receipt.status === "0x1",
      gasUsed: Number(receipt.gasUsed),
    };
    const logs = receipt.logs.map(({ address, topics, data }) => [address, ...topics, data].join());
    let best: Captured<Run> | undefined;
    // Some forks add nothing to the header, so only the gas tells them apart.
    for (const hardfork of new Set([...forksOfHeader(full), OLDER_FORK])) {
      const execution = { ...common, hardfork };
      const own = await run(execution);
      const { halt, gasUsed } = own.outcome;
      const isAlike = (halt === null) === common.succeeded;
      const isExact = isAlike && gasUsed === common.gasUsed;
      // A runner's gas can be wrong, as Hardhat's is under Amsterdam.
      const agrees =
        isExact || (isAlike && `${own.outcome.logs}` === `${contractLogs(logs)}`.toLowerCase());
      if (best === undefined || isExact || (agrees && !best.agrees))
        best = { hash, execution, run: own, agrees };
      if (isExact) break;
    }
    if (best === undefined) continue;
    for (const [key, value] of best.run.outcome.written) {
      const values = history.get(key) ?? [];
      values.push([place, value]);
      history.set(key, values);
    }
    yield best;
  }
}
