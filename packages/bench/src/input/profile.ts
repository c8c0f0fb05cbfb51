/** What a user sets in place of the networks' default parameters. */

import { InputError, type Parameter, type Platform } from "@paradigms/shared-ledger";
import { findPlatform, PLATFORMS } from "../platforms.ts";
import { type DecimalRule, readDecimal } from "./decimal.ts";
import { parseDocument } from "./document.ts";
import { Fields } from "./fields.ts";
import { readSmallFile } from "./text.ts";
import { listChoices } from "./wording.ts";

export interface Override {
  readonly chain: string;
  readonly key: string;
  readonly value: string;
}

type Settable = Pick<Parameter, "unit" | "description" | "decimals" | "positive">;

export const LARGEST_PARAMETER = 1e15;

export async function readProfile(path: string): Promise<Override[]> {
  return parseProfile(await readSmallFile(path), path === "-" ? "standard input" : path);
}

export function parseProfile(content: string | Uint8Array, source: string): Override[] {
  const file = new Fields(parseDocument(content, source), source, "ethereum: { baseFee: 2 }");
  file.checkVersion();
  const sections = PLATFORMS.flatMap(({ name, networkName }) => [networkName, name]);
  file.allowOnly(["version", "name", ...sections]);

  return PLATFORMS.flatMap((platform) => {
    const { name: chain, networkName } = platform;
    if (file.has(chain) && file.has(networkName)) {
      file.fail(`"${chain}" and "${networkName}" are one chain. Keep one of the two.`, chain);
    }
    const section = file.value(networkName) ?? file.value(chain);
    if (section === undefined) return [];
    const fields = new Fields(section, source, "{ coinPrice: 100 }", networkName);
    const settable = Object.entries(platform.network.parameters);
    fields.allowOnly(settable.map(([key]) => key));
    return settable.flatMap(([key, parameter]) => {
      const value = fields.decimal(key, ruleFor(parameter));
      return value === undefined ? [] : [{ chain, key, value }];
    });
  });
}

/** A flag's `CHAIN=VALUE`. The chain may be left out where only one of `chosen` has that key. */
export function parseFlag(
  { flag, key }: { readonly flag: string; readonly key: string },
  text: string,
  chosen: readonly Platform[],
): Override {
  const equals = text.indexOf("=");
  const named = equals < 0 ? chosen : [findPlatform(text.slice(0, equals))];
  const candidates = named.flatMap((platform) => {
    const parameter = platform.network.parameters[key];
    return parameter === undefined ? [] : [{ platform, parameter }];
  });
  const [first, second] = candidates;
  if (first === undefined) {
    const networks = listChoices(named.map(({ networkName }) => networkName));
    throw new InputError(`${flag}: there is no ${key} on ${networks}. Leave the flag out.`);
  }
  if (second !== undefined) {
    const forms = candidates.map(
      ({ platform, parameter }) => `${platform.networkName}=N (${parameter.unit})`,
    );
    throw new InputError(`${flag}: say which chain it is for. Write ${listChoices(forms)}.`);
  }
  const reading = readDecimal(text.slice(equals + 1).trim(), ruleFor(first.parameter));
  if ("fault" in reading) throw new InputError(`${flag}: "${key}" ${reading.fault}`);
  return { chain: first.platform.name, key, value: reading.value };
}

function ruleFor({ decimals, positive, unit }: Settable): DecimalRule {
  return { decimals, positive, unit, max: LARGEST_PARAMETER };
}

/** The platform with the user's values as its network's parameters. */
export function withOverrides(platform: Platform, overrides: readonly Override[]): Platform {
  const parameters = { ...platform.network.parameters };
  for (const { chain, key, value } of overrides) {
    const usual = chain === platform.name ? parameters[key] : undefined;
    if (usual) parameters[key] = { ...usual, value, date: "", source: "The user" };
  }
  return { ...platform, network: { ...platform.network, parameters } };
}
