/** One workload on one chain, from the state that set-up left. */
import { createHash } from "node:crypto";
import type { Breakdown, Harness, Ledger, Platform, Snapshot } from "@paradigms/shared-ledger";
import { analyzeConflicts } from "../conflicts/index.ts";
import { type Attempt, inBlocks, type NamedKey, playRounds, summarize } from "../engine/index.ts";
import { measureBatch } from "./batch.ts";
import { costOf, depositOf, perBlockOf, typical } from "./cost.ts";
import type { Workload } from "./definition.ts";
import { causeOf } from "./fault.ts";
import type { Bottleneck, WorkloadResult } from "./report.ts";
import type { Turns } from "./turns.ts";

const HOTTEST = 5;

export interface Settings {
  readonly size: number;
  readonly breakdown: boolean;
  readonly turns: Turns;
}

export async function measureWorkload(
  platform: Platform,
  harness: Harness,
  { build, description, size: ownSize, setUp, chained = false, settle }: Workload<unknown>,
  { size: usualSize, breakdown, turns }: Settings,
): Promise<WorkloadResult> {
  const { ledger } = harness;
  await turns.ofStudy(() => setUp?.());
  await harness.endSetUp?.();

  const builds = Array.from({ length: ownSize ?? usualSize }, (_, index) => async () => {
    turns.report();
    return build(index);
  });
  // Signing calls the study's own signers and builders.
  const sign: Harness["signTogether"] = (those, options) =>
    turns.ofStudy(() => harness.signTogether(those, options));
  const notes = new Set<string>();
  const transactions = await sign(builds, { chained });
  const start = await ledger.snapshot();
  const attempts = await playRounds(platform, ledger, {
    transactions,
    onSubmit: () => turns.report(),
    // What the transaction was after may be gone by now, as when all want one output.
    rebuild: (index) =>
      sign(builds.slice(index, index + 1), { chained: false }).then(
        ([transaction]) => transaction ?? null,
        (fault) => {
          if (notes.size === 0)
            notes.add(`Transaction ${index} could not be built again: ${causeOf(fault)}`);
          return null;
        },
      ),
  });

  const first = attempts.filter(({ round }) => round === 1);
  const { hotKeys: hottest, ...figures } = await summarize(platform, ledger, attempts, HOTTEST);
  const waiting = attempts.flatMap(({ receipt }) => (receipt.accepted ? [receipt] : []));
  const batch =
    settle &&
    (await measureBatch(platform, { ledger, signTogether: sign }, waiting, async (count) =>
      settle(count),
    ));
  const median = breakdown ? medianOf(platform, first) : undefined;
  const parts = median && (await replayTo(median, first, ledger, start));
  const receipts = (those: readonly Attempt[]) => those.map(({ receipt }) => receipt);
  const digest = createHash("sha256");
  for (const { raw } of transactions) digest.update(raw);
  return {
    ...(description !== undefined && { description }),
    ...figures,
    cost: costOf(platform, receipts(typical(attempts))),
    perBlock: perBlockOf(platform, receipts(inBlocks(attempts))),
    ...(batch && { batch }),
    hottest,
    bottleneck: bottleneckOf(hottest, first),
    notes: [...notes],
    digest: digest.digest("hex").slice(0, 16),
    transactions: first.map((attempt) => {
      const { accepted, error, fee, bytes, units } = attempt.receipt;
      const deposit = String(depositOf(attempt.receipt));
      const own = attempt === median && parts && { breakdown: parts };
      return { accepted, error, fee: String(fee), deposit, bytes, units, ...own };
    }),
  };
}

function medianOf({ workUnit }: Platform, first: readonly Attempt[]): Attempt | undefined {
  const sorted = typical(first).sort(
    ({ receipt: a }, { receipt: b }) =>
      Number(a.fee - b.fee) || (a.units[workUnit] ?? 0) - (b.units[workUnit] ?? 0),
  );
  return sorted[(sorted.length - 1) >> 1] ?? first[0];
}

/** Which transaction is the median is known only afterwards, so the round is sent again up to it. */
async function replayTo(
  target: Attempt,
  first: readonly Attempt[],
  ledger: Ledger,
  start: Snapshot,
): Promise<Breakdown | undefined> {
  await start.restore();
  for (const { transaction } of inBlocks(first.slice(0, target.request)))
    await ledger.submit(transaction);
  return (await ledger.submit(target.transaction, { breakdown: true })).breakdown;
}

function bottleneckOf(hottest: readonly NamedKey[], first: readonly Attempt[]): Bottleneck | null {
  const [top] = hottest;
  if (top === undefined) return null;
  const tied = hottest.filter(({ chain }) => chain === top.chain);
  const others = (keys: readonly string[]): string[] =>
    keys.filter((key) => !tied.some((each) => each.key === key));
  const without = first.map(({ reads, writes }) => ({
    reads: others(reads),
    writes: others(writes),
  }));
  return {
    names: [...new Set(tied.map(({ name }) => name))],
    writers: top.writers,
    readers: top.readers,
    longestChainWithout: analyzeConflicts(without, { cores: [], hotKeys: 0 }).longestChain,
  };
}
