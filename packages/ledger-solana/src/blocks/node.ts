import { type BlockApi, countOf, InputError } from "@paradigms/shared-ledger";
import { NodeError, RpcError } from "@paradigms/shared-ledger/rpc";

const COMMITMENT = { commitment: "confirmed" };
const WHOLE_BLOCK = {
  ...COMMITMENT,
  encoding: "base64",
  transactionDetails: "full",
  maxSupportedTransactionVersion: 1,
  rewards: false,
};
/** The slot has no block, by the node's own ledger or by its long-term storage. */
const SKIPPED: readonly unknown[] = [-32007, -32009];
/** Said of a slot that is not yet finalized, whether it was skipped or its block is still to come. */
const NOT_AVAILABLE = -32004;
const NO_HISTORY = -32011;

export const jsonRpc: BlockApi = {
  async connect(client, { timeoutMs }) {
    const newest = countOf(await client.call("getSlot", [COMMITMENT]));
    if (newest === undefined) throw new NodeError("unreadable", "its slot is no number.");
    const network = String(await client.call("getGenesisHash"));

    /** It was, if the confirmed chain has a later block and not this one. */
    async function wasSkipped(slot: number): Promise<boolean> {
      const next = await client.call("getBlocksWithLimit", [slot, 1, COMMITMENT]).catch(() => null);
      return Array.isArray(next) && next[0] > slot;
    }

    async function fetch(slot: number): Promise<object | null> {
      try {
        const block = await client.call("getBlock", [slot, WHOLE_BLOCK], { timeoutMs });
        return block === null ? null : { slot, block };
      } catch (fault) {
        if (!(fault instanceof RpcError)) throw fault;
        if (SKIPPED.includes(fault.code)) return null;
        if (fault.code === NOT_AVAILABLE && (await wasSkipped(slot))) return null;
        if (!fault.lacksMethod && fault.code !== NO_HISTORY) {
          throw new InputError(`${fault.message}. Try again, or ask a node with a longer history.`);
        }
        throw new NodeError(
          "refused",
          `${client.endpoint.origin} serves no blocks. A validator needs --full-rpc-api and ` +
            "--enable-rpc-transaction-history.",
        );
      }
    }
    return { network, newest, fetch };
  },
};
