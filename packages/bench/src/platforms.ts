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
