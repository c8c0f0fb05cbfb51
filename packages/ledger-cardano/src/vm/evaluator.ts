/** What works out a transaction's execution units while Lucid builds it. */
import {
  type CML,
  createCostModels,
  type EvalRedeemer,
  type EvaluationContext,
  type EvaluatorAdapter,
  makeAikenEvaluator,
  type UTxO,
} from "@lucid-evolution/lucid";
import * as uplc from "@lucid-evolution/uplc/dist/speed/node/uplc_tx.js";
import { outputKey } from "../blocks/access.ts";
import { decodeTransaction } from "../decoded-transaction.ts";
import { PARAMETERS } from "./parameters.ts";
import type { LedgerState } from "./state.ts";

/** Lucid's own evaluator, whose costs are the ledger's to the unit. */
export const aiken: EvaluatorAdapter = makeAikenEvaluator();

/** The same without the wrapper that starts its WebAssembly anew after every refusal. */
export const bareAiken: EvaluatorAdapter = makeAikenEvaluator(uplc);

let defaultCosts: CML.CostModels | undefined;

function contextOf({ genesis }: LedgerState): EvaluationContext {
  defaultCosts ??= createCostModels(PARAMETERS.costModels);
  return {
    network: genesis.name,
    slotConfig: genesis.slots,
    protocolParameters: PARAMETERS,
    costModels: defaultCosts,
  };
}

/** Lucid's evaluator loses an output's datum hash unless the datum is beside it. */
function withDatums(state: LedgerState, raw: string, utxos: readonly UTxO[]): UTxO[] {
  if (!utxos.some(({ datumHash }) => datumHash)) return [...utxos];
  const { datums } = decodeTransaction(raw);
  return utxos.map((utxo) => {
    const { datumHash } = utxo;
    return datumHash ? { ...utxo, datum: datums.get(datumHash) ?? state.datum(datumHash) } : utxo;
  });
}

/** On the ledger's outputs, and any `more` that it does not have yet. */
export function evaluateOn(
  state: LedgerState,
  raw: string,
  more: readonly UTxO[],
): Promise<EvalRedeemer[]> {
  const { inputs, referenceInputs } = decodeTransaction(raw);
  const all = [...more, ...state.resolve([...inputs, ...referenceInputs])];
  const additionalUTxOs = [...new Map(all.map((utxo) => [outputKey(utxo), utxo])).values()];
  return exact(state).evaluate({ tx: raw, additionalUTxOs, context: contextOf(state) });
}

/** Throws where a script refuses. */
export function exact(state: LedgerState): EvaluatorAdapter {
  return {
    evaluate: ({ tx, additionalUTxOs, context }) =>
      aiken.evaluate({ tx, context, additionalUTxOs: withDatums(state, tx, additionalUTxOs) }),
  };
}

/** Runs no script, so that Lucid builds a transaction whatever the scripts will say to it. */
export function budgetOf(each: (scripts: number) => EvalRedeemer["ex_units"]): EvaluatorAdapter {
  return {
    evaluate: async ({ tx }) => {
      const { redeemers } = decodeTransaction(tx);
      return redeemers.map(({ purpose, index }) => ({
        redeemer_tag: purpose,
        redeemer_index: index,
        ex_units: each(redeemers.length),
      }));
    },
  };
}

/** All that a transaction may use, shared evenly. */
const wholeBudget = budgetOf((scripts) => ({
  mem: Math.floor(Number(PARAMETERS.maxTxExMem) / scripts),
  steps: Math.floor(Number(PARAMETERS.maxTxExSteps) / scripts),
}));

/**
 * Limits under which Lucid builds a transaction that is too large or too costly, so that it is the
 * ledger that refuses it and names the limit.
 */
export const BEYOND_LIMITS = {
  ...PARAMETERS,
  maxTxSize: 4 * PARAMETERS.maxTxSize,
  maxTxExMem: 4n * PARAMETERS.maxTxExMem,
  maxTxExSteps: 4n * PARAMETERS.maxTxExSteps,
};

/** For one transaction: exact where the scripts accept it. Where not, the refusal is left to the ledger. */
export function fallbackEvaluator(state: LedgerState): EvaluatorAdapter {
  let refused = false;
  return {
    evaluate: async (request) => {
      const answer = refused
        ? null
        : await exact(state)
            .evaluate({
              ...request,
              context: { ...request.context, protocolParameters: BEYOND_LIMITS },
            })
            .catch(() => null);
      refused = answer === null;
      return answer ?? wholeBudget.evaluate(request);
    },
  };
}
