/** A study's answer: a row for each workload, and a sentence for each that has a conflict. */
import {
  type ChainRow,
  type Content,
  chainParts,
  chainTable,
  count,
  dollars,
  note,
  statements,
} from "@paradigms/report";
import { behaviourOf, findingOf } from "../engine/view-outcome.ts";
import type { StudiedWorkload, StudiesReport, WorkloadResult } from "./report.ts";

/** The fees for one user's action. Where a batch settles it, they include its share of the batch. */
export function usdOfEach({
  batch,
  cost,
}: Pick<WorkloadResult, "batch" | "cost">): string | undefined {
  return batch?.each.usd ?? cost?.usd.median;
}

export function summaryView(report: StudiesReport, workloads: readonly StudiedWorkload[]): Content {
  const measured = Object.assign({}, ...workloads.map(({ chains }) => chains));
  const rows = workloads.map(
    ({ name, chains }): ChainRow<unknown> => [
      name,
      (chain) => {
        const result = chains[chain.name];
        const usd = result && usdOfEach(result);
        if (result === undefined || usd === undefined) return result && "none reached a block";
        const { longestChain, transactions } = result.predicted;
        const deposit = BigInt(result.cost?.deposit.median ?? 0) > 0n ? "+" : "";
        return `${dollars(usd)}${deposit}, path ${count(longestChain)} of ${count(transactions)}`;
      },
    ],
  );
  const contended = workloads.filter(({ chains }) =>
    Object.values(chains).some(
      ({ bottleneck, acceptedAtOnce, submitted }) =>
        bottleneck !== null || acceptedAtOnce < submitted,
    ),
  );
  return [
    chainTable("Each workload's fee and critical path", chainParts(report, measured), rows),
    note(
      "Each cell has the median fee, with a share of any batch, and the critical path: how many of ",
      "the transactions must run one after another. A + marks a deposit beside the fee.",
    ),
    contended.length > 0 &&
      statements(
        contended.map(({ name, chains }) => [
          name,
          findingOf(chainParts(report, chains), behaviourOf),
        ]),
      ),
  ];
}
