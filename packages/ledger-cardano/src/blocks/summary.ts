import { type Block, readTransactions } from "@paradigms/shared-ledger";
import { accessOf, type OutputUse } from "./access.ts";

interface Head {
  readonly number: number | undefined;
  readonly slot: number | undefined;
  readonly hash: unknown;
  readonly notes?: readonly string[];
}

export interface Transaction {
  readonly use: OutputUse;
  /** The CPU steps that its scripts declare. */
  readonly steps: number;
}

/** A block from any format, given how to read one of its transactions. */
export function blockOf<Given>(
  { number, slot, hash, notes = [] }: Head,
  given: readonly Given[],
  read: (transaction: Given, index: number) => Transaction,
): Block {
  let failed = 0;
  const bySteps = readTransactions(given, (each, index) => {
    const { use, steps } = read(each, index);
    if (use.failed) failed++;
    return { ...accessOf(use), work: steps };
  });

  // Steps measure scripts alone. By them a plain payment would be free, so they weigh the main
  // figures only where every transaction has some.
  const withScripts = bySteps.filter(({ work }) => work > 0).length;
  const weighted = withScripts > 0 && withScripts === bySteps.length;
  const blockHash = typeof hash === "string" ? hash.slice(0, 64) : null;
  return {
    number: number === undefined ? null : { unit: "block", value: number },
    id: blockHash,
    transactions: weighted ? bySteps : bySteps.map(({ reads, writes }) => ({ reads, writes })),
    workUnit: weighted ? "script steps" : null,
    upperBound: false,
    details: {
      blockNumber: number ?? null,
      slot: slot ?? null,
      scriptTransactions: withScripts,
      failedTransactions: failed,
      blockHash,
    },
    variants:
      withScripts === 0 || weighted
        ? {}
        : { byScriptSteps: { label: "weighted by script steps", transactions: bySteps } },
    notes,
  };
}
