/** The runtime's refusals, by name. */
import { INSUFFICIENT_FUNDS } from "@paradigms/shared-ledger";
import { SYSTEM_PROGRAM_ID, TOKEN_PROGRAMS } from "./programs.ts";

/** The System program's first two codes. It calls the second `ResultWithNegativeLamports`. */
const SYSTEM_ERRORS = ["AccountAlreadyInUse", INSUFFICIENT_FUNDS];

/** SPL Token's `TokenError`, by code. Token-2022 begins with the same. */
const TOKEN_ERRORS = [
  "NotRentExempt",
  "InsufficientFunds",
  "InvalidMint",
  "MintMismatch",
  "OwnerMismatch",
  "FixedSupply",
  "AlreadyInUse",
  "InvalidNumberOfProvidedSigners",
  "InvalidNumberOfRequiredSigners",
  "UninitializedState",
  "NativeNotSupported",
  "NonNativeHasBalance",
  "InvalidInstruction",
  "InvalidState",
  "Overflow",
  "AuthorityTypeNotSupported",
  "MintCannotFreeze",
  "AccountFrozen",
  "MintDecimalsMismatch",
  "NonNativeNotSupported",
];

/** A refusal as a node's JSON-RPC gives it: `{ InstructionError: [2, { Custom: 6009 }] }`. */
export type Failure =
  | string
  | { readonly InstructionError: readonly [number, string | { readonly Custom: number }] }
  | { readonly InsufficientFundsForRent: { readonly account_index: number } };

/** From the runtime's answer, which reads like `err: InstructionError(2, Custom(6009))`. */
export function failureIn(answer: string): Failure {
  const [, name = answer, rest = ""] = /err: (\w+)(.*?), meta:/.exec(answer) ?? [];
  const index = Number(/\d+/.exec(rest));
  if (name === "InsufficientFundsForRent") return { [name]: { account_index: index } };
  if (name !== "InstructionError") return name;
  const [, inner = name, code] = /, (\w+)(?:\((\d+)\))?/.exec(rest) ?? [];
  return { InstructionError: [index, code === undefined ? inner : { Custom: Number(code) }] };
}

export class Errors {
  readonly #byProgram = new Map<string, ReadonlyMap<number, string>>([
    [SYSTEM_PROGRAM_ID, new Map(SYSTEM_ERRORS.entries())],
    ...TOKEN_PROGRAMS.map((id) => [id, new Map(TOKEN_ERRORS.entries())] as const),
  ]);

  /** In the form of an Anchor IDL's `errors`. */
  learn(
    program: string,
    errors: readonly { readonly code: number; readonly name: string }[],
  ): void {
    this.#byProgram.set(program, new Map(errors.map(({ code, name }) => [code, name])));
  }

  /** Each way in which a signer can be short of lamports is `InsufficientFunds`. */
  nameOf(failure: Failure, logs: readonly string[], signers: number): string {
    if (failure === "AccountNotFound" || failure === "InsufficientFundsForFee") {
      return INSUFFICIENT_FUNDS;
    }
    if (typeof failure === "string") return failure;
    if ("InsufficientFundsForRent" in failure) {
      const isSigner = failure.InsufficientFundsForRent.account_index < signers;
      return isSigner ? INSUFFICIENT_FUNDS : "InsufficientFundsForRent";
    }
    const [, inner] = failure.InstructionError;
    if (typeof inner === "string") return inner;
    const first = (pattern: RegExp): string | undefined =>
      logs.map((line) => pattern.exec(line)?.[1]).find(Boolean);
    // A code belongs to the program that failed first, which another may have called.
    return (
      this.#byProgram.get(first(/^Program (\w+) failed/) ?? "")?.get(inner.Custom) ??
      first(/^Program log: AnchorError .*Error Code: (\w+)/) ??
      `Custom(${inner.Custom})`
    );
  }
}
