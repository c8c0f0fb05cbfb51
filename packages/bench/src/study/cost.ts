/** What a workload's transactions cost, and how many of them a block holds. */
import {
  coinPriceIn,
  defaultProfile,
  inDollars,
  type Platform,
  type Receipt,
  sum,
} from "@paradigms/shared-ledger";
import { blockCapacity, sustainedPerSecond, tightest } from "../engine/capacity.ts";
import type { Cost, Spread, WorkloadResult } from "./report.ts";

/** The accepted ones, or without any those that paid, since a refusal's cost is another matter. */
export function typical<Sent extends { readonly receipt: Receipt }>(all: readonly Sent[]): Sent[] {
  const accepted = all.filter(({ receipt }) => receipt.accepted);
  return accepted.length > 0 ? accepted : all.filter(({ receipt }) => receipt.included);
}

export function spreadOf<Value>(
  amounts: readonly bigint[],
  show: (amount: bigint) => Value,
): Spread<Value> {
  const sorted = amounts.toSorted((a, b) => Number(a - b));
  const at = (place: number): Value => show(sorted.at(place) ?? 0n);
  return { least: at(0), median: at((sorted.length - 1) >> 1), most: at(-1) };
}

/** The spread of each of the chain's units. A measurement that lacks one is a fault. */
export function unitSpreads(
  { unitLabels }: Platform,
  measured: readonly Receipt["units"][],
): Record<string, Spread<number>> {
  const amounts = (unit: string): bigint[] =>
    measured.map(({ [unit]: amount }) => {
      if (amount === undefined) throw new Error(`A transaction has no figure for ${unit}.`);
      return BigInt(amount);
    });
  return Object.fromEntries(
    Object.keys(unitLabels).map((unit) => [unit, spreadOf(amounts(unit), Number)]),
  );
}

export function depositOf({ deposits }: Receipt): bigint {
  return sum(deposits.map(({ amount }) => amount));
}

export function feesOf(receipts: readonly Receipt[]): bigint {
  return sum(receipts.map(({ fee }) => fee));
}

export function money({ coin, network }: Platform, fee: bigint): Cost["total"] {
  return { fee: String(fee), usd: inDollars(fee, coin, coinPriceIn(defaultProfile(network))) };
}

/** A fee or deposit is the one that the chain charged, unless the user's parameters change its formula. */
export function repriced(usual: Platform, priced: Platform): (receipt: Receipt) => Receipt {
  const { network } = usual;
  const [before, after] = [defaultProfile(network), defaultProfile(priced.network)];
  if (JSON.stringify(before) === JSON.stringify(after)) return (receipt) => receipt;
  return (receipt) => {
    if (!receipt.included) return receipt;
    const [old, fee] = [before, after].map((each) =>
      sum(Object.values(network.fee(receipt, each))),
    );
    const amount = network.deposit(receipt, after);
    return {
      ...receipt,
      ...(fee !== old && { fee: fee ?? 0n }),
      ...(amount !== network.deposit(receipt, before) && {
        deposits: [{ account: receipt.payer, amount }],
      }),
    };
  };
}

export function costOf(
  platform: Platform,
  sent: readonly { readonly receipt: Receipt }[],
): Cost | null {
  const receipts = typical(sent).map(({ receipt }) => receipt);
  if (receipts.length === 0) return null;
  const spread = <Value>(
    amount: (receipt: Receipt) => bigint | number,
    show: (amount: bigint) => Value,
  ): Spread<Value> =>
    spreadOf(
      receipts.map((each) => BigInt(amount(each))),
      show,
    );
  return {
    total: money(platform, feesOf(sent.map(({ receipt }) => receipt))),
    fee: spread(({ fee }) => fee, String),
    usd: spread(
      ({ fee }) => fee,
      (fee) => money(platform, fee).usd,
    ),
    deposit: spread(depositOf, String),
    bytes: spread(({ bytes }) => bytes, Number),
    units: unitSpreads(
      platform,
      receipts.map(({ units }) => units),
    ),
  };
}

/** The limit that binds first, under the network's default parameters. */
export function perBlockOf(
  { network }: Platform,
  included: readonly Receipt[],
  counted?: number,
): WorkloadResult["perBlock"] {
  const profile = defaultProfile(network);
  const most = tightest(blockCapacity(network, profile, included, counted));
  return most && { ...most, perSecond: sustainedPerSecond(network, profile, most.transactions) };
}
