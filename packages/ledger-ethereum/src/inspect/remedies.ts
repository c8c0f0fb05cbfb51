import type { Cause } from "@paradigms/shared-ledger";

export type StateKind = "variable" | "entry" | "balance" | "nonce" | "sender";

/** What is known to help where transactions conflict on state of this kind. With `per`, there is one for each such key already. */
export function remedyFor(kind: StateKind, use: Cause["use"], per?: string): string | undefined {
  if (kind === "sender")
    return "One account's transactions run in the order of its nonce. Send from several accounts.";
  if (kind === "nonce")
    return "Each CREATE raises the creator's nonce. Spread the work over several factories.";
  if (use === "update" && per !== undefined)
    return "Its value decides the outcome, so it cannot be split further. Where one is busy, batch its calls.";
  if (use === "update") {
    return "Its value decides the outcome, so it cannot be split. Give each market or range of ids its own, or batch orders and settle them together.";
  }
  if (use === "unknown") return undefined;
  if (kind === "variable") {
    return "It is only added to or taken from. Split it into several counters, picked by sender, and add them up when it is read.";
  }
  return "It is only added to or taken from. Credit each payer's own entry or account, and let the recipient pull the sum later.";
}
