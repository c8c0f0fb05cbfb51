import type { Platform } from "@paradigms/shared-ledger";
import { ADA } from "./coin.ts";
import { network } from "./network.ts";

export const cardano: Platform = {
  name: "utxo",
  networkName: "cardano",
  vm: "Scalus's Cardano ledger",
  coin: ADA,
  unitLabels: { memory: "mem", steps: "steps" },
  workUnit: "steps",
  access: "declared",
  nodesToday: "Cardano's node validates the transactions of a block one after another.",
  checking: [
    {
      name: "today",
      conflicts: "none",
      serial:
        "One pass in block order makes sure that each input exists by then and that no output is spent twice.",
    },
  ],
  ownThread: true,
  network,
  tokenHeader: "project_id",

  harness: async (onActivity, options) =>
    (await import("./harness.ts")).openHarness(onActivity, options),
  recorder: async (options) => (await import("./record/recorder.ts")).openRecorder(options),
  analyser: async (options) => new (await import("./record/analyser.ts")).CardanoAnalyser(options),
  // Hashes decide the order of a transaction's inputs and tokens, and so how far a script searches.
  keyNoise: 50,
  blockReader: async () => (await import("./blocks/index.ts")).blockReader,
};
