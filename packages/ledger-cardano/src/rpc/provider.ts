import {
  type Address,
  type Credential,
  getAddressDetails,
  type Provider,
  type Unit,
  type UTxO,
} from "@lucid-evolution/lucid";
import { outputKey } from "../blocks/access.ts";
import { byReference, decodeTransaction, stakeKey } from "../decoded-transaction.ts";
import { evaluateOn } from "../vm/evaluator.ts";
import { refusalOf } from "../vm/refusal.ts";
import { type LedgerState, PARAMETERS } from "../vm/state.ts";

/** The ledger as Lucid sees any node. */
export function providerOf(state: LedgerState): Provider {
  const { utxos } = state;
  const at = async (owner: Address | Credential, unit?: Unit): Promise<UTxO[]> => {
    if (typeof owner === "string") return listed(utxos.at(owner, unit));
    const isOwned = ({ address }: UTxO): boolean =>
      getAddressDetails(address).paymentCredential?.hash === owner.hash;
    return listed(utxos.holding(unit).filter(isOwned));
  };
  const hasLanded = (txHash: string): boolean => state.hasAccepted(txHash);
  return {
    getProtocolParameters: async () => PARAMETERS,
    getUtxos: (owner) => at(owner),
    getUtxosWithUnit: at,
    getUtxosByOutRef: async (refs) =>
      listed(
        refs.flatMap((ref) => utxos.unspent(outputKey(ref))?.utxo ?? []),
        false,
      ),
    getUtxoByUnit: async (unit) => {
      const [utxo, ...others] = listed(utxos.holding(unit));
      if (utxo !== undefined && others.length === 0) return utxo;
      throw new Error(`${utxo ? others.length + 1 : "No"} outputs hold ${unit}, and one must.`);
    },
    getDatum: async (hash) => {
      const datum = state.datum(hash);
      if (datum === undefined) throw new Error(`No datum found for datum hash: ${hash}`);
      return datum;
    },
    getDelegation: async () => ({ poolId: null, rewards: 0n }),
    getRewardAccount: async (address) => {
      const { hash = "" } = getAddressDetails(address).stakeCredential ?? {};
      return { registered: state.isRegistered(stakeKey({ hash })), poolId: null, rewards: 0n };
    },
    awaitTx: async (txHash) => hasLanded(txHash),
    getTransactionStatus: async (txHash) =>
      hasLanded(txHash)
        ? { status: "confirmed", txHash, confirmation: { txHash, confirmations: 1 } }
        : { status: "not_found", txHash },
    submitTx: async (raw) => {
      const transaction = decodeTransaction(raw);
      const judgement = state.submit(raw, transaction);
      if (judgement.accepted) return transaction.id;
      throw new Error(
        `the ledger refused a transaction: ${refusalOf(judgement)}. ${judgement.message}`,
      );
    },
    evaluateTx: (raw, more = []) => evaluateOn(state, raw, more),
  };
}

/** Copies, since Lucid writes into what it is given, in an order that no snapshot changes. */
function listed(utxos: readonly UTxO[], sort = true): UTxO[] {
  const copies = utxos.map((utxo) => ({ ...utxo, assets: { ...utxo.assets } }));
  return sort ? copies.sort(byReference) : copies;
}
