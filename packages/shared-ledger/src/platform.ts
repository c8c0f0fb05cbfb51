import type { Coin } from "./amount.ts";
import type { Analyser, AnalyserOptions } from "./analyser.ts";
import type { BlockReader } from "./block.ts";
import type { Harness, HarnessOptions, StudyNode } from "./harness.ts";
import { InputError } from "./input-error.ts";
import type { Network } from "./network.ts";
import type { Recorder, RecorderOptions } from "./recorder.ts";

/**
 * All that the rest of the project knows of a chain, apart from any contract. Importing one is
 * cheap: its VM and its libraries load only when one of the methods is called.
 */
export interface Platform {
  /** `stateful` */
  readonly name: string;
  /** `ethereum` */
  readonly networkName: string;
  /** What runs the transactions: `Hardhat's EVM`. */
  readonly vm: string;
  readonly coin: Coin;
  /** A short label for each key of a receipt's `units`. */
  readonly unitLabels: Readonly<Record<string, string>>;
  /** The key of a receipt's `units` that best stands for the time it takes to run. */
  readonly workUnit: string;
  /** Whether a transaction states the keys that it touches, or must be run to find them. */
  readonly access: "declared" | "discovered";
  /** How the public network's nodes execute a block today, in a sentence. */
  readonly nodesToday: string;
  /** One for each format of its blocks, the oldest first. */
  readonly checking: readonly BlockValidationModel[];
  /** Set where the VM is slow enough to be worth a worker thread, and is safe in one. */
  readonly ownThread?: boolean;
  readonly network: Network;
  /** Where a fork changes costs: the older one first. */
  readonly hardforks?: readonly string[];
  /** The one of `hardforks` whose figures lead. */
  readonly defaultHardfork?: string;
  /** The header in which a fork's node takes an API token, where that is not `Authorization`. */
  readonly tokenHeader?: string;

  /**
   * Starts an embedded ledger with nothing deployed. `onActivity` is told of each transaction that is
   * signed, or that a study sends.
   */
  harness(onActivity: () => void, options?: HarnessOptions): Promise<Harness>;
  /** Gets ready to observe a project's own command. */
  recorder?(options: RecorderOptions): Promise<Recorder>;
  /** Gets ready to read what a recorder captured. */
  analyser?(options: AnalyserOptions): Promise<Analyser>;
  /** The percentage by which random keys can move the cost of code that has not changed. */
  readonly keyNoise?: number;
  /** Whether the command runs this chain's VM by itself, as `forge test` does, and needs no endpoint. */
  runsOwnVm?(command: readonly string[]): boolean;
  /** Only where a development node can stand in for the embedded ledger. */
  studyNode?(): Promise<StudyNode>;
  blockReader(): Promise<BlockReader>;
}

/** How a node that is given a finished block can check it. */
export interface BlockValidationModel {
  /** `today`, `with EIP-7928` */
  readonly name: string;
  /** The fork whose blocks have this format, where the chain has several. */
  readonly hardfork?: string;
  /** `none` where the block carries the values that each transaction starts from. */
  readonly conflicts: "all" | "none";
  /** What must still be done in order, in a sentence. */
  readonly serial: string;
}

/** For a VM whose native binary does not load here. */
export function vmUnavailable(vm: string, network: string): InputError {
  const where = `${process.platform}-${process.arch}`;
  const remedy =
    process.platform === "win32" ? "Use WSL" : "Install again with optional dependencies";
  return new InputError(
    `${vm} has no native binary that loads on ${where}. ${remedy}, or leave ${network} out with --chain.`,
  );
}
