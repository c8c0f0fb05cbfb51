import { type BlockApi, countOf, InputError, isJsonObject } from "@paradigms/shared-ledger";
import { NodeError } from "@paradigms/shared-ledger/rpc";

type Row = Readonly<Record<string, unknown>>;

export const koios: BlockApi = {
  async connect(client, { timeoutMs }) {
    const rowsOf = (reply: unknown): Row[] => {
      if (Array.isArray(reply) && reply.every(isJsonObject)) return reply;
      const { origin } = client.endpoint;
      throw new NodeError("unreadable", `${origin} does not answer as Koios does. Check the URL.`);
    };
    const [tip] = rowsOf(await client.get("tip"));
    const newest = countOf(tip?.block_height ?? tip?.block_no);
    if (newest === undefined) throw new NodeError("unreadable", "its tip has no number.");
    const [genesis] = rowsOf(await client.get("genesis"));

    /** One column for each of a block's transactions, by hash. Koios answers in pages. */
    async function column(path: string, name: string, block: Row): Promise<Map<unknown, unknown>> {
      const values = new Map<unknown, unknown>();
      while (values.size < (countOf(block.tx_count) ?? 0)) {
        const { size } = values;
        const query = `${path}?select=tx_hash,${name}&order=tx_hash&offset=${size}`;
        const page = await client.post(query, { _block_hashes: [block.hash] }, { timeoutMs });
        for (const row of rowsOf(page)) values.set(row.tx_hash, row[name]);
        if (values.size === size) {
          throw new InputError(
            `Koios gave only ${size} of its transactions. Ask another instance.`,
          );
        }
      }
      return values;
    }

    async function fetch(number: number): Promise<object | null> {
      const [block] = rowsOf(await client.get(`blocks?block_height=eq.${number}`, { timeoutMs }));
      if (block === undefined) return null;
      // The order of the rows is not that of the block.
      const [cbor, places] = await Promise.all([
        column("block_tx_cbor", "cbor", block),
        column("block_tx_info", "tx_block_index", block),
      ]);
      const inOrder = [...places].sort(([, a], [, b]) => Number(a) - Number(b));
      return { ...block, transactions: inOrder.map(([hash]) => cbor.get(hash)) };
    }
    return { network: String(genesis?.networkmagic), newest, fetch };
  },
};
