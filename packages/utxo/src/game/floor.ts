import { PAYMENT_BYTES } from "@paradigms/ledger-cardano/network.ts";
import type { Floor, Receipt } from "@paradigms/shared-game";
import { type Profile, scaled } from "@paradigms/shared-ledger";

/** The least that any contract could charge for the game of these receipts. */
export function floor(game: readonly Receipt[], profile: Profile): Floor {
  const [fixed, perByte] = [scaled(profile, "feePerTransaction"), scaled(profile, "feePerByte")];
  const count = game.filter(({ included }) => included).length;
  return {
    fee: BigInt(count) * (fixed + perByte * PAYMENT_BYTES),
    arithmetic: `${count} transactions × (${fixed} + ${perByte} × ${PAYMENT_BYTES} bytes of a plain payment)`,
  };
}
