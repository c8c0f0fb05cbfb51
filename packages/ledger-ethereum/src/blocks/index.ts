import {
  type Block,
  type BlockOptions,
  type BlockReader,
  InputError,
  isJsonObject,
} from "@paradigms/shared-ledger";
import { parseStateKey } from "./access.ts";
import { isHeader, isReceipt, readHeader, readReceipts } from "./header.ts";
import { join } from "./join.ts";
import { LABELS } from "./labels.ts";
import { otherFormatOf, refuseOtherFormat } from "./other-formats.ts";
import { fit, type Part } from "./part.ts";
import { isBareTrace, readTrace } from "./trace.ts";

const ONE_TRANSACTION =
  "This is the trace of one transaction, read as a block of one. For a whole block, save " +
  "debug_traceBlockByNumber.";

export const blockReader: BlockReader = {
  format: "Ethereum's debug_traceBlockByNumber with prestateTracer",
  caveats: [
    "The prestate overstates balance reads: it does not say which of an account's fields was " +
      "used, so any call to a contract counts as reading its ether balance.",
    "The fee recipient's balance, nonce and code are left out, because fees can be credited in " +
      "any order.",
    "A trace holds no gas. Without the block's receipts, a plain payment and a large swap weigh " +
      "the same.",
  ],
  recognises: (content) =>
    isBundle(content) ||
    isHeader(content) ||
    isBareTrace(content) ||
    (Array.isArray(content) && (isTrace(content) || isReceipt(content[0]))) ||
    otherFormatOf(content) !== undefined,
  read: (content, options = {}) =>
    isBundle(content) ? readBundle(content, options) : readPart(content),
  ownerOf: (key) => parseStateKey(key).address,
  labels: LABELS,
  parts: { fit, join },
  apis: async () => [(await import("./node.ts")).jsonRpc],
};

function readPart(content: unknown): Part {
  if (isHeader(content)) return readHeader(content);
  if (isBareTrace(content)) return readTrace([content], [ONE_TRANSACTION]);
  if (Array.isArray(content) && isReceipt(content[0])) return readReceipts(content);
  refuseOtherFormat(content);
  if (Array.isArray(content)) return readTrace(content);
  throw new InputError("a part of this Ethereum block is missing or malformed. Save it again.");
}

function isTrace(content: readonly unknown[]): boolean {
  const [first] = content;
  if (!isJsonObject(first)) return content.length === 0;
  const isEmpty = Object.keys(first).length === 0;
  return isEmpty || isBareTrace(first) || ["result", "txHash", "error"].some((key) => key in first);
}

/** All the replies for one block, as they are kept from a node. */
type Bundle = Readonly<Record<"header" | "prestate" | "diff" | "receipts", unknown>>;

function isBundle(content: unknown): content is Bundle {
  return isJsonObject(content) && "header" in content && "prestate" in content;
}

function readBundle({ header, prestate, diff, receipts }: Bundle, options: BlockOptions): Block {
  const parts = [header, prestate, diff, receipts].map(readPart);
  const marks = parts.map(({ mark }) => mark);
  if (marks.every((mark, index) => fit(mark, marks.slice(0, index)) === "adds"))
    return join(parts, options);
  throw new InputError(
    "its header, traces and receipts are not of one block, as after a reorganisation. Read it again.",
  );
}
