/** A Cardano provider's API on a loopback port, over the embedded ledger. */
import { randomBytes } from "node:crypto";
import {
  applySingleCborEncoding,
  datumToHash,
  validatorToScriptHash,
} from "@lucid-evolution/lucid";
import { serve } from "@paradigms/shared-ledger/test/loopback.ts";
import { decodeTransaction } from "../../src/decoded-transaction.ts";
import { lovelaceOf } from "../../src/utxos.ts";
import { CardanoLedger } from "../../src/vm/ledger.ts";
import { entryOf } from "../../src/vm/utxo-set.ts";
import { blockfrost } from "./blockfrost.ts";
import { koios } from "./koios.ts";
import { kupmios } from "./kupmios.ts";

const APIS = { blockfrost, koios, kupmios };

/** It takes mainnet's addresses, so it is mainnet by its magic too. */
export async function startCardanoStandIn(api: keyof typeof APIS, token?: string) {
  const ledger = new CardanoLedger();
  const { state } = ledger;
  const chain = {
    ledger,
    state,
    token,
    magic: 764_824_073,
    systemStart: 1_506_203_091,
    blockHash: "bb".repeat(32),
    /** With what a provider's database adds to each. */
    outputs: (keep) => state.utxos.holding().filter(keep).map(indexed),
    /** The id, or the ledger's reason for refusing it. */
    submit(raw) {
      const transaction = decodeTransaction(raw);
      const judgement = state.submit(raw, transaction);
      if (judgement.accepted) state.wait(1);
      return judgement.accepted ? { id: transaction.id } : { refusal: judgement.message };
    },
  };
  const server = await serve(APIS[api](chain));
  return Object.assign(server, {
    hasLanded: (id) => state.hasAccepted(id),
    fund(address, lovelace, tokens = {}) {
      const txHash = randomBytes(32).toString("hex");
      state.utxos.add(
        entryOf({ txHash, outputIndex: 0, address, assets: { lovelace, ...tokens } }),
      );
    },
    balance: (address) => lovelaceOf(state.utxos.at(address)),
    wait: (seconds) => state.wait(seconds),
  });
}

function indexed(utxo) {
  const { lovelace, ...tokens } = utxo.assets;
  const { scriptRef, datum, datumHash } = utxo;
  return {
    ...utxo,
    lovelace,
    tokens: Object.entries(tokens).map(([unit, amount]) => ({
      policy: unit.slice(0, 56),
      name: unit.slice(56),
      amount,
    })),
    datumHash: datum ? datumToHash(datum) : (datumHash ?? null),
    script: scriptRef
      ? { hash: validatorToScriptHash(scriptRef), cbor: applySingleCborEncoding(scriptRef.script) }
      : null,
  };
}
