import type { UTxO } from "@lucid-evolution/lucid";
import { coins, STARTING_COINS, sum } from "@paradigms/shared-ledger";
import { ADA } from "./coin.ts";
import { byReference } from "./decoded-transaction.ts";
import type { Account } from "./vm/accounts.ts";
import type { LedgerState } from "./vm/state.ts";
import { entryOf, type UtxoSet } from "./vm/utxo-set.ts";

/** Enough for a fee and the change, or for collateral and its change. */
export const RESERVE = 2_500_000n;

export function lovelaceOf(utxos: readonly UTxO[]): bigint {
  return sum(utxos.map(({ assets }) => assets.lovelace ?? 0n));
}

/** Gives an account its starting balance, in `split` coins, unless it has had it. */
export function fund(
  { utxos, journal, madeUp }: LedgerState,
  { address, genesis }: Pick<Account, "address" | "genesis">,
  split: number,
  total = coins(STARTING_COINS, ADA),
): void {
  if (!Number.isInteger(split) || split < 1 || split > total / RESERVE) {
    throw new RangeError(`Cannot split a wallet into ${split} coins: use 1 to ${total / RESERVE}.`);
  }
  if (utxos.known(`${genesis}#0`)) return;
  madeUp.add(genesis);
  for (let outputIndex = 0; outputIndex < split; outputIndex++) {
    const lovelace = (total + BigInt(outputIndex)) / BigInt(split);
    journal.record(
      utxos.add(entryOf({ txHash: genesis, outputIndex, address, assets: { lovelace } })),
    );
  }
}

/** Chooses coins for a batch of transactions: the largest, and others for each while any are left. */
export class CoinPicker {
  readonly #utxos: UtxoSet;
  /** For each address, the coins not yet handed out, smallest first. */
  readonly #left = new Map<string, UTxO[]>();

  constructor(utxos: UtxoSet) {
    this.#utxos = utxos;
  }

  /** The whole wallet, where even that is too little. */
  pick({ address }: Account, lovelace: bigint): UTxO[] {
    const needed = lovelace + RESERVE;
    const picked = take(this.#left.get(address) ?? [], needed);
    if (lovelaceOf(picked) >= needed) return picked;
    const wallet = this.#utxos.at(address).sort(bySize);
    this.#left.set(address, wallet);
    return take(wallet, needed);
  }
}

function take(wallet: UTxO[], needed: bigint): UTxO[] {
  const picked: UTxO[] = [];
  for (let total = 0n; total < needed; ) {
    const coin = wallet.pop();
    if (coin === undefined) break;
    picked.push(coin);
    total += coin.assets.lovelace ?? 0n;
  }
  return picked;
}

function bySize(a: UTxO, b: UTxO): number {
  return Number((a.assets.lovelace ?? 0n) - (b.assets.lovelace ?? 0n)) || byReference(a, b);
}
