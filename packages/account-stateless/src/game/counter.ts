/** The shared counter: a second program, with one account. */

import type { Svm } from "@paradigms/ledger-solana/vm/svm.ts";
import { PublicKey, TransactionInstruction } from "@solana/web3.js";
import programs from "../../artifacts/programs.json" with { type: "json" };
import { COUNTER_ACCOUNT, COUNTER_PROGRAM_ID } from "./addresses.ts";
import { type Draft, together } from "./client/drafter.ts";
import { writable } from "./client/instructions.ts";

const COUNTER_UNITS = 100;
const programId = new PublicKey(COUNTER_PROGRAM_ID);
const pubkey = new PublicKey(COUNTER_ACCOUNT);

export function deployCounter(svm: Svm): void {
  svm.addProgram(programId, Buffer.from(programs.counter, "base64"));
  const data = Buffer.alloc(8);
  const lamports = svm.rentExemption(data.length);
  svm.setAccount(pubkey, { lamports, data, owner: programId, executable: false });
}

export function readCounter(svm: Svm): number {
  const { data } = svm.account(pubkey);
  if (data.length === 0) throw new Error("This chain was started without a counter.");
  return Number(data.readBigUInt64LE());
}

/** Both instructions succeed or neither does, so the game's program need not know the counter. */
export function counted(draft: Draft): Draft {
  const increment = new TransactionInstruction({ programId, keys: [writable(pubkey)] });
  return together(draft, { instructions: [increment], computeUnits: COUNTER_UNITS });
}
