/** Checks a block from its own bytes: a transaction carries its outputs, so no input has to be waited for. */
import { setImmediate } from "node:timers/promises";
import { outputKey } from "@paradigms/ledger-cardano/blocks/access.ts";
import {
  decodeTransaction,
  encodedOutputs,
} from "@paradigms/ledger-cardano/decoded-transaction.ts";
import { total } from "@paradigms/ledger-cardano/vm/receipt.ts";
import type { LedgerState } from "@paradigms/ledger-cardano/vm/state.ts";
import { decodeEntry, type Entry } from "@paradigms/ledger-cardano/vm/utxo-set.ts";
import type { BlockChecker, FinishedBlock } from "./finished-block.ts";

export function blockChecker(state: LedgerState, block: FinishedBlock): BlockChecker {
  const transactions = block.map(({ raw }) => ({ raw, ...decodeTransaction(raw) }));
  if (transactions.some(({ valid, certificates }) => !valid || certificates.length > 0)) {
    throw new Error("This checker takes no block that has a certificate or takes collateral.");
  }
  const makers = new Map(transactions.map(({ id }, place) => [id, place]));
  const madeBy = (key: string): number | undefined => makers.get(key.split("#")[0] ?? "");
  const find = (key: string): Entry | undefined => {
    const maker = transactions[madeBy(key) ?? -1];
    const cbor = maker && encodedOutputs(maker.raw)[Number(key.split("#")[1])];
    return cbor === undefined ? state.utxos.unspent(key) : decodeEntry(cbor);
  };

  return {
    async check(place) {
      await setImmediate();
      const tx = transactions[place];
      if (tx === undefined) throw new RangeError(`The block has no transaction ${place}.`);
      const judgement = state.judge(tx.raw, tx, find);
      if (!judgement.accepted) {
        return { error: judgement.error, units: { memory: 0, steps: 0 }, writes: {} };
      }
      const [memory, steps] = [
        total(tx.redeemers, (each) => each.memory),
        total(tx.redeemers, (each) => each.steps),
      ];
      const writes = [
        ...judgement.spent.map(({ key }) => [key, ""]),
        ...judgement.made.map(({ key, cbor }) => [key, cbor]),
      ];
      return { error: null, units: { memory, steps }, writes: Object.fromEntries(writes) };
    },

    faultsOfOrder() {
      const spent = new Set<string>();
      return transactions.flatMap(({ inputs, referenceInputs, collateral }, place) => {
        const faults = [
          ...new Set([...inputs, ...referenceInputs, ...collateral].map(outputKey)),
        ].flatMap((key) => {
          if (spent.has(key)) return `transaction ${place} uses ${key}, which is spent`;
          return (madeBy(key) ?? -1) >= place
            ? `transaction ${place} uses ${key} before it is made`
            : [];
        });
        for (const input of inputs) spent.add(outputKey(input));
        return faults;
      });
    },
  };
}
