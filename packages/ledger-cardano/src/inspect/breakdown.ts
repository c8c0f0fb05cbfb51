/**
 * A transaction's execution units by script, and within a script by builtin and by machine step.
 * A budget is a sum of prices, so a run in which all other prices are zero gives one part's share.
 */
import { type Breakdown, defaultProfile, type Receipt, UnitsTally } from "@paradigms/shared-ledger";
import type { DecodedTransaction } from "../decoded-transaction.ts";
import { type Charged, leastFeeParts, network } from "../network.ts";
import { COST_KEYS, PARAMETERS } from "../vm/parameters.ts";
import {
  type CostModels,
  type ExecutionUnits,
  runScripts,
  type ScriptEnvironment,
} from "../vm/scripts.ts";
import type { LedgerState } from "../vm/state.ts";
import type { Names } from "./names.ts";
import { scriptRuns } from "./script-runs.ts";

/** By redeemer. */
type Budgets = readonly ExecutionUnits[];
type OnPart = (at: number, name: string, units: ExecutionUnits) => void;

/** `equalsData` of `equalsData-cpu-arguments-slope`, and `cekVarCost` of `cekVarCost-exBudgetCPU`. */
const partOf = (key: string): string => key.split("-")[0] ?? key;
const PARTS = [...new Set(Object.values(COST_KEYS).flatMap((keys) => keys.map(partOf)))];
const models = new WeakMap<CostModels, Map<string, CostModels>>();

export function breakdownOf(
  ledger: { readonly state: LedgerState; readonly names: Names },
  raw: string,
  tx: DecodedTransaction,
  receipt: Receipt,
): Breakdown {
  const tally = new UnitsTally();
  const runs = scriptRuns(ledger.state, raw, tx).map(({ hash, redeemer }) => ({
    script: `${ledger.names.credential(hash)} (${redeemer.purpose})`,
    redeemer: ledger.names.redeemer(redeemer),
  }));
  const places = runs.map(({ script, redeemer }) =>
    runs.some((other) => other.script === script && other.redeemer !== redeemer)
      ? [script, redeemer]
      : [script],
  );
  const add: OnPart = (at, name, units) => tally.add(name, places[at] ?? [], units);
  const outputs = ledger.state.entries([...tx.inputs, ...tx.referenceInputs]);
  const used = splitUnits(raw, tx, { outputs, slots: ledger.state.genesis.slots }, add);
  const rest = used ? "declared and not used" : "declared for a script that did not finish";
  for (const [at, units] of minus(tx.redeemers, used ?? []).entries()) add(at, rest, units);
  return tally.breakdown(feeParts(tx, receipt));
}

export function feeParts(tx: DecodedTransaction, receipt: Charged): Record<string, bigint> {
  if (!tx.valid) return { collateral: receipt.fee };
  const least = leastFeeParts(receipt, defaultProfile(network));
  const over = Object.values(least).reduce((left, part) => left - part, receipt.fee);
  return { ...least, "paid over the minimum": over };
}

/**
 * Tells of each part of the units that each redeemer uses, and gives their sums, unless a script fails.
 * `at` is the redeemer's place in the transaction.
 */
export function splitUnits(
  raw: string,
  tx: DecodedTransaction,
  environment: ScriptEnvironment,
  onPart: OnPart,
): Budgets | undefined {
  const add = (name: string, budgets: Budgets): void => {
    for (const [at, units] of budgets.entries()) onPart(at, name, units);
  };
  const { costModels = PARAMETERS.costModels } = environment;
  const charging = (from: number, to: number): Budgets =>
    runScripts(raw, tx, { ...environment, costModels: pricesOnlyFor(costModels, from, to) });
  let whole: Budgets;
  try {
    whole = charging(0, PARTS.length);
  } catch {
    return undefined;
  }
  const fixed = charging(0, 0);
  /** Halves the range until each part is alone. Most builtins are in no script, and drop out early. */
  const divide = (from: number, to: number, budgets: Budgets): void => {
    if (budgets.every(({ memory, steps }) => memory === 0 && steps === 0)) return;
    if (to - from === 1) return void add(wordsFor(PARTS[from] ?? ""), budgets);
    const middle = (from + to) >> 1;
    const first = minus(charging(from, middle), fixed);
    divide(from, middle, first);
    divide(middle, to, minus(budgets, first));
  };
  divide(0, PARTS.length, minus(whole, fixed));
  add("remainder, not told apart", fixed);
  return whole;
}

function minus(a: Budgets, b: Budgets): Budgets {
  return a.map(({ memory, steps }, at) => {
    const other = b[at];
    return other
      ? { memory: memory - other.memory, steps: steps - other.steps }
      : { memory, steps };
  });
}

/** With every price at zero but those of `PARTS` in this range, and those that have no name here. */
function pricesOnlyFor(all: CostModels, from: number, to: number): CostModels {
  const known = models.get(all) ?? new Map<string, CostModels>();
  const charged = new Set(["", ...PARTS.slice(from, to)]);
  const only = (language: keyof CostModels): number[] =>
    all[language].map((price, at) =>
      charged.has(partOf(COST_KEYS[language]?.[at] ?? "")) ? price : 0,
    );
  const model = known.get(`${from} ${to}`) ?? {
    PlutusV1: only("PlutusV1"),
    PlutusV2: only("PlutusV2"),
    PlutusV3: only("PlutusV3"),
  };
  models.set(all, known.set(`${from} ${to}`, model));
  return model;
}

/** A builtin keeps its name, and `cekVarCost` becomes `Var step`. */
function wordsFor(part: string): string {
  return part.replace(/^cek(\w+)Cost$/, "$1 step");
}
