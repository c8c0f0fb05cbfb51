import {
  measured,
  NO_COST,
  type Observe,
  type Receipt,
  ReceiptFeed,
  type ReceiptListener,
  type Seconds,
  type SharedLedger,
  type SignedTransaction,
  type Snapshot,
} from "@paradigms/shared-ledger";
import { Transaction, toQuantity } from "ethers";
import { isSlot, parseStateKey } from "../blocks/access.ts";
import type { Build } from "../builds/build.ts";
import { Builds } from "../builds/builds.ts";
import { DEFAULT_FORK, NEWER_FORK, titleOf } from "../forks.ts";
import { MinedTransactions } from "../inspect/mined.ts";
import { stateAt } from "../inspect/replay/recording.ts";
import { traceCalls, tracePrestate } from "../inspect/traces.ts";
import { AccessTracer } from "../inspect/true-access.ts";
import { Accounts } from "./accounts.ts";
import { type EvmNode, type Mined, MOST_GAS, type RpcReceipt } from "./evm-node.ts";
import { fillFaucet, fund } from "./faucet.ts";
import { HardhatNode, type NodeOptions } from "./hardhat-node.ts";
import { decodeSigned } from "./impersonation.ts";
import { mayExecute } from "./opcodes.ts";
import { failureOf, nameOfInvalid } from "./refusals.ts";

const [BLOCKHASH, NUMBER, PREVRANDAO] = [0x40, 0x43, 0x44];
const SEPARATE_BLOCKS =
  "The contract may read the block's number, and this node gave each transaction its own block, so conflicts within one block are unknown. Run the study without --rpc to see them.";

export interface Execution {
  readonly receipt: Receipt;
  /** The node's own receipt. Null where no block could hold the transaction. */
  readonly mined: RpcReceipt | null;
  /** Why not, in the node's words. */
  readonly invalid?: string;
}

/** Hardhat's EVM, or a development node, as a `Ledger`, for any contract. */
export class EvmLedger<Node extends EvmNode = HardhatNode> implements SharedLedger {
  readonly node: Node;
  readonly accounts: Accounts;
  readonly builds = new Builds();
  readonly #fund: (name: string) => Promise<void>;
  readonly #isReplayed: boolean;
  readonly #feed = new ReceiptFeed();
  readonly #readsBlock = mayExecute(BLOCKHASH, NUMBER, PREVRANDAO);
  readonly #access: AccessTracer;
  readonly #mined: MinedTransactions;
  /** For each key that was observed, the last transaction that wrote it, or else one that read it. */
  readonly #usedBy = new Map<string, string>();
  /** The hash of each observed transaction, by its bytes. An impersonated one's is the node's to choose. */
  readonly #hashes = new Map<string, string>();

