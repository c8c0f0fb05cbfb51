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
import { stateAt } from "../inspect/execution.ts";
import { MinedTransactions } from "../inspect/mined.ts";
import { traceCalls } from "../inspect/traces.ts";
import { Accounts } from "./accounts.ts";
import { type EvmNode, type Mined, MOST_GAS, type RpcReceipt } from "./evm-node.ts";
import { fillFaucet, fund } from "./faucet.ts";
import { HardhatNode, type NodeOptions } from "./hardhat-node.ts";
import { decodeSigned } from "./impersonation.ts";
import { failureOf, nameOfInvalid } from "./refusals.ts";

const SEPARATE_BLOCKS =
  "The contract may read the block's number, and this node gave each transaction its own block, so conflicts within one block are unknown. Run the study without --rpc to see them.";

export interface Submission {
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
  readonly #hardfork: string | undefined;
  readonly #feed = new ReceiptFeed();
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
    this.#hardfork = hardfork;
    this.#mined = new MinedTransactions(node, this.builds, (address) =>
      accounts.shortName(address),
    );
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
    this.#mined.forget();
    let submissions: Submission[] = [];
    let seesBlock = false;
    for (const raw of raws) {
      onEach?.();
      const submission = await this.#observe(raw, await node.mine(raw), asked);
      submissions.push(submission);
      if (raws.length > 1 && submission.mined)
        seesBlock ||= await this.#mined.seesBlock(submission.mined.transactionHash);
      if (seesBlock && node.mineTogether) break;
    }
    if (seesBlock && node.mineTogether) {
      await before.restore();
      this.#mined.forget();
      const together = await node.mineTogether(raws);
      submissions = [];
      for (const [place, raw] of raws.entries()) {
        onEach?.();
        // Sent alone, one that was left out gets its reason.
        submissions.push(
          await this.#observe(raw, together[place] ?? (await node.mine(raw)), asked),
        );
      }
    }
    return submissions.map(({ receipt }, place) => {
      this.#feed.publish(receipt, { raw: raws[place] as string });
      return seesBlock && !node.mineTogether
        ? { ...receipt, notes: [...(receipt.notes ?? []), SEPARATE_BLOCKS] }
        : receipt;
    });
  }

  /** `forks: false` keeps to the node's own fork, for set-up, which is not measured. */
  async execute(hex: string, asked?: Observe): Promise<Submission> {
    const raw = prefixed(hex);
    // A client of the endpoint may have gone back to a snapshot.
    this.#mined.forget();
    const submission = await this.#observe(raw, await this.node.mine(raw), asked);
    this.#feed.publish(submission.receipt, { raw });
    return submission;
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

  async #observe(raw: string, mined: Mined, asked: Observe | undefined): Promise<Submission> {
    const observe = this.#feed.wanted(asked);
    if ("invalid" in mined)
      return { ...mined, receipt: this.#rejection(raw, mined.invalid, observe), mined: null };
    const receipt = await this.#receiptOf(raw, mined, observe);
    await this.#chargeDifference(receipt, mined);
    return { receipt, mined };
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
    const hardfork = observe.forks === false ? undefined : this.#hardfork;
    const receipt = await this.#mined.observe(hash, own, observe, hardfork);
    if (hardfork !== NEWER_FORK || !receipt.accepted) return receipt;
    // The replay has ample gas, as a wallet's new estimate would give it. The sender may have set less.
    const limit = Number(Transaction.from(raw).gasLimit);
    if (limit >= MOST_GAS) return receipt;
    const needed = measured(receipt.units, "gas");
    if (!accepted && !own.error?.includes("SizeLimit"))
      return this.#mined.observe(hash, own, observe);
    const note = `Its gas limit is ${limit.toLocaleString("en")}, which is too low under ${titleOf(NEWER_FORK)}. The figures are for a limit that is high enough.`;
    return needed > limit ? { ...receipt, notes: [...(receipt.notes ?? []), note] } : receipt;
  }

  async #observeAccess(raw: string, hash: string): Promise<Pick<Receipt, "access" | "mistake">> {
    const observed = await this.#mined.accessOf(hash);
    const { access } = observed;
    this.#hashes.set(raw, hash);
    for (const key of access.writes) this.#usedBy.set(key, hash);
    for (const key of access.reads) if (!this.#usedBy.has(key)) this.#usedBy.set(key, hash);
    return observed;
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
