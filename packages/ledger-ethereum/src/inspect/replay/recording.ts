/** All that is needed to run a mined transaction again, away from the node that mined it. */
import { toQuantity } from "ethers";
import { stateKey } from "../../blocks/access.ts";

/** Any node, or Hardhat's EVM in a process of the user's. It needs no debug API. */
export interface NodeReader {
  request<Reply = string>(method: string, ...params: unknown[]): Promise<Reply>;
}

/** As `eth_getTransactionByHash` gives it. */
export interface RpcTransaction {
  readonly from: string;
  readonly to: string | null;
  readonly input: string;
  readonly value: string;
  readonly gas: string;
  readonly nonce?: string;
  readonly accessList?: readonly { address: string; storageKeys: string[] }[];
  readonly authorizationList?: readonly Readonly<Record<string, string>>[];
  readonly blobVersionedHashes?: readonly string[];
}

export interface RpcBlock {
  readonly number: string;
  readonly timestamp: string;
  readonly miner: string;
  readonly gasLimit: string;
  readonly baseFeePerGas?: string;
  readonly mixHash?: string;
}

export interface Recording {
  readonly chainId: number;
  readonly transaction: RpcTransaction;
  readonly block: RpcBlock;
  readonly gasPrice: bigint;
  readonly state: RecordedState;
  /** What the node made of it, which a replay must match to be believed. */
  readonly gasUsed: number;
  readonly succeeded: boolean;
}

/** Values in hex by state key, and block hashes by `block/NUMBER`. */
export type StateSource = (key: string) => Promise<string>;

/** A replay asked for state that was not kept. */
export class MissingState extends Error {}

const MOST_CODES = 1024;
const codes = new Map<string, string>();

/** Thousands of recordings may wait, and most hold the same few contracts. */
function oneCopyOf(code: string): string {
  if (codes.size === MOST_CODES) codes.clear();
  if (!codes.has(code)) codes.set(code, code);
  return codes.get(code) ?? code;
}

/** The state before a transaction. It keeps what is read, so it outlasts its source. */
export class RecordedState {
  readonly #values: Map<string, string>;
  readonly #deployed = new Map<string, string>();
  #source: StateSource | undefined;

  constructor(source: StateSource, known = new Map<string, string>()) {
    this.#values = known;
    this.#source = source;
  }

  async get(key: string): Promise<string> {
    let value = this.#values.get(key);
    if (value === undefined) {
      if (this.#source === undefined) throw new MissingState(key);
      value = await this.#source(key);
      if (key.endsWith("/code")) value = oneCopyOf(value);
      this.#values.set(key, value);
    }
    return value;
  }

  /** What a replay has read already. */
  known(key: string): string | undefined {
    return this.#values.get(key);
  }

  /** `written` is all that the transaction wrote. */
  learnDeployments(written: ReadonlyMap<string, string>): void {
    for (const [key, value] of written) {
      if (key.endsWith("/code") && this.known(key) === "0x")
        this.#deployed.set(key, oneCopyOf(value));
    }
  }

  /** For names and lines: the code that a replay has read there, or that the transaction deploys there. */
  knownCode(address: string): string {
    const key = stateKey(address, "code");
    return this.#deployed.get(key) ?? this.known(key) ?? "0x";
  }

  /** Lets the node move on. */
  detach(): void {
    this.#source = undefined;
  }
}

const GETTERS: Readonly<Record<string, string>> = {
  balance: "eth_getBalance",
  nonce: "eth_getTransactionCount",
  code: "eth_getCode",
};

/** A node's state at the end of a block. */
export function stateAt(node: NodeReader, block: string): StateSource {
  return async (key) => {
    const [address = "", part = ""] = key.split("/");
    if (address === "block") {
      const header = node.request<{ hash: string }>(
        "eth_getBlockByNumber",
        toQuantity(part),
        false,
      );
      return (await header).hash;
    }
    const getter = GETTERS[part];
    return getter === undefined
      ? node.request("eth_getStorageAt", address, part, block)
      : node.request(getter, address, block);
  };
}
