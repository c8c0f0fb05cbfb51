import { INSUFFICIENT_FUNDS } from "@paradigms/shared-ledger";
import type { Scenario } from "../scenario/scenario.ts";
import type { Played } from "./play.ts";
import type { ScenarioReport } from "./report.ts";

/** After a first disagreement, every later step may differ too. */
const MOST_PROBLEMS = 20;

/** Compares the chains with the rules, with each other and with the scenario's expectations. */
export function judgeScenario(
  scenario: Scenario,
  played: ReadonlyMap<string, Played>,
): ScenarioReport {
  const disagreements = [...played].flatMap(([chain, { mismatches }]) =>
    mismatches.map((mismatch) => `${chain}, ${mismatch}`),
  );
  const unmet: string[] = [];

  let action = 0;
  for (const [index, step] of scenario.steps.entries()) {
    if ("wait" in step) continue;
    const verdicts = [...played].map(([chain, { report }]) => ({
      chain,
      verdict: report.steps[action]?.error ?? "ok",
    }));
    action++;
    if (!same(verdicts.map(({ verdict }) => verdict))) {
      disagreements.push(`step ${index + 1}: the chains differ: ${list(verdicts)}`);
    }
    const others = verdicts.filter(({ verdict }) => verdict !== (step.expect ?? verdict));
    if (others.length > 0) {
      unmet.push(`step ${index + 1}: expected ${step.expect}, but ${list(others)}`);
    }
  }

  const problems = [...disagreements, ...unmet];
  const left = problems.length - MOST_PROBLEMS;
  return {
    name: scenario.name,
    agree: disagreements.length === 0,
    ok: problems.length === 0,
    problems: left > 0 ? [...problems.slice(0, MOST_PROBLEMS), `and ${left} more`] : problems,
    script: scenario.steps,
    chains: Object.fromEntries([...played].map(([chain, { report }]) => [chain, report])),
  };
}

/**
 * Some ledgers look at the balance before the contract runs and some after, so a player who cannot
 * pay and also breaks a rule may hear of either.
 */
function same(verdicts: readonly string[]): boolean {
  const distinct = new Set(verdicts);
  if (!distinct.has("ok")) distinct.delete(INSUFFICIENT_FUNDS);
  return distinct.size <= 1;
}

function list(verdicts: readonly { chain: string; verdict: string }[]): string {
  return verdicts.map(({ chain, verdict }) => `${chain} answered ${verdict}`).join(", ");
}
