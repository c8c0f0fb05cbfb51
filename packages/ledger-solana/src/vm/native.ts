/**
 * LiteSVM's native classes, from a file that its package does not document. The public class wraps
 * them, but loads all of Kit, turns each address into base58 and back, and throws on a transaction
 * that lacks a signature, which must get a receipt. `test/native.test.ts` holds the two together.
 */
import { vmUnavailable } from "@paradigms/shared-ledger";

export type * as Native from "litesvm/dist/internal.js";

export const native = await import("litesvm/dist/internal.js").then(
  (module) => (module as unknown as { default?: typeof module }).default ?? module,
  () => {
    throw vmUnavailable("LiteSVM", "solana");
  },
);
