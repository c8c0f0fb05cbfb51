/** A transaction as plain data: all that is needed to run it again, away from whatever first ran it. */
import { toQuantity } from "ethers";

/** Any node, or Hardhat's EVM in a process of the user's. It needs no debug API. */
export interface NodeReader {
  request<Reply = string>(method: string, ...params: unknown[]): Promise<Reply>;
}

/** As `eth_getTransactionByHash` gives it, in lower case. */
export interface Transaction {
  readonly from: string;
  readonly to: string | null;
  readonly input: string;
  readonly value: string;
  readonly gas: string;
  readonly nonce?: string | undefined;
  readonly accessList?: readonly { address: string; storageKeys: string[] }[] | undefined;
  readonly authorizationList?: readonly Readonly<Record<string, string>>[] | undefined;
  readonly blobVersionedHashes?: readonly string[] | undefined;
  /** Where it stands for a call that a contract made: `tx.origin`, and the address that it creates. */
  readonly origin?: string | undefined;
  readonly creates?: string | undefined;
}

export interface BlockEnvironment {
  readonly number: string;
  readonly timestamp: string;
  readonly miner: string;
  readonly gasLimit: string;
  readonly baseFeePerGas?: string | undefined;
  readonly mixHash?: string | undefined;
}

/** What a test runner answered in place of any code, as for a mock or a cheat code. */
export interface Stub {
  readonly to: string;
  readonly selector: string;
  readonly output: string;
  readonly succeeded: boolean;
}

/** Values in hex by state key, and block hashes by `block/NUMBER`. */
export type StateSource = (key: string) => Promise<string>;

export interface Execution {
  readonly chainId: number;
  readonly transaction: Transaction;
  readonly block: BlockEnvironment;
  readonly gasPrice: string;
  /** The state before it, as far as it has been read. */
  readonly state: Record<string, string>;
  /** Asks the producer for more of that state. It is gone once the execution has been stored. */
  readonly ask?: StateSource | undefined;
  readonly stubs?: readonly Stub[] | undefined;
  /** The runner's own result. A replay is believed only where it gives the same. */
  readonly succeeded: boolean;
  readonly gasUsed?: number | undefined;
  /** The fork under which a replay did. */
  readonly hardfork: string;
}

/** A replay asked for state that is not known. */
export class MissingState extends Error {}

export async function read({ state, ask }: Execution, key: string): Promise<string> {
  const known = state[key];
  if (known !== undefined) return known;
  if (ask === undefined) throw new MissingState(key);
  const value = await ask(key);
  state[key] = value;
  return value;
}

/** Reads state that is not known as empty, and says so in `guessed`. */
export function guessing(source: StateSource): { state: StateSource; guessed: string[] } {
  const guessed: string[] = [];
  const state: StateSource = (key) =>
    source(key).catch((fault) => {
      if (!(fault instanceof MissingState)) throw fault;
      guessed.push(key);
      return emptyValue(key);
    });
  return { state, guessed };
}

export function emptyValue(key: string): string {
  return key.endsWith("/code") ? "0x" : key.startsWith("block/") ? `0x${"0".repeat(64)}` : "0x0";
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
    const value = await (getter === undefined
      ? node.request<unknown>("eth_getStorageAt", address, part, block)
      : node.request<unknown>(getter, address, block));
    if (typeof value === "string" && /^0x[\da-f]*$/i.test(value))
      return value === "0x" ? emptyValue(key) : value;
    throw new Error(`the node's answer to ${getter ?? "eth_getStorageAt"} is not a value in hex`);
  };
}
