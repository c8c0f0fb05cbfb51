import type { Override } from "@paradigms/bench/input/profile.ts";
import { reportHead } from "@paradigms/bench/platforms";
import type { OnProgress } from "@paradigms/bench/progress.ts";
import { capitalised } from "@paradigms/report";
import type { Paradigm } from "@paradigms/shared-game";
import { defaultProfile, type Profile } from "@paradigms/shared-ledger";
import { capacity } from "./capacity.ts";
import { type Measured, measure } from "./measure.ts";
import { PriceList } from "./price-list.ts";
import type { ChainCosts, CostsReport, DesignChoiceCosts, ProfileEntry } from "./report.ts";

const GAME_COUNTS = [1, 100, 10_000];

/** Plays the games on each chain and prices their receipts. A later override beats an earlier one. */
export async function costs(
  paradigms: readonly Paradigm[],
  overrides: readonly Override[] = [],
  onProgress?: OnProgress,
  hardfork?: string,
): Promise<CostsReport> {
  const chains: Record<string, ChainCosts> = {};
  for (const [index, paradigm] of paradigms.entries()) {
    onProgress?.(index, paradigms.length, paradigm.name);
    const own = overrides.filter(({ chain }) => chain === paradigm.name);
    const given = Object.fromEntries(own.map(({ key, value }) => [key, value]));
    const priced = price(paradigm, await measure(paradigm, hardfork), given);
    chains[paradigm.name] =
      hardfork !== undefined && paradigm.hardforks
        ? { ...priced, protocol: `the ${capitalised(hardfork)} fork` }
        : priced;
  }
  const head = reportHead(paradigms);
  const about = paradigms.map(({ name, defaultHardfork: usual }) => [
    name,
    { ...head.about[name], ...(usual && { hardfork: hardfork ?? usual }) },
  ]);
  return { ...head, about: Object.fromEntries(about), chains };
}

export function price(paradigm: Paradigm, measured: Measured, given: Profile): ChainCosts {
  const { network } = paradigm;
  const profile = { ...defaultProfile(network), ...given };
  const prices = new PriceList(paradigm, profile);

  const floor = paradigm.floor(measured.quickestWin, profile);
  const deployment = prices.cost("deployment", measured.deployment);
  const once =
    BigInt(deployment.fee) + BigInt(deployment.depositLocked) - BigInt(deployment.depositReturned);
  const win = BigInt(prices.cost("quickest win", measured.quickestWin).fee);
  const { included } = measured.refused;

  const figures = {
    actions: [...measured.actions].map(([name, receipt]) => prices.cost(name, [receipt])),
    games: [...measured.games].map(([name, receipts]) => prices.cost(name, receipts)),
    refused: { ...prices.cost("refused move", [measured.refused]), included },
    payment: prices.cost("plain payment", [measured.payment]),
    floor: { ...prices.money(floor.fee), arithmetic: floor.arithmetic },
    deployment,
    perGame: GAME_COUNTS.map((games) => ({ games, ...prices.money(win + once / BigInt(games)) })),
    capacity: capacity(measured.ordinaryMove, network, profile),
    designChoices: priceDesignChoices(paradigm, measured, profile),
  };
  const pricing = prices.repriced ? "repriced" : "charged";
  return {
    protocol: network.protocol,
    profile: describeProfile(paradigm, given),
    pricing,
    ...figures,
  };
}

function priceDesignChoices(
  paradigm: Paradigm,
  { designChoices }: Measured,
  profile: Profile,
): DesignChoiceCosts[] {
  return designChoices.map(({ name, measuredOn, options, profile: fixed = {} }) => {
    const prices = new PriceList(paradigm, profile, fixed);
    return {
      name,
      measuredOn,
      assumes: Object.entries(fixed).map(
        ([key, value]) => `${key} ${value} ${paradigm.network.parameters[key]?.unit}`,
      ),
      options: options.map(({ label, chosen, receipts }) => ({
        ...prices.cost(label, receipts),
        chosen,
      })),
    };
  });
}

function describeProfile(paradigm: Paradigm, given: Profile): Record<string, ProfileEntry> {
  const entries: Record<string, ProfileEntry> = {};
  for (const [key, { unit, description }] of Object.entries(paradigm.network.parameters)) {
    const [value, standard] = [given[key], paradigm.network.parameters[key]];
    if (value !== undefined) {
      entries[key] = { value, unit, description, source: "user", date: null, assumed: false };
    } else if (standard !== undefined) {
      const { source, date, assumed = false } = standard;
      entries[key] = { value: standard.value, unit, description, source, date, assumed };
    }
  }
  return entries;
}
