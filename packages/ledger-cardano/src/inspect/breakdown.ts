/**
 * A transaction's execution units by script, and within a script by builtin and by machine step.
 * A budget is a sum of prices, so a run in which all other prices are zero gives one part's share.
 */
import { type CML, createCostModels } from "@lucid-evolution/lucid";
import { type Breakdown, defaultProfile, type Receipt, UnitsTally } from "@paradigms/shared-ledger";
import type { DecodedTransaction } from "../decoded-transaction.ts";
import { leastFeeParts, network } from "../network.ts";
import { bareAiken, contextOf, withDatums } from "../vm/evaluator.ts";
import { COST_KEYS, PARAMETERS } from "../vm/parameters.ts";
import type { LedgerState } from "../vm/state.ts";
import type { Names } from "./names.ts";
import { scriptRuns } from "./script-runs.ts";

/** By redeemer: memory, then steps. */
type Budgets = readonly (readonly [number, number])[];

/** `equalsData` of `equalsData-cpu-arguments-slope`, and `cekVarCost` of `cekVarCost-exBudgetCPU`. */
const partOf = (key: string): string => key.split("-")[0] ?? key;
const PARTS = [...new Set(Object.values(COST_KEYS).flatMap((keys) => keys.map(partOf)))];
const models = new Map<string, CML.CostModels>();

export async function breakdownOf(
  ledger: { readonly state: LedgerState; readonly names: Names },
  raw: string,
  tx: DecodedTransaction,
  receipt: Receipt,
): Promise<Breakdown> {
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
  await splitUnits(ledger.state, raw, tx, (at, name, units) =>
    tally.add(name, places[at] ?? [], units),
  );
  return tally.breakdown(feeParts(tx, receipt));
}

export function feeParts(tx: DecodedTransaction, receipt: Receipt): Record<string, bigint> {
  if (!tx.valid) return { collateral: receipt.fee };
  const least = leastFeeParts(receipt, defaultProfile(network));
  const over = Object.values(least).reduce((left, part) => left - part, receipt.fee);
  return { ...least, "paid over the minimum": over };
}

/** Tells of each part of each redeemer's units. `at` is the redeemer's place in the transaction. */
export async function splitUnits(
  state: LedgerState,
  raw: string,
  tx: DecodedTransaction,
  onPart: (at: number, name: string, units: Receipt["units"]) => void,
): Promise<void> {
  const add = (name: string, budgets: Budgets): void => {
    for (const [at, [memory, steps]] of budgets.entries()) onPart(at, name, { memory, steps });
  };
  const additionalUTxOs = withDatums(
    state,
    raw,
    state.resolve([...tx.inputs, ...tx.referenceInputs]),
  );
  const charging = async (from: number, to: number): Promise<Budgets> => {
    const context = contextOf(state, pricesOnlyFor(from, to));
    const used = await bareAiken.evaluate({ tx: raw, additionalUTxOs, context });
    return tx.redeemers.map(({ purpose, index }) => {
      const own = used.find(
        (each) => each.redeemer_tag === purpose && each.redeemer_index === index,
      );
      if (own === undefined) throw new Error(`The evaluator left out ${purpose} ${index}.`);
      return [own.ex_units.mem, own.ex_units.steps];
    });
  };

  const declared: Budgets = tx.redeemers.map(({ memory, steps }) => [memory, steps]);
  const whole = declared.length === 0 ? [] : await charging(0, PARTS.length).catch(() => null);
  if (whole === null) add("declared for a script that did not finish", declared);
  else if (whole.length > 0) {
    const fixed = await charging(0, 0);
    /** Halves the range until each part is alone. Most builtins are in no script, and drop out early. */
    const divide = async (from: number, to: number, budgets: Budgets): Promise<void> => {
      if (budgets.flat().every((amount) => amount === 0)) return;
      if (to - from === 1) return add(wordsFor(PARTS[from] ?? ""), budgets);
      const middle = (from + to) >> 1;
      const first = minus(await charging(from, middle), fixed);
      await divide(from, middle, first);
      await divide(middle, to, minus(budgets, first));
    };
    await divide(0, PARTS.length, minus(whole, fixed));
    add("remainder, not told apart", fixed);
    add("declared and not used", minus(declared, whole));
  }
}

function minus(a: Budgets, b: Budgets): Budgets {
  return a.map(([memory, steps], at) => [memory - (b[at]?.[0] ?? 0), steps - (b[at]?.[1] ?? 0)]);
}

/** The ledger's cost models, with every price at zero but those of `PARTS` in this range. */
function pricesOnlyFor(from: number, to: number): CML.CostModels {
  const known = models.get(`${from} ${to}`);
  if (known !== undefined) return known;
  const charged = new Set(PARTS.slice(from, to));
  const only = (language: keyof typeof PARAMETERS.costModels): number[] =>
    PARAMETERS.costModels[language].map((price, at) =>
      charged.has(partOf(COST_KEYS[language]?.[at] ?? "")) ? price : 0,
    );
  const model = createCostModels({
    PlutusV1: only("PlutusV1"),
    PlutusV2: only("PlutusV2"),
    PlutusV3: only("PlutusV3"),
  });
  models.set(`${from} ${to}`, model);
  return model;
}

/** A builtin keeps its name, and `cekVarCost` becomes `Var step`. */
function wordsFor(part: string): string {
  return part.replace(/^cek(\w+)Cost$/, "$1 step");
}