  /** Under the newer `hardfork`, the node still runs the older one, and each cost is that of a replay. */
  constructor(
    node: Node,
    accounts: Accounts,
    fund: (name: string) => Promise<void>,
    hardfork?: string,
  ) {
    this.accounts = accounts;
    this.#fund = fund;
    this.node = node;
    this.#isReplayed = hardfork === NEWER_FORK;
    this.#mined = new MinedTransactions(node, this.builds, (address) =>
      accounts.shortName(address),
    );
    this.#access = new AccessTracer(node, (hash) => this.#mined.trace(hash));
  }

  static async start({
    hardfork = DEFAULT_FORK,
    ...options
  }: NodeOptions & { readonly hardfork?: string | undefined } = {}): Promise<EvmLedger> {
    const node = await HardhatNode.start(options);
    await fillFaucet(node);
    const accounts = new Accounts();
    return new EvmLedger(node, accounts, (name) => fund(node, accounts.address(name)), hardfork);
  }

  /** Funds those who are new. */
  async addAccounts(names: readonly string[]): Promise<void> {
    for (const name of this.accounts.enrol(names)) await this.#fund(name);
  }

  label(address: string, words: string, build?: Build): void {
    this.accounts.label(address, words);
    if (build) this.builds.label(address, build);
  }

  async now(): Promise<Seconds> {
    return this.node.now;
  }

  wait(seconds: Seconds): Promise<void> {
    return this.node.wait(seconds);
  }

  async submit({ raw }: SignedTransaction, observe?: Observe): Promise<Receipt> {
    return (await this.execute(raw, observe)).receipt;
  }

  /**
   * Hardhat traces a transaction by running all before it in its block, which takes quadratic time.
   * So each gets a block of its own, at the same timestamp, unless some code could tell the difference.
   */
  async submitBlock(
    transactions: readonly SignedTransaction[],
    asked?: Observe,
    onEach?: () => void,
  ): Promise<Receipt[]> {
    const { node } = this;
    const raws = transactions.map(({ raw }) => prefixed(raw));
    const before = await node.snapshot();
    let executions: Execution[] = [];
    let seesBlock = false;
    for (const raw of raws) {
      onEach?.();
      const execution = await this.#observe(raw, await node.mine(raw), asked);
      executions.push(execution);
      seesBlock ||= raws.length > 1 && (await this.#maySeeBlock(raw, execution));
      if (seesBlock && node.mineTogether) break;
    }
    if (seesBlock && node.mineTogether) {
      await before.restore();
      const together = await node.mineTogether(raws);
      executions = [];
      for (const [place, raw] of raws.entries()) {
        onEach?.();
        // Sent alone, one that was left out gets its reason.
        executions.push(await this.#observe(raw, together[place] ?? (await node.mine(raw)), asked));
      }
    }
    return executions.map(({ receipt }, place) => {
      this.#feed.publish(receipt, { raw: raws[place] as string });
      return seesBlock && !node.mineTogether
        ? { ...receipt, notes: [...(receipt.notes ?? []), SEPARATE_BLOCKS] }
        : receipt;
    });
  }

  /** `forks: false` keeps to the node's own fork, for set-up, which is not measured. */
  async execute(hex: string, asked?: Observe): Promise<Execution> {
    const raw = prefixed(hex);
    const execution = await this.#observe(raw, await this.node.mine(raw), asked);
    this.#feed.publish(execution.receipt, { raw });
    return execution;
  }

  onReceipt(listener: ReceiptListener, observe?: Observe): () => void {
    return this.#feed.add(listener, observe);
  }

  async inspect({ raw: hex }: SignedTransaction, observe: Observe): Promise<Receipt> {
    const raw = prefixed(hex);
    const hash = this.#hashes.get(raw);
    const mined =
      hash && (await this.node.request<RpcReceipt | null>("eth_getTransactionReceipt", hash));
    if (!mined)
      throw new Error("Only an observed transaction that is still in the chain can be inspected.");
    return this.#receiptOf(raw, mined, observe);
  }

  async read(keys: readonly string[]): Promise<string[]> {
    const latest = stateAt(this.node, "latest");
    const values: string[] = [];
    for (const key of keys) values.push(await latest(key));
    return values;
  }

  async describe(key: string): Promise<string> {
    const { address, part } = parseStateKey(key);
    const owner = this.accounts.shortName(address);
    if (!isSlot(key)) return `${owner}'s ${part}`;
    return `${owner}: ${await this.#mined.nameSlot(key, this.#usedBy.get(key))}`;
  }

  async snapshot(): Promise<Snapshot> {
    const state = await this.node.snapshot();
    const forgetNewcomers = this.accounts.checkpoint();
    return {
      restore: async () => {
        await state.restore();
        forgetNewcomers();
        this.#usedBy.clear();
        this.#mined.forget();
      },
    };
  }

  close(): Promise<void> {
    return this.node.close();
  }

  async #observe(raw: string, mined: Mined, asked: Observe | undefined): Promise<Execution> {
    const observe = this.#feed.wanted(asked);
    this.#mined.forget();
    if ("invalid" in mined)
      return { ...mined, receipt: this.#rejection(raw, mined.invalid, observe), mined: null };
    const receipt = await this.#receiptOf(raw, mined, observe);
    await this.#chargeDifference(receipt, mined);
    return { receipt, mined };
  }

  async #maySeeBlock(raw: string, { mined }: Execution): Promise<boolean> {
    if (mined === null) return false;
    const touched = Object.values(await tracePrestate(this.node, mined.transactionHash));
    const initCode = mined.contractAddress ? decodeSigned(raw)?.transaction.data : undefined;
    return [initCode, ...touched.map(({ code }) => code)].some(
      (code) => code !== undefined && this.#readsBlock(code),
    );
  }

  #rejection(raw: string, reason: string, observe: Observe): Receipt {
    const from = decodeSigned(raw)?.from;
    return {
      ...alike(raw),
      accepted: false,
      error: nameOfInvalid(reason),
      included: false,
      payer: from === undefined ? "nobody" : this.accounts.name(from),
      fee: 0n,
      units: { gas: 0 },
      ...(observe.access && { access: { reads: [], writes: [] } }),
      ...(observe.breakdown && { breakdown: NO_COST }),
    };
  }

  async #receiptOf(raw: string, mined: RpcReceipt, observe: Observe): Promise<Receipt> {
    const { transactionHash: hash, gasUsed, effectiveGasPrice } = mined;
    const accepted = mined.status === "0x1";
    const own: Receipt = {
      ...alike(raw),
      accepted,
      // A receipt does not say why a call failed.
      ...(accepted
        ? { error: null }
        : failureOf(await traceCalls(this.node, hash), this.builds.abis())),
      included: true,
      payer: this.accounts.name(mined.from),
      fee: BigInt(gasUsed) * BigInt(effectiveGasPrice),
      units: { gas: Number(gasUsed) },
      ...(observe.access && (await this.#observeAccess(raw, hash))),
    };
    const isReplayed = this.#isReplayed && observe.forks !== false;
    const receipt = await this.#mined.observe(hash, own, observe, isReplayed);
    if (!isReplayed || !receipt.accepted) return receipt;
    // The replay has ample gas, as a wallet's new estimate would give it. The sender may have set less.
    const limit = Number(Transaction.from(raw).gasLimit);
    if (limit >= MOST_GAS) return receipt;
    const needed = measured(receipt.units, "gas");
    if (!accepted && !own.error?.includes("SizeLimit"))
      return this.#mined.observe(hash, own, observe, false);
    const note = `Its gas limit is ${limit.toLocaleString("en")}, which is too low under ${titleOf(NEWER_FORK)}. The figures are for a limit that is high enough.`;
    return needed > limit ? { ...receipt, notes: [...(receipt.notes ?? []), note] } : receipt;
  }

  async #observeAccess(raw: string, hash: string): Promise<Pick<Receipt, "access" | "mistake">> {
    const { access, callsNothing } = await this.#access.accessOf(hash);
    this.#hashes.set(raw, hash);
    for (const key of access.writes) this.#usedBy.set(key, hash);
    for (const key of access.reads) if (!this.#usedBy.has(key)) this.#usedBy.set(key, hash);
    if (callsNothing === undefined) return { access };
    const mistake = `it calls a function of ${this.accounts.shortName(callsNothing)}, which has no code. Deploy the contract with a wallet from wallet(): Hardhat's own ethers sends to another network.`;
    return { access, mistake };
  }

  /** So that balances agree with the fees of another fork. A node at a URL keeps its own accounts. */
  async #chargeDifference(
    { fee }: Receipt,
    { from, gasUsed, effectiveGasPrice }: RpcReceipt,
  ): Promise<void> {
    const more = fee - BigInt(gasUsed) * BigInt(effectiveGasPrice);
    if (more === 0n || !(this.node instanceof HardhatNode)) return;
    const left = (await this.node.balance(from)) - more;
    await this.node.request("hardhat_setBalance", from, toQuantity(left > 0n ? left : 0n));
  }
}

function prefixed(hex: string): string {
  return hex.startsWith("0x") ? hex : `0x${hex}`;
}

function alike(raw: string): Pick<Receipt, "deposits" | "details" | "bytes"> {
  return { deposits: [], details: {}, bytes: Math.floor(raw.length / 2) - 1 };
}
