import type { CardanoContext } from "@paradigms/bench/library/study";
import { OracleClient } from "@paradigms/utxo/oracle.ts";
import { send } from "@paradigms/utxo/pool";
import { addressOf } from "../tokens/native-assets.ts";
import type { WorkloadsOn } from "../tokens/types.ts";
import { FIRST_PRICE, oracleWorkloads } from "./feed.ts";

export async function openFeed({ wallet, network, label }: CardanoContext) {
  const publisher = await wallet("publisher");
  const client = new OracleClient(network, await addressOf(publisher));
  label(client.address, "the oracle");
  await send(await client.publish(publisher, FIRST_PRICE));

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
