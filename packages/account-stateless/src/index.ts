import { solana } from "@paradigms/ledger-solana";
import { ACCOUNT_OVERHEAD, SOL } from "@paradigms/ledger-solana/network.ts";
import type { Paradigm } from "@paradigms/shared-game";
import { coins } from "@paradigms/shared-ledger";
import { floor } from "./game/floor.ts";

export const stateless: Paradigm = {
  ...solana,
  // The program's MIN_STAKE and MAX_STAKE.
  stakes: { min: BigInt(ACCOUNT_OVERHEAD * 6_960), max: coins(1_000, SOL) },
  jointFunding: true,
  offers: ["feePayer"],
  floor,

  start: async (options) => new (await import("./game/solana-chain.ts")).SolanaChain(options),
  nodes: async () => (await import("./game/node/index.ts")).nodes,
  pitfalls: async () => [
    ...(await import("./game/pitfalls/index.ts")).pitfalls,
    ...(await import("./pool/pitfalls.ts")).pitfalls,
  ],
  costStudies: async () => (await import("./game/costs/index.ts")).costStudies(),
  artifacts: async () => (await import("./game/artifacts.ts")).artifacts,
};
