import {
  type Address,
  applyDoubleCborEncoding,
  Blockfrost,
  type Credential,
  type OutRef,
  type Script,
  scriptFromNative,
  type UTxO,
} from "@lucid-evolution/lucid";
import { type NodeClient, NodeError } from "@paradigms/shared-ledger/rpc";
import { listIn } from "./replies.ts";

interface Output {
  readonly tx_hash: string;
  readonly output_index: number;
  readonly address: string;
  readonly amount: readonly { unit: string; quantity: string }[];
  readonly data_hash: string | null;
  readonly inline_datum: string | null;
  readonly reference_script_hash: string | null;
  readonly consumed_by_tx?: string | null;
}

const PAGE = 100;
const LANGUAGES = ["PlutusV1", "PlutusV2", "PlutusV3"] as const;

/** Null only where Blockfrost itself says that there is no such thing. A gateway's 404 is a fault. */
export function find(client: NodeClient, path: string): Promise<unknown> {
  return client.get(path).catch((fault) => {
    if (fault instanceof NodeError && /"status_code": ?404/.test(fault.said)) return null;
    throw fault;
  });
}

/** Lucid's provider takes any error, such as a rate limit, to mean that an output is not there. */
export class DirectBlockfrost extends Blockfrost {
  readonly #client: NodeClient;

  constructor(client: NodeClient, url: string, token: string | undefined) {
    super(url, token);
    this.#client = client;
  }

  override getUtxos(owner: Address | Credential): Promise<UTxO[]> {
    return typeof owner === "string"
      ? this.#pages(`addresses/${owner}/utxos`)
      : super.getUtxos(owner);
  }

  override getUtxosWithUnit(owner: Address | Credential, unit: string): Promise<UTxO[]> {
    if (typeof owner !== "string") return super.getUtxosWithUnit(owner, unit);
    return this.#pages(`addresses/${owner}/utxos/${unit}`);
  }

  override async getUtxosByOutRef(refs: OutRef[]): Promise<UTxO[]> {
    const found: UTxO[] = [];
    for (const hash of new Set(refs.map(({ txHash }) => txHash))) {
      const reply = await find(this.#client, `txs/${hash}/utxos`);
      if (reply === null) continue;
      for (const output of listIn<Output>(this.#client, Object(reply).outputs)) {
        const isWanted = refs.some(
          ({ txHash, outputIndex }) => txHash === hash && outputIndex === output.output_index,
        );
        if (isWanted && !output.consumed_by_tx)
          found.push(await this.#decode({ ...output, tx_hash: hash }));
      }
    }
    return found;
  }

  async #pages(path: string): Promise<UTxO[]> {
    const found: UTxO[] = [];
    for (let page = 1; ; page++) {
      const reply = (await find(this.#client, `${path}?page=${page}`)) ?? [];
      const outputs = listIn<Output>(this.#client, reply);
      found.push(...(await Promise.all(outputs.map((output) => this.#decode(output)))));
      if (outputs.length < PAGE) return found;
    }
  }

  async #decode({ reference_script_hash: script, ...output }: Output): Promise<UTxO> {
    return {
      txHash: output.tx_hash,
      outputIndex: output.output_index,
      address: output.address,
      assets: Object.fromEntries(output.amount.map((each) => [each.unit, BigInt(each.quantity)])),
      datumHash: output.inline_datum ? undefined : (output.data_hash ?? undefined),
      datum: output.inline_datum ?? undefined,
      scriptRef: script ? await this.#script(script) : undefined,
    };
  }

  async #script(hash: string): Promise<Script> {
    const read = async (part: string) => Object(await this.#client.get(`scripts/${hash}${part}`));
    const language = String((await read("")).type).toLowerCase();
    const type = LANGUAGES.find((each) => each.toLowerCase() === language);
    if (type === undefined) return scriptFromNative((await read("/json")).json);
    return { type, script: applyDoubleCborEncoding((await read("/cbor")).cbor) };
  }
}
