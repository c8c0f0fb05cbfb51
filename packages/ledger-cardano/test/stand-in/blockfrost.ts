/** Every reply, errors too, is checked against Blockfrost's published OpenAPI schema. */
import schemas from "@blockfrost/openapi/json-schema.json" with { type: "json" };
import { Ajv } from "ajv";
import { PARAMETERS } from "../../src/vm/state.ts";
import { namedParameters } from "./parameters.ts";

const PAGE = 100;
const ajv = new Ajv({ strict: false, validateFormats: false });
const failure = (status_code, error, message) => [status_code, { status_code, error, message }];
const NOT_FOUND = failure(404, "Not Found", "The requested component has not been found.");

export function blockfrost(chain) {
  const { state } = chain;
  const page = (url, keep) => {
    const outputs = chain.outputs(keep);
    const first = PAGE * (Number(url.searchParams.get("page") ?? 1) - 1);
    const listed = outputs
      .slice(first, first + PAGE)
      .map((each) => ({ ...output(each), block: chain.blockHash }));
    return outputs.length === 0 ? NOT_FOUND : [200, listed];
  };
  const scriptOf = (hash) =>
    chain.outputs(({ scriptRef }) => scriptRef).find(({ script }) => script.hash === hash)?.script;

  const routes = {
    "/genesis": () => [
      200,
      { network_magic: chain.magic, system_start: chain.systemStart, slot_length: 1 },
    ],
    "/blocks/latest": () => [200, { slot: state.slot, time: state.now(), hash: chain.blockHash }],
    "/epochs/latest/parameters": () => [
      200,
      {
        ...namedParameters,
        protocol_major_ver: PARAMETERS.protocolMajorVersion,
        max_val_size: String(PARAMETERS.maxValSize),
        max_tx_ex_mem: String(PARAMETERS.maxTxExMem),
        max_tx_ex_steps: String(PARAMETERS.maxTxExSteps),
        cost_models_raw: PARAMETERS.costModels,
      },
    ],
    "/addresses/{address}/utxos": ({ url }, address) =>
      page(url, (each) => each.address === address),
    "/addresses/{address}/utxos/{asset}": ({ url }, address, unit) =>
      page(url, (each) => each.address === address && each.assets[unit]),
    "/txs/{hash}": (_, hash) =>
      state.hasAccepted(hash) ? [200, { hash, slot: state.slot }] : NOT_FOUND,
    "/txs/{hash}/utxos": (_, hash) => {
      const unspent = (each) => ({ ...output(each), collateral: false, consumed_by_tx: null });
      const outputs = chain.outputs(({ txHash }) => txHash === hash).map(unspent);
      return state.hasAccepted(hash) ? [200, { hash, inputs: [], outputs }] : NOT_FOUND;
    },
    "/scripts/{script_hash}": (_, hash) =>
      scriptOf(hash) ? [200, { script_hash: hash, type: "plutusV3" }] : NOT_FOUND,
    "/scripts/{script_hash}/cbor": (_, hash) =>
      scriptOf(hash) ? [200, { cbor: scriptOf(hash).cbor }] : NOT_FOUND,
    "/tx/submit": ({ body }) => {
      const { id, refusal } = chain.submit(body.toString("hex"));
      return id ? [200, id] : failure(400, "Bad Request", refusal);
    },
  };

  return (request) => {
    for (const [route, answer] of Object.entries(routes)) {
      const match = new RegExp(`^/api/v0${route.replace(/{\w+}/g, "(\\w+)")}$`).exec(
        request.url.pathname,
      );
      if (match === null) continue;
      const allowed = request.headers.project_id === chain.token || chain.token === undefined;
      const [status, body] = allowed
        ? answer(request, ...match.slice(1))
        : failure(403, "Forbidden", "Invalid project token.");
      return [status, checked(schemas[route].response[status], body)];
    }
    return failure(400, "Bad Request", "Invalid path.");
  };
}

/** The fields that the ledger has no value for get the schema's own examples. */
function checked(schema, body) {
  const examples = (schema.required ?? []).map((key) => [
    key,
    schema.properties[key]?.example ?? null,
  ]);
  const whole = schema.type === "object" ? { ...Object.fromEntries(examples), ...body } : body;
  if (!ajv.validate(schema, whole)) throw new Error(`Not Blockfrost's reply: ${ajv.errorsText()}`);
  return whole;
}

function output({ address, txHash, outputIndex, assets, datum, datumHash, script }) {
  return {
    address,
    tx_hash: txHash,
    tx_index: outputIndex,
    output_index: outputIndex,
    amount: Object.entries(assets).map(([unit, quantity]) => ({
      unit,
      quantity: String(quantity),
    })),
    data_hash: datumHash,
    inline_datum: datum ?? null,
    reference_script_hash: script?.hash ?? null,
  };
}
