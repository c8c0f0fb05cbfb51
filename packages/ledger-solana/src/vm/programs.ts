/** Programs that every cluster has. */
import { UPGRADEABLE_LOADER } from "../blocks/reserved-accounts.ts";

export const SYSTEM_PROGRAM_ID = "11111111111111111111111111111111";
export const COMPUTE_BUDGET_ID = "ComputeBudget111111111111111111111111111111";
export const TOKEN_PROGRAM_ID = "TokenkegQfeZyiNwAJbNbGKPFXCWuBvf9Ss623VQ5DA";
export const TOKEN_2022_PROGRAM_ID = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb";
export const ASSOCIATED_TOKEN_ID = "ATokenGPvbdGVxr1b2hvZbsiqW5xWH25efTNsLJA8knL";
export const MEMO_ID = "MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr";
export const LOOKUP_TABLE_ID = "AddressLookupTab1e1111111111111111111111111";
export const STAKE_ID = "Stake11111111111111111111111111111111111111";
export const ED25519_ID = "Ed25519SigVerify111111111111111111111111111";
export const SECP256K1_ID = "KeccakSecp256k11111111111111111111111111111";
export const SECP256R1_ID = "Secp256r1SigVerify1111111111111111111111111";

export const TOKEN_PROGRAMS: readonly string[] = [TOKEN_PROGRAM_ID, TOKEN_2022_PROGRAM_ID];

export const MEMO_PROGRAMS: readonly string[] = [
  MEMO_ID,
  "Memo1UhkJRfHyvLMcVucJwxXeuD728EqVDDwQDxFMNo",
];

export const PROGRAM_NAMES: ReadonlyMap<string, string> = new Map([
  [SYSTEM_PROGRAM_ID, "the System program"],
  [COMPUTE_BUDGET_ID, "the Compute Budget program"],
  [UPGRADEABLE_LOADER, "the loader"],
  [TOKEN_PROGRAM_ID, "the Token program"],
  [TOKEN_2022_PROGRAM_ID, "the Token-2022 program"],
  [ASSOCIATED_TOKEN_ID, "the Associated Token Account program"],
  [MEMO_ID, "the Memo program"],
  [LOOKUP_TABLE_ID, "the Address Lookup Table program"],
  [STAKE_ID, "the Stake program"],
  [ED25519_ID, "the Ed25519 program"],
  [SECP256K1_ID, "the Secp256k1 program"],
  [SECP256R1_ID, "the Secp256r1 program"],
]);
