/** Blockfrost's `utils/txs/evaluate`, which passes on the requests and replies of Ogmios 5, or of 6 with `?version=6`. */
import { type Assets, applyDoubleCborEncoding, type UTxO } from "@lucid-evolution/lucid";
import { fieldsOf, isJsonObject } from "@paradigms/shared-ledger";
import { explained } from "../vm/scripts.ts";
import type { Queries } from "./queries.ts";

const PURPOSES: Readonly<Record<string, string>> = {
  publish: "certificate",
  withdraw: "withdrawal",
};
const SCRIPTS_FAILED = 3010;
const LANGUAGES = ["PlutusV1", "PlutusV2", "PlutusV3"] as const;

/** `text` is the transaction in hex or Base64. */
export async function evaluationReply(
  queries: Queries,
  text: string,
  url: URL,
  more: readonly UTxO[] = [],
): Promise<object> {
  const raw = /^[0-9a-f]+$/i.test(text) ? text : Buffer.from(text, "base64").toString("hex");
  const evaluation = queries.evaluate(raw, more);
  if (url.searchParams.get("version") === "6") {
    const reply = await evaluation.then(
      (budgets) => ({
        result: budgets.map(({ redeemer_tag: purpose, redeemer_index: index, ex_units }) => ({
          validator: { purpose, index },
          budget: { memory: ex_units.mem, cpu: ex_units.steps },
        })),
      }),
      (fault) => ({ error: { code: SCRIPTS_FAILED, message: explained(fault) } }),
    );
    return { jsonrpc: "2.0", method: "evaluateTransaction", ...reply };
  }
  const result = await evaluation.then(
    (budgets) => ({
      EvaluationResult: Object.fromEntries(
        budgets.map(({ redeemer_tag: tag, redeemer_index: index, ex_units: { mem, steps } }) => [
          `${PURPOSES[tag] ?? tag}:${index}`,
          { memory: mem, steps },
        ]),
      ),
    }),
    (fault) => ({ EvaluationFailure: { ScriptFailures: { error: explained(fault) } } }),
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
  const { txId, index } = fieldsOf(reference);
  const { address, value, datum, datumHash, datum_hash, script } = fieldsOf(output);
  if (typeof txId !== "string" || typeof address !== "string" || !isJsonObject(value)) {
    throw new TypeError("An additional output needs a txId, an address and a value.");
  }
  const [scriptRef] = LANGUAGES.flatMap((type, at) => {
    const code = fieldsOf(script)[`plutus:v${at + 1}`];
    return typeof code === "string" ? { type, script: applyDoubleCborEncoding(code) } : [];
  });
  const text = (given: unknown) => (typeof given === "string" ? given : undefined);
  return {
    txHash: txId,
    outputIndex: Number(index),
    address,
    assets: assetsIn(value),
    datum: text(datum),
    datumHash: text(datumHash ?? datum_hash),
    scriptRef,
  };
}

/** Ogmios 5 has `coins` and `assets`, and Ogmios 6 has `ada` and each policy. Libraries mix them. */
function assetsIn(value: Record<string, unknown>): Assets {
  const assets: Assets = {};
  for (const [key, held] of Object.entries(value)) {
    const amounts = key === "coins" ? { lovelace: held } : fieldsOf(held);
    const policy = ["coins", "ada", "assets"].includes(key) ? "" : key;
    for (const [name, amount] of Object.entries(amounts)) {
      assets[policy + name.replace(".", "")] = BigInt(String(amount));
    }
  }
  return assets;
}
