import type { BlockChecker, FinishedBlock } from "@paradigms/shared-ledger";
import {
  type Ledger,
  NO_COST,
  type Observe,
  type Receipt,
  ReceiptFeed,
  type ReceiptListener,
  type Seconds,
  type SignedTransaction,
  type Snapshot,
} from "@paradigms/shared-ledger";
import { Transaction } from "ethers";
import { parseStateKey } from "../blocks/access.ts";
import { breakdownOf } from "../inspect/breakdown.ts";
import { type ContractFacts, SlotNames } from "../inspect/slot-names.ts";
import { traceCalls } from "../inspect/traces.ts";
import { AccessTracer } from "../inspect/true-access.ts";
import { Accounts } from "./accounts.ts";
import { blockChecker } from "./block-checker.ts";
import type { EvmNode, RpcReceipt } from "./evm-node.ts";
import { fillFaucet, fund } from "./faucet.ts";
import { HardhatNode } from "./hardhat-node.ts";
import { Errors, nameOfInvalid } from "./refusals.ts";

const GETTERS = new Map([
  ["balance", "eth_getBalance"],
  ["nonce", "eth_getTransactionCount"],
  ["code", "eth_getCode"],
]);

export interface Execution {
  readonly receipt: Receipt;
  /** The node's own receipt. Null where no block could hold the transaction. */
  readonly mined: RpcReceipt | null;
}

/** Hardhat's EVM, or a development node, as a `Ledger`, for any contract. */
export class EvmLedger<Node extends EvmNode = HardhatNode> implements Ledger {
  readonly node: Node;
  readonly accounts: Accounts;
  readonly #fund: (name: string) => Promise<void>;
  readonly #feed = new ReceiptFeed();
  readonly #errors = new Errors();
  readonly #access: AccessTracer;
  readonly #slots: SlotNames;
  /** For each key that was observed, the last transaction that touched it. */
  readonly #usedBy = new Map<string, string>();

  constructor(node: Node, accounts: Accounts, fund: (name: string) => Promise<void>) {
    this.accounts = accounts;
    this.#fund = fund;
    this.node = node;
    this.#access = new AccessTracer(node);
    this.#slots = new SlotNames(node, this.accounts);
  }

  static async start(): Promise<EvmLedger> {
    const node = await HardhatNode.start();
    await fillFaucet(node);
    const accounts = new Accounts();
    return new EvmLedger(node, accounts, (name) => fund(node, accounts.address(name)));
  }

  /** Funds those who are new. */
  async addAccounts(names: readonly string[]): Promise<void> {
    for (const name of this.accounts.enrol(names)) await this.#fund(name);
  }

  label(address: string, words: string, facts: ContractFacts = {}): void {
    this.accounts.label(address, words);
    this.#slots.learn(address, facts);
    if (facts.abi) this.#errors.learn(facts.abi);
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

  async execute(raw: string, observe?: Observe): Promise<Execution> {
    const result = await this.#execute(raw, this.#feed.wanted(observe));
    this.#feed.publish(result.receipt, { raw });
    return result;
  }

  async #execute(hex: string, observe: Observe): Promise<Execution> {
    const raw = hex.startsWith("0x") ? hex : `0x${hex}`;
    const mined = await this.node.mine(raw);
    const alike = { deposits: [], details: {}, bytes: Math.floor(raw.length / 2) - 1 };
    if ("invalid" in mined) {
      const from = decodeSigned(raw)?.from;
      const receipt = {
        ...alike,
        accepted: false,
        error: nameOfInvalid(mined.invalid),
        included: false,
        payer: from === undefined ? "nobody" : this.accounts.name(from),
        fee: 0n,
        units: { gas: 0 },
        ...(observe.access && { access: { reads: [], writes: [] } }),
        ...(observe.breakdown && { breakdown: NO_COST }),
      };
      return { receipt, mined: null };
    }

    const { transactionHash: hash, gasUsed } = mined;
    const accepted = mined.status === "0x1";
    const access = observe.access && (await this.#access.accessOf(hash));
    for (const key of access ? [...access.reads, ...access.writes] : [])
      this.#usedBy.set(key, hash);
    const nameOf = (address: string): string => this.accounts.shortName(address);
    const receipt = {
      ...alike,
      accepted,
      // A receipt does not say why a call failed.
      error: accepted ? null : this.#errors.nameOf(await traceCalls(this.node, hash)),
      included: true,
      payer: this.accounts.name(mined.from),
      fee: BigInt(gasUsed) * BigInt(mined.effectiveGasPrice),
      units: { gas: Number(gasUsed) },
      ...(access && { access }),
      ...(observe.breakdown && { breakdown: await breakdownOf(this.node, raw, mined, nameOf) }),
    };
    return { receipt, mined };
  }

  onReceipt(listener: ReceiptListener, observe?: Observe): () => void {
    return this.#feed.add(listener, observe);
  }

  async read(keys: readonly string[]): Promise<string[]> {
    const values: string[] = [];
    for (const { address, part } of keys.map(parseStateKey)) {
      const getter = GETTERS.get(part);
      if (getter) values.push(await this.node.request(getter, address, "latest"));
      else values.push(await this.node.request("eth_getStorageAt", address, part, "latest"));
    }
    return values;
  }

  async describe(key: string): Promise<string> {
    const { address, part } = parseStateKey(key);
    const owner = this.accounts.shortName(address);
    if (GETTERS.has(part)) return `${owner}'s ${part}`;
    return `${owner}: ${await this.#slots.name(address, part, this.#usedBy.get(key))}`;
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
      },
    };
  }

  close(): Promise<void> {
    return this.node.close();
  }
}

/** Null where the bytes are no signed transaction. */
export function decodeSigned(raw: string): { transaction: Transaction; from: string } | null {
  try {
    const transaction = Transaction.from(raw);
    const { from } = transaction;
    return from === null ? null : { transaction, from };
  } catch {
    return null;
  }
}
