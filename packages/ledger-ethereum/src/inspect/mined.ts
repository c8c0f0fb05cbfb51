/** What a replay adds to the receipts of a ledger's transactions. */
import type { Access, Cause, Observe, Receipt, UnderFork } from "@paradigms/shared-ledger";
import { parseStateKey } from "../blocks/access.ts";
import type { Builds } from "../builds/builds.ts";
import { NEWER_FORK, OLDER_FORK, titleOf } from "../forks.ts";
import type { EvmNode, RpcReceipt } from "../vm/evm-node.ts";
import type { Captured, NodeBlock } from "./capture.ts";
import type { Execution } from "./execution.ts";
import type { Attempt } from "./forks.ts";
import type { Inspector } from "./inspector.ts";
import { pathsTo } from "./names/slot-path.ts";
import type { Run, Trace } from "./trace.ts";

/** EthereumJS loads only once something needs a replay. */
const load = (): Promise<typeof import("./inspector.ts")> => import("./inspector.ts");

const OTHER_STATE = `It ends otherwise under ${titleOf(NEWER_FORK)} than under ${titleOf(OLDER_FORK)}, but later transactions ran on the state that it leaves under ${titleOf(OLDER_FORK)}.`;

/** A block's transactions are captured in order, each on the state that the one before left. */
interface OpenBlock {
  readonly number: string;
  readonly rest: AsyncIterator<Captured<Trace>>;
  readonly captured: Map<string, Pick<Captured<Trace>, "execution" | "agrees">>;
}

export class MinedTransactions {
  readonly #node: EvmNode;
  readonly #builds: Builds;
  readonly #nameOf: (address: string) => string;
  readonly #warnings = new Map<string, string[]>();
  #inspector: Inspector | undefined;
  #block: OpenBlock | undefined;
  /** Questions come in a row about the same transaction. */
  #last: Captured<Trace> | undefined;

  constructor(node: EvmNode, builds: Builds, nameOf: (address: string) => string) {
    this.#node = node;
    this.#builds = builds;
    this.#nameOf = nameOf;
  }

  /** After a restore, the same hash can be mined on another state. */
  forget(): void {
    this.#block = undefined;
    this.#last = undefined;
  }

  async accessOf(hash: string): Promise<{ access: Access; mistake?: string }> {
    const { accessOf, callsNothing } = await load();
    const { run, agrees, execution } = await this.#required(hash);
    const callee = this.#nameOf(execution.transaction.to ?? "");
    const mistake = !agrees
      ? "a replay of it did not give the node's result, so what it read and wrote is not known."
      : callsNothing(run) &&
        `it calls a function of ${callee}, which has no code. Deploy the contract with a wallet from wallet(): Hardhat's own ethers sends to another network.`;
    return { access: accessOf(run), ...(mistake && { mistake }) };
  }

