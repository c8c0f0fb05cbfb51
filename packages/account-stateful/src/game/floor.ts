import { gasPrice, TRANSACTION_GAS } from "@paradigms/ledger-ethereum/network.ts";
import type { Floor, Receipt } from "@paradigms/shared-game";
import { type Profile, sum } from "@paradigms/shared-ledger";

/** EIP-2929 and EIP-3529, each with the 2,100 for the first touch of a slot or 2,600 of an account. */
const FILL_SLOT_GAS = 22_100n;
const CHANGE_SLOT_GAS = 5_000n;
const CLEAR_SLOT_REFUND = 4_800n;
/** To the sender, who is already warm: 100 for the call and 9,000 for the value, less the stipend. */
const PAYOUT_GAS = 6_800n;

/** The least that any contract could charge for the game of these receipts. */
export function floor(game: readonly Receipt[], profile: Profile): Floor {
  const count = BigInt(game.length);
  const changes = count > 1n ? count - 1n : 0n;
  const payouts = BigInt(game.some(({ result }) => result?.status === "drawn") ? 2 : 1);
  const terms: [bigint, string][] = [
    [count * TRANSACTION_GAS, `${count} × ${grouped(TRANSACTION_GAS)} a transaction`],
    [FILL_SLOT_GAS, `${grouped(FILL_SLOT_GAS)} to fill one slot`],
    [changes * CHANGE_SLOT_GAS, `${changes} × ${grouped(CHANGE_SLOT_GAS)} to change it`],
    [payouts * PAYOUT_GAS, `${payouts} × ${grouped(PAYOUT_GAS)} to pay out`],
  ];
  const gas = sum(terms.map(([amount]) => amount)) - CLEAR_SLOT_REFUND;
  const added = terms.map(([, text]) => text).join(" + ");
  return {
    fee: gas * gasPrice(profile),
    arithmetic: `${added} − ${grouped(CLEAR_SLOT_REFUND)} back for clearing the slot = ${grouped(gas)} gas`,
  };
}

function grouped(gas: bigint): string {
  return gas.toLocaleString("en-US");
}
