/** The oracle program, and its two instructions. See `oracle/src/lib.rs`. */
import { PublicKey, TransactionInstruction } from "@solana/web3.js";
import programs from "../artifacts/oracle.json" with { type: "json" };
import { read, u64, write } from "./pool/pool-client.ts";

/** Where the local chain has the program. It runs at any address. */
export const ORACLE_PROGRAM_ID = new PublicKey("orac1e1111111111111111111111111111111111111");

/** As much of an IDL as names the program's errors. */
export const ORACLE_IDL = {
  errors: ["NotPublisher", "PriceTooHigh", "WrongAccount", "NoPrice"].map((name, at) => ({
    code: 6000 + at,
    name,
  })),
};

export const oracleProgram: Uint8Array = Buffer.from(programs.oracle, "base64");

export function publish(price: PublicKey, sender: PublicKey, to: bigint): TransactionInstruction {
  return new TransactionInstruction({
    programId: ORACLE_PROGRAM_ID,
    keys: [write(price), { ...read(sender), isSigner: true }],
    data: Buffer.of(0, ...u64(to)),
  });
}

export function check(price: PublicKey, limit: bigint): TransactionInstruction {
  return new TransactionInstruction({
    programId: ORACLE_PROGRAM_ID,
    keys: [read(price)],
    data: Buffer.of(1, ...u64(limit)),
  });
}
