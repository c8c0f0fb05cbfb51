import { count, counted, times } from "@paradigms/report";
import { type Coin, formatCoins } from "@paradigms/shared-ledger";
import type { ChainResult, Measurement } from "./report.ts";

/** What became of a workload on one chain, in words. Nothing but the figures decides them. */
export function verdictOf(result: ChainResult, coin: Coin): string {
  const remedies = result.variants
    .filter(({ share }) => share === undefined)
    .map((each) => `${each.label}, ${outcome(each, coin)}`);
  return [outcome(result, coin), ...remedies]
    .map((text) => text.charAt(0).toUpperCase() + text.slice(1))
    .join(" ");
}

function outcome(measurement: Measurement, coin: Coin): string {
  const { submitted, acceptedAtOnce, includedAtOnce, blocks, feesLost } = measurement;
  if (submitted === 1) return acceptedAtOnce === 1 ? "it succeeds." : "it fails.";
  const room = blocks.needed > 1 ? `, and fill ${counted(blocks.needed, "block")}` : "";
  const failed = includedAtOnce - acceptedAtOnce;
  const fees = formatCoins(BigInt(feesLost), coin);
  const sentences = [
    acceptedAtOnce === submitted
      ? `all ${count(submitted)} succeed at once${room}.`
      : `${count(acceptedAtOnce)} of ${count(submitted)} can succeed at once.`,
    failed > 0
      ? `The block records ${counted(failed, "reverted transaction")}, charged ${fees} in all.`
      : "",
    rebuilding(measurement),
    parallelism(measurement),
  ];
  return sentences.filter((sentence) => sentence !== "").join(" ");
}

function rebuilding(measurement: Measurement): string {
  const { rebuilds, blocks } = measurement;
  if (rebuilds.performed === 0) return "";
  const then =
    rebuilds.accepted === 0
      ? "Rebuilding does not help"
      : `With ${counted(rebuilds.accepted, "rebuild")} they take ${counted(blocks.needed, "block")}`;
  return `The others find ${hottest(measurement)} already spent, so they reach no block and pay nothing. ${then}.`;
}

function parallelism(measurement: Measurement): string {
  const { transactions, longestChain, speedUps } = measurement.predicted;
  const best = speedUps.at(-1);
  if (transactions < 2 || best === undefined) return "";
  // A chain of outputs has no one key to blame: each link is another.
  const blamed =
    measurement.rebuilds.accepted === 0 && (measurement.hotKeys[0]?.chain ?? 0) >= longestChain;
  const where = blamed ? `, because of a conflict on ${hottest(measurement)}` : "";
  if (longestChain === transactions) {
    return `Each waits for the one before${where}, so more cores do not build the block sooner.`;
  }
  const graph =
    longestChain === 1
      ? "Nothing conflicts"
      : `The critical path is ${count(longestChain)} of ${count(transactions)} transactions${where}`;
  const hasReverts = measurement.includedAtOnce > measurement.acceptedAtOnce;
  const reverts = hasReverts ? ", counting the work that reverts" : "";
  return `${graph}. Building is predicted to be ${times(best.speedUp)} as fast on ${best.cores} cores${reverts}.`;
}

/** The keys that tie for the hottest. */
function hottest({ hotKeys }: Measurement): string {
  const tied = hotKeys.filter(({ chain }) => chain === hotKeys[0]?.chain);
  return [...new Set(tied.map(({ name }) => name))].join(" and ");
}
