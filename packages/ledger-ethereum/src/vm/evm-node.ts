import type { Seconds, Snapshot } from "@paradigms/shared-ledger";

/** The fields that we use of `eth_getTransactionReceipt`. */
export interface RpcReceipt {
  readonly transactionHash: string;
  readonly from: string;
  readonly status: string;
  readonly gasUsed: string;
  readonly effectiveGasPrice: string;
  readonly blockNumber: string;
  readonly contractAddress: string | null;
  readonly logs: readonly { address: string; topics: string[]; data: string }[];
}

/** A call that reverts is mined and pays. An invalid transaction gets only the node's reason. */
export type Mined = RpcReceipt | { readonly invalid: string };

/** What runs a ledger's transactions and can trace them: Hardhat's EVM, or a node. */
export interface EvmNode {
  readonly chainId: number;
  readonly feeRecipient: string;
  /** What a transaction that names no price is given. */
  readonly prices: { readonly baseFee: bigint; readonly priorityFee: bigint };
  /** The most gas that one transaction may ask for. */
  readonly gasLimit: bigint;
  readonly now: Seconds;

  request<Reply = string>(method: string, ...params: unknown[]): Promise<Reply>;
  /** As `request`, for a study's own code or a client of the endpoint. */
  serve(method: string, params: unknown[]): Promise<unknown>;
  /** Mines a transaction in a block of its own. */
  mine(raw: string): Promise<Mined>;
  /** Mines transactions in one block, in order. Null for each that the block could not take. */
  mineTogether?(raws: readonly string[]): Promise<(RpcReceipt | null)[]>;
  /** The hash that a transaction will have once it is mined. */
  hashOf(raw: string): Promise<string>;
  nonce(address: string): Promise<number>;
  wait(seconds: Seconds): Promise<void>;
  /** Holds the next block's time and base fee still, where that can be done. */
  pinNextBlock(): Promise<void>;
  snapshot(): Promise<Snapshot>;
  close(): Promise<void>;
}

/** EIP-7825 */
export const MOST_GAS = 2n ** 24n;
