/** Takes a signed transaction to a block. It polls, so that the connection needs no WebSocket. */
import { pollOutcome, type Sent } from "@paradigms/shared-game";
import type { WaitOptions } from "@paradigms/shared-ledger";
import { getBase58Decoder } from "@solana/codecs";
import {
  TransactionExpiredBlockheightExceededError,
  type VersionedTransaction,
} from "@solana/web3.js";
import { COMMITMENT } from "./drafter.ts";
import { type NodeView, POLL_MS } from "./node-view.ts";

export interface Expiring {
  readonly transaction: VersionedTransaction;
  readonly lastValidBlockHeight: number;
}

/** The answers with which a node says that it has not passed the transaction on. */
const REFUSED =
  /Transaction simulation failed: (?!This transaction has already)|signature verification|invalid transaction|too large/i;

/** The first signature is the transaction's id, and is known before it is sent. */
export function signatureOf({ signatures: [first] }: VersionedTransaction): string {
  return getBase58Decoder().decode(first ?? new Uint8Array());
}

/** Resolves once it is confirmed and has succeeded. */
export async function deliver(
  node: NodeView,
  { transaction, lastValidBlockHeight }: Expiring,
  sent: Sent<unknown>,
  { patience }: WaitOptions,
): Promise<void> {
  const [raw, signature] = [transaction.serialize(), signatureOf(transaction)];
  const submit = () => node.submit(raw).then(() => true);
  let taken = await submit().catch((error) => {
    if (REFUSED.test(String(error))) throw error;
    return false;
  });

  const status = await pollOutcome(sent, { patience, intervalMs: POLL_MS }, async () => {
    // The height is read first: a transaction that is unknown after that can no longer land.
    const expired = (await node.connection.getBlockHeight(COMMITMENT)) > lastValidBlockHeight;
    // Without a search of its history, a node knows only the last 300 slots.
    const config = { searchTransactionHistory: expired };
    const [found] = (await node.connection.getSignatureStatuses([signature], config)).value;
    if (found) return found.confirmationStatus === "processed" ? null : found;
    if (expired) return "expired";
    // The same bytes can land only once, so it is safe to send them again.
    if (!taken) taken = await submit().catch(() => false);
    return null;
  });
  if (status === "expired") throw new TransactionExpiredBlockheightExceededError(signature);
  node.sawSlot(status.slot);
  if (status.err) throw new Error(`Transaction ${signature} failed: ${JSON.stringify(status.err)}`);
}
