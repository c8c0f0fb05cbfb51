import type { BlockValidationModel } from "@paradigms/shared-ledger";
import { analyzeConflicts } from "./analysis.ts";
import type { TransactionAccess } from "./graph.ts";

/** A prediction for a node that is given the finished block. */
export interface Checking {
  /** `today`, `with EIP-7928` */
  readonly name: string;
  /** The fork that it holds for, where the chain has several. */
  readonly hardfork?: string;
  readonly longestChain: number;
  readonly speedUpBound: number;
  /** What must still be done in order, and is in neither figure. */
  readonly serial: string;
}

/** One entry for each model, over the transactions of a block in their order. */
export function checkingOf(
  models: readonly BlockValidationModel[],
  transactions: readonly TransactionAccess[],
): Checking[] {
  return models.map(({ name, hardfork, conflicts, serial }) => {
    const seen =
      conflicts === "all"
        ? transactions
        : transactions.map(({ work }) => ({ reads: [], writes: [], work }));
    const { longestChain, speedUpBound } = analyzeConflicts(seen, { cores: [], hotKeys: 0 });
    return { name, ...(hardfork && { hardfork }), longestChain, speedUpBound, serial };
  });
}
