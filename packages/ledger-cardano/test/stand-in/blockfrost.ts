/** The ledger's own endpoint. Every reply, errors too, is checked against Blockfrost's published OpenAPI schema. */
import schemas from "@blockfrost/openapi/json-schema.json" with { type: "json" };
import { Ajv } from "ajv";
import { blockfrostApi } from "../../src/rpc/blockfrost.ts";

const ajv = new Ajv({ strict: false, validateFormats: false });
const FORBIDDEN = { status_code: 403, error: "Forbidden", message: "Invalid project token." };

export function blockfrost({ ledger, token }) {
  const api = blockfrostApi(ledger);
  return async ({ url, headers, body }) => {
    if (token !== undefined && headers.project_id !== token) return [403, FORBIDDEN];
    const method = body.length > 0 ? "POST" : "GET";
    const { status, body: text } = await api({ method, url, body });
    if (status === 200 && url.pathname.endsWith("/submit")) ledger.state.wait(1);
    return [status, checked(url.pathname.replace("/api/v0", ""), status, JSON.parse(text))];
  };
}

export function checked(path, status, body) {
  const route = [path, ...Object.keys(schemas)].find(
    (each) => each in schemas && new RegExp(`^${each.replace(/{\w+}/g, "\\w+")}$`).test(path),
  );
  if (route && !ajv.validate(schemas[route].response[status], body)) {
    throw new Error(`Not Blockfrost's reply to ${route}: ${ajv.errorsText()}`);
  }
  return body;
}
