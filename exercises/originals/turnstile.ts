import { Data, type OutputDatum } from "@lucid-evolution/lucid";
import type { Museum, Turnstile } from "../../packages/exercises/src/fixes/cardano.ts";

const datumOf = (count: bigint): OutputDatum => ({ kind: "inline", value: Data.to(count) });

export async function openTurnstile({ lucid, script, address }: Museum): Promise<Turnstile> {
  const opening = lucid.newTx().pay.ToContract(address, datumOf(0n), { lovelace: 2_000_000n });
  await (await (await opening.complete()).sign.withWallet().complete()).submit();

  return async (visitor) => {
    const [counter] = await visitor.lucid.utxosAt(address);
    if (!counter?.datum) throw new Error("There is no counter.");
    return visitor.lucid
      .newTx()
      .collectFrom([counter], Data.void())
      .attach.SpendingValidator(script)
      .pay.ToContract(address, datumOf(Data.from<bigint>(counter.datum) + 1n), counter.assets);
  };
}
