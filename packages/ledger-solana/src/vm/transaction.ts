/** A transaction's bytes, taken apart: legacy, version 0 and version 1. */
import { getCompiledTransactionMessageDecoder } from "@solana/transaction-messages";
import {
  type MessageAddressTableLookup,
  type MessageCompiledInstruction,
  type MessageHeader,
  PACKET_DATA_SIZE,
  PublicKey,
  VersionedTransaction,
} from "@solana/web3.js";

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

export interface NamedAccount {
  readonly key: PublicKey;
  readonly address: string;
  readonly signer: boolean;
  /** As declared. The runtime may grant less. */
  readonly writable: boolean;
}

export interface Instruction {
  readonly program: string;
  /** Indexes into the transaction's accounts. */
  readonly accounts: readonly number[];
  readonly data: Buffer;
}

const VERSION_1 = 0x81;
const SIGNATURE_BYTES = 64;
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

/** A message as a transaction, with blank signatures. */
export function unsigned(message: Buffer): Buffer {
  const signers = message[(message[0] ?? 0) < 0x80 ? 0 : 1] ?? 0;
  const blank = Buffer.alloc(SIGNATURE_BYTES * signers);
  return Buffer.concat(
    message[0] === VERSION_1 ? [message, blank] : [Buffer.of(signers), blank, message],
  );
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
  const [message, end] = getCompiledTransactionMessageDecoder().read(raw, 0);
  if (message.version !== 1) return null;
  const { header, configMask, staticAccounts, instructionHeaders, instructionPayloads } = message;
  const signers = header.numSignerAccounts;
  const isSound =
    raw.length === end + signers * SIGNATURE_BYTES &&
    configMask <= MASK.all &&
    signers <= V1_MOST.signatures &&
    staticAccounts.length <= V1_MOST.keys &&
    instructionHeaders.length <= V1_MOST.instructions;
  if (!isSound) return null;

  const values = message.configValues.map(({ value }) => value);
  const setting = <Value>(bit: number, as: (value: number | bigint) => Value): Value | null => {
    const value = configMask & bit ? values.shift() : undefined;
    return value === undefined ? null : as(value);
  };
  return {
    version: 1,
    message: raw.subarray(0, end),
    signatures: Array.from({ length: signers }, (_, at) =>
      raw.subarray(end + at * SIGNATURE_BYTES, end + (at + 1) * SIGNATURE_BYTES),
    ),
    header: {
      numRequiredSignatures: signers,
      numReadonlySignedAccounts: header.numReadonlySignerAccounts,
      numReadonlyUnsignedAccounts: header.numReadonlyNonSignerAccounts,
    },
    keys: staticAccounts.map((key) => new PublicKey(key)),
    blockhash: message.lifetimeToken,
    instructions: instructionHeaders.map(({ programAccountIndex }, at) => ({
      programIdIndex: programAccountIndex,
      accountKeyIndexes: instructionPayloads[at]?.instructionAccountIndices ?? [],
      data: Buffer.from(instructionPayloads[at]?.instructionData ?? []),
    })),
    lookups: [],
    config: {
      priorityFee: setting(MASK.priorityFee, BigInt),
      computeUnitLimit: setting(MASK.units, Number),
      loadedAccountsDataSizeLimit: setting(MASK.loaded, Number),
      heapSize: setting(MASK.heap, Number),
    },
  };
}
