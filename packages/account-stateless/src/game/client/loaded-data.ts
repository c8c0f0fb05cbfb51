/**
 * A leader ranks a transaction by its fee over the cost that it asks for. One that sets no limit on
 * loaded account data asks for 64 MiB, which is 16,384 cost units: eight times all the rest of a move.
 */

import { programDataOf } from "@paradigms/ledger-solana/vm/loader.ts";
import {
  ComputeBudgetProgram,
  type PublicKey,
  SystemProgram,
  TransactionInstruction,
} from "@solana/web3.js";
import { type AccountReader, COMMITMENT, type Draft } from "./drafter.ts";

const SET_LOADED_ACCOUNTS_DATA_SIZE_LIMIT = 4;
const INSTRUCTION_UNITS = 150;

/** The limit is priced by the page. */
const PAGE_BYTES = 32 * 1024;
/** Ample for the game, the signers and the built-in programs. */
const OTHER_BYTES = 4 * 1024;
const MOST_BYTES_READ = 8 * PAGE_BYTES;

/**
 * Leaves a draft as it is where it loads an account of unknown size: another program, or a payee,
 * who could grow their own account past any limit and so block the action that ends the game.
 */
export async function limitLoadedData(
  draft: Draft,
  programId: PublicKey,
  node: AccountReader,
): Promise<Draft> {
  const known = draft.instructions.every(
    (instruction) =>
      instruction.programId.equals(programId) &&
      instruction.keys.slice(2).every(({ pubkey }) => pubkey.equals(SystemProgram.programId)),
  );
  const bytes = known ? await programBytes(programId, node) : 0;
  if (bytes === 0 || bytes >= MOST_BYTES_READ) return draft;

  const data = Buffer.alloc(5, SET_LOADED_ACCOUNTS_DATA_SIZE_LIMIT);
  data.writeUInt32LE(PAGE_BYTES * Math.ceil((bytes + OTHER_BYTES) / PAGE_BYTES), 1);
  const limit = new TransactionInstruction({
    programId: ComputeBudgetProgram.programId,
    keys: [],
    data,
  });
  // It goes last, so that an error's index names the same instruction with it and without.
  const instructions = [...draft.instructions, limit];
  return { ...draft, instructions, computeUnits: draft.computeUnits + INSTRUCTION_UNITS };
}

/** Read each time, since a program that is still upgradeable can be extended. */
async function programBytes(programId: PublicKey, node: AccountReader): Promise<number> {
  const slice = { offset: 0, length: MOST_BYTES_READ };
  const [program, code] = await Promise.all(
    [programId, programDataOf(programId)].map((address) =>
      node.getAccountInfo(address, COMMITMENT, slice),
    ),
  );
  return program ? program.data.length + (code?.data.length ?? 0) : 0;
}
