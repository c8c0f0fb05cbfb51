import {
  type Address,
  CML,
  coreToUtxo,
  type Script,
  type Unit,
  type UTxO,
  utxoToCore,
  validatorToScriptHash,
  withCMLScope,
} from "@lucid-evolution/lucid";
import { outputKey } from "../blocks/access.ts";

/** An output, decoded and as the ledger encodes it: its reference, then its content. */
export interface Entry {
  readonly key: string;
  readonly utxo: UTxO;
  readonly cbor: string;
}

export function entryOf(utxo: UTxO): Entry {
  const pair = withCMLScope((own) => own(utxoToCore(utxo)).to_cbor_hex());
  return { key: outputKey(utxo), utxo, cbor: pair.slice(2) };
}

export function decodeEntry(cbor: string): Entry {
  const utxo = withCMLScope((own) =>
    coreToUtxo(own(CML.TransactionUnspentOutput.from_cbor_hex(`82${cbor}`))),
  );
  return { key: outputKey(utxo), utxo, cbor };
}

/** How many of an entry's bytes are its reference: 36 up to index 23. */
export function referenceBytes({ utxo: { outputIndex } }: Entry): number {
  return outputIndex < 24 ? 36 : outputIndex < 256 ? 37 : 38;
}

/** Lucid gives a Plutus script wrapped in a CBOR byte string, whose header is not paid for. */
export function scriptBytes({ scriptRef }: Pick<UTxO, "scriptRef">): number {
  if (!scriptRef) return 0;
  const header =
    scriptRef.type === "Native" ? 0 : ({ "58": 2, "59": 3 }[scriptRef.script.slice(0, 2)] ?? 1);
  return scriptRef.script.length / 2 - header;
}

const hashes = new WeakMap<Script, string>();

export function hashOf(script: Script): string {
  const hash = hashes.get(script) ?? validatorToScriptHash(script);
  hashes.set(script, hash);
  return hash;
}

/** The outputs of a chain, indexed as a wallet's backend would. */
export class UtxoSet {
  readonly #unspent = new Map<string, Entry>();
  readonly #spent = new Map<string, Entry>();
  readonly #index = new Map<string, Set<UTxO>>();
  readonly #ages = new WeakMap<UTxO, number>();
  readonly #scripts: Script[] = [];
  #added = 0;

  unspent(key: string): Entry | undefined {
    return this.#unspent.get(key);
  }

  /** Spent or not. */
  known(key: string): UTxO | undefined {
    return this.entry(key)?.utxo;
  }

  entry(key: string): Entry | undefined {
    return this.#unspent.get(key) ?? this.#spent.get(key);
  }

  /** In no particular order. */
  at(address: Address, unit: Unit = "lovelace"): UTxO[] {
    return [...(this.#index.get(`${address} ${unit}`) ?? [])];
  }

  /** At any address. It reads the whole set. */
  holding(unit: Unit = "lovelace"): UTxO[] {
    return [...this.#unspent.values()].flatMap(({ utxo }) => (unit in utxo.assets ? utxo : []));
  }

  oldestFirst(utxos: readonly UTxO[]): UTxO[] {
    return utxos.toSorted((a, b) => (this.#ages.get(a) ?? 0) - (this.#ages.get(b) ?? 0));
  }

  /** One that an output holds or has held. */
  script(hash: string): Script | undefined {
    return this.#scripts.find((script) => hashOf(script) === hash);
  }

  /** Returns what takes it back. */
  add(entry: Entry): () => void {
    this.#ages.set(entry.utxo, this.#added++);
    if (entry.utxo.scriptRef) this.#scripts.push(entry.utxo.scriptRef);
    this.#insert(entry);
    return () => this.#remove(entry);
  }

  /** Returns what takes it back. */
  spend(key: string): () => void {
    const entry = this.#unspent.get(key);
    if (entry === undefined) return () => {};
    this.#remove(entry);
    this.#spent.set(key, entry);
    return () => {
      this.#spent.delete(key);
      this.#insert(entry);
    };
  }

  #insert(entry: Entry): void {
    this.#unspent.set(entry.key, entry);
    for (const key of indexKeysOf(entry.utxo)) {
      this.#index.set(key, (this.#index.get(key) ?? new Set()).add(entry.utxo));
    }
  }

  #remove({ key, utxo }: Entry): void {
    this.#unspent.delete(key);
    for (const key of indexKeysOf(utxo)) {
      const utxos = this.#index.get(key);
      utxos?.delete(utxo);
      if (utxos?.size === 0) this.#index.delete(key);
    }
  }
}

function indexKeysOf({ address, assets }: UTxO): string[] {
  return Object.keys(assets).map((unit) => `${address} ${unit}`);
}
