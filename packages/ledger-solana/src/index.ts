import type { Platform } from "@paradigms/shared-ledger";
import { network, SOL } from "./network.ts";

export const solana: Platform = {
  name: "stateless",
  networkName: "solana",
  vm: "LiteSVM",
  coin: SOL,
  unitLabels: { computeUnits: "CU" },
  workUnit: "computeUnits",
  access: "declared",
  nodesToday:
    "Validators run transactions on several threads at once, wherever their declared account locks do not conflict.",
  checking: [
    {
      name: "today",
      conflicts: "all",
      serial:
        "A block holds no written values, so it is replayed in the order of its account locks.",
    },
  ],
  network,

  harness: async (onActivity, options) =>
    (await import("./harness.ts")).openHarness(onActivity, options),
  recorder: async (options) => (await import("./record/recorder.ts")).startRecorder(options),
  analyser: async (options) => new (await import("./record/analyser.ts")).SolanaAnalyser(options),
  // Comparing or printing a key takes a few instructions more or less, depending on its bytes.
  keyNoise: 15,
  blockReader: async () => (await import("./blocks/index.ts")).blockReader,
};
