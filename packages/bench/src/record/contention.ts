/** One verdict for a function, from the state that its calls used. */
import type { ConflictCondition, Contention, Verdict } from "@paradigms/shared-ledger";
import type { Conflict } from "./report.ts";

/** From the one that holds most calls back. */
export const CONDITIONS: readonly ConflictCondition[] = [
  "always",
  "unknown",
  "same-account",
  "same-output",
  "same-argument",
  "same-sender",
];

/** The widest first. Where two answers differ, the wider one stands. */
export const CONTENTIONS: readonly Contention[] = [
  "global",
  "unknown",
  "per-key",
  "none",
  "single-caller",
];

export function contentionOn({ when, per }: Pick<Conflict, "when" | "per">): Contention {
  if (when === "same-sender") return "none";
  if (per !== undefined || when.startsWith("same-")) return "per-key";
  return when === "always" ? "global" : "unknown";
}

export function widest(first: Verdict, ...others: readonly Verdict[]): Verdict {
  const rank = ({ contention }: Verdict): number => CONTENTIONS.indexOf(contention);
  return others.reduce((wide, each) => (rank(each) < rank(wide) ? each : wide), first);
}

/** `conflicts` come with the one that matters most first. */
export function verdictFrom(contract: string, conflicts: readonly Conflict[]): Verdict {
  const contention = CONTENTIONS.find((each) => conflicts.map(contentionOn).includes(each));
  const [first, ...others] = conflicts.filter((each) => contentionOn(each) === contention);
  if (first === undefined || contention === undefined || contention === "none")
    return { contention: "none", reason: "parallel" };
  const name = withoutContract(first.name, contract);
  const state = others.length > 0 ? `${name}, and ${others.length} more` : name;
  if (contention === "unknown") return { contention, reason: `callers may meet on ${state}` };
  const per = first.per ?? first.when.replace("same-", "");
  return {
    contention,
    reason: `${contention === "global" ? "all queue" : `queue per ${per}`}: ${state}`,
  };
}

export function withoutContract(state: string, contract: string): string {
  return state.startsWith(`${contract}: `) ? state.slice(contract.length + 2) : state;
}
