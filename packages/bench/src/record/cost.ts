/** What the calls of one function cost. */
import type { Call, Platform } from "@paradigms/shared-ledger";
import { money, spreadOf, unitSpreads } from "../study/cost.ts";
import type { ForkChange, ForkCost, RecordedCost } from "./report.ts";

export type CallCost = Pick<
  Call,
  "units" | "steadyUnits" | "declaredUnits" | "shareOfLimit" | "fee" | "forks" | "creates"
>;

/** `calls` succeeded. */
export function costOf(platform: Platform, calls: readonly CallCost[]): RecordedCost | null {
  if (calls.length === 0) return null;
  const spreads = (unitsOf: (call: CallCost) => Call["units"]): RecordedCost["units"] =>
    unitSpreads(platform, calls.map(unitsOf));
  const fees = calls.flatMap(({ fee }) => fee ?? []);
  const shares = calls.flatMap(({ shareOfLimit }) => shareOfLimit ?? []);
  const forks = (platform.hardforks ?? []).flatMap((name) => {
    const cost = underFork(platform, calls, name);
    return cost ? [[name, cost] as const] : [];
  });
  const change = changeOf(platform, calls, Object.fromEntries(forks));
  return {
    units: spreads(({ units }) => units),
    steadyUnits: spreads(({ steadyUnits, units }) => steadyUnits ?? units),
    ...(calls.some(({ declaredUnits }) => declaredUnits) && {
      declaredUnits: spreads(({ declaredUnits, units }) => declaredUnits ?? units),
    }),
    ...(shares.length > 0 && { shareOfLimit: shares.reduce((a, b) => Math.max(a, b)) }),
    ...(fees.length === calls.length && {
      fee: spreadOf(fees, String),
      usd: spreadOf(fees, (fee) => money(platform, fee).usd),
    }),
    ...(forks.length > 0 && { forks: Object.fromEntries(forks) }),
    ...(change && { change }),
  };
}

function underFork(platform: Platform, all: readonly CallCost[], name: string): ForkCost | null {
  const { workUnit } = platform;
  const calls = all.flatMap(({ forks, units, steadyUnits = units, creates }) => {
    const own = forks?.[name];
    if (own === undefined) return [];
    const work = Number(own.units[workUnit]);
    const steady = work + Number(steadyUnits[workUnit]) - Number(units[workUnit]);
    return { ...own, work, steadyUnits: { [workUnit]: steady }, newState: creates?.gas ?? 0 };
  });
  if (calls.length === 0) return null;
  const { least, most } = spreadOf(
    calls.map(({ newState }) => BigInt(newState)),
    Number,
  );
  const medianWith = (amount: number): number =>
    spreadOf(
      calls.flatMap(({ newState, work }) => (newState === amount ? BigInt(work) : [])),
      Number,
    ).median;
  return {
    units: unitSpreads(
      platform,
      calls.map(({ units }) => units),
    ),
    steadyUnits: unitSpreads(
      platform,
      calls.map(({ steadyUnits }) => steadyUnits),
    ),
    failed: calls.filter(({ error }) => error !== null).length,
    ...(least < most && { first: medianWith(most), later: medianWith(least) }),
  };
}

function changeOf(
  { hardforks = [], workUnit }: Platform,
  calls: readonly CallCost[],
  forks: Readonly<Record<string, ForkCost>>,
): ForkChange | undefined {
  const [older = "", newer = ""] = hardforks;
  const [before, after] = [older, newer].map((name) => forks[name]?.units[workUnit]?.median);
  if (before === undefined || after === undefined) return undefined;
  const median = calls.find((call) => call.forks?.[newer]?.units[workUnit] === after);
  const { gas: newState, names: creates } = median?.creates ?? { gas: 0, names: [] };
  const percent = Math.round((1000 * (after - before)) / before) / 10;
  return { percent, newState, rest: after - before - newState, creates };
}
