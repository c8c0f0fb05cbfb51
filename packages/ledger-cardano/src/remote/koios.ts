import {
  type Address,
  applyDoubleCborEncoding,
  type Credential,
  Koios,
  type OutRef,
  type UTxO,
} from "@lucid-evolution/lucid";
import type { NodeClient } from "@paradigms/shared-ledger/rpc";
import { listIn } from "./replies.ts";

interface Output {
  readonly tx_hash: string;
  readonly tx_index: number;
  readonly address: string;
  readonly value: string;
  readonly is_spent: boolean;
  readonly datum_hash: string | null;
  readonly inline_datum: { readonly bytes: string } | null;
  readonly reference_script: { readonly type: string; readonly bytes: string | null } | null;
  readonly asset_list:
    | readonly { policy_id: string; asset_name: string | null; quantity: string }[]
    | null;
}

const LANGUAGES = ["PlutusV1", "PlutusV2", "PlutusV3"] as const;

/** Lucid's provider, with two lookups that ask Koios for just the outputs that are wanted. */
export class DirectKoios extends Koios {
  readonly #client: NodeClient;

  constructor(client: NodeClient, url: string, token: string | undefined) {
    super(url, token);
    this.#client = client;
  }

  /** Lucid would download the whole address, which anyone can fill until the request times out. */
  override async getUtxosWithUnit(address: Address | Credential, unit: string): Promise<UTxO[]> {
    const outputs = await this.#unspent("asset_utxos", {
      _asset_list: [[unit.slice(0, 56), unit.slice(56)]],
    });
    return outputs.filter((output) => output.address === address);
  }

  /** Lucid asks `tx_info`, in a way that leaves out the bytes of scripts and datums. */
  override getUtxosByOutRef(refs: OutRef[]): Promise<UTxO[]> {
    return this.#unspent("utxo_info", {
      _utxo_refs: refs.map(({ txHash, outputIndex }) => `${txHash}#${outputIndex}`),
    });
  }

  async #unspent(path: string, query: object): Promise<UTxO[]> {
    const outputs = await this.#client.post(path, { ...query, _extended: true });
    return listIn<Output>(this.#client, outputs)
      .filter(({ is_spent }) => !is_spent)
      .map(decode);
  }
}

function decode({ reference_script: script, inline_datum: inline, ...output }: Output): UTxO {
  const tokens = (output.asset_list ?? []).map((each) => [
    each.policy_id + (each.asset_name ?? ""),
    BigInt(each.quantity),
  ]);
  const type = LANGUAGES.find((language) => language.toLowerCase() === script?.type.toLowerCase());
  return {
    txHash: output.tx_hash,
    outputIndex: output.tx_index,
    address: output.address,
    assets: { lovelace: BigInt(output.value), ...Object.fromEntries(tokens) },
    datumHash: inline ? undefined : output.datum_hash,
    datum: inline?.bytes,
    scriptRef:
      type && script?.bytes ? { type, script: applyDoubleCborEncoding(script.bytes) } : undefined,
  };
}
