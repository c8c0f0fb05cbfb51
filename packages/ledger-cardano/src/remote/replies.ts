import { NodeError } from "@paradigms/shared-ledger/rpc";

/** A reply that is no list must not be taken for an empty one. */
export function listIn<Item>(
  { endpoint }: { readonly endpoint: { readonly origin: string } },
  reply: unknown,
): Item[] {
  if (Array.isArray(reply)) return reply;
  const remedy = "Try again, or use another provider.";
  throw new NodeError("unreadable", `${endpoint.origin} answered with no list. ${remedy}`);
}
