/** Finds the published scripts, at an address where anyone can leave any output for good. */
import {
  type LucidEvolution,
  type OutRef,
  type UTxO,
  validatorToScriptHash,
} from "@lucid-evolution/lucid";
import type { Contract } from "./contract.ts";

const SEARCH_MS = 15_000;

/** By script hash. A script that is missing goes in each transaction, which only costs more. */
export async function findReferences(
  lucid: LucidEvolution,
  contract: Contract,
  pinned?: readonly OutRef[],
): Promise<Map<string, UTxO>> {
  const named = pinned && (await lookUp(lucid, pinned));
  // Lucid's Koios provider finds an output by its name, but not the script in it.
  const outputs = named?.every(({ scriptRef }) => scriptRef)
    ? named
    : await search(lucid, contract);
  return referencesAmong(outputs, contract);
}

export function referencesAmong(outputs: readonly UTxO[], contract: Contract): Map<string, UTxO> {
  const wanted = new Set(Object.values(contract).map(({ hash }) => hash));
  const references = new Map<string, UTxO>();
  for (const output of outputs) {
    // Lucid cannot refer to an output whose datum nobody has.
    if (output.scriptRef?.type !== "PlutusV3" || output.datumHash || output.datum) continue;
    const hash = validatorToScriptHash(output.scriptRef);
    if (wanted.delete(hash)) references.set(hash, output);
  }
  return references;
}

/** One transaction at a time, since Lucid reads only the first of several from Koios. */
async function lookUp(lucid: LucidEvolution, pinned: readonly OutRef[]): Promise<UTxO[]> {
  const hashes = [...new Set(pinned.map(({ txHash }) => txHash))];
  const groups = hashes.map((hash) => pinned.filter(({ txHash }) => txHash === hash));
  return (await Promise.all(groups.map((group) => lucid.utxosByOutRef(group)))).flat();
}

/** Strangers can make it fail or take any time, which must not keep a player from moving. */
function search(lucid: LucidEvolution, { token }: Contract): Promise<UTxO[]> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve([]), SEARCH_MS);
    lucid
      .utxosAt(token.address)
      .then(resolve, () => resolve([]))
      .finally(() => clearTimeout(timer));
  });
}
