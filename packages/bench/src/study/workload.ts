/** One workload on one chain, from the state that set-up left. */
import {
  type Breakdown,
  type Harness,
  InputError,
  type Ledger,
  type Platform,
  submitBlock,
  sum,
} from "@paradigms/shared-ledger";
import { type Attempt, inBlocks, playRounds, summarize, traceOf } from "../engine/index.ts";
import { type SerialRun, serialRunOf, type Timing } from "../timing/index.ts";
import { measureBatch } from "./batch.ts";
import { bottleneckOf, ladderOf } from "./bottleneck.ts";
import { costOf, depositOf, perBlockOf, repriced } from "./cost.ts";
import { causeOf } from "./fault.ts";
import type { Heartbeat } from "./heartbeat.ts";
import { kindsOf, type Traffic } from "./mix.ts";
import type { WorkloadResult } from "./report.ts";
import { inspectSamples } from "./samples.ts";
import { checkObserved } from "./shape.ts";
import { digestOf, prepareWorkload } from "./stage.ts";

const HOTTEST = 5;
const MOST_NOTES = 8;

export interface Settings {
  readonly size: number;
  readonly breakdown: boolean;
  readonly heartbeat: Heartbeat;
  /** The platform with the user's prices. */
  readonly priced: Platform;
  /** Null where the workers could not follow the set-up. */
  readonly time?: ((run: SerialRun, digest: string) => Promise<Timing | null>) | undefined;
}

export async function measureWorkload(
  usual: Platform,
  harness: Harness,
  traffic: Traffic,
  { size, breakdown, heartbeat, priced: platform, time }: Settings,
): Promise<WorkloadResult> {
  const { ledger } = harness;
  const { description, settle, observe } = traffic;
  const {
    kinds: order,
    builds,
    sign,
    transactions,
  } = await prepareWorkload(harness, traffic, size, heartbeat);
  const reprice = repriced(usual, platform);
  const charging: Pick<Ledger, "submit" | "submitBlock" | "snapshot"> = {
    submit: async (transaction, observe) => reprice(await ledger.submit(transaction, observe)),
    submitBlock: async (...block) => (await submitBlock(ledger, ...block)).map(reprice),
    snapshot: () => ledger.snapshot(),
  };
  let notRebuilt: string | undefined;
  const start = await ledger.snapshot();
  const attempts = await playRounds(platform, charging, {
    transactions,
    onSubmit: () => heartbeat.report(),
    // What the transaction was after may be gone by now, as when all want one output.
    rebuild: (index) =>
      sign(builds.slice(index, index + 1), { chained: false }).then(
        ([transaction]) => transaction ?? null,
        (fault) => {
          notRebuilt ??= `Transaction ${index} could not be built again: ${causeOf(fault)}`;
          return null;
        },
      ),
  });

  const first = attempts.filter(({ round }) => round === 1);
  const mistaken = first.find(({ receipt }) => receipt.mistake !== undefined);
  if (mistaken)
    throw new InputError(
      `transaction ${mistaken.request} is not measured: ${mistaken.receipt.mistake}`,
    );
  const { hotKeys, ...figures } = await summarize(platform, ledger, attempts, HOTTEST);
  const [bottleneck, ladder] = [await bottleneckOf(ledger, first), await ladderOf(ledger, first)];
  const kinds = order && (await kindsOf(platform, ledger, attempts, order));
  const trace = await traceOf(ledger, attempts);
  const digest = digestOf(transactions);
  const run = time && (await serialRunOf(ledger, attempts));
  const timed = run && (await time(run, digest));
  const receipts = (those: readonly Attempt[]) => those.map(({ receipt }) => receipt);
  const waiting = receipts(attempts).filter(({ accepted }) => accepted);
  const batch =
    settle &&
    (await measureBatch(
      platform,
      { ledger: charging, signTogether: sign },
      waiting,
      async (count) => settle(count),
    ));
  const observed = observe && checkObserved(await heartbeat.ofStudy(async () => observe()));
  // This comes last, since a ledger that cannot inspect has to go back and run the samples again.
  const found = await inspectSamples(platform, ledger, first, {
    breakdown,
    hotKeys: hotKeys.map(({ key }) => key),
    start,
  });

  const notes = [
    notRebuilt ?? [],
    run && !timed
      ? "It was not timed, since its set-up gave other transactions on a worker. Look for randomness in it."
      : [],
    ...receipts(attempts).map((each) => each.notes ?? []),
    found.notes,
  ].flat();
  return {
    ...(description !== undefined && { description }),
    ...(harness.hardfork && { hardfork: harness.hardfork }),
    ...figures,
    cost: costOf(platform, attempts),
    perBlock: perBlockOf(platform, receipts(inBlocks(attempts))),
    ...(batch && { batch }),
    ...(observed && { observed }),
    hottest: hotKeys.map((hot) => ({ ...hot, ...found.causeOf(hot.key) })),
    bottleneck,
    ladder,
    ...(found.forks && { forks: found.forks }),
    ...(kinds && { kinds }),
    notes: [...new Set(notes)].slice(0, MOST_NOTES),
    trace,
    ...(time && { timed: timed ?? null }),
    digest,
    transactions: first.map((attempt) => {
      const { accepted, error, reason, fee, bytes, units } = attempt.receipt;
      const deposit = String(depositOf(attempt.receipt));
      const parts = attempt === found.median &&
        found.breakdown && { breakdown: atFee(found.breakdown, fee) };
      return {
        accepted,
        error,
        ...(reason && { reason }),
        fee: String(fee),
        deposit,
        bytes,
        units,
        ...parts,
      };
    }),
  };
}

/** The parts of a fee are the ones that the chain charged, so the user's prices make one more. */
function atFee(breakdown: Breakdown, fee: bigint): Breakdown {
  const rest = fee - sum(breakdown.fee.map(({ amount }) => BigInt(amount)));
  if (rest === 0n) return breakdown;
  return {
    ...breakdown,
    fee: [...breakdown.fee, { name: "difference at your prices", amount: String(rest) }],
  };
}
