/** What holds a workload back, and what would be left without it. */
import type { Ledger } from "@paradigms/shared-ledger";
import { buildGraph } from "../conflicts/graph.ts";
import { analyzeConflicts, type TransactionAccess } from "../conflicts/index.ts";
import type { Attempt } from "../engine/index.ts";
import type { Bottleneck, Rung } from "./report.ts";

const MOST_NAMES = 32;
const MOST_RUNGS = 12;

function without(
  transactions: readonly TransactionAccess[],
  keys: ReadonlySet<string>,
): TransactionAccess[] {
  const others = (some: readonly string[]): string[] => some.filter((key) => !keys.has(key));
  return transactions.map(({ reads, writes }) => ({
    reads: others(reads),
    writes: others(writes),
  }));
}

/** The hottest key, and all that are as hot. Null where nothing conflicts, or nothing reached a block. */
export async function bottleneckOf(
  ledger: Ledger,
  first: readonly Attempt[],
): Promise<Bottleneck | null> {
  const { hotKeys } = analyzeConflicts(first, { cores: [], hotKeys: MOST_NAMES });
  const [top] = hotKeys;
  if (top === undefined || !first.some(({ receipt }) => receipt.included)) return null;
  const { keys } = buildGraph(first);
  const tied = keys.names.filter((_, key) => keys.chain[key] === top.chain);
  const names = new Set<string>();
  for (const { key, chain } of hotKeys)
    if (chain === top.chain) names.add(await ledger.describe(key));
  const rest = analyzeConflicts(without(first, new Set(tied)), { cores: [], hotKeys: 0 });
  return {
    names: [...names],
    writers: top.writers,
    readers: top.readers,
    longestChainWithout: rest.longestChain,
  };
}

/** Takes the hottest key away again and again, since the next may hold everything back as much. */
export async function ladderOf(ledger: Ledger, first: readonly Attempt[]): Promise<Rung[]> {
  const rungs: Rung[] = [];
  const gone = new Set<string>();
  while (rungs.length < MOST_RUNGS && first.some(({ receipt }) => receipt.included)) {
    const [top] = analyzeConflicts(without(first, gone), { cores: [], hotKeys: 1 }).hotKeys;
    if (top === undefined) break;
    gone.add(top.key);
    rungs.push({ name: await ledger.describe(top.key), longestChain: top.longestChainWithout });
  }
  return rungs;
}
