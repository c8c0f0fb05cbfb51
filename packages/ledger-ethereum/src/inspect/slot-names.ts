/** Storage slots in the user's words. */
import { concat, FunctionFragment, type Interface, keccak256, toQuantity } from "ethers";
import type { Prestate } from "../blocks/access.ts";
import { type Accounts, abbreviate } from "../vm/accounts.ts";
import type { EvmNode } from "../vm/evm-node.ts";
import { keysTo, nameSlot, type Preimages, type StorageLayout } from "./storage-layout.ts";
import { addressIn, operand, traceSteps } from "./traces.ts";

/** What the compiler said of a contract, as far as the user gave it. */
export interface ContractFacts {
  readonly abi?: Interface | undefined;
  readonly layout?: StorageLayout | undefined;
}

/** Tried on a contract without a layout, after those of its ABI: ERC-20's and ERC-721's. */
const STANDARD_GETTERS = [
  "totalSupply()",
  "balanceOf(address)",
  "allowance(address,address)",
  "ownerOf(uint256)",
];
const GETTER_GAS = toQuantity(100_000);
const LONGEST_PREIMAGE = 1024n;

export class SlotNames {
  readonly #node: EvmNode;
  readonly #accounts: Accounts;
  readonly #facts = new Map<string, ContractFacts>();

  constructor(node: EvmNode, accounts: Accounts) {
    this.#node = node;
    this.#accounts = accounts;
  }

  learn(address: string, facts: ContractFacts): void {
    this.#facts.set(address.toLowerCase(), facts);
  }

  /** `usedBy` is the hash of a transaction that touched the slot. */
  async name(address: string, slot: string, usedBy: string | undefined): Promise<string> {
    const { abi, layout } = this.#facts.get(address) ?? {};
    const preimages = usedBy === undefined ? new Map() : await this.#preimages(usedBy);
    const showKey = (hex: string, type?: string): string => this.#showKey(hex, type);
    const name = nameSlot(BigInt(slot), layout, preimages, showKey);
    if (!name.startsWith("slot ")) return name;
    const keys = keysTo(BigInt(slot), preimages);
    const getter = await this.#getterOf(address, slot, keys, abi);
    if (getter === undefined) return name;
    return (
      getter.name + keys.map((key, at) => `[${showKey(key, getter.inputs[at]?.type)}]`).join("")
    );
  }

  async #preimages(hash: string): Promise<Preimages> {
    const preimages = new Map<bigint, string>();
    // The transaction is gone where a snapshot has been restored since.
    if ((await this.#node.request("eth_getTransactionByHash", hash)) === null) return preimages;
    for (const step of await traceSteps(this.#node, hash, { memory: true })) {
      if (step.op !== "KECCAK256" || operand(step, 1) > LONGEST_PREIMAGE) continue;
      const memory = (step.memory ?? []).map((word) => word.replace(/^0x/, "")).join("");
      const [start, length] = [2 * Number(operand(step, 0)), 2 * Number(operand(step, 1))];
      const hashed = memory.slice(start, start + length).padEnd(length, "0");
      preimages.set(BigInt(keccak256(`0x${hashed}`)), hashed);
    }
    return preimages;
  }

  /** A view function that, given these keys, reads this slot of the contract and no other. */
  async #getterOf(
    to: string,
    slot: string,
    keys: readonly string[],
    abi: Interface | undefined,
  ): Promise<FunctionFragment | undefined> {
    const getters: FunctionFragment[] = [];
    abi?.forEachFunction((each) => each.constant && getters.push(each));
    getters.push(...STANDARD_GETTERS.map((each) => FunctionFragment.from(each)));
    for (const getter of getters.filter(({ inputs }) => inputs.length === keys.length)) {
      const data = concat([getter.selector, ...keys.map((key) => `0x${key}`)]);
      const touched = await this.#node
        .request<Prestate>("debug_traceCall", { to, data, gas: GETTER_GAS }, "latest", {
          tracer: "prestateTracer",
        })
        .catch((): Prestate => ({}));
      if (Object.keys(touched[to]?.storage ?? {}).join() === slot) return getter;
    }
    return undefined;
  }

  #showKey(hex: string, type: string | undefined): string {
    if (type === "string") return JSON.stringify(Buffer.from(hex, "hex").toString());
    if (hex.length !== 64) return abbreviate(`0x${hex}`);
    const word = BigInt(`0x${hex}`);
    if (type?.startsWith("int")) return String(BigInt.asIntN(256, word));
    const isAddress = type
      ? /^(address|contract)/.test(type)
      : word >> 160n === 0n && word >> 96n > 0n;
    if (isAddress) return this.#accounts.shortName(addressIn(word));
    return word >> 96n === 0n ? String(word) : abbreviate(`0x${hex}`);
  }
}
