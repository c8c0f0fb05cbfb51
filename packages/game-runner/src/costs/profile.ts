/** What a user sets in place of the networks' default parameters. */

import { type DecimalRule, readDecimal } from "@paradigms/bench/input/decimal.ts";
import { parseDocument } from "@paradigms/bench/input/document.ts";
import { Fields } from "@paradigms/bench/input/fields.ts";
import { readSmallFile } from "@paradigms/bench/input/text.ts";
import { listChoices } from "@paradigms/bench/input/wording.ts";
import type { Paradigm } from "@paradigms/shared-game";
import { InputError, type Parameter } from "@paradigms/shared-ledger";
import { findParadigm, PARADIGMS } from "../paradigms.ts";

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
  const sections = PARADIGMS.flatMap(({ name, networkName }) => [networkName, name]);
  file.allowOnly(["version", "name", ...sections]);

  return PARADIGMS.flatMap((paradigm) => {
    const { name: chain, networkName } = paradigm;
    if (file.has(chain) && file.has(networkName)) {
      file.fail(`"${chain}" and "${networkName}" are one chain. Keep one of the two.`, chain);
    }
    const section = file.value(networkName) ?? file.value(chain);
    if (section === undefined) return [];
    const fields = new Fields(section, source, "{ coinPrice: 100 }", networkName);
    const settable = Object.entries(paradigm.network.parameters);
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
  chosen: readonly Paradigm[],
): Override {
  const equals = text.indexOf("=");
  const named = equals < 0 ? chosen : [findParadigm(text.slice(0, equals))];
  const candidates = named.flatMap((paradigm) => {
    const parameter = paradigm.network.parameters[key];
    return parameter === undefined ? [] : [{ paradigm, parameter }];
  });
  const [first, second] = candidates;
  if (first === undefined) {
    const networks = listChoices(named.map(({ networkName }) => networkName));
    throw new InputError(`${flag}: there is no ${key} on ${networks}. Leave the flag out.`);
  }
  if (second !== undefined) {
    const forms = candidates.map(
      ({ paradigm, parameter }) => `${paradigm.networkName}=N (${parameter.unit})`,
    );
    throw new InputError(`${flag}: say which chain it is for. Write ${listChoices(forms)}.`);
  }
  const reading = readDecimal(text.slice(equals + 1).trim(), ruleFor(first.parameter));
  if ("fault" in reading) throw new InputError(`${flag}: "${key}" ${reading.fault}`);
  return { chain: first.paradigm.name, key, value: reading.value };
}

function ruleFor({ decimals, positive, unit }: Settable): DecimalRule {
  return { decimals, positive, unit, max: LARGEST_PARAMETER };
}
