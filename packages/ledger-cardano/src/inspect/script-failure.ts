/** Which script failed, and whether more execution units would have helped. Scalus says neither. */
import type { Receipt } from "@paradigms/shared-ledger";
import type { DecodedTransaction } from "../decoded-transaction.ts";
import { type Refusal, SCRIPT_FAILURE } from "../vm/refusal.ts";
import { isWithin, runScripts } from "../vm/scripts.ts";
import type { LedgerState } from "../vm/state.ts";
import type { Names } from "./names.ts";
import { type ScriptRun, scriptRuns } from "./script-runs.ts";

// Both evaluators give a sentence and no code. `rules.test.ts` fails when their wording changes.
const FAILED_AT = /\b(Spend|Mint|Publish|Withdraw|Vote|Propose)\[(\d+)\]/;
const OVER_BUDGET = /(out of|over) budget/i;

export function explainFailure(
  { state, names }: { readonly state: LedgerState; readonly names: Names },
  raw: string,
  tx: DecodedTransaction,
  { error, message }: Refusal,
): Pick<Receipt, "reason" | "contractFailed"> {
  const runs = scriptRuns(state, raw, tx);
  const where = ({ hash, redeemer }: ScriptRun): string =>
    `${names.credential(hash)} (${redeemer.purpose}, redeemer ${names.redeemer(redeemer)})`;
  const failed = (run: ScriptRun, name: string) => ({
    reason: `${name} in ${where(run)}`,
    contractFailed: true,
  });
  const ranOut = (run?: ScriptRun) =>
    run ? { reason: `${where(run)} ran out of execution units` } : {};
  const isShort = OVER_BUDGET.test(message);
  if (runs[0] && runs.length === 1 && !isShort) return failed(runs[0], error);

  // With units to spare, since one script may have run out before another could fail.
  const outputs = state.entries([...tx.inputs, ...tx.referenceInputs]);
  const runAt = (purpose: string, index: number): ScriptRun | undefined =>
    runs.find(({ redeemer }) => redeemer.purpose === purpose && redeemer.index === index);
  try {
    const needed = runScripts(raw, tx, { outputs, slots: state.genesis.slots });
    return ranOut(runs[needed.findIndex((used, at) => !isWithin(used, tx.redeemers[at]))]);
  } catch (fault) {
    const [, purpose = "", index] = FAILED_AT.exec(String(fault)) ?? [];
    const run = runAt(purpose.toLowerCase(), Number(index));
    if (run === undefined || OVER_BUDGET.test(String(fault))) return ranOut(run);
    return failed(run, isShort ? SCRIPT_FAILURE : error);
  }
}
