import {
  check,
  ORACLE_IDL,
  ORACLE_PROGRAM_ID,
  oracleProgram,
  publish,
} from "@paradigms/account-stateless/oracle.ts";
import type { SolanaContext } from "@paradigms/bench/library/study";
import { SystemProgram, Transaction } from "@solana/web3.js";
import type { WorkloadsOn } from "../tokens/types.ts";
import { FIRST_PRICE, oracleWorkloads } from "./feed.ts";

const PRICE_BYTES = 8;

export async function openFeed({ wallet, keypair, connection, addProgram, label }: SolanaContext) {
  await addProgram(ORACLE_PROGRAM_ID, oracleProgram);
  label(ORACLE_PROGRAM_ID, "the oracle program", ORACLE_IDL);
  // The program has the addresses of these two names as constants.
  const [publisher, price] = [await wallet("publisher"), keypair("the price")];
  const creation = new Transaction().add(
    SystemProgram.createAccount({
      fromPubkey: publisher.publicKey,
      newAccountPubkey: price.publicKey,
      lamports: await connection.getMinimumBalanceForRentExemption(PRICE_BYTES),
      space: PRICE_BYTES,
      programId: ORACLE_PROGRAM_ID,
    }),
    publish(price.publicKey, publisher.publicKey, FIRST_PRICE),
  );
  await connection.sendTransaction(creation, [publisher, price]);

  return {
    async publish(by: string, to: bigint) {
      const sender = await wallet(by);
      const instruction = publish(price.publicKey, sender.publicKey, to);
      return { signers: [sender], transaction: new Transaction().add(instruction) };
    },
    check: async (by: string, limit: bigint) => ({
      signers: [await wallet(by)],
      transaction: new Transaction().add(check(price.publicKey, limit)),
    }),
  };
}

export async function workloads(tools: SolanaContext): Promise<WorkloadsOn<"solana">> {
  return oracleWorkloads(await openFeed(tools));
}
