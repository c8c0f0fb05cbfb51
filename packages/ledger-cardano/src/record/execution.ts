/** A Cardano transaction as plain data, with all that it takes to run it again. Bytes are in hex. */
import type { SlotConfig, UTxO } from "@lucid-evolution/lucid";

export const ENDPOINT = "the endpoint";

export interface CardanoExecution {
  /** What ran it: `Lucid's emulator`, `Blaze's emulator`, or `the endpoint`. */
  readonly runner: string;
  /** Tells one ledger's transactions from another's, since a suite may start one for each test. */
  readonly ledger: string;
  readonly transaction: string;
  /** Those that it names: a reference and an output in CBOR, or as Lucid holds them. */
  readonly outputs: readonly (string | LucidOutput)[];
  readonly slot: number;
  readonly slots: SlotConfig;
  /** The runner's prices for Plutus V1, V2 and V3 as JSON, where they are not our ledger's own. */
  readonly costModels?: string;
  readonly result: { readonly error: string | null };
}

export type LucidOutput = Omit<UTxO, "assets"> & { assets: Record<string, string | bigint> };
