/** Blockfrost's `utils/txs/evaluate`, which passes on the requests and replies of Ogmios 5. */
import { type Assets, applyDoubleCborEncoding, type UTxO } from "@lucid-evolution/lucid";
import { isJsonObject, messageOf } from "@paradigms/shared-ledger";
import type { Queries } from "./queries.ts";

const PURPOSES: Readonly<Record<string, string>> = {
  publish: "certificate",
  withdraw: "withdrawal",
};
const LANGUAGES = ["PlutusV1", "PlutusV2", "PlutusV3"] as const;

/** `text` is the transaction in hex or Base64. */
export async function evaluationReply(
  queries: Queries,
  text: string,
  more: readonly UTxO[] = [],
): Promise<object> {
  const raw = /^[0-9a-f]+$/i.test(text) ? text : Buffer.from(text, "base64").toString("hex");
  const result = await queries.evaluate(raw, more).then(
    (budgets) => ({
      EvaluationResult: Object.fromEntries(
        budgets.map(({ redeemer_tag: tag, redeemer_index: index, ex_units: { mem, steps } }) => [
          `${PURPOSES[tag] ?? tag}:${index}`,
          { memory: mem, steps },
        ]),
      ),
    }),
    (fault) => ({ EvaluationFailure: { ScriptFailures: { error: messageOf(fault) } } }),
  );
  return {
    type: "jsonwsp/response",
    version: "1.0",
    servicename: "ogmios",
    methodname: "EvaluateTx",
    result,
  };
}

/** An entry of `additionalUtxoSet`. Throws where it is none. */
export function additionalOutput([reference, output]: readonly unknown[]): UTxO {
  const { txId, index } = Object(reference);
  const { address, value, datum, datumHash, datum_hash, script } = Object(output);
  if (typeof txId !== "string" || typeof address !== "string" || !isJsonObject(value)) {
    throw new TypeError("An additional output needs a txId, an address and a value.");
  }
  const [scriptRef] = LANGUAGES.flatMap((type, at) => {
    const code = script?.[`plutus:v${at + 1}`];
    return code ? { type, script: applyDoubleCborEncoding(code) } : [];
  });
  return {
    txHash: txId,
    outputIndex: Number(index),
    address,
    assets: assetsIn(value),
    datum,
    datumHash: datumHash ?? datum_hash,
    scriptRef,
  };
}

/** Ogmios 5 has `coins` and `assets`, and Ogmios 6 has `ada` and each policy. Libraries mix them. */
function assetsIn(value: Record<string, unknown>): Assets {
  const assets: Assets = {};
  for (const [key, held] of Object.entries(value)) {
    const amounts = key === "coins" ? { lovelace: held } : Object(held);
    const policy = ["coins", "ada", "assets"].includes(key) ? "" : key;
    for (const [name, amount] of Object.entries(amounts)) {
      assets[policy + name.replace(".", "")] = BigInt(String(amount));
    }
  }
  return assets;
}
