/** The flags that set the prices behind a report's dollars. */
import type { Override } from "@paradigms/bench/input/profile.ts";
import type { Platform } from "@paradigms/shared-ledger";
import type { Command } from "commander";

export interface PriceOptions {
  readonly profile?: string;
  readonly gasPrice?: string[];
  readonly priorityFee?: string[];
  readonly coinPrice?: string[];
}

/** Each flag, and the key of a profile that it sets. */
const FLAGS = [
  { option: "gasPrice", flag: "--gas-price", key: "baseFee" },
  { option: "priorityFee", flag: "--priority-fee", key: "priorityFee" },
  { option: "coinPrice", flag: "--coin-price", key: "coinPrice" },
] as const;

export function withPriceOptions(command: Command): Command {
  return command
    .option("--profile <file>", "network parameters of your own, in YAML or JSON")
    .option("--gas-price <gwei>", "Ethereum's base fee", settings)
    .option(
      "--priority-fee <chain=n>",
      "gwei a gas on Ethereum, micro-lamports a compute unit on Solana",
      settings,
    )
    .option("--coin-price <chain=usd>", "the price of a coin in US dollars", settings);
}

/** Splits only before a chain's name, so that `1,5` stays whole and is refused as ambiguous. */
function settings(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...value.split(/,(?=\s*[a-z]+=)/i)];
}

export async function overridesOf(
  options: PriceOptions,
  chosen: readonly Platform[],
): Promise<Override[]> {
  const { parseFlag, readProfile } = await import("@paradigms/bench/input/profile.ts");
  return [
    ...(options.profile === undefined ? [] : await readProfile(options.profile)),
    ...FLAGS.flatMap((each) =>
      (options[each.option] ?? []).map((text) => parseFlag(each, text, chosen)),
    ),
  ];
}
