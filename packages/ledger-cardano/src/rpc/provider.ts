import type { Address, Credential, Provider, Unit, UTxO } from "@lucid-evolution/lucid";
import { toBech32 } from "../bech32.ts";
import { byReference } from "../decoded-transaction.ts";
import type { CardanoLedger } from "../vm/ledger.ts";
import { PARAMETERS } from "../vm/parameters.ts";
import { Queries } from "./queries.ts";

/** The ledger as Lucid sees any node. Lucid's own Blockfrost provider would pause after each list. */
export function providerOf(ledger: CardanoLedger, queries = new Queries(ledger)): Provider {
  const at = async (owner: Address | Credential, unit?: Unit): Promise<UTxO[]> => {
    const written =
      typeof owner === "string"
        ? owner
        : toBech32(owner.type === "Key" ? "addr_vkh" : "script", owner.hash);
    return copies(await queries.outputsAt(written, unit)).sort(byReference);
  };
  const account = async (address: string) => {
    const found = await queries.account(address);
    const poolId = found?.pool ? toBech32("pool", found.pool) : null;
    return { registered: found !== undefined, poolId, rewards: found?.rewards ?? 0n };
  };
  const hasLanded = (txHash: string): boolean => ledger.state.hasAccepted(txHash);
  return {
    getProtocolParameters: async () => PARAMETERS,
    getUtxos: (owner) => at(owner),
    getUtxosWithUnit: at,
    getUtxosByOutRef: async (refs) => copies(await queries.outputs(refs)),
    getUtxoByUnit: async (unit) => {
      const [utxo, ...others] = copies(await queries.holding(unit));
      if (utxo !== undefined && others.length === 0) return utxo;
      throw new Error(`${utxo ? others.length + 1 : "No"} outputs hold ${unit}, and one must.`);
    },
    getDatum: async (hash) => {
      const datum = await queries.datum(hash);
      if (datum === undefined) throw new Error(`No datum found for datum hash: ${hash}`);
      return datum;
    },
    getDelegation: async (address) => {
      const { poolId, rewards } = await account(address);
      return { poolId, rewards };
    },
    getRewardAccount: account,
    awaitTx: async (txHash) => hasLanded(txHash),
    getTransactionStatus: async (txHash) =>
      hasLanded(txHash)
        ? { status: "confirmed", txHash, confirmation: { txHash, confirmations: 1 } }
        : { status: "not_found", txHash },
    submitTx: (raw) => queries.submit(raw),
    evaluateTx: (raw, more) => queries.evaluate(raw, more),
  };
}

/** Lucid writes into what it is given. */
function copies(utxos: readonly UTxO[]): UTxO[] {
  return utxos.map((utxo) => ({ ...utxo, assets: { ...utxo.assets } }));
}
