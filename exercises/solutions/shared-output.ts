import { Data, type OutputDatum } from "@lucid-evolution/lucid";
import type { Museum, Turnstile } from "../../packages/exercises/src/fixes/cardano.ts";

const COUNTERS = 8;

const datumOf = (count: bigint): OutputDatum => ({ kind: "inline", value: Data.to(count) });

export async function openTurnstile({ lucid, script, address }: Museum): Promise<Turnstile> {
  const opening = lucid.newTx();
  for (let i = 0; i < COUNTERS; i++) {
    opening.pay.ToContract(address, datumOf(0n), { lovelace: 2_000_000n });
  }
  await (await (await opening.complete()).sign.withWallet().complete()).submit();

  return async (visitor) => {
    // Visitors who see the same state must pick different outputs, or only one of them gets in.
    const counters = await visitor.lucid.utxosAt(address);
    const counter = counters[visitor.ticket % counters.length];
    if (!counter?.datum) throw new Error("There is no counter.");
    return visitor.lucid
      .newTx()
      .collectFrom([counter], Data.void())
      .attach.SpendingValidator(script)
      .pay.ToContract(address, datumOf(Data.from<bigint>(counter.datum) + 1n), counter.assets);
  };
}
