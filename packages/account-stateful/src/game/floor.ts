import { NEWER_FORK, OLDER_FORK } from "@paradigms/ledger-ethereum/forks.ts";
import { gasPrice } from "@paradigms/ledger-ethereum/network.ts";
import type { Floor, Receipt } from "@paradigms/shared-game";
import { type Profile, sum } from "@paradigms/shared-ledger";

/**
 * Each price of a slot includes the 2,100 for its first touch. A payout goes to the sender, who is
 * already warm: 100 for the call, and the price of the value less the stipend.
 */
const PRICES = {
  // EIP-2929 and EIP-3529
  [OLDER_FORK]: {
    call: 21_000n,
    value: 0n,
    fill: 22_100n,
    change: 5_000n,
    payout: 6_800n,
    refund: 4_800n,
  },
  // EIP-2780, EIP-8037 and EIP-8038
  [NEWER_FORK]: {
    call: 15_000n,
    value: 6_000n,
    fill: 110_020n,
    change: 12_100n,
    payout: 9_100n,
    refund: 11_616n,
  },
};

/** The least that any contract could charge for the game of these receipts. */
export function floor(game: readonly Receipt[], profile: Profile): Floor {
  const hasStateGas = game.some(({ details }) => details.stateGas !== undefined);
  const { call, value, fill, change, payout, refund } = PRICES[
    hasStateGas ? NEWER_FORK : OLDER_FORK
  ] as (typeof PRICES)[string];
  const count = BigInt(game.length);
  const payouts = BigInt(game.some(({ result }) => result?.status === "drawn") ? 2 : 1);
  const terms = (
    [
      [count, call, "a transaction"],
      [2n, value, "to send a stake"],
      [1n, fill, "to fill one slot"],
      [count > 1n ? count - 1n : 0n, change, "to change it"],
      [payouts, payout, "to pay out"],
    ] as const
  ).filter(([, price]) => price > 0n);
  // A refund is at most a fifth of the last transaction's gas.
  const most = (call + change + payouts * payout) / 5n;
  const back = refund < most ? refund : most;
  const gas = sum(terms.map(([times, price]) => times * price)) - back;
  const added = terms.map(([times, price, what]) => `${times} × ${grouped(price)} ${what}`);
  return {
    fee: gas * gasPrice(profile),
    arithmetic: `${added.join(" + ")} − ${grouped(back)} back for clearing the slot = ${grouped(gas)} gas`,
  };
}

function grouped(gas: bigint): string {
  return gas.toLocaleString("en-US");
}
