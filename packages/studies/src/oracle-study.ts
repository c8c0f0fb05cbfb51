/** A price that one party publishes and many read: `paradigms study oracle`. */
import { defineStudy } from "@paradigms/bench/library/study";

export default defineStudy({
  name: "oracle",
  ethereum: async (tools) => (await import("./oracle/ethereum.ts")).workloads(tools),
  solana: async (tools) => (await import("./oracle/solana.ts")).workloads(tools),
  cardano: async (tools) => (await import("./oracle/cardano.ts")).workloads(tools),
});