  /** Whether it read something that differs from one block to the next, other than the time. */
  async seesBlock(hash: string): Promise<boolean> {
    return (await this.#required(hash)).run.log.seesBlock;
  }

  /** `usedBy` is the hash of a transaction that touched the slot. */
  async nameSlot(key: string, usedBy: string | undefined): Promise<string> {
    const trace = usedBy === undefined ? undefined : (await this.#capture(usedBy))?.run;
    const name = trace && (await (await this.#inspect()).nameSlot(trace, key, this.#nameOf));
    if (name) return name;
    const facts = { layout: undefined, preimages: new Map(), slotComes: undefined };
    return pathsTo(BigInt(parseStateKey(key).part), facts)
      .paths.flat()
      .join("");
  }

  /** The receipt's own figures become those of `hardfork`. Without one, they stay the node's. */
  async observe(hash: string, own: Receipt, observe: Observe, hardfork?: string): Promise<Receipt> {
    const { breakdown, causes, forks } = observe;
    if (!(breakdown || causes || forks || hardfork === NEWER_FORK)) return own;
    const { run: trace, execution } = await this.#required(hash);
    const inspector = await this.#inspect();
    const gasLimit = BigInt(execution.transaction.gas);
    const mined: Attempt = {
      ...trace,
      hardfork: execution.hardfork,
      gasLimit,
      gasAt: undefined,
      isGuess: false,
    };
    let [receipt, leading] = [own, mined];
    if (forks || (hardfork ?? mined.hardfork) !== mined.hardfork) {
      const { older, newer, notes } = await this.#underForks(mined);
      const figuresOf = (run: Attempt): UnderFork =>
        run === mined
          ? { units: own.units, error: own.error }
          : { units: { gas: run.outcome.gasUsed }, error: errorOf(run, own) };
      leading = [older, newer].find((each) => each.hardfork === hardfork) ?? mined;
      const { error } = figuresOf(leading);
      receipt = {
        ...own,
        ...(leading !== mined && {
          ...figuresOf(leading),
          ...chargesOf(leading),
          accepted: error === null,
        }),
        forks: { [OLDER_FORK]: figuresOf(older), [NEWER_FORK]: figuresOf(newer) },
        notes: (error === null) === own.accepted ? notes : [...notes, OTHER_STATE],
      };
    }
    if (breakdown)
      receipt = { ...receipt, breakdown: await inspector.breakdown(leading, this.#nameOf) };
    if (!causes) return receipt;
    const found: Record<string, Cause> = {};
    for (const key of causes) found[key] = await inspector.cause(trace, key);
    return { ...receipt, causes: found };
  }

  async #underForks(mined: Attempt): Promise<{ older: Attempt; newer: Attempt; notes: string[] }> {
    const { attempt, causeOf, compareForks, diagnose } = await load();
    const older =
      mined.hardfork === OLDER_FORK ? mined : await attempt(mined.execution, OLDER_FORK);
    if (mined.hardfork === NEWER_FORK) return { older, newer: mined, notes: [] };
    const comparison = await compareForks(older);
    const cause = causeOf(older, comparison);
    const { to, input } = mined.execution.transaction;
    // The search for the gas that it needs takes dozens of replays.
    const id = `${cause} ${to} ${input.slice(0, 10)}`;
    if (cause && !this.#warnings.has(id)) {
      const { problem, advice } = await diagnose(cause, older, comparison, (call) =>
        this.#nameOf(call.to),
      );
      this.#warnings.set(id, [`Under ${titleOf(NEWER_FORK)} it ${problem}. ${advice}`]);
    }
    return { older, newer: comparison.actual, notes: this.#warnings.get(id) ?? [] };
  }

  async #required(hash: string): Promise<Captured<Trace>> {
    const captured = await this.#capture(hash);
    if (captured === undefined) throw new Error("The transaction is no longer in the chain.");
    return captured;
  }

  async #capture(hash: string): Promise<Captured<Trace> | undefined> {
    if (this.#last?.hash === hash) return this.#last;
    const inspector = await this.#inspect();
    const run = (execution: Execution): Promise<Trace> => inspector.trace(execution);
    const node = this.#node;
    const receipt = await node.request<RpcReceipt | null>("eth_getTransactionReceipt", hash);
    if (receipt === null) return undefined;
    if (this.#block?.number !== receipt.blockNumber) {
      const block = await node.request<NodeBlock>(
        "eth_getBlockByNumber",
        receipt.blockNumber,
        true,
      );
      const rest = (await load()).executionsIn(node, node.chainId, block, { run });
      this.#block = { number: receipt.blockNumber, rest, captured: new Map() };
    }
    const { rest, captured } = this.#block;
    const known = captured.get(hash);
    if (known) this.#last = { ...known, hash, run: await run(known.execution) };
    while (!captured.has(hash)) {
      const next = await rest.next();
      if (next.done) return undefined;
      this.#last = next.value;
      captured.set(next.value.hash, { execution: next.value.execution, agrees: next.value.agrees });
    }
    return this.#last;
  }

  async #inspect(): Promise<Inspector> {
    this.#inspector ??= new (await load()).Inspector(this.#builds);
    return this.#inspector;
  }
}

function errorOf({ outcome, log }: Run, { error }: Receipt): string | null {
  const isStarved = log.calls.some(({ halt }) => /out of gas/i.test(halt ?? ""));
  return outcome.halt === null ? null : (error ?? (isStarved ? "OutOfGas" : "Reverted"));
}

/** `details` is what it takes of a block's two limits, where there are two (EIP-7778, EIP-8037). */
function chargesOf({ outcome, execution }: Run): Pick<Receipt, "fee" | "details"> {
  const { gasUsed, stateGas, gasBeforeRefund } = outcome;
  return {
    fee: BigInt(gasUsed) * BigInt(execution.gasPrice),
    details:
      gasBeforeRefund === undefined ? {} : { stateGas, executionGas: gasBeforeRefund - stateGas },
  };
}
