import { cardano } from "@paradigms/ledger-cardano";
import type { Paradigm } from "@paradigms/shared-game";
import { floor } from "./game/floor.ts";
import { MAX_STAKE, MIN_STAKE } from "./game/limits.ts";

export const utxo: Paradigm = {
  ...cardano,
  stakes: { min: MIN_STAKE, max: MAX_STAKE },
  jointFunding: true,
  offers: [],
  floor,

  start: async (options) => (await import("./game/chain.ts")).CardanoChain.start(options),
  nodes: async () => (await import("./game/node/index.ts")).nodes,
  pitfalls: async () => [
    ...(await import("./game/pitfalls/index.ts")).pitfalls,
    ...(await import("./pool/pitfalls.ts")).pitfalls,
    (await import("./oracle-pitfall.ts")).forgedOraclePrice,
  ],
  costStudies: async () => (await import("./game/cost-studies.ts")).costStudies(),
  artifacts: async () => (await import("./game/artifacts.ts")).artifacts(),
};
