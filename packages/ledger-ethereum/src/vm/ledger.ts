import {
  type BlockChecker,
  type FinishedBlock,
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
import { toQuantity } from "ethers";
import { isSlot, parseStateKey } from "../blocks/access.ts";
import type { Build } from "../builds/build.ts";
import { Builds } from "../builds/builds.ts";
import { MinedTransactions } from "../inspect/mined.ts";
import { stateAt } from "../inspect/replay/recording.ts";
import { traceCalls } from "../inspect/traces.ts";
import { AccessTracer } from "../inspect/true-access.ts";
import { Accounts } from "./accounts.ts";
import { blockChecker } from "./block-checker.ts";
import type { EvmNode, RpcReceipt } from "./evm-node.ts";
import { fillFaucet, fund } from "./faucet.ts";
import { HardhatNode, type NodeOptions } from "./hardhat-node.ts";
import { decodeSigned } from "./impersonation.ts";
import { failureOf, nameOfInvalid } from "./refusals.ts";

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
  readonly #isAmsterdam: boolean;
  readonly #feed = new ReceiptFeed();
  readonly #access: AccessTracer;
  readonly #mined: MinedTransactions;
  /** For each key that was observed, the last transaction that wrote it, or else one that read it. */
  readonly #usedBy = new Map<string, string>();
  /** The hash of each observed transaction, by its bytes. An impersonated one's is the node's to choose. */
  readonly #hashes = new Map<string, string>();

  /** With the `hardfork` "amsterdam", the node still runs Osaka, and each cost is that of a replay. */
  constructor(
    node: Node,
    accounts: Accounts,
    fund: (name: string) => Promise<void>,
    hardfork?: string,
  ) {
    this.accounts = accounts;
    this.#fund = fund;
    this.node = node;
    this.#isAmsterdam = hardfork === "amsterdam";
    this.#mined = new MinedTransactions(node, this.builds, (address) =>
      accounts.shortName(address),
    );
    this.#access = new AccessTracer(node, (hash) => this.#mined.trace(hash));
  }

  static async start({
    hardfork,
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

  /** `forks: false` keeps to the node's own fork, for set-up, which is not measured. */
  async execute(hex: string, asked?: Observe): Promise<Execution> {
    const raw = hex.startsWith("0x") ? hex : `0x${hex}`;
    const observe = this.#feed.wanted(asked);
    this.#mined.forget();
    const mined = await this.node.mine(raw);
    const execution =
      "invalid" in mined
        ? { ...mined, receipt: this.#rejection(raw, mined.invalid, observe), mined: null }
        : { receipt: await this.#receiptOf(raw, mined, observe), mined };
    if (execution.mined) await this.#chargeDifference(execution.receipt, execution.mined);
    this.#feed.publish(execution.receipt, { raw });
    return execution;
  }

  onReceipt(listener: ReceiptListener, observe?: Observe): () => void {
    return this.#feed.add(listener, observe);
  }

  async inspect({ raw: hex }: SignedTransaction, observe: Observe): Promise<Receipt> {
    const raw = hex.startsWith("0x") ? hex : `0x${hex}`;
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

  checkerOf(block: FinishedBlock): BlockChecker {
    return blockChecker(this, block);
  }

  async snapshot(): Promise<Snapshot> {
    const state = await this.node.snapshot();
    const forgetNewcomers = this.accounts.checkpoint();
    return {
      restore: async () => {
        await state.restore();
        forgetNewcomers();
        this.#usedBy.clear();
        this.#hashes.clear();
        this.#mined.forget();
      },
    };
  }

  close(): Promise<void> {
    return this.node.close();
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
    return this.#mined.observe(hash, own, observe, this.#isAmsterdam && observe.forks !== false);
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

function alike(raw: string): Pick<Receipt, "deposits" | "details" | "bytes"> {
  return { deposits: [], details: {}, bytes: Math.floor(raw.length / 2) - 1 };
}
