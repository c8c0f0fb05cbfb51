import {
  type Address,
  applyDoubleCborEncoding,
  type Credential,
  Kupmios,
  type OutRef,
  type ScriptType,
  type UTxO,
} from "@lucid-evolution/lucid";
import type { NodeClient } from "@paradigms/shared-ledger/rpc";
import { listIn } from "./replies.ts";

interface Match {
  readonly transaction_id: string;
  readonly output_index: number;
  readonly address: string;
  readonly value: {
    readonly coins: string | number;
    readonly assets?: Readonly<Record<string, string | number>>;
  };
  readonly datum_hash: string | null;
  readonly datum_type?: "inline" | "hash";
  readonly datum: string | null;
  readonly script: { readonly language: string; readonly script: string } | null;
}

/** Without it, Kupo writes quantities as JSON numbers, which are inexact from 2^53. */
export const EXACT_QUANTITIES = { accept: "application/json;asset-quantity=string" };

const LANGUAGES: Readonly<Record<string, ScriptType>> = {
  native: "Native",
  "plutus:v1": "PlutusV1",
  "plutus:v2": "PlutusV2",
  "plutus:v3": "PlutusV3",
};

/** Lucid's provider fails on a whole address once anyone has sent it 2^53 of a token. */
export class DirectKupmios extends Kupmios {
  readonly #kupo: NodeClient;

  constructor(kupo: NodeClient, ...options: ConstructorParameters<typeof Kupmios>) {
    super(...options);
    this.#kupo = kupo;
  }

  override getUtxos(owner: Address | Credential): Promise<UTxO[]> {
    return this.#unspent(patternOf(owner));
  }

  override getUtxosWithUnit(owner: Address | Credential, unit: string): Promise<UTxO[]> {
    const filter = `&policy_id=${unit.slice(0, 56)}&asset_name=${unit.slice(56)}`;
    return this.#unspent(patternOf(owner), filter);
  }

  override async getUtxosByOutRef(refs: OutRef[]): Promise<UTxO[]> {
    const hashes = [...new Set(refs.map(({ txHash }) => txHash))];
    const outputs = await Promise.all(hashes.map((hash) => this.#unspent(`*@${hash}`)));
    return outputs
      .flat()
      .filter((each) =>
        refs.some((ref) => ref.txHash === each.txHash && ref.outputIndex === each.outputIndex),
      );
  }

  async #unspent(pattern: string, filter = ""): Promise<UTxO[]> {
    const reply = await this.#kupo.get(`matches/${pattern}?unspent&resolve_hashes${filter}`);
    // An output cannot be spent without its exact value, which an older Kupo does not give.
    return listIn<Match>(this.#kupo, reply).filter(isExact).map(decode);
  }
}

function patternOf(owner: Address | Credential): string {
  return typeof owner === "string" ? owner : `${owner.hash}/*`;
}

function isExact({ value }: Match): boolean {
  return [value.coins, ...Object.values(value.assets ?? {})].every(
    (quantity) => typeof quantity === "string" || Number.isSafeInteger(quantity),
  );
}

function decode({ value, script, ...match }: Match): UTxO {
  const tokens = Object.entries(value.assets ?? {}).map(([unit, quantity]) => [
    unit.replace(".", ""),
    BigInt(quantity),
  ]);
  const type = LANGUAGES[script?.language ?? ""];
  const isInline = match.datum_type === "inline";
  return {
    txHash: match.transaction_id,
    outputIndex: match.output_index,
    address: match.address,
    assets: { lovelace: BigInt(value.coins), ...Object.fromEntries(tokens) },
    datumHash: isInline ? undefined : (match.datum_hash ?? undefined),
    datum: isInline ? match.datum : undefined,
    scriptRef:
      type && script
        ? {
            type,
            script: type === "Native" ? script.script : applyDoubleCborEncoding(script.script),
          }
        : undefined,
  };
}
