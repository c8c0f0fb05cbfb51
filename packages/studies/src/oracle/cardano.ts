import type { CardanoContext } from "@paradigms/bench/library/study";
import { openOracle } from "@paradigms/utxo/oracle.ts";
import type { WorkloadsOn } from "../tokens/types.ts";
import { FIRST_PRICE, oracleWorkloads } from "./feed.ts";

export async function openFeed({ wallet, label }: CardanoContext) {
  const client = await openOracle(await wallet("publisher"), FIRST_PRICE);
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
  return oracleWorkloads(await openFeed(tools));
}
