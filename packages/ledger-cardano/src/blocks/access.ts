import type { Access } from "@paradigms/shared-ledger";

export interface OutputReference {
  readonly txHash: string;
  readonly outputIndex: number;
}

/** The parts of a transaction that name outputs. */
export interface OutputUse {
  /** The transaction's own id. */
  readonly id: string;
  readonly inputs: readonly OutputReference[];
  readonly referenceInputs: readonly OutputReference[];
  readonly collateral: readonly OutputReference[];
  /** How many outputs it lists, the collateral return apart. */
  readonly outputs: number;
  /** Set where a block holds it although a script failed. */
  readonly failed?: { readonly returnsCollateral: boolean };
}

/** A key is `TRANSACTION#INDEX`, as `cardano-cli` writes an output's name. */
export function outputKey({ txHash, outputIndex }: OutputReference): string {
  return `${txHash}#${outputIndex}`;
}

export function parseOutputKey(key: string): OutputReference {
  const [txHash = "", index] = key.split("#");
  return { txHash, outputIndex: Number(index) };
}

/** A transaction writes what it spends and creates, and reads the rest. The lists share no key. */
export function accessOf(transaction: OutputUse): Access {
  const { id, inputs, referenceInputs, collateral, outputs, failed } = transaction;
  const [spent, shown] = failed ? [collateral, inputs] : [inputs, collateral];
  // The collateral return is numbered after the ordinary outputs, which a failure never creates.
  const afterFailure = failed?.returnsCollateral ? [outputs] : [];
  const created = failed ? afterFailure : Array.from({ length: outputs }, (_, index) => index);

  const writes = new Set(spent.map(outputKey));
  for (const outputIndex of created) writes.add(outputKey({ txHash: id, outputIndex }));
  const reads = new Set([...referenceInputs, ...shown].map(outputKey));
  return { reads: [...reads].filter((key) => !writes.has(key)), writes: [...writes] };
}
