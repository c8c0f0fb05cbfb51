import { cardano } from "@paradigms/ledger-cardano";
import { ethereum } from "@paradigms/ledger-ethereum";
import { solana } from "@paradigms/ledger-solana";
import type { AboutChain, ReportHead } from "@paradigms/report";
import { InputError, type Platform } from "@paradigms/shared-ledger";
import { listChoices, quote } from "./input/wording.ts";

/** Every chain, in the order of the reports. */
export const PLATFORMS: readonly Platform[] = [ethereum, solana, cardano];

/** By the paradigm's name or its network's, in any letter case. */
export function findPlatform(name: string): Platform {
  const wanted = name.trim().toLowerCase();
  const found = PLATFORMS.find((each) => each.name === wanted || each.networkName === wanted);
  if (found !== undefined) return found;
  const names = PLATFORMS.map((each) => `${each.name} (${each.networkName})`);
  throw new InputError(`unknown chain ${quote(name)}. Use ${listChoices(names)}.`);
}

/** The named chains, once each and in the usual order. All of them when none is named. */
export function selectPlatforms(names: readonly string[] = []): readonly Platform[] {
  const chosen = new Set(names.map(findPlatform));
  return PLATFORMS.filter((platform) => chosen.size === 0 || chosen.has(platform));
}

export type { AboutChain, ReportHead };

export function reportHead(platforms: readonly Platform[]): ReportHead {
  const about = platforms.map(({ name, networkName, vm, coin, unitLabels, network }) => {
    const { value: usd = "0", date = "" } = network.parameters.coinPrice ?? {};
    return [name, { network: networkName, vm, coin, unitLabels, price: { usd, date } }];
  });
  return { schemaVersion: 1, about: Object.fromEntries(about) };
}

/** The head of a report whose fees were charged at the platforms' prices, under `hardfork`. */
export function pricedHead(platforms: readonly Platform[], hardfork?: string): ReportHead {
  const head = reportHead(platforms);
  const about = platforms.map(({ name, network, defaultHardfork }) => {
    const feePrices = Object.entries(network.parameters).flatMap(([key, each]) =>
      each.isPrice ? [[key, { value: each.value, unit: each.unit, date: each.date }]] : [],
    );
    const fork = defaultHardfork && { hardfork: hardfork ?? defaultHardfork };
    return [name, { ...head.about[name], feePrices: Object.fromEntries(feePrices), ...fork }];
  });
  return { ...head, about: Object.fromEntries(about) };
}

export function checkHardfork(name: string | undefined): void {
  const known = PLATFORMS.flatMap(({ hardforks = [] }) => hardforks);
  if (name === undefined || known.includes(name)) return;
  throw new InputError(`unknown hardfork ${quote(name)}. Use ${listChoices(known)}.`);
}

export function hardforkIn({ about }: Pick<ReportHead, "about">): string | undefined {
  return Object.values(about).find(({ hardfork }) => hardfork)?.hardfork;
}
