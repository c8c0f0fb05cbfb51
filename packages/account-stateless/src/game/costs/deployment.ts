/** The transactions with which the upgradeable loader takes in a program. */

import {
  BUFFER_HEADER_SIZE,
  PROGRAM_ACCOUNT_SIZE,
  Upload,
} from "@paradigms/ledger-solana/vm/loader.ts";
import type { Player, Receipt } from "@paradigms/shared-game";
import { PACKET_DATA_SIZE, type TransactionInstruction } from "@solana/web3.js";
import { compileDraft, type Draft } from "../client/drafter.ts";
import type { SolanaChain } from "../solana-chain.ts";

/** Enough for one instruction of the loader and two of the System program. */
const COMPUTE_UNITS = 3_000;

/** Deploys at the key of `programKey`. */
export async function deploy(
  chain: SolanaChain,
  deployer: Player,
  programKey: Player,
  program: Buffer,
): Promise<Receipt[]> {
  const payer = chain.wallets.keyOf(deployer);
  const buffer = chain.wallets.keyOf(`${programKey}'s buffer`);
  const programId = chain.wallets.keyOf(programKey);
  const upload = new Upload({ payer, buffer, programId }, program.length);
  const draft = (instructions: TransactionInstruction[]): Omit<Draft, "game"> => ({
    payer,
    instructions,
    computeUnits: COMPUTE_UNITS,
  });

  const steps = [upload.makeBuffer(chain.svm.rentExemption(BUFFER_HEADER_SIZE + program.length))];
  // A longer instruction takes one more byte to state its length.
  const empty = compileDraft(draft(upload.write(0, Buffer.alloc(0))), chain.blockhash(), 0n);
  const room = PACKET_DATA_SIZE - empty.serialize().length - 1;
  for (let offset = 0; offset < program.length; offset += room) {
    steps.push(upload.write(offset, program.subarray(offset, offset + room)));
  }
  steps.push(upload.deploy(chain.svm.rentExemption(PROGRAM_ACCOUNT_SIZE)));

  const receipts: Receipt[] = [];
  for (const step of steps) receipts.push(await chain.send(draft(step), { access: true }));
  return receipts;
}
