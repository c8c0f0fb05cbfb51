/** What a study's author writes against. It loads no VM. */

import type { CardanoTools, CardanoTransaction } from "@paradigms/ledger-cardano/harness.ts";
import type { EthereumTools, EthereumTransaction } from "@paradigms/ledger-ethereum/harness.ts";
import type { SolanaTools, SolanaTransaction } from "@paradigms/ledger-solana/harness.ts";

/** What a study's function gets on every chain. */
export interface CommonTools {
  /** How many transactions each workload sends at once. */
  readonly size: number;
  /** The ledger's time, in Unix seconds. It stands still, and is not the wall clock's. */
  now(): Promise<number>;
  wait(seconds: number): Promise<void>;
}

export type EthereumContext = CommonTools & EthereumTools;
export type SolanaContext = CommonTools & SolanaTools;
export type CardanoContext = CommonTools & CardanoTools;

/** Builds the transaction of this number, from 0. It is called again for one that reaches no block. */
type Build<Transaction> = (index: number) => Transaction | Promise<Transaction>;

export interface Workload<Transaction> {
  readonly build: Build<Transaction>;
  readonly description?: string;
  /** In place of the study's `size`. */
  readonly size?: number;
  /** More set-up, which the other workloads do not see. */
  readonly setUp?: () => unknown;
  /** Builds each transaction on the outputs that the earlier ones will make. Only Cardano has any. */
  readonly chained?: boolean;
  /**
   * Where the workload's transactions leave something waiting, such as orders: builds one
   * transaction that finishes `count` of them. The report then has the largest such batch.
   */
  readonly settle?: (count: number) => Transaction | Promise<Transaction>;
  /**
   * Reads figures of the workload's own, such as a balance, once its transactions have run. The
   * report shows each under its name.
   */
  readonly observe?: () => Observed | Promise<Observed>;
}

type Observed = Readonly<Record<string, bigint | number>>;

/** Other workloads of the study, sent together. Each transaction is built with its own number in the mix. */
interface Mix extends Pick<Workload<unknown>, "description" | "size" | "setUp" | "observe"> {
  /** A weight for each workload's name, such as `{ swap: 9, mint: 1 }`. */
  readonly mix: Readonly<Record<string, number>>;
  /** Decides their order: 1 by default. */
  readonly seed?: number;
}

/** Sets contracts up, and returns the workloads by name. */
export type ChainStudy<Context, Transaction> = (
  context: Context,
) => Workloads<Transaction> | Promise<Workloads<Transaction>>;

type Workloads<Transaction> = Readonly<
  Record<string, Build<Transaction> | Workload<Transaction> | Mix>
>;

export interface Study {
  /** The file's name by default. */
  readonly name?: string;
  readonly ethereum?: ChainStudy<EthereumContext, EthereumTransaction>;
  readonly solana?: ChainStudy<SolanaContext, SolanaTransaction>;
  readonly cardano?: ChainStudy<CardanoContext, CardanoTransaction>;
}

/**
 * Only adds types: a plain object works too.
 *
 * @example
 * export default defineStudy({
 *   ethereum: ({ wallet }) => ({
 *     pay: async (i) => ({
 *       signer: await wallet(`user ${i}`),
 *       transaction: { to: await wallet("shop"), value: 1n },
 *     }),
 *   }),
 * });
 */
export function defineStudy(study: Study): Study {
  return study;
}
