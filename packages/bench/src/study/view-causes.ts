/** What holds a workload back on one chain, and what would help. */
import {
  type ChainPart,
  type Content,
  count,
  dollars,
  list,
  placeOf,
  right,
  stacked,
  table,
  together,
  work,
} from "@paradigms/report";
import type { Cause } from "@paradigms/shared-ledger";
import type { WorkloadResult } from "./report.ts";

const USES: Readonly<Record<Cause["use"], string>> = {
  add: "only added to",
  update: "decides",
  unknown: "unknown",
};

export function hotStateView({
  about,
  data: { ladder, hottest },
}: ChainPart<WorkloadResult>): Content {
  if (ladder.length === 0) return null;
  const remedies = new Map<string, string[]>();
  const rows = ladder.map(({ name, longestChain }) => {
    const { use = "unknown", source, remedy } = hottest.find((each) => each.name === name) ?? {};
    if (remedy !== undefined) remedies.set(remedy, [...(remedies.get(remedy) ?? []), name]);
    return [stacked(name, source !== undefined && placeOf(source)), USES[use], count(longestChain)];
  });
  const head = [
    `hot state on ${about.network}`,
    "its value",
    right("critical path without it and those above *"),
  ];
  return together(
    table(`The hot state on ${about.network}`, head, rows),
    list([...remedies].map(([remedy, names]) => `${[...new Set(names)].join(", ")}: ${remedy}`)),
  );
}

export function kindsView({ about, data: { kinds } }: ChainPart<WorkloadResult>): Content {
  const rows = kinds?.map(({ name, submitted, acceptedAtOnce, cost, heldBackBy }) => {
    const units = Object.entries(cost?.units ?? {}).map(([unit, { median }]) => [unit, median]);
    return [
      name,
      `${count(acceptedAtOnce)} of ${count(submitted)}`,
      cost && stacked(dollars(cost.usd.median), ...work(Object.fromEntries(units), about)),
      heldBackBy.map(({ kind, state }) => `${kind} (${state})`).join(", ") || "nothing",
    ];
  });
  const head = [
    `kind on ${about.network}`,
    right("accepted at once"),
    right("median cost"),
    "held back by",
  ];
  return rows && table(`The kinds of traffic on ${about.network}`, head, rows);
}
