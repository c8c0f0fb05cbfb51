/** A transaction's bytes, taken apart: legacy, version 0 and version 1. */
import {
  type MessageAddressTableLookup,
  type MessageCompiledInstruction,
  type MessageHeader,
  PACKET_DATA_SIZE,
  PublicKey,
  VersionedTransaction,
} from "@solana/web3.js";
import { outlineOfWire } from "../blocks/wire.ts";

export interface WireTransaction {
  readonly version: "legacy" | 0 | 1;
  readonly signatures: readonly Uint8Array[];
  /** The bytes that are signed. */
  readonly message: Buffer;
  readonly header: MessageHeader;
  readonly keys: readonly PublicKey[];
  readonly blockhash: string;
  readonly instructions: readonly MessageCompiledInstruction[];
  readonly lookups: readonly MessageAddressTableLookup[];
  /** Version 1 states here what the others ask of the Compute Budget program. */
  readonly config?: {
    /** In lamports, for the whole transaction. */
    readonly priorityFee: bigint | null;
    readonly computeUnitLimit: number | null;
    readonly loadedAccountsDataSizeLimit: number | null;
    readonly heapSize: number | null;
  };
}

export const VERSION_1 = 0x81;
export const SIGNATURE_BYTES = 64;
/** SIMD-0385 */
const V1_MOST = { bytes: 4096, signatures: 12, keys: 64, instructions: 64 };
const MASK = { priorityFee: 0b11, units: 0b100, loaded: 0b1000, heap: 0b10000, all: 0b11111 };

/** The transaction, or why a validator would drop its packet unread. */
export function decodeTransaction(raw: Buffer): WireTransaction | string {
  const isV1 = raw[0] === VERSION_1;
  if (raw.length > (isV1 ? V1_MOST.bytes : PACKET_DATA_SIZE)) return "TransactionTooLarge";
  try {
    return (isV1 ? decodeV1(raw) : decodeLegacyOrV0(raw)) ?? "SanitizeFailure";
  } catch {
    return "SanitizeFailure";
  }
}

function decodeLegacyOrV0(raw: Buffer): WireTransaction | null {
  const transaction = VersionedTransaction.deserialize(raw);
  const { message, signatures } = transaction;
  const { version } = message;
  if ((version !== "legacy" && version !== 0) || !raw.equals(transaction.serialize())) return null;
  return {
    version,
    signatures,
    message: raw.subarray(1 + SIGNATURE_BYTES * signatures.length),
    header: message.header,
    keys: message.staticAccountKeys,
    blockhash: message.recentBlockhash,
    instructions: message.compiledInstructions,
    lookups: message.addressTableLookups,
  };
}

function decodeV1(raw: Buffer): WireTransaction | null {
  // It throws unless the lengths inside add up to that of the whole.
  const { header, keys, programs } = outlineOfWire(raw);
  let at = 4;
  const take = (bytes: number): Buffer => {
    at += bytes;
    return raw.subarray(at - bytes, at);
  };
  const mask = take(4).readUInt32LE();
  const blockhash = new PublicKey(take(32)).toBase58();
  take(2 + 32 * keys.length);
  const isSound =
    mask <= MASK.all &&
    [0, MASK.priorityFee].includes(mask & MASK.priorityFee) &&
    header.numRequiredSignatures <= V1_MOST.signatures &&
    keys.length <= V1_MOST.keys &&
    programs.length <= V1_MOST.instructions;
  if (!isSound) return null;

  const word = (bit: number): number | null => (mask & bit ? take(4).readUInt32LE() : null);
  const config = {
    priorityFee: mask & MASK.priorityFee ? take(8).readBigUInt64LE() : null,
    computeUnitLimit: word(MASK.units),
    loadedAccountsDataSizeLimit: word(MASK.loaded),
    heapSize: word(MASK.heap),
  };
  const instructions = programs
    .map(() => take(4))
    .map((head) => ({
      programIdIndex: head.readUInt8(0),
      accountKeyIndexes: [...take(head.readUInt8(1))],
      data: take(head.readUInt16LE(2)),
    }));
  return {
    version: 1,
    message: raw.subarray(0, at),
    signatures: Array.from({ length: header.numRequiredSignatures }, () => take(SIGNATURE_BYTES)),
    header,
    keys: keys.map((key) => new PublicKey(key)),
    blockhash,
    instructions,
    lookups: [],
    config,
  };
}
