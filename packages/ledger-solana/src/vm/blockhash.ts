/** A blockhash carries its own time, so that any ledger in the same state can tell its age. */
import { PublicKey } from "@solana/web3.js";

const MARK = Buffer.from("paradigm");
const [MARK_AT, TIME_AT, TIME_BYTES] = [18, 26, 6];

export function blockhashAt(time: number, entropy: Buffer): string {
  const bytes = Buffer.concat([entropy.subarray(0, MARK_AT), MARK], 32);
  bytes.writeUIntLE(time, TIME_AT, TIME_BYTES);
  return new PublicKey(bytes).toBase58();
}

/** Undefined for one that no embedded ledger gave out. */
export function timeOf(blockhash: string): number | undefined {
  const bytes = new PublicKey(blockhash).toBuffer();
  const isOurs = MARK.equals(bytes.subarray(MARK_AT, TIME_AT));
  return isOurs ? bytes.readUIntLE(TIME_AT, TIME_BYTES) : undefined;
}
