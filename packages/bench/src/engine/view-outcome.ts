/** What became of a workload on one chain. The terminal, the pages and the site all show it from here. */
import {
  type AboutChain,
  type ChainPart,
  capitalised,
  count,
  networkOf,
  times,
} from "@paradigms/report";
import type { Measurement } from "./report.ts";

type Outcome = Omit<Measurement, "hotKeys">;

/** It counts rebuilt transactions too, since each has to wait for the block before it. */
export function criticalPath({ predicted }: Outcome): string {
  return `${count(predicted.longestChain)} of ${count(predicted.transactions)}`;
}

const SETBACKS = ["rebuilt", "reverted", "rejected"] as const;

/**
 * Reverted transactions run in parallel too, so a speed-up never stands without their number. They are
 * in a block and pay, while a rejected one never reached a block.
 */
export function speedUpOf(
  { submitted, includedAtOnce, acceptedAtOnce, rebuilds, predicted }: Outcome,
  speedUp: number,
  shown: readonly (typeof SETBACKS)[number][] = SETBACKS,
): string {
  const counts = {
    rebuilt: predicted.transactions - includedAtOnce,
    reverted: predicted.transactions - acceptedAtOnce - rebuilds.accepted,
    rejected: submitted - predicted.transactions,
  };
  const setbacks = shown.flatMap((how) => (counts[how] > 0 ? `${count(counts[how])} ${how}` : []));
  return [times(speedUp), ...setbacks].join(", ");
}

/** The bound on validating the block: first under the report's fork, and then under any other. */
export function validationOf(
  { predicted }: Outcome,
  { hardfork }: AboutChain,
): { readonly speedUp: number; readonly serial: string; readonly under: string | undefined }[] {
  const lead =
    predicted.checking.find((each) => each.hardfork === hardfork) ?? predicted.checking[0];
  return predicted.checking
    .toSorted((a, b) => Number(b === lead) - Number(a === lead))
    .map((each) => ({
      speedUp: each.speedUpBound,
      serial: each.serial,
      under: each === lead ? undefined : `under ${capitalised(each.hardfork ?? each.name)}`,
    }));
}

/** Completes "the transactions …". */
export function behaviourOf(outcome: Outcome): string {
  const { acceptedAtOnce, submitted, rebuilds, predicted } = outcome;
  const succeeded = acceptedAtOnce + rebuilds.accepted;
  if (succeeded < submitted) return `${count(succeeded)} of ${count(submitted)} can succeed`;
  if (rebuilds.accepted > 0) return `${count(rebuilds.accepted)} must be rebuilt`;
  if (predicted.longestChain === 1) return "they run in parallel";
  return predicted.longestChain === submitted
    ? "they run one at a time"
    : `the critical path is ${criticalPath(outcome)}`;
}

/** One sentence, in which the chains that behave alike stand together. */
export function findingOf<Data>(
  chains: readonly ChainPart<Data>[],
  describe: (data: Data) => string,
): string {
  const alike = new Map<string, string[]>();
  for (const chain of chains) {
    const words = describe(chain.data);
    alike.set(words, [...(alike.get(words) ?? []), networkOf(chain)]);
  }
  const list = new Intl.ListFormat("en-GB");
  const clauses = [...alike].map(([words, names]) => `on ${list.format(names)} ${words}`);
  return `${capitalised(clauses.join("; "))}.`;
}
