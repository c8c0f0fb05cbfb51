import { ethereum } from "@paradigms/ledger-ethereum";
import { ETHER } from "@paradigms/ledger-ethereum/coin.ts";
import type { Paradigm } from "@paradigms/shared-game";
import { coins } from "@paradigms/shared-ledger";
import { floor } from "./game/floor.ts";

export const stateful: Paradigm = {
  ...ethereum,
  stakes: { min: 1n, max: coins(1000, ETHER) },
  jointFunding: false,
  offers: ["ownContract"],
  floor,

  start: async (options) => (await import("./game/local-chain.ts")).startChain(options),
  nodes: async () => (await import("./game/node/index.ts")).nodes,
  pitfalls: async () => [
    ...(await import("./game/pitfalls/index.ts")).pitfalls,
    ...(await import("./pool/pitfalls.ts")).pitfalls,
  ],
  costStudies: async (options) => (await import("./game/cost-studies.ts")).costStudies(options),
  artifacts: async () => (await import("./game/artifacts.ts")).artifacts,
};
