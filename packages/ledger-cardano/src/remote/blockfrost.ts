import {
  type Address,
  applyDoubleCborEncoding,
  Blockfrost,
  type Credential,
  type Native,
  type OutRef,
  type Script,
  scriptFromNative,
  type UTxO,
} from "@lucid-evolution/lucid";
import { fieldsOf } from "@paradigms/shared-ledger";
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
  return client.get(path).then(
    (reply) => {
      if (reply !== null) return reply;
      const remedy = "Try again, or use another provider.";
      throw new NodeError("unreadable", `${client.endpoint.origin} answered with null. ${remedy}`);
    },
    (fault) => {
      if (fault instanceof NodeError && /"status_code": ?404/.test(fault.said)) return null;
      throw fault;
    },
  );
}

/** Lucid's provider takes any error, such as a rate limit, to mean that an output is not there. */
export class DirectBlockfrost extends Blockfrost {
  readonly #reader: BlockfrostReader;

  constructor(client: NodeClient, url: string, token: string | undefined) {
    super(url, token);
    this.#reader = new BlockfrostReader(client.endpoint, (path) => find(client, path));
  }

  override getUtxos(owner: Address | Credential): Promise<UTxO[]> {
    return typeof owner === "string" ? this.#reader.outputsAt(owner) : super.getUtxos(owner);
  }

  override getUtxosWithUnit(owner: Address | Credential, unit: string): Promise<UTxO[]> {
    if (typeof owner !== "string") return super.getUtxosWithUnit(owner, unit);
    return this.#reader.outputsAt(owner, unit);
  }

  override getUtxosByOutRef(refs: OutRef[]): Promise<UTxO[]> {
    return this.#reader.outputs(refs);
  }
}

/** Unspent outputs from Blockfrost's replies. `read` gives null where there is no such thing. */
export class BlockfrostReader {
  readonly endpoint: { readonly origin: string };
  readonly read: (path: string) => Promise<unknown>;

  constructor(endpoint: BlockfrostReader["endpoint"], read: BlockfrostReader["read"]) {
    [this.endpoint, this.read] = [endpoint, read];
  }

  /** `owner` is an address, or a payment credential in Bech32. */
  async outputsAt(owner: string, unit?: string): Promise<UTxO[]> {
    const outputs = await this.pages<Output>(`addresses/${owner}/utxos${unit ? `/${unit}` : ""}`);
    const found: UTxO[] = [];
    for (const output of outputs) found.push(await this.#decode(output));
    return found;
  }

  async outputs(refs: readonly OutRef[]): Promise<UTxO[]> {
    const found: UTxO[] = [];
    for (const hash of new Set(refs.map(({ txHash }) => txHash))) {
      const reply = await this.read(`txs/${hash}/utxos`);
      if (reply === null) continue;
      for (const output of listIn<Output>(this, fieldsOf(reply).outputs)) {
        const isWanted = refs.some(
          ({ txHash, outputIndex }) => txHash === hash && outputIndex === output.output_index,
        );
        if (isWanted && !output.consumed_by_tx)
          found.push(await this.#decode({ ...output, tx_hash: hash }));
      }
    }
    return found;
  }

  async pages<Item>(path: string): Promise<Item[]> {
    const found: Item[] = [];
    for (let page = 1; ; page++) {
      const items = listIn<Item>(this, (await this.read(`${path}?page=${page}`)) ?? []);
      found.push(...items);
      if (items.length < PAGE) return found;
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
    const read = async (part: string) => {
      const reply = await this.read(`scripts/${hash}${part}`);
      if (reply !== null) return fieldsOf(reply);
      const lack = `${this.endpoint.origin} lacks the script ${hash}, which an output holds.`;
      throw new NodeError("unreadable", `${lack} Try again, or use another provider.`);
    };
    const language = String((await read("")).type).toLowerCase();
    const type = LANGUAGES.find((each) => each.toLowerCase() === language);
    if (type === undefined) return scriptFromNative((await read("/json")).json as Native);
    return { type, script: applyDoubleCborEncoding(String((await read("/cbor")).cbor)) };
  }
}
