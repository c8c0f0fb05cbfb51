/** Outputs that no transaction has made. */
import { createHash } from "node:crypto";
import {
  type Assets,
  datumToHash,
  getAddressDetails,
  type Script,
  type UTxO,
} from "@lucid-evolution/lucid";
import { InputError, isJsonObject, messageOf } from "@paradigms/shared-ledger";
import { PARAMETERS } from "./parameters.ts";
import { chargedBytes } from "./receipt.ts";
import type { LedgerState } from "./state.ts";
import { decodeEntry, type Entry, entryOf } from "./utxo-set.ts";

export interface NewOutput {
  /** In Bech32. */
  readonly address: string;
  /** By unit. Its lovelace are raised to the output's minimum ada. */
  readonly assets?: Assets;
  /** CBOR in hex. It is inline, unless `datumHash` is given too. */
  readonly datum?: string | null | undefined;
  readonly datumHash?: string | null | undefined;
  readonly scriptRef?: Script | null | undefined;
  /** With `outputIndex`, where a script expects a certain reference. */
  readonly txHash?: string;
  readonly outputIndex?: number;
}

export function addOutput(state: LedgerState, output: NewOutput): UTxO {
  const entry = checked(state, output);
  if (state.utxos.known(entry.key)) {
    throw new InputError(`addOutput(): the output ${entry.key} exists already, or is spent.`);
  }
  const { datum, datumHash } = output;
  if (datum && datumHash) state.addDatum(datumHash, datum);
  if (output.txHash === undefined) state.madeUp.add(entry.utxo.txHash);
  state.journal.record(state.utxos.add(entry));
  return { ...entry.utxo, assets: { ...entry.utxo.assets } };
}

function checked(state: LedgerState, output: NewOutput): Entry {
  try {
    if (!isJsonObject(output) || typeof output.address !== "string") {
      throw new Error("it takes { address, assets, datum, scriptRef }. Is an await missing?");
    }
    const { address, assets = {}, datum, datumHash, scriptRef, outputIndex = 0 } = output;
    const { networkId, paymentCredential } = getAddressDetails(address);
    if (!paymentCredential || networkId !== Number(state.genesis.name === "Mainnet")) {
      throw new Error(`${address} is no payment address of the network ${state.genesis.name}.`);
    }
    for (const [unit, amount] of Object.entries(assets)) {
      const isUnit = /^(lovelace|([0-9a-f]{2}){28,60})$/.test(unit);
      if (!isUnit || typeof amount !== "bigint" || amount < 0n || amount >= 2n ** 64n) {
        throw new Error(`assets maps "lovelace" or a unit to a bigint of 64 bits: see "${unit}".`);
      }
    }
    if (datum && datumHash && datumToHash(datum) !== datumHash) {
      throw new Error("datumHash is not the hash of datum.");
    }
    const txHash = output.txHash ?? unusedId(state);
    const content = { txHash, outputIndex, address, datumHash, scriptRef };
    for (let lovelace = assets.lovelace ?? 0n; ; ) {
      const inline = datumHash ? undefined : datum;
      const entry = entryOf({ ...content, datum: inline, assets: { ...assets, lovelace } });
      const least = BigInt(chargedBytes(entry)) * PARAMETERS.coinsPerUtxoByte;
      if (lovelace >= least) return decodeEntry(entry.cbor);
      lovelace = least;
    }
  } catch (fault) {
    throw new InputError(`addOutput(): ${messageOf(fault)}`);
  }
}

const counts = new WeakMap<LedgerState, number>();

/** The same after a snapshot is restored, so that no workload depends on those before it. */
function unusedId(state: LedgerState): string {
  const count = counts.get(state) ?? 0;
  counts.set(state, count + 1);
  state.journal.record(() => counts.set(state, count));
  return createHash("sha256").update(`added output ${count}`).digest("hex");
}
