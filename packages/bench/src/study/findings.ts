import { type AboutChain, capitalised, count, counted, dollars, inCoins } from "@paradigms/report";
import type { WorkloadResult } from "./report.ts";

/** What to act on in one workload's figures on one chain, a sentence at a time. */
export function findings(result: WorkloadResult, about: AboutChain): string[] {
  const { description, errors, feesLost, notes, rebuilds, blocks, batch } = result;
  const reason = result.transactions.find((each) => each.reason)?.reason;
  const paid = feesLost === "0" ? "at no cost" : `for ${inCoins(feesLost, about)} in fees`;
  return [
    description === undefined ? "" : `${capitalised(description).replace(/\.$/, "")}.`,
    conflict(result),
    failures(`${howTheyFailed(result)} ${paid}`, errors),
    reason === undefined ? "" : `The first: ${reason.replace(/\.$/, "")}.`,
    rebuilds.accepted === 0
      ? ""
      : `Once rebuilt, ${count(rebuilds.accepted)} more succeeded, over ${counted(blocks.needed, "block")}.`,
    failures("Failed again once rebuilt", rebuilds.errors),
    ...(batch ? batchFindings(batch, about) : []),
    ...notes,
  ].filter((sentence) => sentence !== "");
}

/** A reverted transaction is in a block. A rejected one never reached one. */
function howTheyFailed({ submitted, includedAtOnce, acceptedAtOnce }: WorkloadResult): string {
  if (includedAtOnce === acceptedAtOnce) return "Rejected";
  return includedAtOnce === submitted ? "Reverted" : "Reverted or rejected";
}

function failures(how: string, errors: WorkloadResult["errors"] = {}): string {
  const each = Object.entries(errors).map(([error, times]) => `${count(times)} × ${error}`);
  return each.length === 0 ? "" : `${how}: ${each.join(", ")}.`;
}

function batchFindings(
  { largest, limit, contractFailed, each, perBlock }: NonNullable<WorkloadResult["batch"]>,
  about: AboutChain,
): string[] {
  return [
    limit === null
      ? `One more transaction settles all ${count(largest)}.`
      : contractFailed
        ? `A batch of ${count(largest + 1)} fails in a contract, and not for lack of space: ${limit}. A batch of ${count(largest)} succeeds, and the chain's capacity may be higher.`
        : `One more transaction settles up to ${count(largest)}; beyond that: ${limit.replace(/\.$/, "")}.`,
    `With its part of a batch of ${count(each.count)}, the cheapest tried, each costs ${dollars(each.usd)} (${inCoins(each.fee, about)}).`,
    perBlock === null
      ? ""
      : `A block is predicted to have space for ${count(perBlock.transactions)} with their batches of ${count(perBlock.count)} (${perBlock.limit}).`,
  ];
}

function conflict({ bottleneck, submitted, includedAtOnce }: WorkloadResult): string {
  if (includedAtOnce === 0) return "None reached a block, so nothing can be said of conflicts.";
  if (bottleneck === null) return "Nothing conflicts.";
  const { names, writers, readers, longestChainWithout } = bottleneck;
  const read = readers > 0 ? ` and read by ${count(readers)}` : "";
  const state = names.length > 2 ? `${names.slice(0, 2).join(", ")} and more` : names.join(" and ");
  return (
    `Held back by ${state}, written by ${count(writers)} of ${count(submitted)}${read}. ` +
    (includedAtOnce < submitted
      ? `Without that conflict, all ${count(submitted)} would have a critical path of ${count(longestChainWithout)}.`
      : `Without that conflict, the critical path would be ${count(longestChainWithout)}.`)
  );
}
