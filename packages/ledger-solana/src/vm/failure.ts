/** The runtime's typed errors, in the form that a node's JSON-RPC gives them. */
import { type Native, native } from "./native.ts";

/** `{ InstructionError: [2, { Custom: 6009 }] }` */
export type Failure =
  | string
  | { readonly InstructionError: readonly [number, string | { readonly Custom: number }] }
  | { readonly DuplicateInstruction: number }
  | { readonly InsufficientFundsForRent: { readonly account_index: number } };

export function failureOf(failed: Native.FailedTransactionMetadata): Failure {
  const error = failed.err();
  if (typeof error === "number") return variantIn(failed);
  if (error instanceof native.TransactionErrorInstructionError) {
    const inner = error.err();
    if (typeof inner === "number") return { InstructionError: [error.index, variantIn(failed)] };
    const isCustom = inner instanceof native.InstructionErrorCustom;
    return { InstructionError: [error.index, isCustom ? { Custom: inner.code } : "BorshIoError"] };
  }
  if (error instanceof native.TransactionErrorDuplicateInstruction) {
    return { DuplicateInstruction: error.index };
  }
  return error instanceof native.TransactionErrorInsufficientFundsForRent
    ? { InsufficientFundsForRent: { account_index: error.accountIndex } }
    : "ProgramExecutionTemporarilyRestricted";
}

/** LiteSVM's enums exist only as types, so a number's name is in Rust's debug text alone. `test/native.test.ts` pins it. */
function variantIn(failed: Native.FailedTransactionMetadata): string {
  return /\berr: (?:InstructionError\(\d+, )?(\w+)/.exec(failed.toString())?.[1] ?? "UnknownError";
}
