/** One workload on one chain, from the state that set-up left. */
import { createHash } from "node:crypto";
import {
  type Breakdown,
  type Harness,
  InputError,
  type Ledger,
  type Platform,
  sum,
} from "@paradigms/shared-ledger";
import { type Attempt, inBlocks, playRounds, summarize } from "../engine/index.ts";
import { measureBatch } from "./batch.ts";
import { bottleneckOf, ladderOf } from "./bottleneck.ts";
import { costOf, depositOf, perBlockOf, repriced } from "./cost.ts";
import { causeOf } from "./fault.ts";
import { dealKinds, kindsOf, type Traffic } from "./mix.ts";
import type { WorkloadResult } from "./report.ts";
import { lookAgain } from "./second-look.ts";
import type { Turns } from "./turns.ts";

const HOTTEST = 5;
const MOST_NOTES = 8;

export interface Settings {
  readonly size: number;
  readonly breakdown: boolean;
  readonly turns: Turns;
  /** The platform with the user's prices. */
  readonly priced: Platform;
}

export async function measureWorkload(
  usual: Platform,
  harness: Harness,
  { build, description, size: ownSize, setUp, chained = false, settle, mix }: Traffic,
  { size: usualSize, breakdown, turns, priced: platform }: Settings,
): Promise<WorkloadResult> {
  const { ledger } = harness;
  const size = ownSize ?? usualSize;
  for (const { workload } of mix?.kinds ?? []) await turns.ofStudy(() => workload.setUp?.());
  await turns.ofStudy(() => setUp?.());
  await harness.endSetUp?.();

  const order = mix && dealKinds(mix, size);
  const builds = Array.from({ length: size }, (_, index) => async () => {
    turns.report();
    return (order?.[index]?.workload.build ?? build)(index);
  });
  // Signing calls the study's own signers and builders.
  const sign: Harness["signTogether"] = (those, options) =>
    turns.ofStudy(() => harness.signTogether(those, options));
  const reprice = repriced(usual, platform);
  const charging: Pick<Ledger, "submit" | "snapshot"> = {
    submit: async (transaction, observe) => reprice(await ledger.submit(transaction, observe)),
    snapshot: () => ledger.snapshot(),
  };
  let notRebuilt: string | undefined;
  const transactions = await sign(builds, { chained });
  const start = await ledger.snapshot();
  const attempts = await playRounds(platform, charging, {
    transactions,
    onSubmit: () => turns.report(),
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
  const kinds =
    order &&
    (await kindsOf(
      platform,
      ledger,
      attempts,
      order.map(({ name }) => name),
    ));
  const receipts = (those: readonly Attempt[]) => those.map(({ receipt }) => receipt);
  const waiting = receipts(attempts).filter(({ accepted }) => accepted);
  const look = () =>
    lookAgain(platform, ledger, first, {
      breakdown,
      hotKeys: hotKeys.map(({ key }) => key),
      start,
    });
  // Each needs the state that the rounds left, and one of them may give it up.
  const inspected = ledger.inspect && (await look());
  const batch =
    settle &&
    (await measureBatch(
      platform,
      { ledger: charging, signTogether: sign },
      waiting,
      async (count) => settle(count),
    ));
  const found = inspected || (await look());

  const notes = [
    notRebuilt ?? [],
    ...receipts(attempts).map((each) => each.notes ?? []),
    found.notes,
  ].flat();
  const digest = createHash("sha256");
  for (const { raw } of transactions) digest.update(raw);
  return {
    ...(description !== undefined && { description }),
    ...figures,
    cost: costOf(platform, attempts),
    perBlock: perBlockOf(platform, receipts(inBlocks(attempts))),
    ...(batch && { batch }),
    hottest: hotKeys.map((hot) => ({ ...hot, ...found.causeOf(hot.key) })),
    bottleneck,
    ladder,
    ...(found.forks && { forks: found.forks }),
    ...(kinds && { kinds }),
    notes: [...new Set(notes)].slice(0, MOST_NOTES),
    digest: digest.digest("hex").slice(0, 16),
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
