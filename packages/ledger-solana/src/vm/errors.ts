/** The runtime's errors, by name. */
import { INSUFFICIENT_FUNDS } from "@paradigms/shared-ledger";
import type { Failure } from "./failure.ts";
import { ASSOCIATED_TOKEN_ID, SYSTEM_PROGRAM_ID, TOKEN_PROGRAMS } from "./programs.ts";

/** `SystemError`, by code. It calls the second `ResultWithNegativeLamports`. */
const SYSTEM_ERRORS = `
  AccountAlreadyInUse ${INSUFFICIENT_FUNDS} InvalidProgramId InvalidAccountDataLength
  MaxSeedLengthExceeded AddressWithSeedMismatch NonceNoRecentBlockhashes NonceBlockhashNotExpired
  NonceUnexpectedBlockhashValue`;

/** Token-2022's `TokenError`, by code. The Token program has the first twenty. */
const TOKEN_ERRORS = `
  NotRentExempt InsufficientFunds InvalidMint MintMismatch OwnerMismatch FixedSupply
  AlreadyInUse InvalidNumberOfProvidedSigners InvalidNumberOfRequiredSigners UninitializedState
  NativeNotSupported NonNativeHasBalance InvalidInstruction InvalidState Overflow
  AuthorityTypeNotSupported MintCannotFreeze AccountFrozen MintDecimalsMismatch
  NonNativeNotSupported ExtensionTypeMismatch ExtensionBaseMismatch ExtensionAlreadyInitialized
  ConfidentialTransferAccountHasBalance ConfidentialTransferAccountNotApproved
  ConfidentialTransferDepositsAndTransfersDisabled ConfidentialTransferElGamalPubkeyMismatch
  ConfidentialTransferBalanceMismatch MintHasSupply NoAuthorityExists TransferFeeExceedsMaximum
  MintRequiredForTransfer FeeMismatch FeeParametersMismatch ImmutableOwner
  AccountHasWithheldTransferFees NoMemo NonTransferable NonTransferableNeedsImmutableOwnership
  MaximumPendingBalanceCreditCounterExceeded MaximumDepositAmountExceeded CpiGuardSettingsLocked
  CpiGuardTransferBlocked CpiGuardBurnBlocked CpiGuardCloseAccountBlocked CpiGuardApproveBlocked
  CpiGuardSetAuthorityBlocked CpiGuardOwnerChangeBlocked ExtensionNotFound
  NonConfidentialTransfersDisabled ConfidentialTransferFeeAccountHasWithheldFee
  InvalidExtensionCombination InvalidLengthForAlloc AccountDecryption ProofGeneration
  InvalidProofInstructionOffset HarvestToMintDisabled SplitProofContextStateAccountsNotSupported
  NotEnoughProofContextStateAccounts MalformedCiphertext CiphertextArithmeticFailed
  PedersenCommitmentMismatch RangeProofLengthMismatch IllegalBitLength FeeCalculation
  IllegalMintBurnConversion InvalidScale MintPaused PendingBalanceNonZero`;

export interface ProgramError {
  readonly code: number;
  readonly name: string;
  readonly msg?: string | undefined;
}

export class Errors {
  readonly #byProgram = new Map<string, readonly ProgramError[]>([
    [SYSTEM_PROGRAM_ID, numbered(SYSTEM_ERRORS)],
    [ASSOCIATED_TOKEN_ID, numbered("InvalidOwner")],
    ...TOKEN_PROGRAMS.map((id) => [id, numbered(TOKEN_ERRORS)] as const),
  ]);

  /** In the form of an Anchor IDL's `errors`. */
  learn(program: string, errors: readonly ProgramError[]): void {
    this.#byProgram.set(program, errors);
  }

  /** Each way in which a signer can be short of lamports is `InsufficientFunds`. */
  nameOf(failure: Failure, logs: readonly string[], signers: number): string {
    if (failure === "AccountNotFound" || failure === "InsufficientFundsForFee") {
      return INSUFFICIENT_FUNDS;
    }
    if (typeof failure === "string") return failure;
    if ("DuplicateInstruction" in failure) return "DuplicateInstruction";
    if ("InsufficientFundsForRent" in failure) {
      const isSigner = failure.InsufficientFundsForRent.account_index < signers;
      return isSigner ? INSUFFICIENT_FUNDS : "InsufficientFundsForRent";
    }
    const [, inner] = failure.InstructionError;
    if (typeof inner === "string") return inner;
    return (
      this.#declared(failure, logs)?.name ??
      first(logs, /^Program log: AnchorError .*Error Code: (\w+)/) ??
      `Custom(${inner.Custom})`
    );
  }

  /** The name with what the program said of it, where it said more than the name. */
  reasonOf(name: string, failure: Failure, logs: readonly string[]): string | undefined {
    const account = first(logs, /^Program log: AnchorError caused by account: (\w+)/);
    const said =
      first(logs, /^Program log: AnchorError .*Error Message: (.*?)\.?$/) ??
      this.#declared(failure, logs)?.msg ??
      first(logs, /^Transfer: (insufficient lamports .*)/) ??
      first(logs, /^Program (?:log: |\w+ failed: )(.*(?:[Pp]anicked|exceeded CUs).*)/s);
    const parts = [
      account && `account: ${account}`,
      said !== name && said,
      ...["Left", "Right"].map((side) => {
        const at = logs.findIndex((line) => line.startsWith(`Program log: ${side}:`));
        // Anchor writes a number on the same line, and an address on the next.
        const value = logs[at]?.split(": ")[2] || logs[at + 1]?.replace("Program log: ", "");
        return at >= 0 && `${side.toLowerCase()}: ${value}`;
      }),
    ].filter(Boolean);
    return parts.length === 0 ? undefined : `${name}(${parts.join(", ")})`;
  }

  /** A code belongs to the program that failed first, which another may have called. */
  #declared(failure: Failure, logs: readonly string[]): ProgramError | undefined {
    if (typeof failure === "string" || !("InstructionError" in failure)) return undefined;
    const [, inner] = failure.InstructionError;
    const errors = this.#byProgram.get(first(logs, /^Program (\w+) failed/) ?? "");
    return errors?.find(({ code }) => typeof inner === "object" && code === inner.Custom);
  }
}

function numbered(names: string): ProgramError[] {
  return Array.from(names.match(/\w+/g) ?? [], (name, code) => ({ name, code }));
}

function first(logs: readonly string[], pattern: RegExp): string | undefined {
  return logs.map((line) => pattern.exec(line)?.[1]).find(Boolean);
}
