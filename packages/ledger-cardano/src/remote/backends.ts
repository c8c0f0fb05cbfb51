/** Koios, Blockfrost, and Ogmios with Kupo: Lucid's provider for each, and the little that it lacks. */
import type { Provider } from "@lucid-evolution/lucid";
import { InputError, isJsonObject, type NodeAddress } from "@paradigms/shared-ledger";
import {
  expectChain,
  GREETING,
  NodeClient,
  NodeError,
  RpcError,
} from "@paradigms/shared-ledger/rpc";
import { DirectBlockfrost, find } from "./blockfrost.ts";
import { DirectKoios } from "./koios.ts";
import { DirectKupmios, EXACT_QUANTITIES } from "./kupo.ts";
import { listIn } from "./replies.ts";

export interface Backend {
  readonly name: string;
  readonly provider: Provider;
  readonly clients: readonly [NodeClient, ...NodeClient[]];
  readonly magic: number;
  /** The first slot's Unix time and a slot's length, both in milliseconds. */
  readonly slots: { readonly zeroTime: number; readonly slotLength: number };
  /** The slot of the last block. */
  tip(): Promise<number>;
  /** Whether a block holds the transaction. Lucid's own takes a gateway's 404 for a no. */
  hasLanded(id: string): Promise<boolean>;
  /** Lucid's own does not tell a refusal from a reply that was lost. */
  submit(raw: string): Promise<unknown>;
}

type Fields = Readonly<Record<string, unknown>>;

const ONCE = { repeatable: false };

export async function connectBackend({ url, token, indexer }: NodeAddress): Promise<Backend> {
  const headers = token ? { project_id: token, authorization: `Bearer ${token}` } : undefined;
  const client = new NodeClient(url, { headers, repeatable: true });
  return expectChain(client, "Cardano", async () => {
    if (indexer !== undefined)
      return kupmios(
        client,
        new NodeClient(indexer, { headers: { ...headers, ...EXACT_QUANTITIES } }),
      );
    const genesis = await client.get("genesis", GREETING).catch((fault) => {
      if (fault instanceof NodeError && [400, 404, 405].includes(fault.status ?? 0)) return null;
      throw fault;
    });
    const [row] = Array.isArray(genesis) ? genesis : [];
    if (isJsonObject(row) && row.networkmagic) return koios(client, row, token);
    if (isJsonObject(genesis) && genesis.network_magic) return blockfrost(client, genesis, token);
    const tip = await client.call("queryNetwork/tip", {}, GREETING).catch((fault) => {
      const isAnswer =
        !(fault instanceof NodeError) || ["refused", "unreadable"].includes(fault.fault);
      return isAnswer ? null : Promise.reject(fault);
    });
    if (!isJsonObject(tip) || tip.slot === undefined) return null;
    throw new InputError("Ogmios cannot list an address's outputs. Give Kupo's URL with --kupo.");
  });
}

/** Lucid appends its paths to the URL as text. */
function baseOf({ endpoint }: NodeClient): string {
  const { url } = endpoint.target();
  if (url.search !== "") {
    throw new InputError(
      "a Cardano provider's URL can have no query. Put its token in PARADIGMS_RPC_TOKEN.",
    );
  }
  return url.href.replace(/^ws/, "http").replace(/\/$/, "");
}

function koios(client: NodeClient, genesis: Fields, token: string | undefined): Backend {
  return {
    name: "Koios",
    provider: new DirectKoios(client, baseOf(client), token),
    clients: [client],
    magic: Number(genesis.networkmagic),
    slots: {
      zeroTime: 1000 * Number(genesis.systemstart),
      slotLength: 1000 * Number(genesis.slotlength),
    },
    tip: async () => Number(((await client.get("tip")) as Fields[])[0]?.abs_slot),
    async hasLanded(id) {
      const [row] = listIn<Fields>(client, await client.post("tx_status", { _tx_hashes: [id] }));
      if (row === undefined) throw new NodeError("unreadable", `Koios gave no status for ${id}.`);
      return typeof row.num_confirmations === "number";
    },
    submit: (raw) => client.post("submittx", Buffer.from(raw, "hex"), ONCE),
  };
}

function blockfrost(client: NodeClient, genesis: Fields, token: string | undefined): Backend {
  return {
    name: "Blockfrost",
    provider: new DirectBlockfrost(client, baseOf(client), token),
    clients: [client],
    magic: Number(genesis.network_magic),
    slots: {
      zeroTime: 1000 * Number(genesis.system_start),
      slotLength: 1000 * Number(genesis.slot_length),
    },
    tip: async () => Number(((await client.get("blocks/latest")) as Fields).slot),
    hasLanded: async (id) => (await find(client, `txs/${id}`)) !== null,
    submit: (raw) => client.post("tx/submit", Buffer.from(raw, "hex"), ONCE),
  };
}

async function kupmios(ogmios: NodeClient, kupo: NodeClient): Promise<Backend | null> {
  const genesis = await ogmios.call(
    "queryNetwork/genesisConfiguration",
    { era: "shelley" },
    GREETING,
  );
  if (!isJsonObject(genesis) || !isJsonObject(genesis.slotLength)) return null;
  // The node's tip would be ahead of the outputs that Kupo has indexed.
  const tip = async (): Promise<number> => {
    const [latest] = [await kupo.get("checkpoints", GREETING)].flat();
    if (isJsonObject(latest) && typeof latest.slot_no === "number") return latest.slot_no;
    throw new InputError(
      `${kupo.endpoint.origin} is no Kupo, or has indexed nothing yet. Check --kupo.`,
    );
  };
  await tip();
  const ogmiosHeader = { ...ogmios.endpoint.target().headers };
  return {
    name: "Ogmios and Kupo",
    provider: new DirectKupmios(kupo, baseOf(kupo), baseOf(ogmios), { ogmiosHeader }),
    clients: [ogmios, kupo],
    magic: Number(genesis.networkMagic),
    slots: {
      zeroTime: Date.parse(String(genesis.startTime)),
      slotLength: Number(genesis.slotLength.milliseconds),
    },
    tip,
    hasLanded: async (id) => listIn(kupo, await kupo.get(`matches/*@${id}`)).length > 0,
    submit: (cbor) => ogmios.call("submitTransaction", { transaction: { cbor } }, ONCE),
  };
}

/** The node's reason, where an error of `submit` says that the ledger refused the transaction. */
export function refusalIn(fault: unknown): string | null {
  // Ogmios numbers the ledger's failures from 3000.
  if (fault instanceof RpcError)
    return Math.floor((fault.code ?? 0) / 1000) === 3 ? fault.reason : null;
  return fault instanceof NodeError && fault.status === 400 ? fault.said : null;
}
