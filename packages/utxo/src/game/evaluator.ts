import type { EvalRedeemer, EvaluatorAdapter } from "@lucid-evolution/lucid";
import { outputKey } from "@paradigms/ledger-cardano/blocks/access.ts";
import { aiken, budgetOf } from "@paradigms/ledger-cardano/vm/evaluator.ts";

/** Several times what any of the game's scripts takes. */
export const fixedBudget: EvaluatorAdapter = budgetOf(() => ({
  mem: 1_000_000,
  steps: 400_000_000,
}));

/**
 * For building one transaction: exact where the scripts accept it, and a fixed budget where they
 * do not, so that the refusal is the ledger's. Lucid asks again each time that the fee moves, but
 * the game's scripts read neither fee nor change, so the answer holds while the inputs do.
 */
export function lenient(): EvaluatorAdapter {
  const answers = new Map<string, Promise<EvalRedeemer[]>>();
  return {
    evaluate: (request) => {
      const inputs = request.additionalUTxOs.map(outputKey).join();
      const answer =
        answers.get(inputs) ?? aiken.evaluate(request).catch(() => fixedBudget.evaluate(request));
      answers.set(inputs, answer);
      return answer;
    },
  };
}
