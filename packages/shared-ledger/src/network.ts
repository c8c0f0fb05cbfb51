import { type Coin, parseDecimal } from "./amount.ts";
import type { Receipt } from "./receipt.ts";

/** A figure of a public network, which a profile may override. */
export interface Parameter {
  /** A plain decimal, such as `"0.128"`. */
  readonly value: string;
  readonly unit: string;
  readonly description: string;
  /** The most decimals that a value may have. */
  readonly decimals: number;
  /** Whether zero is refused, as for a limit or a divisor. */
  readonly positive?: boolean;
  readonly date: string;
  readonly source: string;
  /** True where the figure was not checked against a primary source. */
  readonly assumed?: boolean;
  /** Set where the market decides it, so that a report must state it. */
  readonly isPrice?: boolean;
}

/** A value for each of a network's parameters, by key. */
export type Profile = Readonly<Record<string, string>>;

/** The room that a transaction takes under one of a block's limits. */
export interface BlockSpace {
  /** `gas per block` */
  readonly limit: string;
  /** For a limit that holds for each account apart: which one. */
  readonly key?: string;
  readonly used: number;
  readonly capacity: number;
}

/** A public network's arithmetic. It runs no VM. */
export interface Network {
  /** The fork or version whose rules the local chain runs, and so every figure is of. */
  readonly protocol: string;
  /**
   * The default profile, which the local chain charges. Every network has `blockTime` in seconds,
   * and `coinPrice` in US dollars.
   */
  readonly parameters: Readonly<Record<string, Parameter>>;
  /** The share of a block's limits that can be filled block after block, where it is not all. */
  readonly sustainedShare?: number;
  /** The fee by formula: what any transaction of this signer pays, and what the contract adds. */
  fee(receipt: Receipt, profile: Profile): { readonly base: bigint; readonly contract: bigint };
  /** The receipt's deposits by formula, added up: positive when locked. */
  deposit(receipt: Receipt, profile: Profile): bigint;
  /** Needs a receipt with its `access`. */
  blockSpace(receipt: Receipt, profile: Profile): readonly BlockSpace[];
}

/** All coins are priced on one day and from one source, so that their fees can stand side by side. */
export function coinPrice(value: string, { symbol }: Coin): Parameter {
  return {
    value,
    unit: `US dollars per ${symbol}`,
    description: `The price of one ${symbol}`,
    decimals: 8,
    date: "2026-09-29",
    source: "That day's release of the npm package @fawazahmed0/currency-api",
  };
}

export function defaultProfile({ parameters }: Network): Profile {
  return Object.fromEntries(Object.entries(parameters).map(([key, { value }]) => [key, value]));
}

/** A profile's value times 10 to the power of `decimals`, exactly. */
export function scaled(profile: Profile, key: string, decimals = 0): bigint {
  const value = profile[key];
  if (value === undefined) throw new Error(`The profile has no "${key}".`);
  return parseDecimal(value, decimals);
}

/** In US dollars. */
export function coinPriceIn({ coinPrice }: Profile): string {
  if (coinPrice === undefined) throw new Error("The profile has no coinPrice.");
  return coinPrice;
}
