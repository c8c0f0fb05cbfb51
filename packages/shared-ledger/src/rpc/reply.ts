import { isJsonObject } from "../json.ts";
import type { Endpoint } from "./endpoint.ts";
import { NodeError, RpcError } from "./errors.ts";
import type { Reply } from "./exchange.ts";

const CHECK_URL = "Check that the URL is that of the node's API.";

/** The JSON of a successful reply. */
export function jsonOf(endpoint: Endpoint, reply: Reply): unknown {
  const { status, text } = reply;
  if (status < 200 || status > 299) throw refusal(endpoint, reply);
  try {
    return JSON.parse(text);
  } catch {
    const say = (what: string): string => `${endpoint.origin} answered with ${what}`;
    if (/^\s*([[{]|$)/.test(text)) {
      throw new NodeError("dropped", say("incomplete JSON. Try again, or use another node."));
    }
    const kind = isHtml(text) ? "an HTML page" : `the text "${endpoint.redact(text)}"`;
    throw new NodeError("unreadable", say(`${kind}, not JSON. ${CHECK_URL}`));
  }
}

/** The `result` of a JSON-RPC reply. Some nodes send an error under an HTTP status of failure. */
export function resultOf(endpoint: Endpoint, method: string, reply: Reply): unknown {
  const isError = reply.status >= 400 && /"error"\s*:\s*\{/.test(reply.text);
  const json = jsonOf(
    endpoint,
    isError && reply.status !== 401 ? { ...reply, status: 200 } : reply,
  );
  if (isJsonObject(json) && json.error) {
    const { code, message, data } = isJsonObject(json.error) ? json.error : { message: json.error };
    throw new RpcError(endpoint.origin, method, {
      code: typeof code === "number" ? code : undefined,
      reason: typeof message === "string" ? endpoint.redact(message) : "no reason given",
      data,
    });
  }
  if (isJsonObject(json) && "result" in json) return json.result;
  throw new NodeError("unreadable", `${endpoint.origin} does not speak JSON-RPC. ${CHECK_URL}`);
}

function refusal(endpoint: Endpoint, { status, text }: Reply): NodeError {
  const said = isHtml(text) ? "an HTML page" : endpoint.redact(text);
  const message = `${endpoint.origin} answered HTTP ${status}${said === "" ? "" : ` (${said})`}.`;
  return new NodeError("refused", `${message} ${remedyFor(status)}`, status, said);
}

function remedyFor(status: number): string {
  if (status < 400) return "A redirect is not followed: give the URL that it leads to.";
  if (status >= 401 && status <= 403) return "Check the API token, and what its plan allows.";
  if (status === 413) return "The request is too large for it: use an API token, or another node.";
  return status >= 500 ? "Try again later, or use another node." : CHECK_URL;
}

function isHtml(text: string): boolean {
  return /^\s*</.test(text);
}
