import {
  BUDGET_UNITS,
  detail,
  leastFee,
  TRANSFER_UNITS,
} from "@paradigms/ledger-solana/network.ts";
import type { Floor, Receipt } from "@paradigms/shared-game";
import { type Profile, scaled, sum } from "@paradigms/shared-ledger";

/** The least that any contract could charge for the game of these receipts. */
export function floor(game: readonly Receipt[], profile: Profile): Floor {
  const signatures = sum(game.map((receipt) => BigInt(detail(receipt, "signatures"))));
  const terms = [`${signatures} signatures × ${scaled(profile, "signatureFee")} lamports`];
  const price = scaled(profile, "priorityFee");
  if (price > 0n) {
    const units = BUDGET_UNITS + TRANSFER_UNITS;
    terms.push(`${game.length} × a payment's ${units} compute units × ${price} micro-lamports`);
  }
  return {
    fee: sum(game.map((receipt) => leastFee(receipt, profile))),
    arithmetic: terms.join(" + "),
  };
}
