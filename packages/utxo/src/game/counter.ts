import {
  Data,
  type LucidEvolution,
  type Script,
  type TxBuilder,
  type UTxO,
} from "@lucid-evolution/lucid";
import { NETWORK } from "@paradigms/ledger-cardano/vm/accounts.ts";
import type { UtxoSet } from "@paradigms/ledger-cardano/vm/utxo-set.ts";
import compiled from "../../artifacts/counter.json" with { type: "json" };
import { locate } from "./client/contract.ts";

export const COUNTER_SCRIPT: Script = { type: "PlutusV3", script: compiled.counter };

/** The shared counter: one output with the number, and one beside it with the script. */
export class Counter {
  readonly #located = locate(compiled.counter, NETWORK);
  readonly address = this.#located.address;
  readonly #utxos: UtxoSet;

  constructor(utxos: UtxoSet) {
    this.#utxos = utxos;
  }

  deploy(lucid: LucidEvolution): TxBuilder {
    return this.#hold(lucid.newTx(), 0n, { lovelace: 2_000_000n }).pay.ToAddressWithData(
      this.address,
      undefined,
      undefined,
      this.#located.script,
    );
  }

  value(): bigint {
    return Data.from<bigint>(this.#output("datum").datum ?? "");
  }

  raise(tx: TxBuilder): TxBuilder {
    const state = this.#output("datum");
    tx.readFrom([this.#output("scriptRef")]).collectFrom([state], Data.to(0n));
    return this.#hold(tx, this.value() + 1n, state.assets);
  }

  #hold(tx: TxBuilder, count: bigint, assets: UTxO["assets"]): TxBuilder {
    return tx.pay.ToContract(this.address, { kind: "inline", value: Data.to(count) }, assets);
  }

  #output(holding: "datum" | "scriptRef"): UTxO {
    const utxo = this.#utxos.at(this.address).find((utxo) => utxo[holding]);
    if (utxo === undefined) throw new Error("This chain was started without the counter.");
    return utxo;
  }
}
