import { type BlockReader, isJsonObject } from "@paradigms/shared-ledger";
import { readBlock } from "./block.ts";
import { LABELS } from "./labels.ts";

export const blockReader: BlockReader = {
  format: "Solana's getBlock",
  caveats: [
    "Conflicts are between locks, whether or not the account changed, and failed transactions " +
      "hold theirs too.",
    "Votes count as transactions. They seldom conflict, so they raise the speed-up.",
    "The leader chose the block's transactions, under a limit on the work for one account.",
  ],
  recognises: (content) => isBlock(content) || isUpdate(content) || isNotification(content),
  read(content) {
    const update = isNotification(content) ? content.value : content;
    return isUpdate(update) ? readBlock(update.block, update.slot) : readBlock(content);
  },
  // The reply to `blockSubscribe` is the subscription's number.
  isAside: (content) => typeof content === "number",
  labels: LABELS,
  apis: async () => [(await import("./node.ts")).jsonRpc],
};

function isBlock(content: unknown): boolean {
  return isJsonObject(content) && ("blockhash" in content || "parentSlot" in content);
}

/** A block with its slot, which `getBlock` leaves out. */
function isUpdate(content: unknown): content is { slot: unknown; block: unknown } {
  return (
    isJsonObject(content) && "slot" in content && (content.block === null || isBlock(content.block))
  );
}

/** What `blockSubscribe` sends. */
function isNotification(content: unknown): content is { value: unknown } {
  return isJsonObject(content) && isUpdate(content.value);
}
