import { type NodeClient, NodeError } from "@paradigms/shared-ledger/rpc";

/** A reply that is no list must not be taken for an empty one. */
export function listIn<Item>({ endpoint }: NodeClient, reply: unknown): Item[] {
  if (Array.isArray(reply)) return reply;
  const remedy = "Try again, or use another provider.";
  throw new NodeError("unreadable", `${endpoint.origin} answered with no list. ${remedy}`);
}
