/** Captures what one node mines. It keeps a copy of the state that it has read, since each question holds the tests up. */
import { isJsonObject } from "@paradigms/shared-ledger";
import { toQuantity } from "ethers";
import { executionsIn, type NodeBlock, plainly } from "../../inspect/capture.ts";
import { type NodeReader, stateAt } from "../../inspect/execution.ts";
import { MOST_GAS } from "../../vm/evm-node.ts";
import type { Notable } from "./hardhat-hook.ts";
import type { Sink } from "./sink.ts";

const MOST_ESTIMATES = 1024;
/** Block hashes, and the system contracts that change with every block. */
const OF_THE_BLOCK = /^(block|0x000f3df6\w+|0x0000f908\w+)\//;

export class NodeCapture {
  readonly #node: NodeReader;
  readonly #sink: Sink;
  /** The calls whose gas was estimated and that have not been sent since. */
  readonly #estimated = new Set<string>();
  readonly #state = new Map<string, string>();
  /** What each write replaced, and how many there were at each snapshot. */
  readonly #undo: [key: string, value: string | undefined][] = [];
  readonly #snapshots = new Map<unknown, number>();
  #chainId: number | undefined;

  constructor(node: NodeReader, sink: Sink) {
    this.#node = node;
    this.#sink = sink;
  }

  note({ method, params: [first] = [], result }: Notable): void {
    const mark = this.#snapshots.get(first);
    if (method === "eth_estimateGas") {
      if (this.#estimated.size === MOST_ESTIMATES) this.#estimated.clear();
      if (isJsonObject(first)) this.#estimated.add(callOf(first.to, first.input ?? first.data));
    } else if (method === "evm_snapshot") this.#snapshots.set(result, this.#undo.length);
    else if (method === "evm_revert" && result === true && mark !== undefined) {
      for (const [key, value] of this.#undo.splice(mark).reverse()) {
        if (value === undefined) this.#state.delete(key);
        else this.#state.set(key, value);
      }
    } else this.#forget();
  }

  /** It does not reject: what it cannot read is listed as unseen. */
  async captureBlocks(first: number, last: number): Promise<void> {
    try {
      this.#chainId ??= Number(await this.#node.request("eth_chainId"));
      for (let number = first; number <= last; number++) {
        const block = await this.#node.request<NodeBlock>(
          "eth_getBlockByNumber",
          toQuantity(number),
          true,
        );
        // Of many blocks that are mined at once, only the first ones can hold anything.
        if (block.transactions.length === 0) return;
        await this.#captureBlock(this.#chainId, block);
      }
    } catch (fault) {
      this.#forget();
      this.#sink.lose(fault);
    }
  }

  async #captureBlock(chainId: number, block: NodeBlock): Promise<void> {
    const fromNode = stateAt(this.#node, toQuantity(BigInt(block.number) - 1n));
    const before = async (key: string): Promise<string> => {
      const value = this.#state.get(key) ?? (await fromNode(key));
      if (!OF_THE_BLOCK.test(key)) this.#state.set(key, value);
      return value;
    };
    const written: ReadonlyMap<string, string>[] = [];
    let isExact = true;
    for await (const { execution, run, agrees } of executionsIn(this.#node, chainId, block, {
      before,
      run: plainly,
    })) {
      const { to, input, gas } = execution.transaction;
      const isChosen =
        !this.#estimated.delete(callOf(to, input)) &&
        BigInt(gas) < MOST_GAS &&
        BigInt(gas) !== BigInt(block.gasLimit);
      const fault = agrees ? undefined : "a call whose replay did not give the runner's own result";
      this.#sink.add({ ...execution, fault, hasOwnLimit: isChosen || undefined }, run.outcome);
      written.push(run.outcome.written);
      isExact &&= agrees && run.outcome.gasUsed === execution.gasUsed;
    }
    if (!isExact) return this.#forget();
    for (const [key, value] of written.flatMap((each) => [...each])) {
      if (this.#snapshots.size > 0) this.#undo.push([key, this.#state.get(key)]);
      this.#state.set(key, value);
    }
  }

  #forget(): void {
    this.#state.clear();
    this.#snapshots.clear();
    this.#undo.length = 0;
    this.#chainId = undefined;
  }
}

function callOf(to: unknown, input: unknown): string {
  return `${to ?? ""} ${input ?? "0x"}`.toLowerCase();
}
