import { analyzeConflicts } from "@paradigms/bench/conflicts";
import { type Harness, type Receipt, submitBlock } from "@paradigms/shared-ledger";
import type { Contention } from "../verdict.ts";

/** Gives a transaction in the shape that a study's workload does. */
type Build = () => Promise<unknown>;

const HOT_KEYS = 3;

/**
 * Builds all on one state and submits them as one block. Those that reach no block are built again, for as long
 * as others get in. `outcomes` has the last of each.
 */
export async function sendCrowd(
  harness: Harness,
  builds: readonly Build[],
): Promise<{ contention: Contention; outcomes: string[] }> {
  const { ledger } = harness;
  const last = new Map<Build, Receipt>();
  const accepted: Receipt[] = [];
  let rounds = 0;
  for (let waiting = builds; waiting.length > 0; ) {
    const signed = await harness.signTogether(waiting, { chained: false });
    const receipts = await submitBlock(ledger, signed, { access: true });
    for (const [place, receipt] of receipts.entries()) {
      last.set(waiting[place] as Build, receipt);
      if (receipt.accepted) accepted.push(receipt);
    }
    const left = waiting.filter((build) => !last.get(build)?.included);
    if (left.length === waiting.length) break;
    waiting = left;
    rounds++;
  }

  const accesses = accepted.flatMap(({ access }) => access ?? []);
  const conflicts = analyzeConflicts(accesses, { cores: [], hotKeys: HOT_KEYS });
  const hotKeys = [];
  for (const { key, writers } of conflicts.hotKeys) {
    hotKeys.push({ name: await ledger.describe(key), writers });
  }
  return {
    contention: {
      sent: builds.length,
      accepted: accepted.length,
      rounds,
      criticalPath: conflicts.longestChain,
      hotKeys,
    },
    outcomes: [...last.values()].map(outcomeOf),
  };
}

/** Builds one on the present state and submits it. */
export async function sendOne(harness: Harness, build: Build): Promise<string> {
  const receipts: Receipt[] = [];
  for (const signed of await harness.signTogether([build], { chained: false })) {
    receipts.push(await harness.ledger.submit(signed));
  }
  return receipts.map(outcomeOf).join();
}

/** Such as `14 accepted, 2 failed with AlreadyVoted`. */
export function tally(outcomes: readonly string[]): string {
  return [...new Set(outcomes)]
    .map((outcome) => `${outcomes.filter((each) => each === outcome).length} ${outcome}`)
    .join(", ");
}

/** Closes the harness whatever `work` does. */
export async function using<Tools extends object, Result>(
  harness: Harness<Tools>,
  work: (harness: Harness<Tools>) => Promise<Result>,
): Promise<Result> {
  try {
    return await work(harness);
  } finally {
    await harness.close?.();
    await harness.ledger.close();
  }
}

function outcomeOf({ error }: Receipt): string {
  return error === null ? "accepted" : `failed with ${error}`;
}
