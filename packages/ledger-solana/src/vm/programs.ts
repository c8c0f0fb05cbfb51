/** Programs that every cluster has. */
import { UPGRADEABLE_LOADER } from "../blocks/reserved-accounts.ts";

export const SYSTEM_PROGRAM_ID = "11111111111111111111111111111111";
export const COMPUTE_BUDGET_ID = "ComputeBudget111111111111111111111111111111";
const TOKEN_PROGRAM_ID = "TokenkegQfeZyiNwAJbNbGKPFXCWuBvf9Ss623VQ5DA";
const TOKEN_2022_PROGRAM_ID = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb";

export const TOKEN_PROGRAMS: readonly string[] = [TOKEN_PROGRAM_ID, TOKEN_2022_PROGRAM_ID];

export const PROGRAM_NAMES: ReadonlyMap<string, string> = new Map([
  [SYSTEM_PROGRAM_ID, "the System program"],
  [COMPUTE_BUDGET_ID, "the Compute Budget program"],
  [UPGRADEABLE_LOADER, "the loader"],
  [TOKEN_PROGRAM_ID, "the Token program"],
  [TOKEN_2022_PROGRAM_ID, "the Token-2022 program"],
  ["ATokenGPvbdGVxr1b2hvZbsiqW5xWH25efTNsLJA8knL", "the Associated Token Account program"],
  ["MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr", "the Memo program"],
]);
