import { stateful } from "@paradigms/account-stateful";
import { stateless } from "@paradigms/account-stateless";
import { findPlatform, selectPlatforms } from "@paradigms/bench/platforms";
import type { Paradigm } from "@paradigms/shared-game";
import { InputError } from "@paradigms/shared-ledger";
import { utxo } from "@paradigms/utxo";

/** The game on each ledger that has it. */
export const PARADIGMS: readonly Paradigm[] = [stateful, stateless, utxo];

/** By the paradigm's name or its network's, in any letter case. */
export function findParadigm(name: string): Paradigm {
  const platform = findPlatform(name);
  const found = PARADIGMS.find((each) => each.name === platform.name);
  if (found === undefined)
    throw new InputError(`the game is not written for ${platform.networkName}.`);
  return found;
}

/** The named chains, once each and in the usual order. All of them when none is named. */
export function selectParadigms(names?: readonly string[]): readonly Paradigm[] {
  if (names === undefined || names.length === 0) return PARADIGMS;
  return selectPlatforms(names).map(({ name }) => findParadigm(name));
}
