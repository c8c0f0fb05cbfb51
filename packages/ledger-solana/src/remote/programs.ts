/** Puts a program on a cluster, and reads one back. */
import { createHash } from "node:crypto";
import { deriveKey, type Key, type Send } from "@paradigms/shared-ledger";
import { Keypair, PACKET_DATA_SIZE, PublicKey, type TransactionInstruction } from "@solana/web3.js";
import {
  BUFFER_HEADER_SIZE,
  LOADER,
  PROGRAM_ACCOUNT_SIZE,
  PROGRAM_DATA_HEADER_SIZE,
  programDataOf,
  Upload,
} from "../vm/loader.ts";
import { compiler, type SolanaNode } from "./solana-node.ts";

/** After the account's kind and the slot of its deployment. */
const HAS_AUTHORITY_OFFSET = 12;

export async function readProgram(
  node: SolanaNode,
  programId: PublicKey,
): Promise<{ code: Buffer; isFinal: boolean } | null> {
  const [program, data] = await Promise.all(
    [programId, programDataOf(programId)].map((key) => node.account(key)),
  );
  if (!program?.owner.equals(LOADER) || !data?.owner.equals(LOADER)) return null;
  return {
    code: data.data.subarray(PROGRAM_DATA_HEADER_SIZE),
    isFinal: data.data[HAS_AUTHORITY_OFFSET] === 0,
  };
}

/**
 * The addresses of the program and its buffer derive from the key and the code. So an upload that
 * was cut off is found again on the chain, and only what it lacks is sent.
 */
export async function uploadProgram(
  node: SolanaNode,
  key: Key,
  code: Buffer,
  send: Send,
): Promise<PublicKey> {
  const digest = createHash("sha256").update(code).digest("hex");
  const programKey = await deriveKey(key, `program ${digest}`);
  const bufferKey = await deriveKey(key, `buffer ${digest}`);
  const publicKey = (secret: Key): PublicKey => Keypair.fromSeed(secret).publicKey;
  const [payer, programId, buffer] = [publicKey(key), publicKey(programKey), publicKey(bufferKey)];
  const upload = new Upload({ payer, programId, buffer }, code.length);
  const step = (purpose: string, instructions: TransactionInstruction[], ...others: Key[]) =>
    send(purpose, () => node.signTried(compiler(payer, instructions), [key, ...others]));

  const deployed = await readProgram(node, programId);
  if (deployed === null) {
    const written = (await node.account(buffer))?.data.subarray(BUFFER_HEADER_SIZE);
    if (written === undefined) {
      const rent = await node.rentExemption(BUFFER_HEADER_SIZE + code.length);
      await step("make the buffer", upload.makeBuffer(rent), bufferKey);
    }
    const empty = compiler(payer, upload.write(0, Buffer.alloc(0)))(PublicKey.default.toBase58());
    // A longer instruction takes one more byte to state its length.
    const room = PACKET_DATA_SIZE - empty.serialize().length - 1;
    for (let offset = 0; offset < code.length; offset += room) {
      const part = code.subarray(offset, offset + room);
      if (written?.subarray(offset, offset + room).equals(part)) continue;
      await step(`write from byte ${offset}`, upload.write(offset, part));
    }
    const rent = await node.rentExemption(PROGRAM_ACCOUNT_SIZE);
    await step("deploy the program", upload.deploy(rent), programKey);
  }
  if (!deployed?.isFinal) await step("make the program final", upload.finalize());
  return programId;
}
