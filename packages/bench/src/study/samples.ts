/** Inspects a few transactions in depth. Which ones matter is known only once all have been sent. */
import type { Cause, Ledger, Observe, Platform, Receipt, Snapshot } from "@paradigms/shared-ledger";
import { measured } from "@paradigms/shared-ledger";
import { RpcError } from "@paradigms/shared-ledger/rpc";
import type { Attempt } from "../engine/index.ts";
import { typical } from "./cost.ts";

export interface Findings {
  readonly median: Attempt | undefined;
  readonly breakdown: Receipt["breakdown"];
  readonly forks: Receipt["forks"];
  readonly notes: readonly string[];
  causeOf(key: string): Cause;
}

export interface Questions {
  readonly breakdown: boolean;
  readonly hotKeys: readonly string[];
  /** The state before the first round. */
  readonly start: Snapshot;
}

/** Transactions of one size, cost and outcome mostly do the same. */
const MOST_SHAPES = 16;

/** On a ledger that cannot inspect, it sends the round again, and so leaves another state. */
export async function inspectSamples(
  platform: Platform,
  ledger: Ledger,
  first: readonly Attempt[],
  { breakdown, hotKeys, start }: Questions,
): Promise<Findings> {
  const wanted = new Map<Attempt, Observe>();
  const ask = (attempt: Attempt | undefined, more: Observe): void => {
    if (attempt) wanted.set(attempt, { ...wanted.get(attempt), ...more });
  };
  const median = medianOf(platform, first);
  if (breakdown) ask(median, { breakdown });
  if (platform.hardforks) {
    const shapes = new Map(
      typical(first).map((each) => [
        `${each.receipt.bytes >> 4} ${Math.round(each.work / 500)}`,
        each,
      ]),
    );
    for (const each of [median, ...[...shapes.values()].slice(0, MOST_SHAPES)]) {
      if (each?.receipt.included) ask(each, { forks: true });
    }
  }
  const accepted = first.filter(({ receipt }) => receipt.accepted);
  for (const key of hotKeys) {
    const writers = accepted.filter(({ writes }) => writes.includes(key)).slice(0, 2);
    const reader = accepted.find(
      ({ reads, writes }) => reads.includes(key) && !writes.includes(key),
    );
    for (const each of [...writers, reader])
      ask(each, { causes: [...((each && wanted.get(each)?.causes) ?? []), key] });
  }

  const receipts = new Map<Attempt, Receipt>();
  const notes: string[] = [];
  if (ledger.inspect === undefined && wanted.size > 0) await start.restore();
  const last = Math.max(-1, ...[...wanted.keys()].map(({ request }) => request));
  try {
    for (const attempt of first.slice(0, last + 1)) {
      const { transaction, receipt } = attempt;
      const observe = wanted.get(attempt);
      if (ledger.inspect && receipt.included) {
        if (observe) receipts.set(attempt, await ledger.inspect(transaction, observe));
      } else if (observe || receipt.included)
        receipts.set(attempt, await ledger.submit(transaction, observe));
    }
  } catch (fault) {
    if (!(fault instanceof RpcError)) throw fault;
    notes.push(`The node no longer has the state to run a transaction again on: ${fault.reason}`);
  }

  const all = [...receipts];
  return {
    median,
    breakdown: median && receipts.get(median)?.breakdown,
    forks: median && receipts.get(median)?.forks,
    notes: [...notes, ...all.flatMap(([, receipt]) => receipt.notes ?? [])],
    causeOf(key) {
      const causes = all.flatMap(([, receipt]) => receipt.causes?.[key] ?? []);
      const ofWriters = all.flatMap(
        ([{ writes }, receipt]) => (writes.includes(key) && receipt.causes?.[key]) || [],
      );
      const source = ofWriters.find((each) => each.source)?.source;
      const decisive =
        causes.find(({ use }) => use === "update") ??
        causes.find(({ use }) => use === "unknown") ??
        ofWriters[0];
      const { use = "unknown", remedy } = decisive ?? {};
      return { use, ...(source && { source }), ...(remedy !== undefined && { remedy }) };
    },
  };
}

function medianOf({ workUnit }: Platform, first: readonly Attempt[]): Attempt | undefined {
  const sorted = typical(first).sort(
    ({ receipt: a }, { receipt: b }) =>
      Number(a.fee - b.fee) || measured(a.units, workUnit) - measured(b.units, workUnit),
  );
  return sorted[(sorted.length - 1) >> 1] ?? first[0];
}
