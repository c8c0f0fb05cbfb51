import type { Platform } from "@paradigms/shared-ledger";
import { ETHER } from "./coin.ts";
import { DEFAULT_FORK, NEWER_FORK, OLDER_FORK } from "./forks.ts";
import { network } from "./network.ts";
import { runnerOf } from "./record/runner.ts";

export const ethereum: Platform = {
  name: "stateful",
  networkName: "ethereum",
  vm: "Hardhat's EVM",
  coin: ETHER,
  unitLabels: { gas: "gas" },
  workUnit: "gas",
  access: "discovered",
  nodesToday:
    "Ethereum specifies that a block's transactions run one after another; an engine that runs " +
    "them in parallel, as Besu, Monad and Sei do, finds their conflicts as it goes and runs those again.",
  checking: [
    {
      name: "today",
      hardfork: OLDER_FORK,
      conflicts: "all",
      serial:
        "A block holds no written values, so each transaction waits for those that it conflicts with.",
    },
    {
      name: "with EIP-7928",
      hardfork: NEWER_FORK,
      conflicts: "none",
      serial:
        "The block's access list (EIP-7928) is compared with what the transactions wrote, and the state root is computed.",
    },
  ],
  network,
  hardforks: [OLDER_FORK, NEWER_FORK],
  defaultHardfork: DEFAULT_FORK,

  harness: async (onActivity, options) =>
    (await import("./harness.ts")).openHarness(onActivity, options),
  recorder: async (options) =>
    (await import("./record/capture/recorder.ts")).startRecorder(options),
  analyser: async (options) =>
    new (await import("./record/analysis/analyser.ts")).EthereumAnalyser(options),
  runsOwnVm: (command) => runnerOf(command) !== undefined,
  studyNode: async () => (await import("./remote/study-node.ts")).studyNode,
  blockReader: async () => (await import("./blocks/index.ts")).blockReader,
};
