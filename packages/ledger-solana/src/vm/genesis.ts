/** State that no transaction makes: programs and accounts that a user puts on the ledger. */
import { InputError } from "@paradigms/shared-ledger";
import type { PublicKey } from "@solana/web3.js";
import { RESERVED_ACCOUNTS } from "../blocks/reserved-accounts.ts";
import { isElf } from "../inspect/elf.ts";
import { functionsIn } from "../inspect/symbols.ts";
import type { SolanaLedger } from "./ledger.ts";
import { codeAccountOf, LOADER, programDataOf } from "./loader.ts";
import { type Account, orRefuse } from "./svm.ts";

/** `symbols` is the same build before it was stripped. */
export async function addProgram(
  { svm, names, fork }: SolanaLedger,
  id: PublicKey,
  program: Uint8Array,
  symbols: Uint8Array = program,
): Promise<void> {
  if (!isElf(program) || !isElf(symbols)) {
    throw new InputError("a program must be the bytes of a compiled .so file.");
  }
  const functions = functionsIn(symbols, program);
  await fork?.load([id]);
  fork?.keepLocal(programDataOf(id));
  // A restore goes backwards, and must write the code before the account that points to it.
  for (const key of [id, programDataOf(id)]) svm.undoTo(key, svm.account(key));
  orRefuse(id, () => svm.addProgram(id, program));
  names.functions.set(id.toBase58(), functions);
}

export async function setAccount(
  ledger: SolanaLedger,
  key: PublicKey,
  account: Account,
): Promise<void> {
  const { svm } = ledger;
  if (RESERVED_ACCOUNTS.has(key.toBase58())) {
    throw new InputError(
      `${key} is a sysvar or a built-in program, which the ledger itself keeps.`,
    );
  }
  await ledger.fork?.load([key]);
  orRefuse(key, () => svm.setAccount(key, account));
  // LiteSVM compiles a program when its own account is written, so new code needs that again.
  for (const [program, held] of account.owner.equals(LOADER) ? svm.accountsOf(LOADER) : []) {
    if (codeAccountOf(held)?.equals(key)) orRefuse(program, () => svm.setAccount(program, held));
  }
}
