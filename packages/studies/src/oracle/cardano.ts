import type { CardanoContext } from "@paradigms/bench/library/study";
import { AIKEN_SCRIPTS, openOracle } from "@paradigms/utxo/oracle.ts";
import type { WorkloadsOn } from "../tokens/types.ts";
import { FIRST_PRICE, oracleWorkloads } from "./feed.ts";

export async function openFeed({ wallet, label }: CardanoContext, scripts?: typeof AIKEN_SCRIPTS) {
  const client = await openOracle(await wallet("publisher"), FIRST_PRICE, scripts);
  label(client.address, "the oracle");

  return {
    client,
    publish: async (by: string, price: bigint) => ({
      transaction: await client.publish(await wallet(by), price),
    }),
    async check(by: string, limit: bigint) {
      const lucid = await wallet(by);
      return { transaction: client.check(lucid, await client.read(lucid), limit) };
    },
  };
}

export async function workloads(tools: CardanoContext): Promise<WorkloadsOn<"cardano">> {
  const own = oracleWorkloads(await openFeed(tools));
  const { readers } = oracleWorkloads(await openFeed(tools, AIKEN_SCRIPTS));
  return {
    ...own,
    "readers-in-aiken": { ...readers, description: "the same as readers, with scripts in Aiken" },
  };
}
