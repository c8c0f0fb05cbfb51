import { InputError, isJsonObject } from "@paradigms/shared-ledger";

export const ASK_FOR_TRACE = "Save debug_traceBlockByNumber with the tracer prestateTracer.";

const ACCESS_LIST = "an EIP-7928 block access list, which is not read";
const tracer = (name: string): string => `an Ethereum trace by another tracer (${name})`;

/** By the fields of the result, or of its first item. */
const OTHER_FORMATS: readonly (readonly [fields: readonly string[], name: string])[] = [
  [["blockAccessList"], ACCESS_LIST],
  [["accountChanges"], ACCESS_LIST],
  [["storageChanges"], ACCESS_LIST],
  [["storageReads"], ACCESS_LIST],
  [["balanceChanges"], ACCESS_LIST],
  [["nonceChanges"], ACCESS_LIST],
  [["storage_changes"], ACCESS_LIST],
  [["accessList", "gasUsed"], "the access list of one Ethereum transaction"],
  [["action", "type"], tracer("flatCallTracer or trace_block")],
  [["stateDiff"], tracer("trace_replayBlockTransactions")],
  [["structLogs"], tracer("the opcode logger")],
  [["callTracer"], tracer("muxTracer")],
  [["prestateTracer"], tracer("muxTracer")],
  [["logsBloom", "transactionIndex"], "the receipt of one Ethereum transaction, not a block"],
  [["from", "nonce"], "one Ethereum transaction, not a block"],
  [["from"], tracer("callTracer")],
];

/** The first byte of an RLP list of 56 bytes or more. */
const LONG_RLP_LISTS: readonly unknown[] = [0xf8, 0xf9, 0xfa, 0xfb];

/** The name of something from an Ethereum node that cannot be measured. */
export function otherFormatOf(content: unknown): string | undefined {
  if (content instanceof Uint8Array) {
    return LONG_RLP_LISTS.includes(content[0])
      ? "Ethereum's RLP, such as a raw block or an EIP-7928 block access list, which is not read"
      : undefined;
  }
  const first: unknown = Array.isArray(content) ? content[0] : content;
  if (!isJsonObject(first)) return undefined;
  if (/^0x[\da-f]{8}-\d+$/.test(Object.keys(first)[0] ?? "")) return tracer("4byteTracer");
  return OTHER_FORMATS.find(([fields]) => fields.every((field) => field in first))?.[1];
}

export function refuseOtherFormat(content: unknown): void {
  const name = otherFormatOf(content);
  if (name !== undefined) throw new InputError(`${name}. ${ASK_FOR_TRACE}`);
}
