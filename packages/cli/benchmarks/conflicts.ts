import { analyzeConflicts, type TransactionAccess } from "@paradigms/bench/conflicts";
import { reportTarget } from "./target.ts";

const TRANSACTIONS = 1_000_000;

/** Five keys each: two that many read, a payer, a game, and for one in ten a busy counter. */
function* transactions(): Generator<TransactionAccess> {
  let seed = 4;
  const below = (limit: number): number => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % limit;
  };
  for (let index = 0; index < TRANSACTIONS; index++) {
    const third = below(10) === 0 ? `counter ${below(70)}` : `log ${index}`;
    yield {
      reads: ["clock", `code ${below(50)}`],
      writes: [`payer ${below(500_000)}`, `game ${below(500_000)}`, third],
      work: 21_000 + below(100_000),
    };
  }
}

const block = [...transactions()];
const start = performance.now();
const { longestChain } = analyzeConflicts(block);
const seconds = (performance.now() - start) / 1000;
const megabytes = process.resourceUsage().maxRSS / 1024;

reportTarget(
  "the conflict report of a million transactions takes under 5 s",
  `${seconds.toFixed(1)} s, for a critical path of ${longestChain}`,
  seconds < 5,
);
reportTarget(
  "it takes under 1 GB, the transactions themselves included",
  `${megabytes.toFixed(0)} MB`,
  megabytes < 1000,
);
