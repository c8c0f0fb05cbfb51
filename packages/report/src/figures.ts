import { formatCoins, formatDecimal, inDollars, type SourceLine } from "@paradigms/shared-ledger";
import type { AboutChain, ReportHead } from "./document.ts";

/** `1234567` as `1,234,567`, whatever the machine's locale. */
export function grouped(value: number | bigint | string): string {
  return String(value).replace(/^(-?)(\d+)/, (_, sign: string, whole: string) => {
    return sign + whole.replace(/\B(?=(\d{3})+$)/g, ",");
  });
}

export function count(value: number): string {
  return value.toLocaleString("en", { maximumFractionDigits: 1 });
}

/** `3 blocks`, `1 block`. */
export function counted(value: number, noun: string): string {
  return `${count(value)} ${noun}${value === 1 ? "" : "s"}`;
}

export function times(speedUp: number, decimals = 1): string {
  // Reports store three decimals. A figure that a page works out again must round as the stored one does.
  return `${grouped(Number(speedUp.toFixed(3)).toFixed(decimals))}×`;
}

/** An amount in the smallest unit as coins, exactly. */
export function inCoins(amount: string | bigint, { coin }: AboutChain): string {
  return grouped(formatCoins(BigInt(amount), coin));
}

/** The same to four digits, where a table is read at a glance. */
export function inRoundCoins(amount: string, { coin }: AboutChain): string {
  const coins = Number(formatDecimal(BigInt(amount), coin.decimals));
  return `${coins.toLocaleString("en", { maximumSignificantDigits: 4 })} ${coin.symbol}`;
}

/** A decimal number of coins as a gain or a loss. */
export function change(coins: string, { coin }: AboutChain): string {
  return `${coins === "0" || coins.startsWith("-") ? "" : "+"}${grouped(coins)} ${coin.symbol}`;
}

/** To the cent from one dollar up, and to three digits below it. */
export function dollars(usd: string): string {
  const amount = Number(usd);
  const digits =
    amount > 0 && amount < 1
      ? { minimumSignificantDigits: 3, maximumSignificantDigits: 3 }
      : { minimumFractionDigits: 2, maximumFractionDigits: 2 };
  return `$${amount.toLocaleString("en", digits)}`;
}

/** An amount in the smallest unit as dollars, at the report's price. */
export function worth(amount: string | bigint, { coin, price }: AboutChain): string {
  return dollars(inDollars(BigInt(amount), coin, price.usd));
}

/** The sentence that states the prices behind the dollars of a report. */
export function priceNote({ about }: ReportHead): string {
  const dates = new Set<string>();
  const chains = Object.values(about).map(({ coin, price, feePrices = {}, hardfork }) => {
    for (const { date } of [price, ...Object.values(feePrices)]) dates.add(date);
    const fees = Object.entries(feePrices).map(
      ([key, { value, unit }]) =>
        `${key.replace(/[A-Z]/, (each) => ` ${each.toLowerCase()}`)} ${grouped(value)} ${unit}`,
    );
    const fork = hardfork ? [`gas under ${capitalised(hardfork)}`] : [];
    return [`${coin.symbol} $${grouped(price.usd)}`, ...fees, ...fork].join(", ");
  });
  const known = [...dates].filter(Boolean).sort();
  const span = [...new Set([known[0], known.at(-1)])].join(" to ");
  const whose = [
    known.length > 0 && `dated ${span}`,
    known.length < dates.size && "as you set them",
  ];
  return `Prices ${whose.filter(Boolean).join(", or ")}: ${chains.join("; ")}.`;
}

/** `src/Token.sol:41` */
export function placeOf({ file, line }: SourceLine): string {
  return `${file}:${line}`;
}

/** The unit by which parts of a cost are ranked: the last, which on Cardano is steps. */
export function mainUnit({ unitLabels }: AboutChain): string {
  return Object.keys(unitLabels).at(-1) ?? "";
}

/** `28,950 gas`, for each unit that was used. Millions are rounded, to fit a column. */
export function work(units: Readonly<Record<string, number>>, about: AboutChain): string[] {
  return Object.entries(units).flatMap(([unit, used]) => {
    const amount = used < 10_000_000 ? grouped(used) : `${grouped((used / 1e6).toFixed(1))}M`;
    return used === 0 ? [] : `${amount} ${about.unitLabels[unit] ?? unit}`;
  });
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
