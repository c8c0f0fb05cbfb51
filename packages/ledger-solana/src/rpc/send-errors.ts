/** Why a transaction was not taken, in Agave's codes and words, on which clients match. */
import { RpcFailure } from "@paradigms/shared-ledger/server";
import type { Processed } from "../vm/bank.ts";
import type { Failure } from "../vm/failure.ts";
import { invalid } from "./params.ts";

const PREFLIGHT_FAILED = -32002;

const UNSANITARY: Readonly<Record<string, string>> = {
  SanitizeFailure: "Transaction failed to sanitize accounts offsets correctly",
  AccountLoadedTwice: "Account loaded twice",
  TooManyAccountLocks: "Transaction locked too many accounts",
  AddressLookupTableNotFound: "Transaction loads an address table account that doesn't exist",
  InvalidAddressLookupTableIndex: "Transaction address table lookup uses an invalid index",
};

const WORDS: Readonly<Record<string, string>> = {
  AccountNotFound: "Attempt to debit an account but found no record of a prior credit.",
  ProgramAccountNotFound: "Attempt to load a program that does not exist",
  InsufficientFundsForFee: "Insufficient funds for fee",
  InvalidAccountForFee: "This account may not be used to pay transaction fees",
  AlreadyProcessed: "This transaction has already been processed",
  SignatureFailure: "Transaction did not pass signature verification",
  BlockhashNotFound: "Blockhash not found",
  InvalidProgramForExecution: "This program may not be used for executing instructions",
  MaxLoadedAccountsDataSizeExceeded: "Transaction exceeded max loaded accounts data size cap",
  ProgramFailedToComplete: "Program failed to complete",
  UnsupportedProgramId: "Unsupported program id",
};

/** The error for what a node turns away even without its preflight check. */
export function malformed({ transaction, failure, bytes }: Processed): RpcFailure | undefined {
  if (failure === "TransactionTooLarge") {
    return invalid(
      `decoded transaction too large: ${bytes} bytes (max: 1232, or 4096 in version 1)`,
    );
  }
  if (transaction === null) return invalid("failed to deserialize the transaction");
  const words = typeof failure === "string" && UNSANITARY[failure];
  return words ? invalid(`invalid transaction: ${words}`) : undefined;
}

export function preflightFailure(
  failure: Failure,
  logs: readonly string[],
  data: object,
): RpcFailure {
  const message = `Transaction simulation failed: ${wordsOf(failure, logs)}`;
  return new RpcFailure(PREFLIGHT_FAILED, message, data);
}

function wordsOf(failure: Failure, logs: readonly string[]): string {
  if (typeof failure === "string") return WORDS[failure] ?? failure;
  if ("DuplicateInstruction" in failure) {
    return `Transaction contains a duplicate instruction (${failure.DuplicateInstruction}) that is not allowed`;
  }
  if ("InsufficientFundsForRent" in failure) {
    const index = failure.InsufficientFundsForRent.account_index;
    return `Transaction results in an account (${index}) with insufficient funds for rent`;
  }
  const [index, inner] = failure.InstructionError;
  const words =
    typeof inner === "string"
      ? (WORDS[inner] ?? /^Program \w+ failed: (.*)/.exec(logs.at(-1) ?? "")?.[1] ?? inner)
      : `custom program error: 0x${inner.Custom.toString(16)}`;
  return `Error processing Instruction ${index}: ${words}`;
}
